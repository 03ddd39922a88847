import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import type { Attempt, Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { ALREADY_BOOKED } from '../model/failure-detail.js';
import { noteLookUp } from '../model/look-ups.js';
import { withNote } from '../model/review-case.js';
import { tryCall } from '../ports/calls.js';
import type { Edit, Ports, Run } from '../ports/ports.js';
import { findOrder } from './find-order.js';
import { noteOrder, presumeAttempt } from './note-order.js';
import { changeIfUnsettled, sendToReview } from './send-to-review.js';

/** An order that the supplier accepted can take hours to appear. */
const ACCEPTED_PATIENCE = 6;
/** After "duplicate" the order is listed at once, or is someone else's. */
const DUPLICATE_PATIENCE_MS = MINUTE_MS;

/** How long look-ups must be empty before the booking fails. */
function patienceMs({ settings }: Ports, attempt: Attempt): number {
  if (attempt.isPresumed) return Infinity;
  if (attempt.isReportedFailed) return 0;
  if (attempt.answer === 'duplicate') return DUPLICATE_PATIENCE_MS;
  return settings.orderGiveUpMs * (attempt.answer === 'accepted' ? ACCEPTED_PATIENCE : 1);
}

/** The attempt stays on the failed booking, so an order that comes even later is still cancelled. */
function giveUp(draft: Draft, { isReportedFailed, answer }: Attempt): void {
  if (isReportedFailed) draft.fail('SUPPLIER_REFUSED', 'order_creation_failed');
  else if (answer === 'duplicate')
    draft.fail('SUPPLIER_REFUSED', 'duplicate_booking', ALREADY_BOOKED);
  else draft.fail('SUPPLIER_UNAVAILABLE', 'order_never_appeared');
}

export function reviewUnknownOrder(draft: Draft): void {
  const { offer, attempt } = draft.booking;
  const detail = attempt?.isPresumed
    ? 'The money was already taken, as after a restore, and no order has been found for it.'
    : `The supplier has not said what came of the order for offer ${offer.id}.`;
  sendToReview(draft, 'ORDER_UNKNOWN', withNote(detail, attempt?.note));
}

/** One empty look-up proves nothing. Only a long run of them leads to a release, and none to an order. */
export async function lookUpOrder(ports: Ports, run: Run): Promise<Booking> {
  const { id: bookingId, status } = run.booking;
  // An agent may have attached the order, or released the booking, during a call.
  const whileUnknown = (edit: Edit): Promise<Booking> =>
    changeIfUnsettled(run, (draft) => {
      if (!draft.booking.order) edit(draft);
    });
  const found = await tryCall(ports, () => findOrder(ports, run.booking));
  if (found && !(found instanceof AppError)) {
    return run.change((draft) => noteOrder(draft, found, 'order_found'));
  }
  const synced =
    status === 'NEEDS_REVIEW'
      ? await tryCall(ports, () => ports.payments.syncPayment({ bookingId }))
      : undefined;
  const payment = synced instanceof AppError ? undefined : synced?.payment;
  return whileUnknown((draft) => {
    if (payment?.captured) presumeAttempt(draft, payment.captured);
    const { now } = draft;
    const attempt = present(draft.booking.attempt);
    noteLookUp(attempt, now, found);
    // A webhook that came during the look-up counts from the next one.
    const patience = patienceMs(ports, {
      ...attempt,
      isReportedFailed: run.booking.attempt?.isReportedFailed,
    });
    if (!found && now - present(attempt.emptySince) >= patience) giveUp(draft, attempt);
    else if (payment?.state === PaymentState.RELEASED)
      draft.fail('SUPPLIER_UNAVAILABLE', 'hold_lapsed');
    else if (now >= attempt.startedAt + ports.settings.orderSettleMs) reviewUnknownOrder(draft);
  });
}
