import { currentVisitor, setVendorPriority } from '../../common/vendor-calls/priority.js';
import {
  addLogFields,
  Call,
  callerGone,
  currentCall,
  detached,
} from '../../runtime/context/call-context.js';
import { type Clock, SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, toAppError } from '../../runtime/kernel/errors.js';
import type { PubSub } from '../../runtime/pubsub/pubsub.js';
import type { Log } from '../../runtime/telemetry/log.js';
import type { Criteria } from '../model/criteria.js';
import { withoutFares } from '../model/flight.js';
import type { GoneFares } from './gone-fares.js';
import { type Found, searchAll, sellersOf } from './merged-search.js';
import type { Searcher } from './search-limits.js';
import type { SearchStore } from './search-store.js';
import { isOver, newSearchId, type Search } from './search.js';

export interface SearchDependencies {
  suppliers: Searcher[];
  store: SearchStore;
  goneFares: GoneFares;
  pubSub: PubSub;
  clock: Clock;
  log: Log;
}

interface Run {
  search: Search;
  /** The ids of fares to leave out. */
  gone: Set<string>;
  call: Call;
  done?: Promise<void>;
}

/** 20 s for the airlines, and the rest to fetch their last answers. */
const SEARCH_BUDGET_MS = 23 * SECOND_MS;
const STORE_BUDGET_MS = 5 * SECOND_MS;
const MAX_RUNNING = 500;

export const changesOf = (searchId: string): string => `search:${searchId}`;

/** The supplier searches that this replica runs. Each outlives the request that began it. */
export class SearchRunner {
  readonly #runs = new Map<string, Run>();
  readonly #dependencies: SearchDependencies;
  #isClosed = false;

  constructor(dependencies: SearchDependencies) {
    this.#dependencies = dependencies;
  }

  running(searchId: string): Search | undefined {
    return this.#runs.get(searchId)?.search;
  }

  /** Resolves once other replicas can see the search. */
  async start(criteria: Criteria, gone: Set<string>): Promise<Search> {
    const { store, clock } = this.#dependencies;
    if (this.#isClosed || this.#runs.size >= MAX_RUNNING) {
      throw new AppError('UNAVAILABLE', 'Flight search is busy. Try again shortly.', {
        retryAfterMs: SECOND_MS,
      });
    }
    const search: Search = {
      id: newSearchId(criteria),
      revision: 0,
      criteria,
      fetchedAt: clock.now(),
      startedBy: currentVisitor()?.userId,
      status: 'running',
      answeredBatches: 0,
      expectedBatches: 0,
      droppedOffers: 0,
      flights: [],
    };
    const run: Run = { search, gone, call: new Call(SEARCH_BUDGET_MS, currentCall()) };
    this.#runs.set(search.id, run);
    await this.#write(() => store.save(search));
    run.done = run.call.enter(() => this.#run(run));
    return search;
  }

  /** Gives up what is running, so that another replica can take it over at once. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const { call, done } of [...this.#runs.values()]) {
      call.abort(callerGone());
      await done;
    }
  }

  async #run(run: Run): Promise<void> {
    const { suppliers, store, pubSub, clock, log } = this.#dependencies;
    const { id, criteria, fetchedAt } = run.search;
    addLogFields({ searchId: id });
    setVendorPriority('search');
    const heartbeat = setInterval(() => void this.#write(() => store.renew(id)), SECOND_MS);
    try {
      for await (const found of searchAll(sellersOf(suppliers, criteria), criteria, log)) {
        if (this.#isClosed) break;
        await this.#publish(run, { ...found, flights: withoutFares(found.flights, run.gone) });
      }
    } catch (err) {
      log.error({ err }, 'search failed');
      const { code, message, fields } = toAppError(err);
      await this.#publish(run, {
        ...run.search,
        status: 'failed',
        failure: { code, message, fields },
      });
    }
    clearInterval(heartbeat);
    run.call.close();
    if (!isOver(run.search)) {
      await this.#write(() => store.abandon(id));
      pubSub.publish(changesOf(id), '');
    }
    this.#runs.delete(id);
    const { status, flights, droppedOffers } = run.search;
    const route = `${criteria.origin}-${criteria.destination}`;
    const durationMs = clock.now() - fetchedAt;
    log.info(
      { route, status, flights: flights.length, droppedOffers, durationMs },
      'supplier search ended',
    );
  }

  /** Stored before anyone hears of it, so no replica answers with less than another has announced. */
  async #publish(run: Run, found: Found): Promise<void> {
    const { store, pubSub } = this.#dependencies;
    const { id, revision, criteria, fetchedAt, startedBy } = run.search;
    const search = { ...found, id, revision: revision + 1, criteria, fetchedAt, startedBy };
    await this.#write(() => store.save(search));
    run.search = search;
    pubSub.publish(changesOf(search.id), '');
  }

  /** Apart from the search's own deadline, because missing that must be recorded too. */
  #write(write: () => Promise<void>): Promise<void> {
    return detached(STORE_BUDGET_MS, write).catch((err: unknown) => {
      this.#dependencies.log.warn({ err }, 'search not shared with other replicas');
    });
  }
}
