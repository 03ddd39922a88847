import type * as searches from '../../proto/gen/jetway/flight/v1/flight.js';
import * as itinerary from '../../proto/gen/jetway/flight/v1/itinerary.js';
import * as orders from '../../proto/gen/jetway/flight/v1/order.js';
import { invalidField } from '../runtime/kernel/errors.js';
import { type Cabin, CABINS, type Criteria } from './model/criteria.js';
import { type Flight, flightOf, type Offer } from './model/flight.js';
import type { Cancellation, Order, OrderResult } from './model/order.js';
import { isOver, type Search, type SearchKey, warningsOf } from './search/search.js';

const CABIN_CLASSES: Record<Cabin, itinerary.CabinClass> = {
  economy: itinerary.CabinClass.ECONOMY,
  premium_economy: itinerary.CabinClass.PREMIUM_ECONOMY,
  business: itinerary.CabinClass.BUSINESS,
  first: itinerary.CabinClass.FIRST,
};

const PASSENGER_TYPES = {
  adult: orders.PassengerType.ADULT,
  child: orders.PassengerType.CHILD,
  infant: orders.PassengerType.INFANT,
};

export const REFUND_FORMS = {
  cash: orders.RefundForm.CASH,
  airlineCredit: orders.RefundForm.AIRLINE_CREDIT,
  unknown: orders.RefundForm.UNSPECIFIED,
};

export const OUTCOMES = {
  created: orders.OrderOutcome.CREATED,
  refused: orders.OrderOutcome.REFUSED,
  offerStale: orders.OrderOutcome.OFFER_STALE,
  notAttempted: orders.OrderOutcome.NOT_ATTEMPTED,
  unknown: orders.OrderOutcome.UNKNOWN,
};

export function criteriaFrom({ cabinClass, ...rest }: itinerary.SearchCriteria): Criteria {
  if (cabinClass === itinerary.CabinClass.UNRECOGNIZED) {
    throw invalidField('cabinClass', 'There is no such cabin.');
  }
  return { ...rest, cabin: CABINS.find((each) => CABIN_CLASSES[each] === cabinClass) ?? 'economy' };
}

export function criteriaMessage({
  cabin,
  slices = [],
  ...rest
}: Criteria): itinerary.SearchCriteria {
  return { ...rest, slices, cabinClass: CABIN_CLASSES[cabin] };
}

/** Undefined when it is unspecified. */
export function cabinFrom(cabinClass: itinerary.CabinClass): Cabin | undefined {
  if (cabinClass === itinerary.CabinClass.UNRECOGNIZED) {
    throw invalidField('cabinClass', 'There is no such cabin.');
  }
  return CABINS.find((each) => CABIN_CLASSES[each] === cabinClass);
}

export function cabinMessage(cabin: Cabin | undefined): itinerary.CabinClass {
  return cabin ? CABIN_CLASSES[cabin] : itinerary.CabinClass.UNSPECIFIED;
}

export function flightMessage(flight: Flight): itinerary.Flight {
  const fares = flight.fares.map((fare) => ({ ...fare, cabinClass: CABIN_CLASSES[fare.cabin] }));
  return { ...flight, fares };
}

export function keyMessage({ name, expiresAt }: SearchKey): searches.SearchKey {
  return { name, expireTime: new Date(expiresAt) };
}

export function searchMessage(search: Search, simulated: boolean): searches.Search {
  return {
    id: search.id,
    revision: search.revision,
    criteria: criteriaMessage(search.criteria),
    fetchTime: new Date(search.fetchedAt),
    complete: isOver(search),
    answeredBatches: search.answeredBatches,
    expectedBatches: search.expectedBatches,
    flightCount: search.flights.length,
    warnings: warningsOf(search),
    simulated,
  };
}

export function offerMessage(offer: Offer): Omit<orders.Offer, 'renewalToken' | 'simulated'> {
  return {
    id: offer.id,
    supplier: offer.supplier,
    flight: flightMessage(flightOf(offer)),
    passengers: offer.passengers.map((each) => ({ ...each, type: PASSENGER_TYPES[each.type] })),
    taxes: offer.taxes,
    passportRequired: offer.passportRequired,
    loyaltyAirlines: offer.loyaltyAirlines ?? [],
    expireTime: new Date(offer.expiresAt),
  };
}

export function cancellationMessage(cancellation: Cancellation): orders.Cancellation {
  const { id, refund, refundForm, expiresAt, creditCodes = [] } = cancellation;
  const expireTime = expiresAt === undefined ? undefined : new Date(expiresAt);
  return { id, refund, refundForm: REFUND_FORMS[refundForm], expireTime, creditCodes };
}

export function orderMessage({ cancellation, ...rest }: Order, supplier: string): orders.Order {
  return {
    ...rest,
    supplier,
    ticketHolders: rest.ticketHolders ?? [],
    openChangeIds: rest.openChangeIds ?? [],
    extras: rest.extras && { items: rest.extras },
    cancellation: cancellation && cancellationMessage(cancellation),
  };
}

export function orderResultMessage(
  result: OrderResult,
  supplier: string,
): orders.CreateOrderResponse {
  return result.outcome === 'created'
    ? {
        outcome: orders.OrderOutcome.CREATED,
        order: orderMessage(result.order, supplier),
        reason: '',
      }
    : { ...result, outcome: OUTCOMES[result.outcome] };
}
