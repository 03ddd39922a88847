import type { BookingRecord } from '../evidence.js';
import {
  awaitsAnswer,
  cashBackOf,
  cashDue,
  type Change,
  type Facts,
  isCredit,
  MOVED,
  type Purchase,
} from '../facts.js';
import { did, forEachChange, met, type Rule } from './rule.js';

function isUncapturable(purchase: Purchase, isDelivered: boolean): boolean {
  const { captured, isHeld } = purchase;
  if (met(purchase, 'payment lost', 'order lost')) return true;
  return isDelivered && captured === 0 && (!isHeld || met(purchase, 'capture forbidden'));
}

const isUnpaid = ({ made, captured }: Change): boolean =>
  !!made && made.amount > 0 && captured === 0;

const isGreatlyChanged = (facts: Facts): boolean =>
  met(facts, 'flight dropped') || (met(facts, MOVED) && !met(facts, 'small change'));

/** A case excuses nothing unless the vendors' records bear its cause out. No fault explains EXTRA_REFUND. */
const CAUSES: Partial<Record<string, (facts: Facts, booking: BookingRecord) => boolean>> = {
  ORDER_UNKNOWN: ({ orders }, { status }) => orders.length === 0 && status === 'NEEDS_REVIEW',
  CAPTURE_FAILED: ({ first, liveOrder }) => isUncapturable(first, !!liveOrder),
  LATE_ORDER: (facts, { status }) =>
    (!!facts.liveOrder || met(facts, 'order lost')) && status === 'FAILED',
  RELEASE_FAILED: ({ first }) => met(first, 'release forbidden', 'payment lost'),
  UNEXPECTED_CHARGE: ({ captured }, { status }) => captured > 0 && status === 'FAILED',
  CANCELLATION_UNKNOWN: (facts) => met(facts, 'cancellation unanswered', 'order lost'),
  REFUND_UNCLEAR: (facts, booking) =>
    !!facts.cancelledOrder &&
    (cashDue(facts, booking) === undefined || facts.changes.some(isUnpaid)),
  AIRLINE_CREDIT: ({ cancelledOrder }) => isCredit(cancelledOrder),
  REFUND_DELAYED: (facts) =>
    facts.hasPendingRefund || met(facts, 'refund forbidden', 'payment lost'),
  REFUND_FAILED: (facts) =>
    facts.hasFailedRefund || facts.isDisputed || met(facts, 'refund met a 500'),
  DISPUTE: ({ isDisputed }) => isDisputed,
  DISPUTE_LOST: (facts) => met(facts, 'dispute lost'),
  PAYMENT_MISSING: ({ first }) => met(first, 'payment lost'),
  ORDER_MISSING: (facts) => met(facts, 'order lost'),
  ORDER_REAPPEARED: ({ liveOrder }, { status }) => !!liveOrder && status === 'CANCELLED',
  AIRLINE_CHANGE: (facts) =>
    awaitsAnswer(facts.liveOrder) ||
    (met(facts, 'order lost') && met(facts, MOVED, 'flight dropped')),
  AIRLINE_CHANGE_DECLINED: (facts, booking) =>
    // To cancel after a great change is to decline it.
    (did(booking, 'airline_change_declined') ||
      (did(booking, 'cancellation_refused') && isGreatlyChanged(facts))) &&
    met(facts, 'odd cancellation', 'order lost', 'cancellation unanswered'),
  CANCELLED_BY_SUPPLIER: ({ cancelledOrder }) => !!cancelledOrder,
  MAIL_UNDELIVERED: (facts) => met(facts, 'mailbox refuses', 'mail server refuses'),
};

const CAUSES_OF_A_CHANGE: Partial<Record<string, (change: Change, facts: Facts) => boolean>> = {
  CHANGE_UNKNOWN: (change) =>
    change.record.status === 'NEEDS_REVIEW' && (!change.made || met(change, 'changeRead fails')),
  CHANGE_CAPTURE_FAILED: (change) => !!change.made && isUncapturable(change, true),
  CHANGE_UNPAID: isUnpaid,
  CHANGE_REFUND_UNCLEAR: ({ made, record }) =>
    !!made &&
    (record.isOfferedAsCredit
      ? made.refundTo !== 'voucher' || made.amount > record.offeredCost
      : cashBackOf(made) < -record.offeredCost),
  AIRLINE_CREDIT: ({ made }) => made?.refundTo === 'voucher',
  RELEASE_FAILED: (change) => met(change, 'release forbidden', 'payment lost', 'changeRead fails'),
  UNEXPECTED_CHARGE: ({ captured }, { cancelledOrder }) => captured > 0 && !!cancelledOrder,
  PAYMENT_MISSING: (change) => met(change, 'payment lost'),
};

const baseless = (cause: string): string => `in review for ${cause} without that cause`;

const casesOfChanges = forEachChange((change, _booking, facts) =>
  change.record.openCauses.map(
    (cause) => !CAUSES_OF_A_CHANGE[cause]?.(change, facts) && baseless(cause),
  ),
);

export const casesHaveCauses: Rule = (booking, facts) => [
  ...booking.openCauses.map((cause) => !CAUSES[cause]?.(facts, booking) && baseless(cause)),
  ...casesOfChanges(booking, facts),
];
