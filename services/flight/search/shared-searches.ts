import { setTimeout as sleep } from 'node:timers/promises';
import { currentVisitor } from '../../common/vendor-calls/priority.js';
import { untilAborted } from '../../runtime/context/call-context.js';
import { singleFlight } from '../../runtime/context/single-flight.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { hasCode } from '../../runtime/kernel/errors.js';
import { metrics } from '../../runtime/telemetry/telemetry.js';
import { type Criteria, noMultiCity } from '../model/criteria.js';
import { shortHash } from '../model/short-hash.js';
import { sellersOf } from './merged-search.js';
import type { SearchLimits } from './search-limits.js';
import { changesOf, type SearchDependencies, SearchRunner } from './search-runner.js';
import { isOver, isShareable, listsAny, type Search, searchHash } from './search.js';

const JOIN_BUDGET_MS = 8 * SECOND_MS;
const LOCK_RETRY_MS = 15;
/** A pub/sub message can be lost, and a replica that dies sends none. */
const LOOK_AGAIN_MS = SECOND_MS;

function counted(result: 'hit' | 'miss', search: Search): Search {
  metrics?.cacheLookups.inc({ cache: 'searches', result });
  return search;
}

/** A search that was over its starter's fair share is no failure for others: they start it again. */
function asOthersSeeIt(search: Search | undefined): Search | undefined {
  if (search?.failure?.code !== 'RATE_LIMITED' || search.startedBy === currentVisitor()?.userId) {
    return search;
  }
  return { ...search, status: 'abandoned', failure: undefined };
}

/** Makes equal searches one, across users and replicas. */
export class SharedSearches {
  readonly #dependencies: SearchDependencies;
  readonly #runner: SearchRunner;
  readonly #limits: SearchLimits;
  readonly #pricerId: string | undefined;
  readonly #joinOnce = singleFlight<Search>(JOIN_BUDGET_MS);

  constructor(dependencies: SearchDependencies, limits: SearchLimits, pricerId?: string) {
    this.#pricerId = pricerId;
    this.#limits = limits;
    this.#dependencies = dependencies;
    this.#runner = new SearchRunner(dependencies);
  }

  /** The running or fresh search with these criteria, or else a new one. */
  async join(criteria: Criteria): Promise<Search> {
    const sellers = sellersOf(this.#dependencies.suppliers, criteria);
    if (sellers.length === 0) throw noMultiCity();
    // Replicas with different suppliers or fees, as during a change of config, must not share a result.
    const names = sellers.map(({ name }) => name);
    const hash = shortHash([searchHash(criteria), names, this.#pricerId]);
    const attempt = { isOurs: false };
    for (;;) {
      try {
        return await this.#joinOnce(hash, () => {
          attempt.isOurs = true;
          return this.#findOrStart(hash, criteria);
        });
      } catch (error) {
        // Another caller's rate limit is not ours.
        if (attempt.isOurs || !hasCode(error, 'RATE_LIMITED')) throw error;
      }
    }
  }

  async read(searchId: string): Promise<Search | undefined> {
    const { store } = this.#dependencies;
    return asOthersSeeIt(this.#runner.running(searchId) ?? (await store.read(searchId)));
  }

  /**
   * The present state, then each later one, until the search is over or `untilAt` (on the
   * `performance.now()` scale) has passed. An abandoned search is followed by its replacement.
   */
  async *follow(from: Search, untilAt = Infinity): AsyncGenerator<Search, void> {
    let search = from.status === 'abandoned' ? await this.join(from.criteria) : from;
    yield search;
    while (!isOver(search) && performance.now() < untilAt) {
      const next = await this.#next(search, Math.min(LOOK_AGAIN_MS, untilAt - performance.now()));
      if (next !== search) yield (search = next);
    }
  }

  close(): Promise<void> {
    return this.#runner.close();
  }

  /** A later state if there is one. Otherwise `known`, after a pub/sub message or `waitMs`. */
  async #next(known: Search, waitMs: number): Promise<Search> {
    let wake = (): void => undefined;
    const woken = new Promise<void>((resolve) => (wake = resolve));
    // Listening begins before reading, so a change between the two is not missed.
    const unsubscribe = this.#dependencies.pubSub.subscribe(changesOf(known.id), wake);
    const timer = setTimeout(wake, waitMs);
    try {
      const present = await this.read(known.id);
      if (!present || present.status === 'abandoned') return await this.join(known.criteria);
      if (present.revision > known.revision) return present;
      await untilAborted(woken);
      return known;
    } finally {
      clearTimeout(timer);
      unsubscribe();
    }
  }

  /** A result with a fare that has gone is out of date, so other fares in it may be too. */
  async #find(hash: string, gone: Set<string>): Promise<Search | undefined> {
    const { store, clock } = this.#dependencies;
    const id = await store.latestId(hash);
    const search = id === undefined ? undefined : await this.read(id);
    return search && isShareable(search, clock.now()) && !listsAny(search, gone)
      ? search
      : undefined;
  }

  async #findOrStart(hash: string, criteria: Criteria): Promise<Search> {
    const { store, goneFares } = this.#dependencies;
    const gone = await goneFares.list(criteria);
    for (;;) {
      const found = await this.#find(hash, gone);
      if (found) return counted('hit', found);
      const lock = await store.lockStart(hash);
      if (!lock) {
        await untilAborted(sleep(LOCK_RETRY_MS));
        continue;
      }
      try {
        // The last holder of the lock may have started it since we looked.
        const justStarted = await this.#find(hash, gone);
        if (justStarted) return counted('hit', justStarted);
        await this.#limits.takeFromCaller();
        const search = await this.#runner.start(criteria, gone);
        await store.setLatestId(hash, search.id);
        return counted('miss', search);
      } finally {
        await lock.release();
      }
    }
  }
}
