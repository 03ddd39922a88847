import { LRUCache } from 'lru-cache';
import type { Clock } from '../kernel/clock.js';
import type { Cache } from './cache.js';

const DEFAULT_MAX_BYTES = 64 * 1024 * 1024;
/** Roughly what the objects around one value weigh. */
const ENTRY_OVERHEAD_BYTES = 200;

interface Entry {
  value: Buffer;
  expiresAt: number;
}

/** A small Buffer.from shares an 8 kB slab, and would keep all of it alive. */
function ownCopy(value: string | Uint8Array): Buffer {
  const bytes = typeof value === 'string' ? Buffer.from(value) : value;
  const copy = Buffer.allocUnsafeSlow(bytes.length);
  copy.set(bytes);
  return copy;
}

/**
 * The cache of one process, also a service's fallback while Redis is away. When it is full, what
 * was used longest ago goes first.
 *
 * @example const fallback = memoryCache({ clock, maxBytes: 32 * 1024 * 1024 });
 */
export function memoryCache(options: { clock: Clock; maxBytes?: number }): Cache {
  const { clock, maxBytes = DEFAULT_MAX_BYTES } = options;
  const entries = new LRUCache<string, Entry>({
    maxSize: maxBytes,
    sizeCalculation: ({ value }, key) => key.length + value.length + ENTRY_OVERHEAD_BYTES,
  });

  function read(key: string): Buffer | undefined {
    const entry = entries.get(key);
    if (entry && entry.expiresAt > clock.now()) return entry.value;
    entries.delete(key);
    return undefined;
  }

  function write(key: string, value: string | Uint8Array, ttlMs: number): Buffer {
    const entry = { value: ownCopy(value), expiresAt: clock.now() + ttlMs };
    entries.set(key, entry);
    return entry.value;
  }

  const readList = (key: string): string[] => JSON.parse(read(key)?.toString() ?? '[]') as string[];

  return {
    getBytes: (key) => Promise.resolve(read(key)),
    getText: (key) => Promise.resolve(read(key)?.toString()),
    set: (key, value, ttlMs) => Promise.resolve(void write(key, value, ttlMs)),
    delete: (key) => Promise.resolve(void entries.delete(key)),
    lock(key, ttlMs) {
      if (read(key)) return Promise.resolve(undefined);
      // The stored Buffer's identity is the owner token.
      const token = write(key, 'locked', ttlMs);
      const release = (): Promise<void> => {
        if (read(key) === token) entries.delete(key);
        return Promise.resolve();
      };
      return Promise.resolve({ release });
    },
    pushRecent(key, text, { maxLength, ttlMs }) {
      const list = [text, ...readList(key).filter((other) => other !== text)];
      write(key, JSON.stringify(list.slice(0, maxLength)), ttlMs);
      return Promise.resolve();
    },
    listRecent: (key) => Promise.resolve(readList(key)),
  };
}
