import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode, toAppError } from '../../runtime/kernel/errors.js';
import type { Log } from '../../runtime/telemetry/log.js';
import { metrics } from '../../runtime/telemetry/telemetry.js';
import type { Criteria } from '../model/criteria.js';
import { withOffers } from '../model/flight.js';
import type { CheckedBatch } from '../suppliers/checked-supplier.js';
import type { Searcher } from './search-limits.js';
import type { Search } from './search.js';

/** What the suppliers have found so far, together. */
export type Found = Omit<Search, 'id' | 'revision' | 'criteria' | 'fetchedAt' | 'startedBy'>;

/** How one supplier's part of a search stands. */
export interface Share extends Omit<CheckedBatch, 'isLast'> {
  isDone: boolean;
  error?: AppError;
}

/** After this, flights that one supplier has found no longer wait for another. */
const SLOW_MS = 5 * SECOND_MS;

/** `shares` are in the order of the config, which settles ties and the result's currency. */
export function merge(shares: Share[], isLate: boolean): Found {
  const sum = (count: (share: Share) => number): number =>
    shares.reduce((total, share) => total + count(share), 0);
  // Prices in two currencies cannot be sorted or compared.
  const all = shares.flatMap(({ offers }) => offers);
  const shown = all.filter(({ fare }) => fare.total.currency === all[0]?.fare.total.currency);
  const flights = withOffers([], shown);
  const found = {
    flights,
    answeredBatches: sum(({ answeredBatches }) => answeredBatches),
    expectedBatches: sum(({ expectedBatches }) => expectedBatches),
    droppedOffers: sum(({ droppedOffers }) => droppedOffers) + all.length - shown.length,
  };
  // A supplier that refuses the criteria only does not sell this trip, so nothing is missing.
  const errors = shares.flatMap(({ error }) => error ?? []);
  const outage = errors.find(({ code }) => code !== 'VALIDATION_ERROR');
  const finished = shares.filter(({ isDone, error }) => isDone && !error);
  if (!shares.every(({ isDone }) => isDone)) {
    const isSlow = isLate && finished.some(({ offers }) => offers.length > 0);
    return { ...found, status: 'running', isSlow, lacksSupplier: outage !== undefined };
  }
  const error = finished.length === 0 || !outage ? (outage ?? errors[0]) : undefined;
  if (error && flights.length === 0) {
    const { code, message, fields, retryAfterMs } = error;
    return { ...found, status: 'failed', failure: { code, message, fields, retryAfterMs } };
  }
  if (finished.length === 0) return { ...found, status: 'cutShort' };
  return { ...found, status: 'complete', lacksSupplier: outage !== undefined };
}

/** The suppliers to ask. One that was written for one-way and return trips gets no other kind. */
export const sellersOf = (suppliers: Searcher[], { slices }: Criteria): Searcher[] =>
  suppliers.filter(({ sellsMultiCity }) => !slices || sellsMultiCity);

/** Fills `share` in as the supplier answers. Never rejects. */
async function collect(
  supplier: Searcher,
  criteria: Criteria,
  share: Share,
  { log, onChange }: { log: Log; onChange: () => void },
): Promise<void> {
  try {
    for await (const { offers, isLast, ...counts } of supplier.search(criteria, 'shared')) {
      Object.assign(share, counts, { offers: share.offers.concat(offers) });
      if (!isLast) onChange();
    }
    if (share.offers.length === 0 && share.droppedOffers > 0) {
      const message = 'The airlines’ answers could not be used. Try again shortly.';
      throw new AppError('UNAVAILABLE', message, { retryAfterMs: SECOND_MS });
    }
  } catch (err) {
    share.error = toAppError(err);
    if (!hasCode(err, 'VALIDATION_ERROR', 'CANCELLED', 'RATE_LIMITED')) {
      log.warn({ err, supplier: supplier.name }, 'supplier search failed');
      metrics
        ?.counter('supplier_search_failures', 'Shared searches that a supplier failed.', 'supplier')
        .inc({ supplier: supplier.name });
    }
  }
  share.isDone = true;
  onChange();
}

/** Asks every supplier at once, within the current call, and gives each new state until the last. */
export async function* searchAll(
  suppliers: Searcher[],
  criteria: Criteria,
  log: Log,
): AsyncGenerator<Found, void> {
  let onChange = (): void => undefined;
  const nextChange = (): Promise<void> => new Promise((resolve) => (onChange = resolve));
  let changed = nextChange();
  const shares = suppliers.map((supplier) => {
    const share = {
      offers: [],
      droppedOffers: 0,
      answeredBatches: 0,
      expectedBatches: 0,
      isDone: false,
    };
    void collect(supplier, criteria, share, { log, onChange: () => onChange() });
    return share;
  });
  let isLate = false;
  const timer = setTimeout(() => {
    isLate = true;
    if (shares.length > 1) onChange();
  }, SLOW_MS);
  try {
    for (;;) {
      await changed;
      changed = nextChange();
      const found = merge(shares, isLate);
      yield found;
      if (found.status !== 'running') return;
    }
  } finally {
    clearTimeout(timer);
  }
}
