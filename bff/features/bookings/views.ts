import type * as rpc from '../../../proto/gen/jetway/booking/v1/resources.js';
import { type Money, moneyJson, sameMoney } from '../../../services/runtime/kernel/money.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { cabinOrNull } from '../cabin-view.js';
import { enumName } from '../enum-name.js';
import { bookingExtraView } from '../extras/views.js';
import { fareView, flightView, sliceView } from '../flights/views.js';
import type { Change } from './change-schemas.js';
import type { Booking, CancellationQuote, FlightStatus, Quote } from './schemas.js';

export const moneyOrNull = (money: Money | undefined): Quote['total'] | null =>
  money ? moneyJson(money) : null;

/** An older booking service sends none, and sells at cost. */
function breakdownView(breakdown: rpc.Breakdown | undefined, total: Money): Quote['breakdown'] {
  const nothing = { ...total, minorUnits: 0 };
  const { fare = total, taxes, extras = nothing, serviceFee = nothing } = breakdown ?? {};
  return {
    fare: moneyJson(fare),
    taxes: moneyOrNull(taxes),
    extras: moneyJson(extras),
    serviceFee: moneyJson(serviceFee),
  };
}

export function quoteView(quote: rpc.Quote): Quote {
  const flight = present(quote.flight);
  const fare = present(flight.fares[0]);
  const [total, searchedTotal] = [present(fare.total), present(quote.searchedTotal)];
  return {
    id: quote.id,
    total: moneyJson(total),
    breakdown: breakdownView(quote.breakdown, total),
    searchedTotal: moneyJson(searchedTotal),
    priceChanged: !sameMoney(total, searchedTotal),
    flight: flightView(flight),
    fare: fareView(fare),
    passengers: quote.places.map(({ type, age }) => ({
      type: enumName('PASSENGER_TYPE', type),
      age: age ?? null,
    })),
    passportRequired: quote.passportRequired,
    secureFlight: quote.secureFlight ?? null,
    loyaltyAirlines: quote.loyaltyAirlines,
    expiresAt: present(quote.expireTime).toISOString(),
    bookingId: quote.bookingId ?? null,
    simulated: quote.simulated,
  };
}

function refundTermsView({
  refund,
  refundTo,
  penalty,
  feeKept,
}: rpc.Cancellation | rpc.CancellationQuote): Omit<CancellationQuote, 'id' | 'expiresAt'> {
  return {
    refund: moneyOrNull(refund),
    penalty: moneyOrNull(penalty),
    feeKept: moneyOrNull(feeKept),
    refundTo: enumName('REFUND_DESTINATION', refundTo),
  };
}

function acceptanceView(acceptance: rpc.Acceptance): Booking['acceptance'] {
  const { acceptTime, terms, termsUrl = null, dangerousGoods } = acceptance;
  return { at: present(acceptTime).toISOString(), terms, termsUrl, dangerousGoods };
}

export function changeRefundView(refund: rpc.ChangeRefund | undefined): Change['refund'] {
  if (!refund) return null;
  const refundTo = enumName('REFUND_DESTINATION', refund.refundTo);
  return { amount: moneyJson(present(refund.amount)), refundTo };
}

export function changeView(change: rpc.Change): Change {
  const { id, slice, failureReason } = change;
  return {
    id,
    status: enumName('BOOKING_STATUS', change.status),
    slice,
    before: sliceView(present(change.before)),
    after: sliceView(present(change.after)),
    cabinClass: cabinOrNull(change.cabinClass),
    due: moneyJson(present(change.due)),
    charged: moneyOrNull(change.charged),
    refund: changeRefundView(change.refund),
    failureReason: failureReason ? enumName('FAILURE_REASON', failureReason) : null,
    createdAt: present(change.createTime).toISOString(),
    paymentDeadline: present(change.paymentDeadline).toISOString(),
  };
}

function airlineChangeView({
  refundDueTime,
  ...change
}: rpc.AirlineChange): Booking['airlineChange'] {
  const before = change.before.map((slice) => sliceView(slice));
  return { ...change, before, refundDueAt: refundDueTime?.toISOString() ?? null };
}

export function bookingView(booking: rpc.Booking): Booking {
  const { charged, failureReason, failureDetail, cancellation } = booking;
  const flight = present(booking.flight);
  const total = present(booking.total);
  const itinerary = booking.itinerary.length > 0 ? booking.itinerary : flight.slices;
  return {
    id: booking.id,
    status: enumName('BOOKING_STATUS', booking.status),
    version: booking.version,
    total: moneyJson(total),
    breakdown: breakdownView(booking.breakdown, total),
    charged: moneyOrNull(charged),
    chargedBreakdown: charged ? breakdownView(booking.chargedBreakdown, charged) : null,
    refunded: moneyOrNull(booking.refunded),
    reference: booking.reference ?? null,
    ticketNumbers: booking.ticketNumbers,
    flight: flightView(flight),
    itinerary: itinerary.map((slice) => sliceView(slice)),
    fare: fareView(present(flight.fares[0])),
    passengers: booking.passengers.map(({ extras, ...passenger }) => ({
      ...passenger,
      type: enumName('PASSENGER_TYPE', passenger.type),
      passport: passenger.passport ?? null,
      redressNumber: passenger.redressNumber ?? null,
      knownTravellerNumber: passenger.knownTravellerNumber ?? null,
    })),
    loyaltyRefused: booking.loyaltyRefused ?? false,
    extras: booking.extras.map(bookingExtraView),
    changes: booking.changes.map(changeView),
    changeable: booking.changeable ?? false,
    airlineChange: booking.airlineChange ? airlineChangeView(booking.airlineChange) : null,
    contact: present(booking.contact),
    acceptance: booking.acceptance ? acceptanceView(booking.acceptance) : null,
    createdAt: present(booking.createTime).toISOString(),
    paymentDeadline: present(booking.paymentDeadline).toISOString(),
    failureReason: failureReason ? enumName('FAILURE_REASON', failureReason) : null,
    failureDetail: failureDetail ? { ...failureDetail, field: failureDetail.field ?? null } : null,
    cancellation: cancellation
      ? {
          ...refundTermsView(cancellation),
          state: enumName('CANCELLATION_STATE', cancellation.state),
          refundDueAt: cancellation.refundDueTime?.toISOString(),
          ...(cancellation.creditCodes.length > 0 && { creditCodes: cancellation.creditCodes }),
        }
      : null,
    simulated: booking.simulated,
    boughtAsGuest: booking.boughtAsGuest ?? false,
    erasedAt: booking.eraseTime?.toISOString() ?? null,
  };
}

export function cancellationQuoteView(quote: rpc.CancellationQuote): CancellationQuote {
  const expiresAt = present(quote.expireTime).toISOString();
  return { id: quote.id, ...refundTermsView(quote), expiresAt };
}

export function flightStatusView(status: rpc.FlightStatus): FlightStatus {
  return {
    state: enumName('SCHEDULE_STATE', status.state),
    slices: status.slices.map((slice) => sliceView(slice)),
    changes: status.changes.map(({ sliceIndex, booked, current }) => ({
      sliceIndex,
      booked: sliceView(present(booked)),
      current: current ? sliceView(current) : null,
    })),
    checkedAt: status.checkTime?.toISOString() ?? null,
  };
}
