import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { supplierOf } from '../../common/suppliers.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { type Booking, orderOf } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { PACES, waitMs } from '../model/pace.js';
import { finalRefundTerms } from '../model/refund-terms.js';
import { withNote } from '../model/review-case.js';
import { invalidState } from '../model/status.js';
import { CALL_BUDGETS_MS, isOverdue, tryCall } from '../ports/calls.js';
import { tellOfReviewLater } from '../mail/tell-of-review.js';
import type { Edit, NextRun, Ports, Run } from '../ports/ports.js';
import { noteCancelled, noteNotCancelled } from './note-cancelled.js';
import { termsFor } from './terms.js';

type Answer =
  | { outcome: 'cancelled'; final: rpc.Cancellation | undefined }
  | { outcome: 'refused' }
  | { outcome: 'unknown'; note: string | undefined; mayResend: boolean };

/** The supplier's id for the accepted terms. An expired quote is renewed, unless that would be worse. */
async function currentQuoteId({ orders, clock }: Ports, run: Run): Promise<string> {
  const { booking } = run;
  const { id, supplierId, expiresAt, terms, fault } = present(booking.cancellation?.quote);
  if (clock.now() < expiresAt) return supplierId;
  const renewed = present((await orders.quoteCancellation(orderOf(booking))).cancellation);
  const offered = termsFor(booking, renewed, fault);
  if (finalRefundTerms(offered, terms) !== offered) {
    throw new AppError('INVALID_STATE', 'The terms of the cancellation have become worse.');
  }
  await run.change((draft) => {
    const quote = draft.booking.cancellation?.quote;
    // An agent has ended the wait meanwhile, so nothing may be sent.
    if (quote?.id !== id || draft.booking.status !== 'CANCELLING')
      throw invalidState(draft.booking.status, 'be cancelled');
    quote.supplierId = renewed.id;
    quote.expiresAt = renewed.expireTime?.getTime() ?? expiresAt;
  });
  return renewed.id;
}

async function askSupplier(ports: Ports, run: Run): Promise<Answer> {
  const { orders } = ports;
  const { booking } = run;
  const { unanswered } = present(booking.cancellation);
  const confirm = async () =>
    orders.confirmCancellation({
      cancellationId: await currentQuoteId(ports, run),
      supplier: supplierOf(booking.offer),
    });
  const sent = unanswered ? undefined : await tryCall(ports, confirm, CALL_BUDGETS_MS.order);
  if (sent && !(sent instanceof AppError))
    return { outcome: 'cancelled', final: sent.cancellation };
  // Whatever went wrong, the order may be cancelled: by this call, or by someone at the supplier.
  const read = await tryCall(ports, () => orders.getOrder(orderOf(booking)));
  const order = read instanceof AppError ? undefined : read.order;
  if (order?.cancelled) return { outcome: 'cancelled', final: order.cancellation };
  const mayResend = sent !== undefined && sent.details?.resend !== false;
  const note = (sent ?? unanswered)?.note;
  const isRefused = order !== undefined && hasCode(sent, 'INVALID_STATE', 'NOT_FOUND');
  return isRefused ? { outcome: 'refused' } : { outcome: 'unknown', note, mayResend };
}

export function reviewCancellation(draft: Draft, note: string | undefined): void {
  const detail = withNote('The supplier has not said whether it cancelled the order.', note);
  const { cases, cancellation } = draft.booking;
  const casesBefore = cases.length;
  draft.openCase('CANCELLATION_UNKNOWN', detail, cancellation?.quote?.id);
  if (cases.length > casesBefore) tellOfReviewLater(draft);
}

/** The job of CANCELLING. Nothing is refunded until the supplier says that the order is cancelled. */
export async function cancel(ports: Ports, run: Run): NextRun {
  if (run.booking.status !== 'CANCELLING') return undefined;
  const { requestedAt, quote, unanswered } = present(run.booking.cancellation);
  const whileCancelling = (edit: Edit): Promise<Booking> =>
    run.change((draft) => {
      const { status, cancellation } = draft.booking;
      // An agent has ended the wait meanwhile, so the order's own job takes in any news.
      if (status !== 'CANCELLING' || cancellation?.quote?.id !== quote?.id)
        draft.schedule('watchOrder');
      else edit(draft);
    });
  const answer = await askSupplier(ports, run);
  // The supplier honours only its newest quote, and a decline and a traveller can both have asked for one.
  if (answer.outcome === 'refused' && run.booking.declinedAt !== undefined && !quote?.isRetried) {
    await whileCancelling(({ booking }) => {
      Object.assign(present(booking.cancellation?.quote), { expiresAt: 0, isRetried: true });
    });
    return ports.clock.now();
  }
  if (answer.outcome !== 'unknown') {
    await whileCancelling((draft) => {
      draft.resolveCases(['CANCELLATION_UNKNOWN'], 'The supplier answered.');
      if (answer.outcome === 'cancelled') noteCancelled(draft, answer.final);
      else noteNotCancelled(draft);
    });
    return undefined;
  }
  const { note, mayResend } = answer;
  await whileCancelling((draft) => {
    if (!mayResend && !unanswered) present(draft.booking.cancellation).unanswered = { note };
    if (isOverdue(ports, run, requestedAt)) reviewCancellation(draft, note);
  });
  const now = ports.clock.now();
  return now + waitMs(PACES.supplier, now - requestedAt);
}
