import { createHash } from 'node:crypto';
import { DAY_MS } from '../../runtime/kernel/clock.js';
import { agreedSlicesOf, type Booking, itineraryOf } from './booking.js';
import {
  changedSlices,
  DROPPED_FLIGHTS,
  hasLeft,
  isGreatlyChanged,
  type Slice,
} from './schedule.js';

/** US rules give the seller this long to refund a declined change, whether or not it is repaid. */
const REFUND_BUSINESS_DAYS = 7;

/** Weekends do not count. Public holidays do, which only makes the deadline earlier. */
export function refundDueAt(declinedAt: number): number {
  let dueAt = declinedAt;
  for (let days = 0; days < REFUND_BUSINESS_DAYS;) {
    dueAt += DAY_MS;
    if (new Date(dueAt).getUTCDay() % 6 !== 0) days++;
  }
  return dueAt;
}

export const hasDroppedFlights = ({ order }: Booking): boolean =>
  order?.disruptions?.includes(DROPPED_FLIGHTS) === true;

/** The agreed and the present flights, without the slices that have left on both. Those may have been flown. */
function slicesAhead(booking: Booking, now: number): [agreed: Slice[], present: Slice[]] {
  const [agreed, current] = [agreedSlicesOf(booking), itineraryOf(booking)];
  const isAhead = (_: Slice, index: number): boolean =>
    [agreed, current].some((slices) => !hasLeft(slices[index], now));
  return [agreed.filter(isAhead), current.filter(isAhead)];
}

export const isAirlineAtFault = (booking: Booking, now: number): boolean =>
  hasDroppedFlights(booking) || isGreatlyChanged(...slicesAhead(booking, now));

/** Begins the id of a change that shows only in the flights, so that the supplier needs no answer. */
export const UNANNOUNCED = 'schedule-';

export interface AirlineChange {
  id: string;
  isGreat: boolean;
  isAcceptable: boolean;
}

/**
 * What the airline has done that the traveller has not agreed to. Only the newest can be answered.
 * For display, the last read of the order serves as the time: one follows each departure.
 */
export function airlineChangeOf(
  booking: Booking,
  now = booking.order?.checkedAt ?? 0,
): AirlineChange | undefined {
  const { order, status, declinedAt } = booking;
  if (!order || (status !== 'CONFIRMED' && status !== 'CANCELLING')) return undefined;
  const openId = order.disruptions?.findLast((each) => each !== DROPPED_FLIGHTS);
  const hasDropped = hasDroppedFlights(booking);
  const [agreed, current] = slicesAhead(booking, now);
  const isOpen =
    (openId !== undefined && agreed.length > 0) || changedSlices(agreed, current).length > 0;
  if (!isOpen && !hasDropped && declinedAt === undefined) return undefined;
  const flights = createHash('sha256').update(JSON.stringify([hasDropped, order.slices]));
  return {
    id: openId ?? UNANNOUNCED + flights.digest('hex').slice(0, 16),
    isGreat: isAirlineAtFault(booking, now),
    isAcceptable:
      !hasDropped && declinedAt === undefined && (!openId || !!order.isChangeAcceptable),
  };
}
