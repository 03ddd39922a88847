import { CALL_RESERVES, SEARCH_RESERVES } from '../../../common/vendor-calls/call-budget.js';
import { vendorPriority } from '../../../common/vendor-calls/priority.js';
import { MemoryTallies } from '../../../runtime/cache/memory-tallies.js';
import type { Tallies } from '../../../runtime/cache/tallies.js';
import { currentCall } from '../../../runtime/context/call-context.js';
import { type Clock, SECOND_MS } from '../../../runtime/kernel/clock.js';
import { AppError, hasCode } from '../../../runtime/kernel/errors.js';
import { type CircuitBreaker, Outage } from '../../../runtime/resilience/circuit-breaker.js';
import { CircuitBreakers } from '../../../runtime/resilience/circuit-breakers.js';
import type { Log } from '../../../runtime/telemetry/log.js';
import { observedFetch } from '../../../runtime/telemetry/observed-fetch.js';
import { TOO_SLOW_MESSAGE, UNAVAILABLE_MESSAGE } from '../shape.js';
import { DuffelFailure } from './duffel-failure.js';
import { Quota } from './quota.js';

/**
 * Each kind of call has a breaker and a bulkhead of its own at each priority. A poll is outside the
 * fair shares: its search is already paid for, and others may be waiting for it.
 */
const LANES = {
  sharedSearch: { maxConcurrent: 500, quota: 'searches', isFairShared: true },
  suggestion: { maxConcurrent: 20, quota: 'calls', isFairShared: true },
  sharedPoll: { maxConcurrent: 500, quota: 'calls', isFairShared: false },
  privateSearch: { maxConcurrent: 500, quota: 'searches', isFairShared: true },
  privatePoll: { maxConcurrent: 500, quota: 'calls', isFairShared: false },
  order: { maxConcurrent: 200, quota: 'calls', isFairShared: true },
  cancellation: { maxConcurrent: 100, quota: 'calls', isFairShared: true },
  bags: { maxConcurrent: 200, quota: 'calls', isFairShared: true },
  seatMaps: { maxConcurrent: 200, quota: 'calls', isFairShared: true },
  changeOffers: { maxConcurrent: 100, quota: 'calls', isFairShared: true },
  change: { maxConcurrent: 100, quota: 'calls', isFairShared: true },
  changeConfirm: { maxConcurrent: 200, quota: 'calls', isFairShared: true },
  read: { maxConcurrent: 500, quota: 'calls', isFairShared: true },
} as const;

type Lane = keyof typeof LANES;

/** Only plain reads are retried: a poll hands its offers over once, and a search costs money. */
const RETRIED: Lane[] = ['read', 'bags', 'seatMaps'];

export interface DuffelRequest {
  lane: Lane;
  method: 'GET' | 'POST';
  path: string;
  data?: object;
  /** What it counts as in the quota of calls; 1 unless given. A search counts its first polls too. */
  calls?: number;
}

export interface DuffelReply {
  status: number;
  data: unknown;
  /** The cursor of a list's next page, if it has one. */
  after?: string | null;
}

export interface DuffelOptions {
  url: string;
  token: string;
  clock: Clock;
  log: Log;
  /** Without them, this client counts only its own calls. */
  tallies?: Tallies;
}

const PATIENCE_MS = 8 * SECOND_MS;

function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

function lostError(cause: unknown): AppError {
  const reason: unknown = currentCall()?.signal.reason;
  if (hasCode(reason, 'DEADLINE_EXCEEDED'))
    return new Outage('DEADLINE_EXCEEDED', TOO_SLOW_MESSAGE);
  if (reason instanceof AppError) return reason;
  return new Outage('UNAVAILABLE', UNAVAILABLE_MESSAGE, { cause, retryAfterMs: SECOND_MS });
}

function replyError(cause: DuffelFailure, waitMs: number): AppError {
  // One airline's trouble says nothing of Duffel's health, so it must not open a breaker.
  const Kind = cause.status >= 500 && !cause.isFromAirline ? Outage : AppError;
  const note = cause.message;
  if (cause.status === 504) return new Kind('DEADLINE_EXCEEDED', TOO_SLOW_MESSAGE, { cause, note });
  return new Kind('UNAVAILABLE', UNAVAILABLE_MESSAGE, {
    cause,
    note,
    retryAfterMs: waitMs || SECOND_MS,
  });
}

/** Duffel over HTTP. A call ends when the current one does; `failureOf` explains an error reply. */
export class DuffelClient {
  readonly #options: DuffelOptions;
  readonly #quotas: Record<'searches' | 'calls', Quota>;
  readonly #breakers: CircuitBreakers;

  constructor(options: DuffelOptions) {
    const { clock, log, tallies = new MemoryTallies() } = options;
    this.#options = options;
    this.#quotas = {
      searches: new Quota({ name: 'duffel.searches', reserves: SEARCH_RESERVES, tallies, clock }),
      calls: new Quota({ name: 'duffel.calls', reserves: CALL_RESERVES, tallies, clock }),
    };
    this.#breakers = new CircuitBreakers({
      unavailableMessage: UNAVAILABLE_MESSAGE,
      log,
      patienceMs: PATIENCE_MS,
    });
  }

  async send(request: DuffelRequest): Promise<DuffelReply> {
    const lane = LANES[request.lane];
    // Duffel may count a search in both. Its own quota is first, so that a refused one uses no call.
    if (lane.quota === 'searches') await this.#quotas.searches.take(lane);
    await this.#quotas.calls.take({ ...lane, count: request.calls });
    const idempotent = RETRIED.includes(request.lane);
    return this.#breaker(request.lane).run(() => this.#fetch(request), { idempotent });
  }

  /** What a GET's reply holds under `data`. */
  async get(lane: Lane, path: string): Promise<unknown> {
    return (await this.send({ lane, method: 'GET', path })).data;
  }

  close(): void {
    this.#breakers.close();
  }

  #breaker(lane: Lane): CircuitBreaker {
    const priority = vendorPriority();
    // Only shared searches have the priority `search`, and their lanes have no other.
    const suffix = priority === 'paid' || priority === 'search' ? '' : `.${priority}`;
    return this.#breakers.get(`duffel.${lane}${suffix}`, LANES[lane].maxConcurrent);
  }

  async #fetch({ lane, method, path, data }: DuffelRequest): Promise<DuffelReply> {
    const { url, token } = this.#options;
    let response: Response;
    let body: unknown;
    try {
      response = await observedFetch('duffel', url + path, {
        method,
        headers: {
          authorization: `Bearer ${token}`,
          'duffel-version': 'v2',
          accept: 'application/json',
          'accept-encoding': 'gzip',
          'content-type': 'application/json',
        },
        body: data && JSON.stringify({ data }),
        redirect: 'manual',
        signal: currentCall()?.signal,
      });
      body = parseJson(await response.text());
    } catch (cause) {
      throw lostError(cause);
    }
    const { ok, status, headers } = response;
    const quota = this.#quotas[LANES[lane].quota];
    quota.update(response);
    if (ok) {
      const envelope = (body ?? {}) as { data?: unknown; meta?: Pick<DuffelReply, 'after'> | null };
      return { status, data: envelope.data, after: envelope.meta?.after };
    }
    const failure = new DuffelFailure(status, body, headers.get('x-request-id'), data);
    this.#options.log.warn({ status, note: failure.message }, 'duffel refused a request');
    throw replyError(failure, quota.waitMs());
  }
}
