import { HOUR_MS } from '../../runtime/kernel/clock.js';
import type { Airline } from './airlines.js';
import { type Brand, brandsOf, type Cabin } from './brands.js';
import { localTime } from './local-time.js';
import { distanceKm } from './places.js';
import { routesBetween } from './routes.js';
import { spread } from './spread.js';
import { type Journey, journeysOn, shifted } from './timetable.js';

interface TimeWindow {
  from?: string;
  to?: string;
}

export interface SliceQuery {
  origin: string;
  destination: string;
  departure_date: string;
  departure_time?: TimeWindow | null;
  arrival_time?: TimeWindow | null;
}

export interface FareQuery {
  slices: SliceQuery[];
  cabin: Cabin;
  directOnly: boolean;
  /** Flights that leave within an hour of this moment are no longer sold. */
  createdAt: number;
  /** Exactly this many fares, where the timetable has any. */
  count?: number;
}

export interface Fare {
  airline: Airline;
  journeys: Journey[];
  brand: Brand;
  adultUsd: number;
}

const USUAL_ITINERARIES = 44;

function isWithin(window: TimeWindow | null | undefined, zone: string, at: number): boolean {
  if (!window) return true;
  const time = localTime(zone, at).slice(11, 16);
  return time >= (window.from ?? '00:00') && time <= (window.to ?? '23:59');
}

function journeysByAirline(slice: SliceQuery, query: FareQuery): Map<Airline, Journey[]> {
  const suits = ({ origin, destination, departsAt, arrivesAt }: Journey): boolean =>
    departsAt >= query.createdAt + HOUR_MS &&
    isWithin(slice.departure_time, origin.timeZone, departsAt) &&
    isWithin(slice.arrival_time, destination.timeZone, arrivesAt);
  const routes = routesBetween(slice.origin, slice.destination, query.directOnly);
  return new Map(
    routes.map((route) => [route.airline, journeysOn(route, slice.departure_date).filter(suits)]),
  );
}

/** Joins one airline's journeys into trips, each slice leaving after the one before has landed. */
function tripsOf([outbound = [], ...later]: Journey[][]): Journey[][] {
  return outbound.flatMap((first, turn) => {
    const trip = [first];
    let landsAt = first.arrivesAt;
    for (const journeys of later) {
      const possible = journeys.filter(({ departsAt }) => departsAt >= landsAt + HOUR_MS);
      const next = possible[(turn + 1) % possible.length];
      if (!next) return [];
      trip.push(next);
      landsAt = next.arrivesAt;
    }
    return [trip];
  });
}

function basicUsd(airline: Airline, journey: Journey): number {
  const { origin, destination, departsAt, legs } = journey;
  const byDistance = 38 + 0.42 * distanceKm(origin, destination) ** 0.79;
  const demand = 0.8 + 0.5 * spread(airline.code, origin.code, destination.code, departsAt);
  return byDistance * demand * (0.92 + 0.2 * spread(airline.code)) * (legs.length > 1 ? 0.93 : 1);
}

/** Fills a list to `count` with extra flights, each round a minute after the one before. */
function padded(fares: Fare[], count: number): Fare[] {
  return Array.from({ length: count }).flatMap((_, index) => {
    const fare = fares[index % fares.length];
    const round = Math.floor(index / fares.length);
    if (!fare || round === 0) return fare ?? [];
    const journeys = fare.journeys.map((journey) => {
      const later = shifted(journey, round);
      for (const leg of later.legs) {
        leg.flightNumber = String(1000 + ((Number(leg.flightNumber) + round * 97) % 9000));
      }
      return later;
    });
    return { ...fare, journeys, adultUsd: fare.adultUsd + round };
  });
}

/** All that is on sale for a query. Equal queries give equal lists, so an index names a fare. */
export function planFares(query: FareQuery): Fare[] {
  const slices = query.slices.map((slice) => journeysByAirline(slice, query));
  const airlines = [...(slices[0]?.keys() ?? [])];
  const tripsEach = Math.max(3, Math.round(USUAL_ITINERARIES / airlines.length));
  const returnDiscount = slices.length > 1 ? 0.88 : 1;
  const fares = airlines.flatMap((airline, place) =>
    tripsOf(slices.map((slice) => slice.get(airline) ?? []))
      .slice(0, place < 4 ? undefined : tripsEach)
      .flatMap((journeys) => {
        const usd = journeys.reduce((sum, journey) => sum + basicUsd(airline, journey), 0);
        return brandsOf(airline, query.cabin).map((brand) => {
          return { airline, journeys, brand, adultUsd: usd * returnDiscount * brand.priceFactor };
        });
      }),
  );
  return query.count === undefined ? fares : padded(fares, query.count);
}
