import type * as rpc from '../../../proto/gen/jetway/booking/v1/review.js';
import { moneyJson } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { bookingView, cancellationQuoteView } from '../bookings/views.js';
import { enumName } from '../enum-name.js';
import type { BookingRecord, CaseRecord, ReviewCase, StaffQuote } from './schemas.js';

/** The last part of each action's path. */
export const ACTION_NAMES = {
  RETRY: 'retry',
  ATTACH_ORDER: 'attach-order',
  RELEASE: 'release',
  REFUND: 'refund',
  RESOLVE: 'resolve',
} as const;

export function caseView(reviewCase: rpc.ReviewCase): ReviewCase {
  const { id, bookingId, detail, urgent, resolveTime } = reviewCase;
  return {
    id,
    bookingId,
    cause: enumName('REVIEW_CAUSE', reviewCase.exactCause ?? reviewCase.cause),
    detail,
    status: resolveTime ? 'RESOLVED' : 'OPEN',
    openedAt: present(reviewCase.openTime).toISOString(),
    holdExpiresAt: reviewCase.holdExpireTime?.toISOString() ?? null,
    refundDueAt: reviewCase.refundDueTime?.toISOString() ?? null,
    urgent,
    resolvedAt: resolveTime?.toISOString() ?? null,
    resolution: reviewCase.resolution ?? null,
    settledByHand: reviewCase.settledByHand ?? false,
    actions: reviewCase.actions.map((action) => ACTION_NAMES[enumName('REVIEW_ACTION', action)]),
  };
}

export function staffQuoteView(quote: rpc.StaffQuote): StaffQuote {
  const { fault, faultNamed, supplierRefund } = quote;
  return {
    ...cancellationQuoteView(present(quote.terms)),
    fault: fault ? enumName('FAULT', fault) : null,
    faultNamed,
    supplierRefund: supplierRefund ? moneyJson(supplierRefund) : null,
    supplierRefundForm: quote.supplierRefundForm ?? null,
  };
}

export function recordView(record: rpc.BookingRecord): BookingRecord {
  const { cost, cancellationQuote } = record;
  return {
    booking: bookingView(present(record.booking)),
    userId: record.userId,
    hasAccount: !record.withoutAccount,
    offerId: record.offerId,
    orderId: record.orderId ?? null,
    refundable: moneyJson(present(record.refundable)),
    history: record.history.map(({ time, actor, actorName, action, status, detail }) => ({
      at: present(time).toISOString(),
      actor,
      actorName: actorName ?? null,
      action,
      status: enumName('BOOKING_STATUS', status),
      detail: detail ?? null,
    })),
    cases: record.cases.map(caseView),
    supplier: record.supplier ?? null,
    cost: cost ? moneyJson(cost) : null,
    ledger: record.ledger.map(({ time, kind, amount }) => ({
      at: present(time).toISOString(),
      kind,
      amount: moneyJson(present(amount)),
    })),
    refunds: record.refunds.map(({ orderTime, amount, state }) => ({
      at: present(orderTime).toISOString(),
      amount: moneyJson(present(amount)),
      state,
    })),
    mails: record.mails.map(({ time, state, kind, headline }) => ({
      at: present(time).toISOString(),
      state,
      kind: kind ?? null,
      headline: headline ?? null,
    })),
    resendableMails: record.resendableMails,
    cancellationQuote: cancellationQuote ? staffQuoteView(cancellationQuote) : null,
  };
}

export function caseRecordView({ reviewCase, record }: rpc.GetCaseResponse): CaseRecord {
  return { case: caseView(present(reviewCase)), ...recordView(present(record)) };
}
