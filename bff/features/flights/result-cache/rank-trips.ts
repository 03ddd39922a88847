import { present } from '../../../../services/runtime/kernel/required.js';
import type { Leg } from './legs.js';
import { type Filter, type PageQuery, suitsAirline, suitsLegs } from './read-filter.js';
import type { Row, ShapedResult } from './shape-result.js';

/** A flight, at the lowest price of its fares that pass the filter. */
export interface Trip {
  row: Row;
  price: number;
}

/** Taking twice as long as the fastest is as bad as paying 40% of the lowest price more. */
const TIME_WEIGHT = 0.4;
const STOP_WEIGHT = 0.15;

/** The trips that pass every filter but those of airline and price, cheapest first. */
export function candidatesOf({ sorted }: ShapedResult, filter: Filter): Trip[] {
  const { needs } = filter;
  const trips = sorted.price
    .filter((row) => row.prices[needs] !== Infinity && suitsLegs(filter, row))
    .map((row) => ({ row, price: present(row.prices[needs]) }));
  return needs === 0 ? trips : trips.sort((a, b) => a.price - b.price);
}

/** The first of each group. */
export function firstOfEach(trips: Trip[], keyOf: (row: Row) => unknown): Trip[] {
  const seen = new Set<unknown>();
  return trips.filter(({ row }) => !seen.has(keyOf(row)) && seen.add(keyOf(row)));
}

/** Lower comes first. With `leg`, only that leg's times count; the price is always the whole trip's. */
function measureOf(
  result: ShapedResult,
  { sort = 'price', leg }: PageQuery,
): (trip: Trip) => number {
  const sum = ({ legs }: Row, of: (one: Leg, index: number) => number): number =>
    leg === undefined
      ? legs.reduce((total, one, index) => total + of(one, index), 0)
      : of(present(legs[leg]), leg);
  const lowestPrice = result.sorted.price[0]?.price || 1;
  const burden = ({ durationMinutes, stops }: Leg, index: number): number =>
    (TIME_WEIGHT * durationMinutes) / (result.shortestMinutes[index] || 1) + STOP_WEIGHT * stops;
  const measures = {
    price: ({ price }) => price,
    duration: ({ row }) => sum(row, ({ durationMinutes }) => durationMinutes),
    departure: ({ row }) => present(row.legs[leg ?? 0]).departsAt,
    best: ({ row, price }) => price / lowestPrice + sum(row, burden) / row.legs.length,
  } satisfies Record<typeof sort, (trip: Trip) => number>;
  return measures[sort];
}

/** The rows to list, in order. With `leg`, the cheapest trip stands for each way to fly that leg. */
export function rankTrips(
  result: ShapedResult,
  candidates: Trip[],
  filter: Filter,
  query: PageQuery,
): Row[] {
  const { leg } = query;
  const matching = candidates.filter(
    ({ row, price }) => price <= filter.maxPrice && suitsAirline(filter, row),
  );
  const listed = leg === undefined ? matching : firstOfEach(matching, ({ legs }) => legs[leg]);
  const measure = measureOf(result, query);
  return listed
    .map((trip) => ({ row: trip.row, rank: measure(trip) }))
    .sort((a, b) => a.rank - b.rank)
    .map(({ row }) => row);
}
