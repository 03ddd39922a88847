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

/** For terms whose end the supplier does not state. */
const QUOTE_LIFETIME_MS = HOUR_MS / 2;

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
  return refundTermsOf(toSupplierRefund(cancellation), paid, fault);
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
