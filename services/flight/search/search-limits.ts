import type { Settings } from '../../common/settings/settings.js';
import { CallBudget, type Grant, type Reserves } from '../../common/vendor-calls/call-budget.js';
import { callerOf, currentVisitor } from '../../common/vendor-calls/priority.js';
import { SEARCHES_PER_MINUTE } from '../../common/vendor-calls/search-rate.js';
import type { Tallies } from '../../runtime/cache/tallies.js';
import { type Clock, DAY_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { NotSent } from '../../runtime/resilience/circuit-breaker.js';
import type { CheckedSupplier } from '../suppliers/checked-supplier.js';

export type Searcher = Pick<CheckedSupplier, 'name' | 'sellsMultiCity' | 'search'>;

/** Paid bookings may go past the ceiling, so only quotes need a part kept for them. */
export const DAILY_RESERVES: Reserves = { checkout: 0, quote: 0, search: 0.1, background: 0.1 };
export const SMALL_DAILY_SHARE = 100;

/** Jetway's own limits on searches that go to a supplier. A search that joins another is free. */
export class SearchLimits {
  readonly #day: CallBudget;

  constructor(
    private readonly settings: Pick<Settings, 'searchesPerDay' | 'rateLimitScale'>,
    private readonly tallies: Tallies,
    private readonly clock: Clock,
  ) {
    this.#day = new CallBudget({
      name: 'searchesPerDay',
      reserves: DAILY_RESERVES,
      smallShare: SMALL_DAILY_SHARE,
      usedUpMessage: 'No more flights can be searched today. Try again later.',
      tallies,
      clock,
    });
  }

  /** Counts a new shared search against its caller's rate, or throws RATE_LIMITED. */
  async takeFromCaller(): Promise<void> {
    const visitor = currentVisitor();
    if (!visitor) return;
    const now = this.clock.now();
    const max = Math.max(1, Math.round(SEARCHES_PER_MINUTE * this.settings.rateLimitScale));
    const rule = { now, endsAt: now + MINUTE_MS, max };
    const { verdict, endsAt } = await this.tallies.add(`search-rate:${callerOf(visitor)}`, rule);
    if (verdict === 'counted') return;
    throw new AppError('RATE_LIMITED', 'Too many searches. Wait, then try again.', {
      retryAfterMs: endsAt - now,
    });
  }

  /** The supplier, with each of its searches counted against the day's ceiling. */
  underCeiling(supplier: Searcher): Searcher {
    const { searchesPerDay: limit } = this.settings;
    if (limit === undefined) return supplier;
    const take = (): Promise<Grant> =>
      this.#day.take({ limit, endsAt: (Math.floor(this.clock.now() / DAY_MS) + 1) * DAY_MS });
    return {
      name: supplier.name,
      sellsMultiCity: supplier.sellsMultiCity,
      async *search(criteria, purpose) {
        const grant = await take();
        let hasBegun = false;
        try {
          for await (const batch of supplier.search(criteria, purpose)) {
            hasBegun = true;
            yield batch;
          }
        } catch (error) {
          // Any other failure may have been billed.
          if (!hasBegun && error instanceof NotSent) await grant.giveBack();
          throw error;
        }
      },
    };
  }
}
