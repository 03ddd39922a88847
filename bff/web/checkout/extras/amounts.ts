import type { Schemas } from '../../../client/index.js';

type Money = Schemas['Money'];

/** An amount, and how many times it counts. A negative count takes it away. */
export type Term = readonly [amount: Money, times: number];

const decimalsOf = ({ amount }: Money): number => amount.split('.')[1]?.length ?? 0;

/**
 * Adds amounts of one currency in whole minor units, since the API refuses a total that is a cent out.
 *
 * @example plus(usd('0.10'), [[usd('0.10'), 2]]) // 0.30
 */
export function plus(first: Money, terms: Term[]): Money {
  const all: Term[] = [[first, 1], ...terms];
  const decimals = Math.max(...all.map(([money]) => decimalsOf(money)));
  let sum = 0n;
  for (const [money, times] of all) {
    const scale = 10n ** BigInt(decimals - decimalsOf(money));
    sum += BigInt(money.amount.replace('.', '')) * scale * BigInt(times);
  }
  const digits = String(sum < 0 ? -sum : sum).padStart(decimals + 1, '0');
  const amount = decimals ? `${digits.slice(0, -decimals)}.${digits.slice(-decimals)}` : digits;
  return { amount: sum < 0 ? `-${amount}` : amount, currency: first.currency };
}

export const times = (price: Money, count: number): Money => plus(price, [[price, count - 1]]);
