import { invalidField } from '../../../services/runtime/kernel/errors.js';
import { type Money, parseMoney } from '../../../services/runtime/kernel/money.js';

export function moneyInput(json: { amount: string; currency: string }, path: string): Money {
  const money = parseMoney(json.amount, json.currency);
  if (money) return money;
  throw invalidField(path, 'Must be an exact amount and its currency, such as 450.00 and USD.');
}
