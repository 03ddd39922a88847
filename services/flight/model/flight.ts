import { AppError } from '../../runtime/kernel/errors.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Cabin } from './criteria.js';

export interface Airline {
  code: string;
  name: string;
}

export interface Airport {
  code: string;
  name: string;
  city?: string;
  terminal?: string;
}

export interface Segment {
  flightNo: string;
  origin: Airport;
  destination: Airport;
  /** Local, with its offset. */
  departsAt: string;
  arrivesAt: string;
  durationMinutes: number;
  marketingAirline: Airline;
  operatingAirline: Airline;
  aircraft?: string;
}

export interface Slice {
  durationMinutes: number;
  stops: number;
  segments: Segment[];
}

export interface Condition {
  allowed: boolean;
  penalty?: Money;
}

export interface Fare {
  id: string;
  /** Shared by the fares of one itinerary with the same cabins and brands. */
  familyId: string;
  /** Absent in a result that a replica of the first release has shared. */
  supplier?: string;
  brand?: string;
  /** The cost, as a supplier gives it. In a shared result it is the price. */
  total: Money;
  cabin: Cabin;
  checkedBags: number;
  carryOnBags: number;
  refund?: Condition;
  change?: Condition;
}

export interface Flight {
  id: string;
  airline: Airline;
  slices: Slice[];
  fares: Fare[];
}

export interface OfferPassenger {
  id: string;
  type: 'adult' | 'child' | 'infant';
  age?: number;
}

/** The optional numbers of the US Secure Flight programme, the more important first. */
export const US_NUMBERS = ['redressNumber', 'knownTravellerNumber'] as const;
export type UsNumber = (typeof US_NUMBERS)[number];

/** One fare on one itinerary, as a supplier sells it. */
export interface Offer {
  id: string;
  supplier: string;
  flightId: string;
  airline: Airline;
  slices: Slice[];
  fare: Fare;
  /** The part of the fare's total that is taxes; absent when unknown. */
  taxes?: Money;
  /** The `familyId` that the first release gave it, which kept a flight number's leading zeros. */
  paddedFamilyId?: string;
  passengers: OfferPassenger[];
  passportRequired: boolean;
  /** Those that an order of it may have. None unless given. */
  usNumbers?: UsNumber[];
  /** The airlines whose frequent-flyer numbers count on it, by IATA code. A shared search drops them. */
  loyaltyAirlines?: string[];
  /** Epoch milliseconds. */
  expiresAt: number;
}

/** An offer as a supplier gives it. Jetway adds the ids of its flight and its fare. */
export interface SupplierOffer extends Omit<
  Offer,
  'supplier' | 'flightId' | 'fare' | 'paddedFamilyId'
> {
  fare: Omit<Fare, 'id' | 'familyId' | 'supplier'> & {
    /** What a fare must share with this one to replace it. Its cabin and brand unless given. */
    familyKey?: unknown[];
    /** What tells it from other fares of its family with the same bags and rules, such as fare bases. */
    key?: unknown;
  };
}

/** What a supplier throws for an offer that has expired or is sold out. */
export const fareGone = (cause?: unknown): AppError =>
  new AppError('FLIGHT_UNAVAILABLE', 'This fare is no longer on sale. Search again.', { cause });

export const cheaperFirst = (a: Fare, b: Fare): number =>
  a.total.minorUnits - b.total.minorUnits || (a.id < b.id ? -1 : 1);

export function flightOf({ flightId, airline, slices, fare }: Offer): Flight {
  return { id: flightId, airline, slices, fares: [fare] };
}

/**
 * Adds offers to the flights found so far, and changes none of those. A fare that comes twice is
 * listed once, at its lower price.
 */
export function withOffers(flights: readonly Flight[], offers: readonly Offer[]): Flight[] {
  const byId = new Map(flights.map((flight) => [flight.id, flight]));
  for (const offer of offers) {
    const known = byId.get(offer.flightId);
    const twin = known?.fares.find(({ id }) => id === offer.fare.id);
    if (twin && twin.total.minorUnits <= offer.fare.total.minorUnits) continue;
    const others = known?.fares.filter((fare) => fare !== twin) ?? [];
    const fares = [...others, offer.fare].sort(cheaperFirst);
    const seller = known && fares[0] !== offer.fare ? known : flightOf(offer);
    byId.set(offer.flightId, { ...seller, fares });
  }
  return [...byId.values()];
}

/** A flight with no fare left is left out. */
export function withoutFares(flights: Flight[], fareIds: Set<string>): Flight[] {
  if (fareIds.size === 0) return flights;
  return flights
    .map((flight) => ({ ...flight, fares: flight.fares.filter(({ id }) => !fareIds.has(id)) }))
    .filter(({ fares }) => fares.length > 0);
}
