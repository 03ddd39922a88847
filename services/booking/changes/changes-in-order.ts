import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { asCost } from '../../common/pricing.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking } from '../model/booking.js';
import { cashCostOf, type Change, type ChangeAttempt, type ChangeCost } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { changedSlices, type Slice } from '../model/schedule.js';
import { isUnsettled } from '../model/status.js';
import { noteChangeMade } from './note-change-made.js';

/** For this long after a change, a read that shows the old flights is taken to be older than it. */
const STALE_READ_MS = 10 * MINUTE_MS;
/** For this long, the change's own record is waited for, since it has the final cost. */
const LOOK_UP_FIRST_MS = 10 * MINUTE_MS;

const shows = (order: rpc.Order, sliceIndex: number, slice: Slice): boolean =>
  changedSlices([slice], order.slices.slice(sliceIndex)).length === 0;

/** How far the order's total is from all that is known to have been paid for it. */
function unexplainedOf({ order, changes = [] }: Booking, latest: rpc.Order): number | undefined {
  const known = changes.reduce(
    (sum, each) => sum + cashCostOf(each),
    present(order).total.minorUnits,
  );
  return latest.total && latest.total.minorUnits - known;
}

/** For a change that cost nothing or gave money back, when only the order can be read. */
function costByTotal({ cost }: ChangeAttempt, unexplained: number | undefined): ChangeCost {
  const isCredit = cost.refundForm === 'AIRLINE_CREDIT' && unexplained === 0;
  if (unexplained === undefined || isCredit) return cost;
  const total = asCost({ minorUnits: Math.min(0, unexplained), currency: cost.total.currency });
  return { total, refundForm: 'CASH' };
}

/** Takes in an attempt whose flights the order shows. Returns false while its cost is being looked up. */
function noteShown(draft: Draft, change: Change, attempt: ChangeAttempt, latest: rpc.Order) {
  const unexplained = unexplainedOf(draft.booking, latest);
  if (attempt.cost.total.minorUnits > 0) {
    // The airline could move a traveller to those very flights, but it would not charge for that.
    if ((unexplained ?? 0) > 0) noteChangeMade(draft, change, attempt.cost, 'change_found');
    return true;
  }
  // With nothing to pay, no amount was sent to hold the supplier to, so the final one may differ.
  attempt.shownAt ??= draft.now;
  if (draft.now < attempt.shownAt + LOOK_UP_FIRST_MS) {
    draft.schedule(isUnsettled(change.status) ? 'change' : 'releaseChange');
    return false;
  }
  noteChangeMade(draft, change, costByTotal(attempt, unexplained), 'change_found');
  return true;
}

/**
 * Keeps the traveller's own changes from being taken for the airline's, when a read of the order
 * overtakes one or falls behind one. Returns false if the read cannot be used yet.
 */
export function catchUpWithChanges(draft: Draft, latest: rpc.Order): boolean {
  const { booking, now } = draft;
  const { changes = [] } = booking;
  let isCostAwaited = false;
  for (const change of changes) {
    const { attempt, made, offer } = change;
    const isNews = !made && shows(latest, offer.sliceIndex, offer.after);
    // A later change may have bought the same flights.
    const isLast =
      change ===
      changes.findLast((each) => each.attempt && each.offer.sliceIndex === offer.sliceIndex);
    if (attempt && isNews && isLast && !noteShown(draft, change, attempt, latest))
      isCostAwaited = true;
  }
  const { made, offer } = changes.findLast((change) => change.made) ?? {};
  const isBehind =
    made && offer && now < made.at + STALE_READ_MS && shows(latest, offer.sliceIndex, offer.before);
  if (!isBehind && !isCostAwaited) return true;
  draft.schedule('watchOrder', now + MINUTE_MS);
  return false;
}
