import type { EventType, PaymentEventName } from '../../common/event-types.js';
import { lowerCase } from '../../runtime/kernel/tidy.js';
import type { Payment, RefundState } from './payment.js';

const REFUND_EVENTS: Record<RefundState, PaymentEventName> = {
  PENDING: 'refund_requested',
  SUCCEEDED: 'refunded',
  FAILED: 'refund_failed',
};

const disputeCount = ({ isDisputed, disputes }: Payment): number =>
  Math.max(Number(isDisputed), disputes.length);

/** The events that a step from `before` to `after` announces. */
export function eventTypes(before: Payment, after: Payment): EventType[] {
  const types: PaymentEventName[] = [];
  if (after.declineCode && after.declineCode !== before.declineCode) types.push('declined');
  if (after.state !== before.state && after.state !== 'OPEN') types.push(lowerCase(after.state));
  for (const [index, { state }] of after.refunds.entries()) {
    if (state !== before.refunds[index]?.state) types.push(REFUND_EVENTS[state]);
  }
  if (disputeCount(after) > disputeCount(before)) types.push('disputed');
  for (const [index, { state }] of after.disputes.entries()) {
    if (state !== 'OPEN' && state !== before.disputes[index]?.state)
      types.push(`dispute_${lowerCase(state)}`);
  }
  // A released reader takes every payment event to be about the booking's one payment.
  const prefix = after.changedBookingId ? 'payment.change_' : 'payment.';
  return types.map((name) => `${prefix}${name}` as const);
}
