import { awaitsAnswer } from '../facts.js';
import { forEachPurchase, inReview, isPaymentHidden, met, type Rule } from './rule.js';

const AT_REST = ['CONFIRMED', 'CANCELLED', 'EXPIRED', 'FAILED'];
const KEEPS_IN_REVIEW = [
  'ORDER_UNKNOWN',
  'CAPTURE_FAILED',
  'CHANGE_UNKNOWN',
  'CHANGE_CAPTURE_FAILED',
];
const KEEPS_A_HOLD = [...KEEPS_IN_REVIEW, 'RELEASE_FAILED'];

export const nothingLeftHanging = forEachPurchase((purchase) => {
  const { record } = purchase;
  const { status, causes } = record;
  const isWaiting =
    (status === 'NEEDS_REVIEW' && inReview(record, ...KEEPS_IN_REVIEW)) ||
    (status === 'CANCELLING' && inReview(record, 'CANCELLATION_UNKNOWN'));
  // Stripe denies this payment, and Jetway never saw it hold anything.
  const isUnknowable = met(purchase, 'payment lost') && !record.wasPaid;
  const hasRunOut =
    !isUnknowable && met(purchase, 'charge.expired') && !met(purchase, 'hold dropped by bank');
  return [
    purchase.isHeld &&
      !isUnknowable &&
      !inReview(record, ...KEEPS_A_HOLD) &&
      `${status} with a hold left open`,
    hasRunOut &&
      !causes.some((cause) => KEEPS_A_HOLD.includes(cause)) &&
      `${status} with a hold left to expire`,
    purchase.isPageOpen && `${status} with its card page open`,
    !AT_REST.includes(status) && !isWaiting && `left ${status}`,
  ];
});

export const paymentTroublesHaveCases = forEachPurchase((purchase, booking) => {
  if (isPaymentHidden(purchase)) return [];
  const isDisputeOpen = purchase.isDisputed && !met(purchase, 'dispute won', 'dispute lost');
  return [
    isDisputeOpen && !inReview(booking, 'DISPUTE') && 'a dispute that nobody was told of',
    met(purchase, 'dispute lost') &&
      !inReview(booking, 'DISPUTE_LOST') &&
      'a lost dispute with no case',
    purchase.captured > 0 && met(purchase, 'payment lost') && 'a lost payment with no case',
  ];
});

export const orderTroublesHaveCases: Rule = (booking, facts) => {
  if (booking.status !== 'CONFIRMED' || inReview(booking, 'ORDER_MISSING')) return [];
  return [
    met(facts, 'order lost') && 'a lost order with no case',
    awaitsAnswer(facts.liveOrder) &&
      !inReview(booking, 'AIRLINE_CHANGE', 'AIRLINE_CHANGE_DECLINED') &&
      "an airline's change with no case",
  ];
};
