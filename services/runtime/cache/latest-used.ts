import { LRUCache } from 'lru-cache';

/** A map that keeps the entries used last. It grows as it fills; `max` would allocate it all at once. */
export function latestUsed<Value extends object | string>(
  maxEntries: number,
): LRUCache<string, Value> {
  return new LRUCache<string, Value>({ maxSize: maxEntries, sizeCalculation: () => 1 });
}
