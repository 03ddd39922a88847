import { HOUR_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import { type Airline, DUFFEL_AIRWAYS } from '../schedule/airlines.js';
import type { Cabin, Penalty } from '../schedule/brands.js';
import { localTime } from '../schedule/local-time.js';
import { type Airport, airportsAt, type City, places } from '../schedule/places.js';
import { spread } from '../schedule/spread.js';
import type { Journey, Leg } from '../schedule/timetable.js';
import { loyaltyAirlinesOf } from './airline-ways.js';
import { amountText } from './amounts.js';
import type { Offer, Search } from './state.js';

const CABIN_NAMES = {
  economy: 'Economy',
  premium_economy: 'Premium Economy',
  business: 'Business',
  first: 'First',
};
const NARROW_BODY = { id: 'arc_32N', iata_code: '32N', name: 'Airbus A320neo' };
const WIDE_BODY = { id: 'arc_789', iata_code: '789', name: 'Boeing 787-9' };

export const isWideBody = ({ lowCost }: Airline, { km }: Leg): boolean => !lowCost && km > 3500;

export const cabinOf = ({ revisions, search }: Offer, slice: number): Cabin =>
  revisions?.[slice]?.cabin ?? search.cabin;

/** A slice and its segments get new ids whenever it changes. */
function sliceKey({ id, revisions }: Offer, slice: number): string {
  const revision = revisions?.[slice];
  return `${id.slice(4)}${revision ? `R${revision.count}S` : ''}${slice}`;
}

export const sliceId = (offer: Offer, slice: number): string => `sli_${sliceKey(offer, slice)}`;

export const segmentId = (offer: Offer, slice: number, leg: number): string =>
  `seg_${sliceKey(offer, slice)}${leg}`;

/** Duffel's timestamps have six fractional digits. */
export function timestamp(at: number): string {
  return new Date(at).toISOString().replace('Z', '000Z');
}

function duration({ departsAt, arrivesAt }: { departsAt: number; arrivesAt: number }): string {
  const minutes = (arrivesAt - departsAt) / MINUTE_MS;
  const part = (count: number, unit: string): string =>
    count >= 1 ? `${Math.floor(count)}${unit}` : '';
  const time = part((minutes % 1440) / 60, 'H') + part(minutes % 60, 'M');
  return `P${part(minutes / 1440, 'D')}${time && `T${time}`}`;
}

export function cityJson({ code, name, country }: City): object {
  return {
    type: 'city',
    id: `cit_${code}_${country}`.toLowerCase(),
    name,
    iata_code: code,
    iata_city_code: code,
    iata_country_code: country,
    city_name: null,
    time_zone: null,
    latitude: null,
    longitude: null,
  };
}

export function airportJson(airport: Airport): object {
  const city = places().cities.get(airport.cityCode ?? '');
  return {
    type: 'airport',
    id: `arp_${airport.code}_${airport.country}`.toLowerCase(),
    name: airport.name,
    iata_code: airport.code,
    icao_code: null,
    iata_city_code: airport.cityCode ?? airport.code,
    iata_country_code: airport.country,
    city_name: airport.city,
    city: city ? cityJson(city) : null,
    time_zone: airport.timeZone,
    latitude: airport.latitude,
    longitude: airport.longitude,
  };
}

function airlineJson({ code, name }: Airline): object {
  return {
    id: `arl_${code}`,
    iata_code: code,
    name,
    logo_symbol_url: null,
    logo_lockup_url: null,
    conditions_of_carriage_url: null,
  };
}

function conditionJson(penalty: Penalty, { currency }: Search): object | null {
  if (penalty === null) return null;
  if (penalty === false) return { allowed: false, penalty_amount: null, penalty_currency: null };
  return {
    allowed: true,
    penalty_amount: amountText(penalty, currency),
    penalty_currency: currency,
  };
}

function stopsJson({ search, airline }: Offer, leg: Leg, id: string): object[] {
  if (search.trigger !== 'stop within a segment' || airline !== DUFFEL_AIRWAYS) return [];
  const landsAt = leg.departsAt + 3 * HOUR_MS;
  const leavesAt = landsAt + 40 * MINUTE_MS;
  return airportsAt('IST').map((airport) => ({
    id: id.replace('seg_', 'sto_'),
    airport: airportJson(airport),
    arriving_at: localTime(airport.timeZone, landsAt),
    departing_at: localTime(airport.timeZone, leavesAt),
    duration: duration({ departsAt: landsAt, arrivesAt: leavesAt }),
  }));
}

function segmentJson(offer: Offer, leg: Leg, id: string, cabin: Cabin): object {
  const { search, airline, brand } = offer;
  const carrier = airlineJson(airline);
  const terminal = ({ code, rank }: Airport): string | null =>
    rank === 1 ? String(1 + Math.floor(spread(airline.code, code) * 3)) : null;
  // An airline files each price under its own fare basis.
  const level = 10 + Math.floor(spread(search.priceChangePercent) * 90);
  const fareBasis = `${cabin.charAt(0)}${level}${brand.name.slice(0, 3)}`.toUpperCase();
  const cabinName = CABIN_NAMES[cabin];
  return {
    id,
    origin: airportJson(leg.origin),
    destination: airportJson(leg.destination),
    origin_terminal: terminal(leg.origin),
    destination_terminal: terminal(leg.destination),
    departing_at: localTime(leg.origin.timeZone, leg.departsAt),
    arriving_at: localTime(leg.destination.timeZone, leg.arrivesAt),
    duration: duration(leg),
    distance: leg.km.toFixed(1),
    marketing_carrier: carrier,
    marketing_carrier_flight_number: leg.flightNumber,
    operating_carrier: carrier,
    operating_carrier_flight_number: leg.flightNumber,
    aircraft: airline.lowCost ? null : isWideBody(airline, leg) ? WIDE_BODY : NARROW_BODY,
    stops: stopsJson(offer, leg, id),
    passengers: search.passengers.map(({ id: passenger_id, type }) => ({
      passenger_id,
      cabin_class: cabin,
      cabin_class_marketing_name: cabinName,
      cabin: { name: cabin, marketing_name: cabinName, amenities: null },
      fare_basis_code: fareBasis,
      baggages: [
        { type: 'checked', quantity: type === 'infant_without_seat' ? 0 : brand.checkedBags },
        { type: 'carry_on', quantity: search.trigger === 'no bags' ? 0 : 1 },
      ],
    })),
  };
}

export function sliceJson(offer: Offer, journey: Journey, index: number): object {
  const cabin = cabinOf(offer, index);
  return {
    id: sliceId(offer, index),
    origin_type: 'airport',
    origin: airportJson(journey.origin),
    destination_type: 'airport',
    destination: airportJson(journey.destination),
    duration: duration(journey),
    fare_brand_name: offer.brand.name,
    conditions: { change_before_departure: conditionJson(offer.changePenalty, offer.search) },
    segments: journey.legs.map((leg, place) =>
      segmentJson(offer, leg, segmentId(offer, index, place), cabin),
    ),
  };
}

/** What an offer and the order made from it have in common. */
export function fareJson(offer: Offer): object {
  const { search, total, tax } = offer;
  const { currency } = search;
  return {
    live_mode: false,
    owner: airlineJson(offer.airline),
    total_amount: amountText(total, currency),
    total_currency: currency,
    base_amount: amountText(total - tax, currency),
    base_currency: currency,
    tax_amount: amountText(tax, currency),
    tax_currency: currency,
    conditions: {
      refund_before_departure: conditionJson(offer.refundPenalty, search),
      change_before_departure: conditionJson(offer.changePenalty, search),
    },
    slices: offer.journeys.map((journey, index) => sliceJson(offer, journey, index)),
  };
}

export function holdDeadlinesJson(heldAt: number | undefined): object {
  const after = (hours: number): string | null =>
    heldAt === undefined ? null : timestamp(heldAt + hours * HOUR_MS);
  return { payment_required_by: after(72), price_guarantee_expires_at: after(48) };
}

function passengersJson({ passengers }: Search): object[] {
  const unnamed = { given_name: null, family_name: null, loyalty_programme_accounts: [] };
  return passengers.map((passenger) => ({ ...passenger, ...unnamed }));
}

/** Low-cost airlines take no US numbers, so that both kinds of offer can be tried. */
export function documentTypesOf({ airline }: Offer): string[] {
  const usNumbers = airline.lowCost ? [] : ['known_traveler_number', 'passenger_redress_number'];
  return ['passport', ...usNumbers];
}

export function offerJson(offer: Offer): object {
  const { search } = offer;
  const isHoldable = search.trigger === 'holdable';
  const km = offer.journeys.flatMap(({ legs }) => legs).reduce((sum, leg) => sum + leg.km, 0);
  return {
    id: offer.id,
    ...fareJson(offer),
    created_at: timestamp(search.createdAt),
    updated_at: timestamp(search.createdAt),
    expires_at: timestamp(search.expiresAt),
    partial: false,
    passengers: passengersJson(search),
    passenger_identity_documents_required: search.passportRequired,
    supported_passenger_identity_document_types: documentTypesOf(offer),
    supported_loyalty_programmes: loyaltyAirlinesOf(offer.airline),
    payment_requirements: {
      requires_instant_payment: !isHoldable,
      ...holdDeadlinesJson(isHoldable ? search.createdAt : undefined),
    },
    total_emissions_kg: String(Math.round(km * 0.09 * search.passengers.length)),
    available_services: null,
    private_fares: [],
  };
}

function endJson(end: 'origin' | 'destination', code: string): object {
  const airport = places().airports.get(code);
  const city = places().cities.get(code);
  const place = airport ? airportJson(airport) : city && cityJson(city);
  return { [end]: place, [`${end}_type`]: airport ? 'airport' : 'city' };
}

export function searchJson(search: Search): object {
  return {
    id: search.id,
    live_mode: false,
    created_at: timestamp(search.createdAt),
    client_key: `client_key_${search.id}`,
    cabin_class: search.cabin,
    passengers: passengersJson(search),
    slices: search.slices.map(({ origin, destination, departure_date }) => ({
      ...endJson('origin', origin),
      ...endJson('destination', destination),
      departure_date,
    })),
  };
}
