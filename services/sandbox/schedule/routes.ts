import { type Airline, AIRLINES, DUFFEL_AIRWAYS } from './airlines.js';
import { type Airport, airportsAt, distanceKm } from './places.js';

export interface Route {
  airline: Airline;
  origin: Airport;
  via?: Airport;
  destination: Airport;
  km: number;
}

const SHORTEST_LEG_KM = 150;
const MOST_ROUTES = 12;

function canFly(airline: Airline, from: Airport, to: Airport): boolean {
  const km = distanceKm(from, to);
  if (airline === DUFFEL_AIRWAYS) return from !== to && km <= 15_000;
  const regional = Math.max(from.rank, to.rank) > 2;
  const rangeKm = regional ? 2500 : airline.lowCost ? 4500 : 14_000;
  return km >= SHORTEST_LEG_KM && km <= rangeKm;
}

function routesOf(airline: Airline, origin: Airport, destination: Airport): Route[] {
  const km = distanceKm(origin, destination);
  const allHubs = airline.hubs.flatMap(airportsAt);
  const isTestAirline = airline === DUFFEL_AIRWAYS;
  const isDomestic = origin.country === destination.country && !isTestAirline;
  const hubs = allHubs.filter(({ country }) => !isDomestic || country === origin.country);
  const isAtHome = isTestAirline || hubs.includes(origin) || hubs.includes(destination);
  if (isAtHome && canFly(airline, origin, destination)) {
    return [{ airline, origin, destination, km }];
  }
  return hubs
    .filter((via) => canFly(airline, origin, via) && canFly(airline, via, destination))
    .map((via) => {
      const flownKm = distanceKm(origin, via) + distanceKm(via, destination);
      return { airline, origin, via, destination, km: flownKm };
    })
    .filter((route) => km > 2 * SHORTEST_LEG_KM && route.km <= km * 1.5 + 900);
}

/** Lower is better: short, without a change, and between the main airports of two cities. */
function awkwardness({ km, via, origin, destination }: Route): number {
  return km + (via ? 500 : 0) + (origin.rank + destination.rank) * 100;
}

/** The best route of each airline that serves two places, best first. */
export function routesBetween(from: string, to: string, directOnly: boolean): Route[] {
  const pairs = airportsAt(from).flatMap((a) => airportsAt(to).map((b) => [a, b] as const));
  const byEase = (a: Route, b: Route): number => awkwardness(a) - awkwardness(b);
  return AIRLINES.flatMap((airline) =>
    pairs
      .flatMap(([origin, destination]) => routesOf(airline, origin, destination))
      .filter(({ via }) => !(directOnly && via))
      .sort(byEase)
      .slice(0, 1),
  )
    .sort(byEase)
    .filter(({ airline }, place) => place < MOST_ROUTES || airline === DUFFEL_AIRWAYS);
}
