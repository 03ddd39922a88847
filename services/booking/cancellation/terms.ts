import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking, CancellationQuote } from '../model/booking.js';
import { cashCostOf } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { toSupplierRefund } from '../model/from-supplier.js';
import { chargedBreakdownOf } from '../model/prices.js';
import { chargedOf, refundableOf } from '../model/purchase.js';
import { type Fault, type RefundTerms, refundTermsOf } from '../model/refund-terms.js';
import { isSettledByHand } from '../model/review-case.js';

/** For terms whose end the supplier does not state. */
const QUOTE_LIFETIME_MS = HOUR_MS / 2;

/** Whether money may have moved outside the gateway, so that only an agent knows what is due. */
export function hasMoneyElsewhere(
  { cases, order, changes = [] }: Booking,
  fault: Fault | undefined,
): boolean {
  const mayBeRepaid = cases.some(
    (known) => known.cause === 'AIRLINE_CHANGE_DECLINED' && isSettledByHand(known),
  );
  // The supplier's refund can include a change that the card did not pay for.
  const hasUnpaidCost =
    !!order?.outsideCost || changes.some((change) => !change.charged && cashCostOf(change) > 0);
  return mayBeRepaid || (hasUnpaidCost && !fault);
}

/** What the traveller gets, on these terms of the supplier's. */
export function termsFor(
  booking: Booking,
  cancellation: rpc.Cancellation | undefined,
  fault: Fault | undefined,
): RefundTerms {
  const { minorUnits, currency } = present(chargedOf(booking));
  const { serviceFee } = present(chargedBreakdownOf(booking));
  const givenBack = (booking.changes ?? []).map(cashCostOf).filter((each) => each < 0);
  const left = givenBack.reduce((sum, each) => sum + each, minorUnits - serviceFee.minorUnits);
  const cost = { minorUnits: Math.max(0, left), currency };
  const paid = { refundable: refundableOf(booking), cost, serviceFee };
  const terms = refundTermsOf(toSupplierRefund(cancellation), paid, fault);
  const isCash = terms.refundTo === 'CARD' && terms.refund.minorUnits > 0;
  return isCash && hasMoneyElsewhere(booking, fault) ? { refundTo: 'UNDECIDED' } : terms;
}

export function quoteOf(
  { booking, now }: Draft,
  id: string,
  cancellation: rpc.Cancellation,
  fault: Fault | undefined,
): CancellationQuote {
  return {
    id,
    supplierId: cancellation.id,
    terms: termsFor(booking, cancellation, fault),
    fault,
    supplierRefund: toSupplierRefund(cancellation),
    expiresAt: cancellation.expireTime?.getTime() ?? now + QUOTE_LIFETIME_MS,
  };
}

/** Marks the order as cancelled, with the cash that the supplier gave back for the ledger. */
export function noteOrderEnded(draft: Draft, cancellation: rpc.Cancellation | undefined): void {
  const order = present(draft.booking.order);
  const { amount, form } = toSupplierRefund(cancellation);
  order.isCancelled = true;
  order.repaid ??= (form === 'CASH' ? amount : undefined) ?? null;
}
