import {
  DisputeState,
  type Payment as PaymentMessage,
  PaymentState,
  RefundState,
} from '../../../proto/gen/jetway/payment/v1/payment.js';
import { type Payment, subjectOf } from './payment.js';

/** A payment as replies and events carry it. */
export function paymentMessage(payment: Payment): PaymentMessage {
  const { amount, holdExpiresAt } = payment;
  return {
    ...subjectOf(payment),
    state: PaymentState[payment.state],
    amount,
    authorized: payment.authorized ?? undefined,
    captured: payment.captured ?? undefined,
    refunds: payment.refunds.map((refund) => ({
      key: refund.key,
      amount: refund.amount,
      state: RefundState[refund.state],
      note: refund.state === 'FAILED' ? refund.note : undefined,
    })),
    declineCode: payment.declineCode ?? undefined,
    holdExpireTime: holdExpiresAt === null ? undefined : new Date(holdExpiresAt),
    disputed: payment.isDisputed,
    disputes: payment.disputes.map((each) => ({ ...each, state: DisputeState[each.state] })),
  };
}
