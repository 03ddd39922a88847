import { createHash } from 'node:crypto';
import { setVendorPriority } from '../../common/vendor-calls/priority.js';
import type { Cache } from '../../runtime/cache/cache.js';
import type { Tallies } from '../../runtime/cache/tallies.js';
import {
  detached,
  remainingMs,
  untilAborted,
  withBudget,
} from '../../runtime/context/call-context.js';
import { type Clock, DAY_MS, MINUTE_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import type { Log } from '../../runtime/telemetry/log.js';
import type { Place } from './place-table.js';

export const SUGGESTION_LIMITS = {
  /** How long a request waits. The call goes on, so that its answer is there for the next. */
  waitMs: 400,
  callMs: 3 * SECOND_MS,
  keptMs: DAY_MS,
  /** Over all replicas. Anyone may type anything, so this is all that visitors can cost. */
  perMinute: 30,
};

/** Background calls that name no visitor get a share that is kept for paid bookings. */
const ALL_VISITORS = 'place-suggestions';

interface Dependencies {
  suppliers: { name: string; suggestPlaces(text: string): Promise<Place[]> }[];
  cache: Cache;
  tallies: Tallies;
  clock: Clock;
  log: Log;
}

export interface Suggestions {
  places: Place[];
  /** A supplier was not asked or did not answer, so it may know more. */
  incomplete: boolean;
}

type Suggester = Dependencies['suppliers'][number];

/** The places that suppliers suggest, for what the table lacks. It never fails. */
export class SupplierPlaces {
  readonly #pending = new Map<string, Promise<Place[] | undefined>>();

  constructor(private readonly dependencies: Dependencies) {}

  async suggest(text: string): Promise<Suggestions> {
    // A caller may have a shorter budget than usual, and must still get the table's matches.
    const waitMs = Math.min(SUGGESTION_LIMITS.waitMs, remainingMs() / 2);
    const answers = await Promise.all(
      this.dependencies.suppliers.map((supplier) =>
        withBudget(waitMs, () => untilAborted(this.#join(supplier, text))).catch(() => undefined),
      ),
    );
    return {
      places: answers.flatMap((places) => places ?? []),
      incomplete: answers.includes(undefined),
    };
  }

  #join(supplier: Suggester, text: string): Promise<Place[] | undefined> {
    // Hashed, because people type personal data into any box.
    const key = `places:${supplier.name}:${createHash('sha256').update(text).digest('base64url')}`;
    const pending =
      this.#pending.get(key) ??
      detached(SUGGESTION_LIMITS.callMs, () => this.#load(key, supplier, text))
        .catch((err: unknown) => {
          this.dependencies.log.debug({ err, supplier: supplier.name }, 'no place suggestions');
          return undefined;
        })
        .finally(() => this.#pending.delete(key));
    this.#pending.set(key, pending);
    return pending;
  }

  async #load(key: string, supplier: Suggester, text: string): Promise<Place[] | undefined> {
    const { cache, tallies, clock } = this.dependencies;
    const kept = await cache.getText(key);
    if (kept !== undefined) return JSON.parse(kept) as Place[];
    const now = clock.now();
    const rule = { now, endsAt: now + MINUTE_MS, max: SUGGESTION_LIMITS.perMinute };
    const { verdict } = await tallies.add(`place-suggestions:${supplier.name}`, rule);
    if (verdict !== 'counted') return undefined;
    setVendorPriority('background', ALL_VISITORS);
    const places = await supplier.suggestPlaces(text);
    await cache.set(key, JSON.stringify(places), SUGGESTION_LIMITS.keptMs);
    return places;
  }
}
