import { isCredit, sum } from '../facts.js';
import { inReview, isChangeHidden, isPaymentHidden, met, type Rule } from './rule.js';

interface Sum {
  amount: number;
  currency: string;
}

/** @example '70 EUR and 12 USD' */
function textOf(sums: Sum[]): string {
  const parts = [...new Set(sums.map(({ currency }) => currency))].sort().flatMap((unit) => {
    const total = sum(sums.filter(({ currency }) => currency === unit).map(({ amount }) => amount));
    return total === 0 ? [] : `${total} ${unit}`;
  });
  return parts.join(' and ') || '0';
}

/** Holds Jetway's ledger against the vendors', to the smallest unit. */
export const booksAgree: Rule = (booking, facts) => {
  const { books, currency } = booking;
  const [order] = facts.orders;
  const compare = (kind: string, ...theirs: Sum[]): string | false => {
    const [ours, real] = [textOf(books.filter((one) => one.kind === kind)), textOf(theirs)];
    return ours !== real && `our ledger has ${ours} of ${kind}, and the vendor ${real}`;
  };
  const of = (amount: number, unit?: string | null): Sum => ({
    amount,
    currency: unit ?? currency,
  });
  // What a vendor hides cannot be booked, and an agent has been told.
  const seesPayment = !facts.purchases.some(isPaymentHidden);
  const seesChanges = !facts.changes.some(isChangeHidden);
  const seesOrder = !(
    met(facts, 'order lost') &&
    inReview(booking, 'ORDER_MISSING', 'LATE_ORDER', 'CAPTURE_FAILED', 'CANCELLATION_UNKNOWN')
  );
  const repaid = isCredit(order) ? 0 : (order?.refund ?? 0);
  const hasChargeback = books.some(({ kind, amount }) => kind === 'CHARGEBACK' && amount > 0);
  return [
    seesPayment && compare('CHARGE', of(facts.captured)),
    seesPayment && compare('REFUND', of(facts.refunded)),
    seesPayment &&
      hasChargeback !== met(facts, 'dispute lost') &&
      'our ledger is wrong about a chargeback',
    seesChanges && compare('COST', of((order?.total ?? 0) + facts.cashBack, order?.currency)),
    seesOrder &&
      seesChanges &&
      compare('SUPPLIER_REFUND', of(facts.cashBack), of(repaid, order?.refundCurrency)),
  ];
};
