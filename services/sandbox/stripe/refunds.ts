import Type from 'typebox';
import { DEFAULT_PENDING_MS } from '../sandbox.js';
import { vendorId } from '../vendor-id.js';
import { checkPrecision } from './amounts.js';
import { announce, seconds } from './announce.js';
import { refundedAmount } from './charges.js';
import { digits, metadata, only } from './params.js';
import { chargeJson } from './payment-json.js';
import type { Payment, Refund, Stripe } from './state.js';
import { checked, found, InvalidParameter, stripeError } from './stripe-error.js';

const RefundParams = only({
  payment_intent: Type.String(),
  amount: Type.Optional(digits),
  reason: Type.Optional(Type.Enum(['duplicate', 'fraudulent', 'requested_by_customer'])),
  metadata,
});

const COURSES = {
  succeeded: ['succeeded'],
  failed: ['failed'],
  pending: ['pending', 'succeeded'],
  pending_then_failed: ['pending', 'failed'],
  succeeded_then_failed: ['succeeded', 'failed'],
} as const;

function refundableAmount(stripe: Stripe, payment: Payment): number {
  if (payment.status !== 'succeeded') {
    throw stripeError(
      400,
      'This PaymentIntent has no captured charge to refund. Cancel it instead.',
    );
  }
  if (stripe.disputes.childrenOf(payment.id).some(({ outcome }) => outcome !== 'won')) {
    throw stripeError(400, 'The charge has been disputed.', { code: 'charge_disputed' });
  }
  const left = payment.captured - refundedAmount(stripe, payment);
  if (left > 0) return left;
  throw stripeError(400, 'The charge has already been refunded.', {
    code: 'charge_already_refunded',
  });
}

export function createRefund(stripe: Stripe, given: unknown): Refund {
  const params = checked(RefundParams, given);
  const payment = found(stripe.payments, params.payment_intent);
  const left = refundableAmount(stripe, payment);
  const amount = Number(params.amount ?? left);
  checkPrecision(amount, payment.currency, 'amount');
  if (amount > left) {
    throw new InvalidParameter('amount', 'The refund is more than what is left of the charge.');
  }

  const outcome = stripe.faults.take('refundOutcome');
  const [status, next] = COURSES[outcome?.kind ?? 'succeeded'];
  const createdAt = stripe.clock.now();
  const refund: Refund = {
    id: vendorId('re'),
    parentId: payment.id,
    bookingId: payment.bookingId,
    changeId: payment.changeId,
    chargeId: payment.charge.id,
    status,
    amount,
    currency: payment.currency,
    reason: params.reason ?? null,
    metadata: params.metadata ?? {},
    createdAt,
    next,
    dueAt: next && createdAt + (outcome?.afterMs ?? DEFAULT_PENDING_MS),
  };
  stripe.refunds.put(refund);
  announce(stripe, refund, 'refund.created', refundJson(refund));
  if (status === 'failed') announce(stripe, refund, 'refund.failed', refundJson(refund));
  else announce(stripe, refund, 'charge.refunded', chargeJson(stripe, payment));
  return refund;
}

export function concludeRefund(
  stripe: Stripe,
  refund: Refund,
  status = refund.next ?? refund.status,
): void {
  const concluded = { ...refund, status, next: undefined, dueAt: undefined };
  stripe.refunds.put(concluded);
  announce(stripe, refund, 'refund.updated', refundJson(concluded), { status: refund.status });
  if (status === 'failed') announce(stripe, refund, 'refund.failed', refundJson(concluded));
}

export function refundJson(refund: Refund): object {
  const { id, status, amount, currency, reason } = refund;
  return {
    id,
    object: 'refund',
    status,
    amount,
    currency,
    reason,
    charge: refund.chargeId,
    payment_intent: refund.parentId,
    pending_reason: status === 'pending' ? 'processing' : undefined,
    failure_reason: status === 'failed' ? 'expired_or_canceled_card' : undefined,
    metadata: refund.metadata,
    created: seconds(refund.createdAt),
  };
}
