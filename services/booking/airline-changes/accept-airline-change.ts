import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { withContact } from '../changes/whom-to-contact.js';
import { airlineChangeOf, hasDroppedFlights, UNANNOUNCED } from '../model/airline-change.js';
import { agreedSlicesOf, type Booking, itineraryOf, orderOf } from '../model/booking.js';
import { unsettledChangeOf } from '../model/change.js';
import { CHANGE_UNDER_WAY } from '../model/changeable.js';
import { changedSlices } from '../model/schedule.js';
import { invalidState } from '../model/status.js';
import type { Origin, Ports } from '../ports/ports.js';
import { catchUpWithOrder } from '../trips/watch-order.js';
import { noteAgreed } from './note-agreed.js';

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
  known: Booking,
  origin: Origin,
  changeId: string,
): Promise<Booking> {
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
  return ports.bookings.change(known.id, origin, (draft) => {
    const { booking } = draft;
    if (booking.acceptedChangeId === changeId) return;
    requireAcceptable(ports, booking);
    // Another answer, or a change of flights, has come in between.
    if (changedSlices(agreedSlicesOf(seen), agreedSlicesOf(booking)).length > 0)
      throw notTheLatest();
    noteAgreed(draft, itineraryOf(seen), changeId);
    draft.announce('airline_change_accepted');
  });
}
