import { SEARCH_KEYS_CHANNEL } from '../../common/channels.js';
import { addLogFields, remainingMs } from '../../runtime/context/call-context.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { cleanCriteria, type Criteria, type TimeZoneOf } from '../model/criteria.js';
import type { RecentSearches } from './recent-searches.js';
import type { SearchDependencies } from './search-runner.js';
import {
  isOver,
  KEY_MS,
  keyName,
  type Search,
  searchExpired,
  type SearchKey,
  throwIfFailed,
} from './search.js';
import type { SharedSearches } from './shared-searches.js';

export interface KeyedSearch {
  key: SearchKey;
  search: Search;
}

type Dependencies = Omit<SearchDependencies, 'suppliers' | 'goneFares'> & {
  searches: SharedSearches;
  recents: RecentSearches;
  timeZoneOf: TimeZoneOf;
};

/** Kept back from a waiting search's budget, for the caller to fetch the flights found so far. */
const DELIVERY_MS = 500;

/** Each user's own keys to the shared searches. */
export class UserSearches {
  readonly #dependencies: Dependencies;

  constructor(dependencies: Dependencies) {
    this.#dependencies = dependencies;
  }

  async start(userId: string, typed: Criteria, shouldWait: boolean): Promise<KeyedSearch> {
    const { searches, recents, clock, log, timeZoneOf } = this.#dependencies;
    const criteria = cleanCriteria(typed, clock.now(), timeZoneOf);
    const joined = await searches.join(criteria);
    const search = shouldWait ? await this.#awaitFlights(joined) : joined;
    const name = keyName(userId, criteria);
    const key = { name, userId, searchId: search.id, expiresAt: clock.now() + KEY_MS };
    await Promise.all([this.#save(key), recents.add(userId, criteria)]);
    log.info({ searchId: search.id, redisKey: name, ttl: KEY_MS / 1000 }, 'search key issued');
    return { key, search };
  }

  /** What the key points at, even if that search has failed or been abandoned. */
  async open(userId: string, name: string): Promise<KeyedSearch> {
    const { searches, store, clock } = this.#dependencies;
    const key = await store.readKey(name);
    if (key?.userId !== userId || key.expiresAt <= clock.now()) throw searchExpired();
    addLogFields({ redisKey: name });
    const search = await searches.read(key.searchId);
    if (!search) throw searchExpired();
    return { key, search };
  }

  async read(userId: string, name: string): Promise<KeyedSearch> {
    const { key, search } = await this.open(userId, name);
    throwIfFailed(search);
    if (search.status !== 'abandoned') return { key, search };
    const replacement = await this.#dependencies.searches.join(search.criteria);
    return { key: await this.#point(key, replacement), search: replacement };
  }

  async *watch(userId: string, name: string): AsyncGenerator<Search, void> {
    const opened = await this.open(userId, name);
    let { key } = opened;
    for await (const search of this.#dependencies.searches.follow(opened.search)) {
      key = await this.#point(key, search);
      yield search;
    }
  }

  /** The list goes last: it names the keys, for a repeat after a failure. */
  async erase(userId: string): Promise<void> {
    const { recents, store, pubSub } = this.#dependencies;
    for (const { criteria } of await recents.list(userId)) {
      const name = keyName(userId, criteria);
      await store.deleteKey(name);
      pubSub.publish(SEARCH_KEYS_CHANNEL, name);
    }
    await recents.forget(userId);
  }

  async #awaitFlights(joined: Search): Promise<Search> {
    const waitMs = remainingMs() - Math.min(DELIVERY_MS, remainingMs() / 4);
    const states = this.#dependencies.searches.follow(joined, performance.now() + waitMs);
    let search = joined;
    for await (search of states) if (search.isSlow) break;
    throwIfFailed(search);
    if (isOver(search) || search.flights.length > 0) return search;
    throw new AppError('DEADLINE_EXCEEDED', 'No airline has answered yet. Try again shortly.');
  }

  async #point(key: SearchKey, { id }: Search): Promise<SearchKey> {
    if (key.searchId === id) return key;
    const moved = { ...key, searchId: id };
    await this.#save(moved);
    return moved;
  }

  async #save(key: SearchKey): Promise<void> {
    await this.#dependencies.store.saveKey(key);
    this.#dependencies.pubSub.publish(SEARCH_KEYS_CHANNEL, key.name);
  }
}
