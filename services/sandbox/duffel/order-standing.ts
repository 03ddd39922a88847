import { hasQuirk } from './airline-ways.js';
import type { Disruption, Duffel, Order, ScheduleChange } from './state.js';

// What follows from all that has happened to an order.

const GREAT_SHIFT_MINUTES = 180;
const DROPPED_FLIGHTS: Disruption[] = ['no_slices', 'empty_slice', 'last_slice_dropped'];

/** All that the supplier has taken. A voucher gives no cash back, and nor does a lost seat. */
export function totalOf({ offer, extras = [], rebookings = [] }: Order): number {
  const amounts = [
    ...extras.map(({ price, quantity }) => price * quantity),
    ...rebookings.map(({ amount, refundTo }) => (refundTo === 'voucher' ? 0 : amount)),
  ];
  return amounts.reduce((sum, amount) => sum + amount, offer.total);
}

/** Grows whenever the order's flights change. */
export const versionOf = ({ changes, rebookings = [] }: Order): number =>
  changes.length + rebookings.length;

/** The airline's changes since the last one that was answered. */
export function openChangesOf({ changes }: Order): ScheduleChange[] {
  const answered = changes.findLastIndex(
    ({ acceptedAt, rebookedAt, queuedAt }) => (acceptedAt ?? rebookedAt ?? queuedAt) !== undefined,
  );
  return changes.slice(answered + 1);
}

/** The airline has dropped a flight, or its open changes have moved a slice by three hours. */
export function isGreatlyChanged(order: Order): boolean {
  if (order.disruption && DROPPED_FLIGHTS.includes(order.disruption)) return true;
  const open = openChangesOf(order);
  return order.offer.journeys.some((_, index) => {
    const moves = open.filter(({ slice = 0 }) => slice === index);
    return Math.abs(moves.reduce((sum, { minutes }) => sum + minutes, 0)) >= GREAT_SHIFT_MINUTES;
  });
}

export function isChangeable(duffel: Duffel, order: Order): boolean {
  const { airline, journeys, changePenalty } = order.offer;
  const terms = duffel.faults.active.changeTerms;
  const isAllFlown = journeys.every(({ departsAt }) => departsAt <= duffel.clock.now());
  if (order.cancellationId || order.paidAt === undefined || isAllFlown) return false;
  if (terms === 'always') return true;
  if (terms === 'not_changeable' || hasQuirk(airline, 'no changes online')) return false;
  if (isGreatlyChanged(order)) return true;
  const isUsedUp = hasQuirk(airline, 'one change only') && Boolean(order.rebookings?.length);
  return changePenalty !== false && !isUsedUp;
}
