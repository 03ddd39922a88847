import { type Payment, PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { asPrice } from '../../common/pricing.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { type Booking, orderOf } from '../model/booking.js';
import { amountDueFor, type Change } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { PACES } from '../model/pace.js';
import { withNote } from '../model/review-case.js';
import { isOverdue, tryCall } from '../ports/calls.js';
import type { Ports, Run } from '../ports/ports.js';
import { refreshOrder } from '../trips/watch-order.js';
import { editIfUnsettled, moveChange, sendChangeToReview } from './move-change.js';
import { reviewUnpaidChange, tellOfChange } from './note-change-made.js';

/** Ends a change that was made. If its money was not taken, the hold is released. */
export function completeChange(draft: Draft, change: Change, detail?: string): void {
  draft.resolveCases(['CHANGE_CAPTURE_FAILED'], 'The change has ended.', change.id);
  if (change.status === 'NEEDS_REVIEW') change.status = 'TICKETING';
  moveChange(draft, change, 'CONFIRMED', detail);
  tellOfChange(draft, change);
}

export function noteChangeCharged(draft: Draft, change: Change, { captured }: Payment): void {
  const { booking, now } = draft;
  change.charged = asPrice(present(captured));
  booking.cancellationQuote = undefined;
  draft.schedule('watchPayment', now + PACES.dispute.minMs);
  draft.resolveCases(['CHANGE_UNPAID'], 'The money was taken after all.', change.id);
  if (change.made && booking.status !== 'CANCELLED') return;
  const why = change.made ? 'the booking was cancelled meanwhile' : 'it was not made';
  const detail = `${moneyText(change.charged)} was taken for a change, and ${why}.`;
  draft.openCase('UNEXPECTED_CHARGE', detail, change.id);
}

export function reviewUncapturedChange(draft: Draft, change: Change, note?: string): void {
  const detail = 'A change was made, and its money could not be taken.';
  sendChangeToReview(draft, change, 'CHANGE_CAPTURE_FAILED', withNote(detail, note));
  tellOfChange(draft, change);
}

/** Takes the money only for an order that is known to be live. Otherwise it only reads the payment. */
export async function captureChange(
  ports: Ports,
  run: Run,
  booking: Booking,
  known: Change,
): Promise<Booking> {
  const { id, hold } = known;
  const { at: madeAt, cost } = present(known.made);
  const amount = amountDueFor(known, cost);
  // Nobody pays for new flights on an order that has ended. The release finds an earlier capture.
  if (!hold || amount.minorUnits === 0 || booking.status === 'CANCELLED') {
    return editIfUnsettled(run, id, completeChange);
  }
  const read = await tryCall(ports, () => ports.orders.getOrder(orderOf(booking)));
  const order = read instanceof AppError ? undefined : read.order;
  const answer = await tryCall(ports, () =>
    order?.cancelled === false
      ? ports.payments.capturePayment({ bookingId: id, amount })
      : ports.payments.syncPayment({ bookingId: id }),
  );
  const payment = answer instanceof AppError ? undefined : answer.payment;
  const isCaptured = payment?.state === PaymentState.CAPTURED;
  if (isCaptured || order?.cancelled) {
    return editIfUnsettled(run, id, (draft, change) => {
      if (isCaptured) noteChangeCharged(draft, change, payment);
      if (order?.cancelled) refreshOrder(draft, order);
      completeChange(draft, change);
    });
  }
  if (payment?.state === PaymentState.RELEASED) {
    return editIfUnsettled(run, id, (draft, change) => {
      change.isPaymentClosed = true;
      completeChange(draft, change, 'hold_lapsed');
      reviewUnpaidChange(draft, change, 'A change was made, and the hold on the card is gone.');
    });
  }
  if (!isOverdue(ports, run, madeAt)) return booking;
  const failure = [answer, read].find((each) => each instanceof AppError);
  const note = failure?.note ?? failure?.message;
  return editIfUnsettled(run, id, (draft, change) => reviewUncapturedChange(draft, change, note));
}
