import * as rpc from '../../../proto/gen/jetway/booking/v1/resources.js';
import type { Flight } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import { PassengerType } from '../../../proto/gen/jetway/flight/v1/order.js';
import type { Price } from '../../common/pricing.js';
import { present } from '../../runtime/kernel/required.js';
import {
  agreedSlicesOf,
  type Booking,
  type CancellationQuote,
  isTicketOf,
  itineraryOf,
  type Offer,
  progressOf,
  type Quote,
} from './booking.js';
import {
  airlineChangeMessage,
  changeMessage,
  extraMessage,
  refundDueTimeOf,
} from './change-messages.js';
import { whyUnchangeable } from './changeable.js';
import { secureFlightOf } from './from-supplier.js';
import {
  acceptedBreakdownOf,
  chargedBreakdownOf,
  costOf,
  priceWithin,
  quotedBreakdownOf,
  quotedPriceOf,
} from './prices.js';
import { refundedOf } from './purchase.js';
import type { RefundTerms } from './refund-terms.js';
import { changedSlices } from './schedule.js';

/** Travellers see prices, and never a cost. */
const flightAt = ({ flight }: Offer, total: Price): Flight => ({
  ...flight,
  fares: flight.fares.map((fare) => ({ ...fare, total })),
});

export function quoteMessage({ id, offer, searchedTotal, bookingId }: Quote): rpc.Quote {
  return {
    id,
    flight: flightAt(offer, quotedPriceOf(offer)),
    breakdown: quotedBreakdownOf(offer),
    searchedTotal,
    places: offer.places.map(({ type, age }) => ({ type: PassengerType[type], age })),
    passportRequired: offer.passportRequired,
    secureFlight: secureFlightOf(offer),
    loyaltyAirlines: offer.loyaltyAirlines ?? [],
    expireTime: new Date(offer.expiresAt),
    simulated: offer.simulated,
    bookingId,
  };
}

function termsMessage(terms: RefundTerms): Omit<rpc.Cancellation, 'state' | 'creditCodes'> {
  return { ...terms, refundTo: rpc.RefundDestination[terms.refundTo] };
}

export function cancellationQuoteMessage({
  id,
  terms,
  expiresAt,
}: CancellationQuote): rpc.CancellationQuote {
  return { id, ...termsMessage(terms), expireTime: new Date(expiresAt) };
}

function passengerMessages(booking: Booking, tickets: string[]): rpc.Passenger[] {
  return booking.passengers.map(({ loyaltyAccounts = [], ...passenger }, index) => ({
    ...passenger,
    type: PassengerType[passenger.type],
    loyaltyAccounts,
    extras: [],
    ticketNumbers: tickets.filter((ticket) => isTicketOf(booking, ticket, index)),
  }));
}

/** The booking as it stands, or as it stood at an earlier `progress`. */
export function bookingMessage(booking: Booking, progress = progressOf(booking)): rpc.Booking {
  const { status, version, charged, reference, ticketNumbers, failureReason, cancellation } =
    progress;
  const { acceptance } = booking;
  return {
    id: booking.id,
    version,
    charged,
    reference,
    ticketNumbers,
    status: rpc.BookingStatus[status],
    total: booking.total,
    breakdown: acceptedBreakdownOf(booking),
    chargedBreakdown: charged && chargedBreakdownOf(booking),
    refunded: charged && refundedOf(booking),
    flight: flightAt(booking.offer, priceWithin(booking, costOf(booking.offer))),
    itinerary: itineraryOf(booking),
    passengers: passengerMessages(booking, ticketNumbers),
    loyaltyRefused: booking.isLoyaltyRefused,
    extras: booking.extras?.map(extraMessage) ?? [],
    changes: booking.changes?.map(changeMessage) ?? [],
    changeable: status === 'CONFIRMED' && !whyUnchangeable(booking),
    airlineChange: airlineChangeMessage(booking),
    contact: booking.contact,
    acceptance: acceptance && { ...acceptance, acceptTime: new Date(acceptance.at) },
    createTime: new Date(booking.createdAt),
    paymentDeadline: new Date(booking.paymentDeadline),
    failureReason: failureReason && rpc.FailureReason[failureReason],
    failureDetail: failureReason && booking.failure?.detail,
    cancellation: cancellation && {
      ...termsMessage(cancellation.terms),
      state: rpc.CancellationState[cancellation.state],
      refundDueTime: cancellation.state === 'IN_REVIEW' ? refundDueTimeOf(booking) : undefined,
      creditCodes: (status === 'CANCELLED' ? booking.cancellation?.creditCodes : undefined) ?? [],
    },
    simulated: booking.offer.simulated,
    boughtAsGuest: booking.guest && true,
    eraseTime: booking.erasedAt === undefined ? undefined : new Date(booking.erasedAt),
  };
}

export function flightStatusMessage(booking: Booking): rpc.FlightStatus {
  const { order, confirmedAt } = booking;
  const booked = agreedSlicesOf(booking);
  if (!order || confirmedAt === undefined) {
    return { state: rpc.ScheduleState.NOT_TICKETED, slices: booked, changes: [] };
  }
  const changes = changedSlices(booked, order.slices).map((sliceIndex) => ({
    sliceIndex,
    booked: present(booked[sliceIndex]),
    current: order.slices[sliceIndex],
  }));
  const state = changes.length > 0 || order.disruptions?.length ? 'CHANGED' : 'ON_SCHEDULE';
  return {
    state: rpc.ScheduleState[order.isCancelled ? 'CANCELLED' : state],
    slices: order.slices,
    changes,
    checkTime: new Date(order.checkedAt),
  };
}
