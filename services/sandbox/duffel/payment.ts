import Type, { type Static } from 'typebox';
import { type Money, parseMoney } from '../../runtime/kernel/money.js';
import { invalid } from './duffel-error.js';

export const Payment = Type.Object({
  type: Type.Enum(['balance']),
  amount: Type.String(),
  currency: Type.String(),
});

export function checkPayment(payment: Static<typeof Payment>, due: Money, at: string): void {
  if (payment.currency !== due.currency) {
    const code = 'payment_currency_does_not_match_order_currency';
    throw invalid(code, `${at}/currency`, "must be the order's currency");
  }
  if (parseMoney(payment.amount, payment.currency)?.minorUnits !== due.minorUnits) {
    const code = 'payment_amount_does_not_match_order_amount';
    throw invalid(code, `${at}/amount`, 'must be the amount that is due');
  }
}
