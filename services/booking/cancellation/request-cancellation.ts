import { AppError, invalidField } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { cancelUnpaidChange } from '../changes/move-change.js';
import { forgetLater } from '../checkout/forget-unpaid.js';
import { isAirlineAtFault } from '../model/airline-change.js';
import { agreedSlicesOf, type Booking, type CancellationQuote, orderOf } from '../model/booking.js';
import { unsettledChangeOf } from '../model/change.js';
import { CHANGE_UNDER_WAY } from '../model/changeable.js';
import type { Draft } from '../model/draft.js';
import type { Fault } from '../model/refund-terms.js';
import { changedSlices } from '../model/schedule.js';
import { invalidState } from '../model/status.js';
import type { Edit, Ports } from '../ports/ports.js';
import { changeOwnBooking } from '../trips/change-own-booking.js';
import { getBooking } from '../trips/read-bookings.js';
import { catchUpWithOrder } from '../trips/watch-order.js';
import { quoteOf } from './terms.js';

const outOfDate = (): AppError =>
  new AppError('INVALID_STATE', 'This cancellation quote is out of date. Take a new one.');

/** A change that is paid for cannot be stopped, so it and a cancellation never both begin. */
function refuseIfChanging(booking: Booking): void {
  if (unsettledChangeOf(booking)) throw new AppError('INVALID_STATE', CHANGE_UNDER_WAY);
}

function requireConfirmed(booking: Booking): void {
  if (booking.status !== 'CONFIRMED')
    throw invalidState(booking.status, 'have a cancellation quote');
  refuseIfChanging(booking);
}

/** `change` edits the booking as whoever asks: its traveller, or an agent, who may name a fault. */
export async function quoteCancellation(
  ports: Ports,
  known: Booking,
  change: (edit: Edit) => Promise<Booking>,
  namedFault?: Fault,
): Promise<CancellationQuote> {
  requireConfirmed(known);
  if (!namedFault) await catchUpWithOrder(ports, known);
  const cancellation = present((await ports.orders.quoteCancellation(orderOf(known))).cancellation);
  const id = ports.newId('Cxl');
  const quoted = await change((draft) => {
    const { booking } = draft;
    requireConfirmed(booking);
    // The supplier's terms may be for the flights from before a change.
    if (changedSlices(agreedSlicesOf(known), agreedSlicesOf(booking)).length > 0) throw outOfDate();
    const isOwedAll = booking.declinedAt !== undefined || isAirlineAtFault(booking, draft.now);
    booking.cancellationQuote = quoteOf(
      draft,
      id,
      cancellation,
      namedFault ?? (isOwedAll ? 'AIRLINE' : undefined),
    );
  });
  return present(quoted.cancellationQuote);
}

function acceptQuote(draft: Draft, quoteId: string | undefined): void {
  const { booking, now } = draft;
  if (!quoteId) {
    throw invalidField('cancellationQuoteId', 'A confirmed booking needs a cancellation quote.');
  }
  refuseIfChanging(booking);
  const quote = booking.cancellationQuote;
  if (quote?.id !== quoteId || quote.expiresAt <= now) throw outOfDate();
  booking.cancellationQuote = undefined;
  booking.cancellation = { quote, requestedAt: now, terms: quote.terms, state: 'REQUESTED' };
  if (quote.fault === 'AIRLINE' && isAirlineAtFault(booking, now)) booking.declinedAt ??= now;
  cancelUnpaidChange(draft, 'booking_cancelled');
  draft.move('CANCELLING');
}

/** Cancels an unpaid booking, or a confirmed one on the terms of its quote. A repeat does nothing. */
export function requestCancellation(draft: Draft, quoteId: string | undefined): void {
  const { status } = draft.booking;
  if (status === 'CANCELLING' || status === 'CANCELLED') return;
  if (status === 'CONFIRMED') {
    acceptQuote(draft, quoteId?.trim());
    return;
  }
  if (status !== 'PENDING_PAYMENT') throw invalidState(status, 'be cancelled');
  draft.move('CANCELLED', 'before_payment');
  draft.schedule('release');
  // No mail: nobody has paid, so the contact may be a stranger's.
  forgetLater(draft);
}

export async function quoteOwnCancellation(
  ports: Ports,
  userId: string,
  id: string,
): Promise<CancellationQuote> {
  const known = await getBooking(ports, userId, id);
  return quoteCancellation(ports, known, (edit) => changeOwnBooking(ports, userId, id, edit));
}

export function cancelOwnBooking(
  ports: Ports,
  userId: string,
  id: string,
  quoteId: string | undefined,
): Promise<Booking> {
  return changeOwnBooking(ports, userId, id, (draft) => {
    // An agent's quote has outdated the traveller's own, and its terms are the agent's to give.
    const { status, cancellationQuote } = draft.booking;
    if (status === 'CONFIRMED' && cancellationQuote?.byAgent && quoteId) throw outOfDate();
    requestCancellation(draft, quoteId);
  });
}
