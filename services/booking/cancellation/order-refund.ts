import { cardStepOf } from '../../common/pricing.js';
import { AppError, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, moneyText, sameMoney } from '../../runtime/kernel/money.js';
import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { isAtMost } from '../model/fare-terms.js';
import { isPartOf, refundableOf, sumOf } from '../model/purchase.js';
import { actionsOf } from '../model/review-case.js';
import { invalidState } from '../model/status.js';

/** Throws unless an agent may send this amount back now. */
export function checkRefund(booking: Booking, amount: Money): void {
  const refundable = refundableOf(booking);
  if (amount.minorUnits <= 0 || !isAtMost(amount, refundable)) {
    throw invalidField('amount', `Must be above zero and at most ${moneyText(refundable)}.`);
  }
  const step = { ...amount, minorUnits: cardStepOf(amount.currency) };
  if (amount.minorUnits % step.minorUnits !== 0) {
    throw invalidField('amount', `Must be a multiple of ${moneyText(step)}.`);
  }
  if (booking.status === 'CANCELLING') {
    throw invalidState(booking.status, 'be refunded until that has ended');
  }
}

export function refuseIfDisputed({ disputes = {} }: Booking): void {
  if (!Object.values(disputes).includes('OPEN')) return;
  throw new AppError('INVALID_STATE', 'A dispute is open, so the bank may return this money.');
}

/** An agent's refund that no case asks for. A repeat with the same key does nothing more. */
export function orderDiscretionaryRefund(
  draft: Draft,
  { key, amount, reason }: { key: string; amount: Money; reason: string },
): void {
  const { booking } = draft;
  const earlier = booking.refunds
    .filter((known) => isPartOf(known.key, key))
    .map((part) => part.amount);
  if (earlier[0]) {
    if (sameMoney({ ...earlier[0], minorUnits: sumOf(earlier) }, amount)) return;
    throw new AppError('IDEMPOTENCY_CONFLICT', 'This Idempotency-Key was used for another amount.');
  }
  if (booking.confirmedAt === undefined) throw invalidState(booking.status, 'be refunded');
  // The case would still ask for its refund afterwards, and the next agent would pay it.
  if (booking.cases.some((known) => actionsOf(known).includes('REFUND'))) {
    throw new AppError('INVALID_STATE', 'An open case is about a refund. Refund from that case.');
  }
  refuseIfDisputed(booking);
  checkRefund(booking, amount);
  draft.record('agent_refunded', `${moneyText(amount)}: ${reason}`);
  draft.refund(key, amount, true);
  draft.announce('refund_ordered');
}
