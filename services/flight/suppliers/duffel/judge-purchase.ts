import { AppError, hasCode } from '../../../runtime/kernel/errors.js';
import { NotSent } from '../../../runtime/resilience/circuit-breaker.js';
import type { NotBought } from '../../model/order.js';
import type { DuffelFailure } from './duffel-failure.js';

// What a failed purchase proves, be it an order or the confirmation of a change.

/** The amount that was sent is not the one that is due. */
export const WRONG_PRICE = [
  'price_changed',
  'payment_amount_does_not_match_order_amount',
  'payment_currency_does_not_match_order_currency',
];

/** No connection was made, so no byte of the purchase left. */
const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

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

/** Judges a call that got no reply. */
export function judgeSilence(error: unknown): NotBought {
  if (error instanceof NotSent) return { outcome: 'notAttempted', reason: 'not_sent' };
  const fetchError = error instanceof AppError ? error.cause : undefined;
  const code = (fetchError as { cause?: { code?: string } } | undefined)?.cause?.code ?? '';
  if (NEVER_CONNECTED.includes(code)) return { outcome: 'notAttempted', reason: 'unreachable' };
  const reason = hasCode(error, 'DEADLINE_EXCEEDED') ? 'timeout' : 'connection_lost';
  return { outcome: 'unknown', reason };
}
