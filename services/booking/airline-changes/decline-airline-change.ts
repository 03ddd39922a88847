import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { requestCancellation } from '../cancellation/request-cancellation.js';
import { quoteOf } from '../cancellation/terms.js';
import { cancelUnpaidChange } from '../changes/move-change.js';
import { airlineChangeOf } from '../model/airline-change.js';
import { type Booking, orderOf } from '../model/booking.js';
import { PACES, waitMs } from '../model/pace.js';
import { isOverdue, tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { changeOwnBooking } from '../trips/change-own-booking.js';
import { getBooking } from '../trips/read-bookings.js';
import { catchUpWithOrder } from '../trips/watch-order.js';
import { notTheLatest, requireAnswerable } from './accept-airline-change.js';
import { isRefundAwaited, reviewDeclined } from './review-declined.js';

/** Records the traveller's answer, from which the refund's deadline runs. A job then asks the supplier. */
export async function declineAirlineChange(
  ports: Ports,
  userId: string,
  id: string,
  changeId: string,
): Promise<Booking> {
  const known = await getBooking(ports, userId, id);
  if (known.declinedAt !== undefined) return known;
  requireAnswerable(known);
  await catchUpWithOrder(ports, known);
  return changeOwnBooking(ports, userId, id, (draft) => {
    const { booking, now } = draft;
    if (booking.declinedAt !== undefined) return;
    requireAnswerable(booking);
    const latest = airlineChangeOf(booking, now);
    if (latest?.id !== changeId) throw notTheLatest();
    if (!latest.isGreat) {
      const message = 'This change is too small for a full refund. Take a cancellation quote.';
      throw new AppError('INVALID_STATE', message);
    }
    booking.declinedAt = now;
    cancelUnpaidChange(draft, 'declined');
    draft.announce('airline_change_declined');
    draft.schedule('cancelDeclined');
  });
}

/**
 * The job of a declined change. It cancels only if the supplier repays everything in cash: on other
 * terms the seller would lose its claim, so an agent asks first.
 */
export async function cancelDeclined(ports: Ports, run: Run): NextRun {
  const { declinedAt } = run.booking;
  if (!isRefundAwaited(run.booking)) return undefined;
  const answer = await tryCall(ports, () => ports.orders.quoteCancellation(orderOf(run.booking)));
  if (answer instanceof AppError) {
    const isRefused = hasCode(answer, 'INVALID_STATE', 'NOT_FOUND');
    if (isRefused || isOverdue(ports, run, present(declinedAt))) {
      await run.change((draft) => {
        reviewDeclined(draft, answer.note ?? answer.message);
        // A refusal may mean that the order is cancelled already.
        if (isRefused) draft.schedule('watchOrder');
      });
    }
    const now = ports.clock.now();
    return isRefused ? undefined : now + waitMs(PACES.supplier, now - present(declinedAt));
  }
  const id = ports.newId('Cxl');
  await run.change((draft) => {
    if (!isRefundAwaited(draft.booking)) return;
    const quote = quoteOf(draft, id, present(answer.cancellation), 'AIRLINE');
    if (quote.terms.refundTo !== 'CARD' || quote.expiresAt <= draft.now) {
      reviewDeclined(draft, 'It does not offer to repay the whole cost in cash.');
      return;
    }
    draft.booking.cancellationQuote = quote;
    requestCancellation(draft, id);
  });
  return undefined;
}
