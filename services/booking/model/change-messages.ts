import type { ChangeOffer as ChangeOfferMessage } from '../../../proto/gen/jetway/booking/v1/change.js';
import * as rpc from '../../../proto/gen/jetway/booking/v1/resources.js';
import { airlineChangeOf, refundDueAt } from './airline-change.js';
import { agreedSlicesOf, type Booking, itineraryOf } from './booking.js';
import {
  cappedRefundFor,
  type Change,
  type ChangeOffer,
  type ChangeRefund,
  dueFor,
  refundOfChange,
} from './change.js';
import { type BookingExtra, extrasOnSlice } from './extras.js';
import { refundableOf } from './purchase.js';

export function extraMessage(extra: BookingExtra): rpc.BookingExtra {
  const { passenger, segments, seat, bag, quantity, price, state } = extra;
  const whole = { ...price, minorUnits: price.minorUnits * quantity };
  return { passenger, segments, seat, bag, quantity, price: whole, state: rpc.ExtraState[state] };
}

const refundMessage = (refund: ChangeRefund | undefined): rpc.ChangeRefund | undefined =>
  refund && { ...refund, refundTo: rpc.RefundDestination[refund.refundTo] };

export function changeOfferMessage(booking: Booking, offer: ChangeOffer): ChangeOfferMessage {
  const { id, sliceIndex, after, cabinClass, cost, penalty } = offer;
  const due = dueFor(cost, offer.feeRule);
  return {
    id,
    slice: sliceIndex,
    slices: itineraryOf(booking).with(sliceIndex, after),
    cabinClass,
    due,
    penalty,
    serviceFee: { ...due, minorUnits: due.minorUnits - Math.max(0, cost.total.minorUnits) },
    refund: refundMessage(cappedRefundFor(cost, refundableOf(booking))),
    lostExtras: extrasOnSlice(booking.extras, sliceIndex).map(extraMessage),
    expireTime: new Date(offer.expiresAt),
  };
}

export function changeMessage(change: Change): rpc.Change {
  const { id, status, offer, total, charged, failure } = change;
  return {
    id,
    status: rpc.BookingStatus[status],
    slice: offer.sliceIndex,
    before: offer.before,
    after: offer.after,
    cabinClass: offer.cabinClass,
    due: total,
    charged,
    refund: refundMessage(refundOfChange(change)),
    failureReason: failure && rpc.FailureReason[failure.reason],
    createTime: new Date(change.createdAt),
    paymentDeadline: new Date(change.paymentDeadline),
  };
}

export const refundDueTimeOf = ({ declinedAt }: Booking): Date | undefined =>
  declinedAt === undefined ? undefined : new Date(refundDueAt(declinedAt));

export function airlineChangeMessage(booking: Booking): rpc.AirlineChange | undefined {
  const change = airlineChangeOf(booking);
  return (
    change && {
      id: change.id,
      before: agreedSlicesOf(booking),
      great: change.isGreat,
      acceptable: change.isAcceptable,
      refundDueTime: refundDueTimeOf(booking),
    }
  );
}
