import { hasDroppedFlights } from './airline-change.js';
import type { Booking } from './booking.js';
import { unsettledChangeOf } from './change.js';

/** Unpaid and failed ones count too, because each stays in the booking. */
export const MAX_CHANGES = 20;

export const CHANGE_UNDER_WAY = 'A change to this booking is under way. Wait until it has ended.';

/** Why no change can be started now. With `needsPerson`, the seller or the airline may still make one. */
export function whyUnchangeable(
  booking: Booking,
): { reason: string; needsPerson?: boolean } | undefined {
  const { status, order, changes = [], declinedAt } = booking;
  if (status !== 'CONFIRMED') return { reason: `A booking that is ${status} cannot be changed.` };
  if (unsettledChangeOf(booking)) return { reason: CHANGE_UNDER_WAY };
  const reason =
    (declinedAt !== undefined && 'You have asked for a refund of this booking.') ||
    (hasDroppedFlights(booking) && 'The airline has dropped a flight of this booking.') ||
    (changes.length >= MAX_CHANGES && `A booking can start ${MAX_CHANGES} changes at most.`) ||
    (order?.isChangeable === false && 'This booking cannot be changed online.');
  return reason ? { reason, needsPerson: true } : undefined;
}
