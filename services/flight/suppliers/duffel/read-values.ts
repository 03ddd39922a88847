import { type Money, parseMoney } from '../../../runtime/kernel/money.js';
import type { RefundForm } from '../../model/order.js';
import { malformed } from '../shape.js';

type MaybeText = string | null | undefined;

const REFUND_FORMS = new Map<unknown, RefundForm>([
  ['balance', 'cash'],
  ['arc_bsp_cash', 'cash'],
  ['card', 'cash'],
  ['original_form_of_payment', 'cash'],
  ['airline_credits', 'airlineCredit'],
  ['voucher', 'airlineCredit'],
]);

export const readRefundForm = (refundTo: MaybeText): RefundForm =>
  REFUND_FORMS.get(refundTo) ?? 'unknown';

/** Undefined when the supplier does not know the amount. */
export function readMoney(amount: MaybeText, currency: MaybeText): Money | undefined {
  return amount && currency ? parseMoney(amount, currency) : undefined;
}

/** As `readMoney`, for an amount that can be below zero. */
export function readSignedMoney(amount: MaybeText, currency: MaybeText): Money | undefined {
  if (!amount?.startsWith('-')) return readMoney(amount, currency);
  const size = readMoney(amount.slice(1), currency);
  // A subtraction, because negating `-0.00` would give -0.
  return size && { ...size, minorUnits: 0 - size.minorUnits };
}

export function readTotal(priced: { total_amount: string; total_currency: string }): Money {
  const total = readMoney(priced.total_amount, priced.total_currency);
  if (!total) throw malformed('total_amount is not an exact amount of total_currency');
  return total;
}

export function readInstant(text: string): number {
  const instant = Date.parse(text);
  if (Number.isNaN(instant)) throw malformed('a timestamp is not a time');
  return instant;
}
