import { createHash } from 'node:crypto';
import { DAY_MS } from '../../runtime/kernel/clock.js';
import { agreedSlicesOf, type Booking, itineraryOf } from './booking.js';
import { changedSlices, DROPPED_FLIGHTS, isGreatlyChanged } from './schedule.js';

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

export const isAirlineAtFault = (booking: Booking): boolean =>
  hasDroppedFlights(booking) || isGreatlyChanged(agreedSlicesOf(booking), itineraryOf(booking));

/** Begins the id of a change that shows only in the flights, so that the supplier needs no answer. */
export const UNANNOUNCED = 'schedule-';

export interface AirlineChange {
  id: string;
  isGreat: boolean;
  isAcceptable: boolean;
}

/** What the airline has done that the traveller has not agreed to. Only the newest can be answered. */
export function airlineChangeOf(booking: Booking): AirlineChange | undefined {
  const { order, status } = booking;
  if (!order || (status !== 'CONFIRMED' && status !== 'CANCELLING')) return undefined;
  const openId = order.disruptions?.findLast((each) => each !== DROPPED_FLIGHTS);
  const hasDropped = hasDroppedFlights(booking);
  const agreed = agreedSlicesOf(booking);
  if (!openId && !hasDropped && changedSlices(agreed, order.slices).length === 0) return undefined;
  const flights = createHash('sha256').update(JSON.stringify([hasDropped, order.slices]));
  return {
    id: openId ?? UNANNOUNCED + flights.digest('hex').slice(0, 16),
    isGreat: isAirlineAtFault(booking),
    isAcceptable:
      !hasDropped && booking.declinedAt === undefined && (!openId || !!order.isChangeAcceptable),
  };
}
