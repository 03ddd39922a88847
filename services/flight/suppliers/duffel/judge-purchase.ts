import type { NotBought } from '../../model/order.js';
import type { DuffelFailure } from './duffel-failure.js';

// What an error reply proves of a purchase, be it an order or the confirmation of a change.

/** The amount that was sent is not the one that is due. */
export const WRONG_PRICE = [
  'price_changed',
  'payment_amount_does_not_match_order_amount',
  'payment_currency_does_not_match_order_currency',
];

/** Judges an error reply by its status. The caller knows what its own codes add. */
export function judgeStatus(failure: DuffelFailure): NotBought {
  const { status, codes } = failure;
  // It comes with a 502, yet means that nothing was booked or paid.
  if (failure.has('order_not_created')) return { outcome: 'refused', reason: 'order_not_created' };
  const reason = codes[0] ?? `http_${status}`;
  const isDuffelsOwn = codes.length > 0;
  if (status === 429 || (status === 503 && isDuffelsOwn))
    return { outcome: 'notAttempted', reason };
  if (status < 400 || status === 408 || status >= 500) return { outcome: 'unknown', reason };
  return { outcome: 'refused', reason };
}
