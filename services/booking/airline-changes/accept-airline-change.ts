import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { withContact } from '../changes/whom-to-contact.js';
import { airlineChangeOf, hasDroppedFlights, UNANNOUNCED } from '../model/airline-change.js';
import { agreedSlicesOf, type Booking, itineraryOf, orderOf } from '../model/booking.js';
import { unsettledChangeOf } from '../model/change.js';
import { CHANGE_UNDER_WAY } from '../model/changeable.js';
import { changedSlices } from '../model/schedule.js';
import { invalidState } from '../model/status.js';
import type { Ports } from '../ports/ports.js';
import { changeOwnBooking } from '../trips/change-own-booking.js';
import { getBooking } from '../trips/read-bookings.js';
import { catchUpWithOrder } from '../trips/watch-order.js';

export const notTheLatest = (): AppError =>
  new AppError('INVALID_STATE', 'This is not the airline’s latest change. Look at the trip again.');

export function requireAnswerable(booking: Booking): void {
  if (booking.status !== 'CONFIRMED') throw invalidState(booking.status, 'answer a change');
  if (unsettledChangeOf(booking)) throw new AppError('INVALID_STATE', CHANGE_UNDER_WAY);
}

function requireAcceptable(ports: Ports, booking: Booking): void {
  requireAnswerable(booking);
  if (booking.declinedAt !== undefined)
    throw withContact(ports, booking, 'You have declined this change.');
  if (hasDroppedFlights(booking))
    throw withContact(ports, booking, 'The airline has dropped a flight.');
}

async function tellSupplier(ports: Ports, booking: Booking, changeId: string): Promise<void> {
  try {
    await ports.changes.acceptAirlineChange({ ...orderOf(booking), changeId });
  } catch (error) {
    if (!hasCode(error, 'INVALID_STATE', 'NOT_FOUND')) throw error;
    if (airlineChangeOf(await catchUpWithOrder(ports, booking))?.id !== changeId)
      throw notTheLatest();
    throw withContact(ports, booking, 'This change cannot be accepted online.');
  }
}

/** Agrees to the flights that the traveller saw, and to no later ones. A repeat does nothing more. */
export async function acceptAirlineChange(
  ports: Ports,
  userId: string,
  id: string,
  changeId: string,
): Promise<Booking> {
  const known = await getBooking(ports, userId, id);
  if (known.acceptedChangeId === changeId) return known;
  requireAnswerable(known);
  const seen = await catchUpWithOrder(ports, known);
  requireAcceptable(ports, seen);
  const latest = airlineChangeOf(seen);
  const isAnnounced = !changeId.startsWith(UNANNOUNCED);
  // If the reply to an earlier try was lost, the supplier no longer lists the change as open.
  const mayBeAccepted = isAnnounced && seen.order?.answeredChangeId === changeId;
  if (latest?.id !== changeId && !mayBeAccepted) throw notTheLatest();
  if (isAnnounced) await tellSupplier(ports, seen, changeId);
  return changeOwnBooking(ports, userId, id, (draft) => {
    const { booking } = draft;
    if (booking.acceptedChangeId === changeId) return;
    requireAcceptable(ports, booking);
    // Another answer, or a change of flights, has come in between.
    if (changedSlices(agreedSlicesOf(seen), agreedSlicesOf(booking)).length > 0)
      throw notTheLatest();
    const order = present(booking.order);
    booking.acceptedChangeId = changeId;
    booking.agreedSlices = itineraryOf(seen);
    // It may promise the full refund that the traveller has just given up.
    booking.cancellationQuote = undefined;
    const open = order.disruptions ?? [];
    const answered = open.slice(0, open.indexOf(changeId) + 1);
    order.disruptions = open.slice(answered.length);
    for (const each of answered)
      draft.resolveCases(['AIRLINE_CHANGE'], 'The traveller accepted it.', each);
    draft.announce('airline_change_accepted');
  });
}
