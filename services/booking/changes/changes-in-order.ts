import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking } from '../model/booking.js';
import { cashCostOf, type ChangeAttempt } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { changedSlices, type Slice } from '../model/schedule.js';
import { noteChangeMade } from './note-change-made.js';

/** For this long after a change, a read that shows the old flights is taken to be older than it. */
const STALE_READ_MS = 10 * MINUTE_MS;

const shows = (order: rpc.Order, sliceIndex: number, slice: Slice): boolean =>
  changedSlices([slice], order.slices.slice(sliceIndex)).length === 0;

/** The airline could move a traveller to those very flights, but it would not charge for that. */
function isPaidFor({ order, changes = [] }: Booking, { cost }: ChangeAttempt, latest: rpc.Order) {
  const known = changes.reduce(
    (sum, each) => sum + cashCostOf(each),
    present(order).total.minorUnits,
  );
  return cost.total.minorUnits <= 0 || (latest.total?.minorUnits ?? 0) > known;
}

/**
 * Keeps the traveller's own changes from being taken for the airline's, when a read of the order
 * overtakes one or falls behind one. Returns false if the read is too old to use.
 */
export function catchUpWithChanges(draft: Draft, latest: rpc.Order): boolean {
  const { booking, now } = draft;
  const { changes = [] } = booking;
  for (const change of changes) {
    const { attempt, made, offer } = change;
    const isNews = !made && shows(latest, offer.sliceIndex, offer.after);
    // A later change may have bought the same flights.
    const isLast =
      change ===
      changes.findLast((each) => each.attempt && each.offer.sliceIndex === offer.sliceIndex);
    if (attempt && isNews && isLast && isPaidFor(booking, attempt, latest))
      noteChangeMade(draft, change, attempt.cost, 'change_found');
  }
  const { made, offer } = changes.findLast((change) => change.made) ?? {};
  const isBehind =
    made && offer && now < made.at + STALE_READ_MS && shows(latest, offer.sliceIndex, offer.before);
  if (isBehind) draft.schedule('watchOrder', now + MINUTE_MS);
  return !isBehind;
}
