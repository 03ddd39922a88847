import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import { moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { reviewDeclined } from '../airline-changes/review-declined.js';
import { cancelUnpaidChange } from '../changes/move-change.js';
import type { Draft } from '../model/draft.js';
import { toSupplierRefund } from '../model/from-supplier.js';
import { finalRefundTerms, type RefundTerms } from '../model/refund-terms.js';
import { withNote } from '../model/review-case.js';
import { hasMoneyElsewhere, noteOrderEnded, quoteOf, termsFor } from './terms.js';

function end(draft: Draft, final: rpc.Cancellation | undefined, why?: string): void {
  noteOrderEnded(draft, final);
  cancelUnpaidChange(draft, 'booking_cancelled');
  draft.move('CANCELLED', why);
  draft.resolveCases(
    ['AIRLINE_CHANGE', 'AIRLINE_CHANGE_DECLINED', 'ORDER_MISSING'],
    'The booking was cancelled.',
  );
  draft.mail('cancelled');
}

/** An agent who does not know of a credit would repay the same money in cash. */
function creditNoteOf(final: rpc.Cancellation | undefined, isMailed: boolean): string | undefined {
  const { form, amount } = toSupplierRefund(final);
  if (form !== 'AIRLINE_CREDIT') return undefined;
  const credit = `The airline gave credit${amount ? ` of ${moneyText(amount)}` : ''}`;
  return `${credit}${isMailed ? ', and its code was mailed to the traveller' : ''}. A refund pays twice unless the airline withdraws the credit.`;
}

/** The supplier has carried out the traveller's cancellation, on these terms. */
export function noteCancelled(draft: Draft, final: rpc.Cancellation | undefined): void {
  const { booking } = draft;
  const cancellation = present(booking.cancellation);
  const fault = cancellation.quote?.fault;
  const offered = termsFor(booking, final, fault);
  const terms = finalRefundTerms(offered, cancellation.terms);
  cancellation.terms = terms;
  cancellation.creditCodes = final?.creditCodes;
  cancellation.state = terms.refundTo === 'UNDECIDED' ? 'IN_REVIEW' : 'NO_REFUND';
  if (terms.refundTo === 'CARD' && terms.refund.minorUnits > 0) {
    cancellation.state = 'REFUND_PENDING';
    draft.refund(present(cancellation.quote).id, terms.refund);
  }
  end(draft, final);
  if (terms.refundTo === 'AIRLINE_CREDIT' && !final?.creditCodes.length) {
    draft.openCase(
      'AIRLINE_CREDIT',
      'The airline gave credit, and no code to mail to the traveller.',
    );
  } else if (terms.refundTo === 'UNDECIDED') {
    const detail = hasMoneyElsewhere(booking, fault)
      ? 'A change was not paid by card, or a refund may have been made by hand. See the earlier cases for what is due.'
      : fault
        ? `The ${fault.toLowerCase()} is at fault, so everything is due back, and the supplier has not repaid its whole cost in cash.`
        : 'The refund is unknown, in another currency or form, or below its quote.';
    draft.openCase(
      'REFUND_UNCLEAR',
      withNote(detail, creditNoteOf(final, !!final?.creditCodes.length)),
    );
  }
}

export function noteNotCancelled(draft: Draft): void {
  present(draft.booking.cancellation).state = 'REFUSED';
  draft.move('CONFIRMED', undefined, 'cancellation_refused');
  draft.mail('notCancelled');
  reviewDeclined(draft);
  // An earlier call, which went unanswered, may yet take effect.
  draft.schedule('watchOrder', draft.now + MINUTE_MS);
}

/** Ends a confirmed booking that its traveller did not cancel. */
export function endUnasked(
  draft: Draft,
  why: string,
  terms: RefundTerms,
  final?: rpc.Cancellation,
): void {
  const state = terms.refundTo === 'CARD' ? 'REFUND_PENDING' : 'IN_REVIEW';
  draft.booking.cancellation = { requestedAt: draft.now, terms, state };
  draft.move('CANCELLING', why);
  end(draft, final, why);
}

/** It is what the traveller asked for by declining, so it ends as their own cancellation does. */
function noteDeclinedAndCancelled(draft: Draft, final: rpc.Cancellation): void {
  const { booking, now } = draft;
  const quote = quoteOf(draft, `Cxl-declined-${booking.declinedAt}`, final, 'AIRLINE');
  booking.cancellation = { quote, requestedAt: now, terms: quote.terms, state: 'REQUESTED' };
  draft.move('CANCELLING', 'by_supplier');
  noteCancelled(draft, final);
}

export function noteCancelledOutside(draft: Draft, final: rpc.Cancellation | undefined): void {
  if (final && draft.booking.declinedAt !== undefined) {
    noteDeclinedAndCancelled(draft, final);
    return;
  }
  endUnasked(draft, 'by_supplier', { refundTo: 'UNDECIDED' }, final);
  draft.openCase(
    'CANCELLED_BY_SUPPLIER',
    withNote(
      'The order was cancelled outside Jetway. Unless the traveller asked for that, everything is due back, the service fee too.',
      creditNoteOf(final, false),
    ),
  );
  // Whoever cancelled it may have refunded it too, and the agent must see that.
  draft.schedule('watchPayment');
}
