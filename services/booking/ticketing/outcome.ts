import { OrderOutcome } from '../../../proto/gen/jetway/flight/v1/order.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { NotSent } from '../../runtime/resilience/circuit-breaker.js';

export const MAX_STALE_ATTEMPTS = 3;

const DEFINITE_NO: OrderOutcome[] = [
  OrderOutcome.REFUSED,
  OrderOutcome.OFFER_STALE,
  OrderOutcome.NOT_ATTEMPTED,
];

export const isNothingBought = (outcome: OrderOutcome): boolean => DEFINITE_NO.includes(outcome);

/** A call that failed may have bought something, unless it never left this process. */
export function outcomeOf<Answer>(
  answer: Answer | AppError,
): Answer | { outcome: OrderOutcome; reason: string } {
  if (!(answer instanceof AppError)) return answer;
  const outcome = answer instanceof NotSent ? OrderOutcome.NOT_ATTEMPTED : OrderOutcome.UNKNOWN;
  return { outcome, reason: answer.code.toLowerCase() };
}
