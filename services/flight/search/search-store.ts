import { LRUCache } from 'lru-cache';
import type { Cache, Lock } from '../../runtime/cache/cache.js';
import { singleFlight } from '../../runtime/context/single-flight.js';
import { type Clock, SECOND_MS } from '../../runtime/kernel/clock.js';
import { hasCode } from '../../runtime/kernel/errors.js';
import { lruMap } from '../../runtime/kernel/lru-map.js';
import { formatOf, isOver, RESULT_MS, type Search, type SearchKey, SHARED_MS } from './search.js';

const START_LOCK_MS = 3 * SECOND_MS;
const LEASE_MS = 4 * SECOND_MS;
const LOAD_BUDGET_MS = 2 * SECOND_MS;
/** Counted as JSON. */
const MAX_REMEMBERED_BYTES = 48 * 1024 * 1024;
const MAX_REMEMBERED_KEYS = 20_000;

const DOWN = Symbol('the cache is away');

async function orDown<T>(command: Promise<T>): Promise<T | typeof DOWN> {
  try {
    return await command;
  } catch (error) {
    if (hasCode(error, 'UNAVAILABLE')) return DOWN;
    throw error;
  }
}

// The number is the format's version: replicas of two releases must not read each other's results.
const latestKey = (hash: string): string => `search-latest:1:${hash}`;
const resultKey = (id: string): string => `search-result:${formatOf(id)}:${id}`;
/** Holds the revision last saved, for as long as the search's replica keeps renewing it. */
const leaseKey = (id: string): string => `search-lease:${id}`;

/** Searches in the shared cache, with a copy of what this replica has seen for when that is down. */
export class SearchStore {
  readonly #searches = new LRUCache<string, Search>({
    maxSize: MAX_REMEMBERED_BYTES,
    ttl: RESULT_MS,
    ttlAutopurge: true,
  });
  readonly #latestIds = lruMap<string>(MAX_REMEMBERED_KEYS);
  readonly #keys = lruMap<{ key: SearchKey; isShared: boolean }>(MAX_REMEMBERED_KEYS);
  readonly #loadOnce = singleFlight<Search | undefined>(LOAD_BUDGET_MS);
  readonly #cache: Cache;
  readonly #clock: Clock;

  constructor(cache: Cache, clock: Clock) {
    this.#cache = cache;
    this.#clock = clock;
  }

  /** The right to start the search with this hash, or undefined while another replica has it. */
  async lockStart(hash: string): Promise<Lock | undefined> {
    const lock = await orDown(this.#cache.lock(`search-lock:${hash}`, START_LOCK_MS));
    return lock === DOWN ? { release: () => Promise.resolve() } : lock;
  }

  async latestId(hash: string): Promise<string | undefined> {
    const id = await orDown(this.#cache.getText(latestKey(hash)));
    if (id === DOWN) return this.#latestIds.get(hash);
    this.#latestIds.set(hash, id);
    return id;
  }

  async setLatestId(hash: string, searchId: string): Promise<void> {
    this.#latestIds.set(hash, searchId);
    await orDown(this.#cache.set(latestKey(hash), searchId, SHARED_MS));
  }

  /** A running search must be saved or renewed every second, or it counts as abandoned. */
  async save(search: Search): Promise<void> {
    const json = JSON.stringify(search);
    this.#searches.set(search.id, search, { size: json.length });
    await orDown(this.#cache.set(resultKey(search.id), json, RESULT_MS));
    await (isOver(search) ? this.abandon(search.id) : this.renew(search.id));
  }

  async renew(id: string): Promise<void> {
    const saved = this.#searches.peek(id);
    if (saved && isOver(saved)) return;
    await orDown(this.#cache.set(leaseKey(id), String(saved?.revision ?? 0), LEASE_MS));
  }

  async abandon(searchId: string): Promise<void> {
    await orDown(this.#cache.delete(leaseKey(searchId)));
  }

  async read(searchId: string): Promise<Search | undefined> {
    const known = this.#searches.get(searchId);
    if (known && isOver(known)) return known;
    // The lease ends only after the last save. Read first, its absence beside a search that is
    // still running can only mean that nobody runs it.
    const lease = await orDown(this.#cache.getText(leaseKey(searchId)));
    const isLeased = typeof lease === 'string';
    if (known && isLeased && known.revision >= Number(lease)) return known;
    const search = await this.#loadOnce(`${searchId} ${String(lease)}`, () => this.#load(searchId));
    return !search || isLeased || isOver(search) ? search : { ...search, status: 'abandoned' };
  }

  async #load(searchId: string): Promise<Search | undefined> {
    const json = await orDown(this.#cache.getText(resultKey(searchId)));
    const known = this.#searches.get(searchId);
    if (typeof json !== 'string') return known;
    const search = JSON.parse(json) as Search;
    if (known && known.revision >= search.revision) return known;
    this.#searches.set(searchId, search, { size: json.length });
    return search;
  }

  async saveKey(key: SearchKey): Promise<void> {
    const ttlMs = key.expiresAt - this.#clock.now();
    const saved = await orDown(this.#cache.set(key.name, JSON.stringify(key), ttlMs));
    this.#keys.set(key.name, { key, isShared: saved !== DOWN });
  }

  /** Fails while the cache is down, so that an erasure tries again. */
  async deleteKey(name: string): Promise<void> {
    this.#keys.delete(name);
    await this.#cache.delete(name);
  }

  async readKey(name: string): Promise<SearchKey | undefined> {
    // The name comes from a caller, who may read nothing else in the cache through it.
    if (!name.startsWith('flights:')) return undefined;
    const json = await orDown(this.#cache.getText(name));
    const known = this.#keys.get(name);
    if (json === DOWN) return known?.key;
    const key = json === undefined ? undefined : (JSON.parse(json) as SearchKey);
    // A key that was issued while the cache was down still holds when it is back.
    if (known && !known.isShared && known.key.expiresAt > (key?.expiresAt ?? 0)) return known.key;
    this.#keys.set(name, key && { key, isShared: true });
    return key;
  }
}
