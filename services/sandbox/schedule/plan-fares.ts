import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { present } from '../../runtime/kernel/required.js';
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
/** Roughly how many more there are with several slices, so that each slice can be chosen. */
const OTHER_ITINERARIES = 130;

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

interface Trip {
  journeys: Journey[];
  /** How many of them are not the usual one after the journey before. */
  changes: number;
}

/** Trips that begin with `first`, each slice leaving after the one before has landed. The usual one is first. */
function tripsFrom(first: Journey, turn: number, later: Journey[][]): Journey[][] {
  const choices = later.length === 1 ? Infinity : 2;
  let trips: Trip[] = [{ journeys: [first], changes: 0 }];
  for (const slice of later) {
    trips = trips.flatMap(({ journeys, changes }) => {
      const readyAt = present(journeys.at(-1)).arrivesAt + HOUR_MS;
      const possible = slice.filter(({ departsAt }) => departsAt >= readyAt);
      return possible.slice(0, choices).map((_, step) => ({
        journeys: [...journeys, present(possible[(turn + 1 + step) % possible.length])],
        changes: changes + Math.sign(step),
      }));
    });
  }
  return trips.sort((a, b) => a.changes - b.changes).map(({ journeys }) => journeys);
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
  const groups = airlines.flatMap((airline, place) => {
    const [outbound = [], ...later] = slices.map((slice) => slice.get(airline) ?? []);
    return outbound
      .map((first, turn) => ({ airline, trips: tripsFrom(first, turn, later) }))
      .filter(({ trips }) => trips.length > 0)
      .slice(0, place < 4 ? undefined : tripsEach);
  });
  const faresOfTrips = (from: number, to: number): Fare[] =>
    groups.flatMap(({ airline, trips }) =>
      trips.slice(from, to).flatMap((journeys) => {
        const usd = journeys.reduce((sum, journey) => sum + basicUsd(airline, journey), 0);
        return brandsOf(airline, query.cabin).map((brand) => {
          return { airline, journeys, brand, adultUsd: usd * returnDiscount * brand.priceFactor };
        });
      }),
    );
  // The usual trips come first: stored offers name them by their places in this list.
  const fares = [
    ...faresOfTrips(0, 1),
    ...faresOfTrips(1, 1 + Math.ceil(OTHER_ITINERARIES / groups.length)),
  ];
  return query.count === undefined ? fares : padded(fares, query.count);
}
