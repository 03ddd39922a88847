import type { Schemas } from '../../../client/index.js';
import { formatMoney, formatUnlessZero } from '../../format.js';

export const priceWords = (price: Schemas['Money']): string => formatUnlessZero(price) ?? 'Free';

/** @example priceRange(prices) // '$8.00 to $15.00' */
export function priceRange(prices: Schemas['Money'][]): string {
  const sorted = prices.toSorted((a, b) => Number(a.amount) - Number(b.amount));
  const ends = [sorted[0], sorted.at(-1)].flatMap((price) => (price ? formatMoney(price) : []));
  return [...new Set(ends)].join(' to ');
}

export const TAKEN_MEANWHILE =
  'A chosen seat is yours once the tickets are issued. If it has been taken by then, you still fly, and you are not charged for that seat.';
