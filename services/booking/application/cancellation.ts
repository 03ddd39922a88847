import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { HOUR_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/rpc/required.js';
import { PACES, waitMs } from '../domain/pace.js';
import { finalRefundTerms, refundTermsOf } from '../domain/refund-terms.js';
import { invalidState } from '../domain/status.js';
import { CALL_BUDGETS_MS, isOverdue, tryCall } from './calls.js';
import type { Draft } from './draft.js';
import { toSupplierRefund } from './from-supplier.js';
import type { NextRun, Ports, Run } from './ports.js';
import { getBooking, traveller } from './read-bookings.js';
import { type Booking, type CancellationQuote, refundableOf } from './records.js';

/** For terms whose end the supplier does not state. */
const QUOTE_LIFETIME_MS = HOUR_MS / 2;

type Answer = { isCancelled: false } | { isCancelled: true; final: rpc.Cancellation | undefined };

function requireConfirmed({ status }: Booking): void {
  if (status !== 'CONFIRMED') throw invalidState(status, 'have a cancellation quote');
}

export async function quoteCancellation(
  ports: Ports,
  userId: string,
  id: string,
): Promise<CancellationQuote> {
  const known = await getBooking(ports, userId, id);
  requireConfirmed(known);
  const { cancellation } = await ports.orders.quoteCancellation({
    orderId: present(known.order).id,
  });
  const quote = {
    id: ports.newId('Cxl'),
    supplierId: present(cancellation).id,
    terms: refundTermsOf(toSupplierRefund(cancellation), refundableOf(known)),
    expiresAt: cancellation?.expireTime?.getTime() ?? ports.clock.now() + QUOTE_LIFETIME_MS,
  };
  await ports.bookings.change(id, traveller(userId), ({ booking }) => {
    requireConfirmed(booking);
    booking.cancellationQuote = quote;
  });
  return quote;
}

function acceptQuote(draft: Draft, quoteId: string | undefined): void {
  const { booking, now } = draft;
  if (!quoteId) {
    throw invalidField('cancellationQuoteId', 'A confirmed booking needs a cancellation quote.');
  }
  const quote = booking.cancellationQuote;
  if (quote?.id !== quoteId || quote.expiresAt <= now) {
    throw new AppError('INVALID_STATE', 'This cancellation quote is out of date. Take a new one.');
  }
  booking.cancellationQuote = undefined;
  booking.cancellation = { quote, requestedAt: now, terms: quote.terms, state: 'REQUESTED' };
  draft.move('CANCELLING');
}

export async function cancelBooking(
  ports: Ports,
  userId: string,
  id: string,
  quoteId: string | undefined,
): Promise<Booking> {
  await getBooking(ports, userId, id);
  return ports.bookings.change(id, traveller(userId), (draft) => {
    const { status } = draft.booking;
    if (status === 'CANCELLING' || status === 'CANCELLED') return;
    if (status === 'CONFIRMED') {
      acceptQuote(draft, quoteId?.trim());
      return;
    }
    if (status !== 'PENDING_PAYMENT') throw invalidState(status, 'be cancelled');
    draft.move('CANCELLED', 'before_payment');
    draft.schedule('release');
    draft.mails.push('cancelled');
  });
}

async function askSupplier({ orders }: Ports, booking: Booking): Promise<Answer> {
  const cancellationId = present(booking.cancellation?.quote).supplierId;
  try {
    const { cancellation } = await orders.confirmCancellation({ cancellationId });
    return { isCancelled: true, final: cancellation };
  } catch (error) {
    if (!hasCode(error, 'INVALID_STATE', 'NOT_FOUND')) throw error;
    // The reason for the refusal may be that it is cancelled already.
    const { order } = await orders.getOrder({ orderId: present(booking.order).id });
    return order?.cancelled
      ? { isCancelled: true, final: order.cancellation }
      : { isCancelled: false };
  }
}

function noteCancelled(draft: Draft, final: rpc.Cancellation | undefined): void {
  const { booking } = draft;
  const cancellation = present(booking.cancellation);
  const offered = refundTermsOf(toSupplierRefund(final), refundableOf(booking));
  const terms = finalRefundTerms(offered, cancellation.terms);
  present(booking.order).isCancelled = true;
  cancellation.terms = terms;
  cancellation.state = terms.refundTo === 'UNDECIDED' ? 'IN_REVIEW' : 'NO_REFUND';
  if (terms.refundTo === 'CARD' && terms.refund.minorUnits > 0) {
    cancellation.state = 'REFUND_PENDING';
    draft.refund(present(cancellation.quote).id, terms.refund);
  }
  draft.move('CANCELLED');
  draft.mails.push('cancelled');
  if (terms.refundTo === 'AIRLINE_CREDIT') {
    draft.openCase('AIRLINE_CREDIT', 'The airline gave credit, which must reach the traveller.');
  } else if (terms.refundTo === 'UNDECIDED') {
    const detail = 'The refund is unknown, in another currency or form, or below its quote.';
    draft.openCase('REFUND_UNCLEAR', detail);
  }
}

function noteRefused(draft: Draft): void {
  present(draft.booking.cancellation).state = 'REFUSED';
  draft.move('CONFIRMED', undefined, 'cancellation_refused');
  draft.mails.push('notCancelled');
  // An earlier call, which went unanswered, may yet take effect.
  draft.schedule('watchOrder', draft.now + MINUTE_MS);
}

/** The job of CANCELLING, and the only way out of it. Nothing is refunded until the supplier confirms. */
export async function cancel(ports: Ports, run: Run): NextRun {
  const { booking } = run;
  if (booking.status !== 'CANCELLING') return undefined;
  const answer = await tryCall(ports, () => askSupplier(ports, booking), CALL_BUDGETS_MS.order);
  if (answer instanceof AppError) {
    const { requestedAt, quote } = present(booking.cancellation);
    if (isOverdue(ports, run, requestedAt)) {
      const detail = 'The supplier has not said whether it cancelled the order.';
      await run.change((draft) => draft.openCase('CANCELLATION_UNKNOWN', detail, quote?.id));
    }
    const now = ports.clock.now();
    return now + waitMs(PACES.supplier, now - requestedAt);
  }
  await run.change((draft) => {
    draft.resolveCases(['CANCELLATION_UNKNOWN'], 'The supplier answered.');
    if (answer.isCancelled) noteCancelled(draft, answer.final);
    else noteRefused(draft);
  });
  return undefined;
}
