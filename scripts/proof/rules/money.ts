import type { BookingRecord } from '../evidence.js';
import { cashDue, extrasCostOf, type Facts, fareCostOf, giftsOf, sum } from '../facts.js';
import { priceFor } from '../fee.js';
import {
  did,
  forEachPurchase,
  inReview,
  isChangeHidden,
  isPaymentHidden,
  met,
  type Rule,
} from './rule.js';

const OWES_MONEY = [
  'UNEXPECTED_CHARGE',
  'REFUND_UNCLEAR',
  'REFUND_DELAYED',
  'REFUND_FAILED',
  'CANCELLED_BY_SUPPLIER',
];

export const oneOrder: Rule = (_booking, { orders }) => [
  orders.length > 1 && `${orders.length} orders`,
];

export const nothingTwiceOrTooMuch = forEachPurchase((purchase, { currency }) => {
  const { record, captures, captured, refunded, capturedCurrencies } = purchase;
  return [
    captures > 1 && `${captures} captures`,
    captured > record.accepted && `${captured} captured, but only ${record.accepted} accepted`,
    capturedCurrencies.some((other) => other !== currency) && 'captured in another currency',
    refunded > captured && `${refunded} refunded, but only ${captured} captured`,
  ];
});

export const paymentsAreKnown = forEachPurchase((purchase, booking) => {
  const { record, captured, hasPendingRefund } = purchase;
  if (isPaymentHidden(purchase)) return [];
  return [
    record.captured !== captured && `our record of the capture is not ${captured}`,
    hasPendingRefund &&
      !inReview(booking, 'REFUND_DELAYED') &&
      'a refund left pending with no case',
  ];
});

/** Whether less than `due` has gone back, with no case about that. */
function isOwed(booking: BookingRecord, { purchases, changes, refunded }: Facts, due: number) {
  if (inReview(booking, ...OWES_MONEY)) return false;
  // A lost dispute returns the whole of its payment, and a case excuses only what it is about.
  const excused = [
    ...purchases
      .filter((one) => isPaymentHidden(one) || met(one, 'dispute lost'))
      .map((one) => one.captured - one.refunded),
    ...changes.map((change) => {
      const { record, captured, made } = change;
      if (inReview(record, 'UNEXPECTED_CHARGE')) return captured;
      const isUnclear = inReview(record, 'CHANGE_REFUND_UNCLEAR') || isChangeHidden(change);
      return isUnclear ? Math.max(0, -(made?.amount ?? 0)) : 0;
    }),
  ];
  return refunded + sum(excused) < due;
}

export const moneyMatchesTickets: Rule = (booking, facts) => {
  const { status, orderId, accepted, acceptedExtras } = booking;
  const { liveOrder, first, captured, refunded, cashBack } = facts;
  if (status === 'CONFIRMED' || status === 'CANCELLING') {
    const order = inReview(booking, 'ORDER_MISSING', 'CANCELLATION_UNKNOWN')
      ? facts.orders[0]
      : liveOrder;
    // The money for an extra that is not in the order never pays for a dearer fare.
    const price = order
      ? Math.min(priceFor(fareCostOf(order)), accepted - acceptedExtras) + extrasCostOf(order)
      : accepted;
    const due = Math.min(giftsOf(booking) + cashBack, captured);
    return [
      order?.id !== orderId && `${status} without its live order`,
      first.captured !== price && `${status} with ${first.captured} paid of ${price}`,
      (refunded > due || isOwed(booking, facts, due)) &&
        `${status}, with ${refunded} refunded of ${due} due`,
    ];
  }
  const due = status === 'CANCELLED' ? cashDue(facts, booking) : captured;
  return [
    !!liveOrder &&
      !inReview(booking, 'CAPTURE_FAILED', 'LATE_ORDER', 'UNEXPECTED_CHARGE') &&
      `${status} with a live order`,
    isOwed(booking, facts, due ?? captured) &&
      `${status}, with ${refunded} refunded of ${due ?? captured} due`,
    due !== undefined && refunded > due && `${refunded} refunded, but only ${due} due`,
  ];
};

export const declinedChangeIsRefunded: Rule = (booking, facts) => {
  if (!did(booking, 'airline_change_declined')) return [];
  const hasCase = inReview(
    booking,
    'AIRLINE_CHANGE_DECLINED',
    'CANCELLATION_UNKNOWN',
    ...OWES_MONEY,
  );
  if (hasCase) return [booking.declinedAt === undefined && 'a declined change with no deadline'];
  return [
    isOwed(booking, facts, facts.captured) &&
      `a declined change, with ${facts.refunded} refunded of ${facts.captured} and no case`,
  ];
};
