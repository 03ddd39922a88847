import type { Search } from '../../../../proto/gen/jetway/flight/v1/flight.js';
import type * as proto from '../../../../proto/gen/jetway/flight/v1/itinerary.js';
import { present } from '../../../../services/runtime/kernel/required.js';
import type { Facets, Flight, SearchPage } from '../schemas.js';
import { criteriaView, flightView, searchEventView } from '../views.js';
import { pricesOf } from './fare-filter.js';
import { type Leg, LegOptions } from './legs.js';

/** A flight as JSON, with what sorting and filtering need to know of it. */
export interface Row {
  /** Begins with a comma. */
  json: Buffer;
  id: string;
  price: number;
  /** By the `Perks` that are needed. */
  prices: number[];
  /** The most on any one slice. */
  stops: number;
  /** Of all slices together. */
  durationMinutes: number;
  departsAt: number;
  legs: Leg[];
  airline: proto.Airline;
}

/** One state of a search, from which any page is a few copies of bytes. */
export interface ShapedResult {
  searchId: string;
  revision: number;
  isComplete: boolean;
  sorted: Record<'price' | 'duration' | 'departure', Row[]>;
  /** For each leg of the search, the fastest way to fly it. */
  shortestMinutes: number[];
  /** A step's `legs`. */
  legRangesJson: string;
  /** Closes the list of flights, and holds every field that all pages share. */
  tail: Buffer;
  sizeBytes: number;
}

/** Roughly what a row's own objects weigh, and a leg's. */
const ROW_BYTES = 550;
const LEG_BYTES = 300;

export const flightOf = ({ json }: Row): Flight => JSON.parse(json.toString('utf8', 1)) as Flight;

/** All rows share one allocation, so a kept result holds no more memory than it is charged for. */
function rowsOf(flights: proto.Flight[], options: LegOptions[]): Row[] {
  const views = flights.map(flightView).map((view) => ({ view, text: `,${JSON.stringify(view)}` }));
  const bytes = Buffer.allocUnsafeSlow(
    views.reduce((sum, { text }) => sum + Buffer.byteLength(text), 0),
  );
  let end = 0;
  return views.map(({ view, text }) => {
    const { id, price, slices, airline, airlineCode } = view;
    const start = end;
    end += bytes.write(text, start);
    const legs = slices.map((slice, index) => present(options[index]).add(slice));
    return {
      json: bytes.subarray(start, end),
      id,
      price,
      prices: pricesOf(view),
      stops: Math.max(...slices.map(({ stops }) => stops)),
      durationMinutes: slices.reduce((sum, slice) => sum + slice.durationMinutes, 0),
      departsAt: present(legs[0]).departsAt,
      legs,
      airline: { code: airlineCode, name: airline },
    };
  });
}

/** The cheapest row of each group, and the group's size. */
function groups(byPrice: Row[], keyOf: (row: Row) => unknown): { cheapest: Row; count: number }[] {
  const found = new Map<unknown, { cheapest: Row; count: number }>();
  for (const row of byPrice) {
    const group = found.get(keyOf(row)) ?? { cheapest: row, count: 0 };
    group.count += 1;
    found.set(keyOf(row), group);
  }
  return [...found.values()];
}

function facetsOf(sorted: ShapedResult['sorted'], flights: proto.Flight[]): Facets {
  const range = (rows: Row[], field: 'price' | 'durationMinutes'): Facets['price'] =>
    rows[0] ? { min: rows[0][field], max: present(rows.at(-1))[field] } : null;
  return {
    airlines: groups(sorted.price, ({ airline }) => airline.code).map(({ cheapest, count }) => ({
      ...cheapest.airline,
      count,
      minPrice: cheapest.price,
    })),
    stops: groups(sorted.price, ({ stops }) => stops)
      .map(({ cheapest, count }) => ({ stops: cheapest.stops, count, minPrice: cheapest.price }))
      .sort((a, b) => a.stops - b.stops),
    price: range(sorted.price, 'price'),
    durationMinutes: range(sorted.duration, 'durationMinutes'),
    currency: flights[0]?.fares[0]?.total?.currency ?? null,
    flights: flights.length,
    fares: flights.reduce((sum, { fares }) => sum + fares.length, 0),
  };
}

export function shapeResult(search: Search, flights: proto.Flight[]): ShapedResult {
  const criteria = present(search.criteria);
  const legCount = criteria.slices.length || (criteria.returnDate ? 2 : 1);
  const options = Array.from({ length: legCount }, () => new LegOptions());
  // The id settles ties, so that every replica pages in the same order.
  const price = rowsOf(flights, options).sort(
    (a, b) =>
      a.price - b.price ||
      a.durationMinutes - b.durationMinutes ||
      a.departsAt - b.departsAt ||
      (a.id < b.id ? -1 : 1),
  );
  const sorted = {
    price,
    duration: price.toSorted((a, b) => a.durationMinutes - b.durationMinutes),
    departure: price.toSorted((a, b) => a.departsAt - b.departsAt),
  };
  const { total, ...state } = searchEventView(search);
  const shared: Omit<SearchPage, 'key' | 'expiresAt' | 'total' | 'flights'> = {
    ...state,
    fetchedAt: present(search.fetchTime).toISOString(),
    simulated: search.simulated,
    criteria: criteriaView(criteria),
    facets: facetsOf(sorted, flights),
  };
  const tail = Buffer.from(`],${JSON.stringify(shared).slice(1)}`);
  const ranges = options.map((leg) => leg.range());
  const legRangesJson = JSON.stringify(ranges);
  const legBytes = options.reduce((sum, { size }) => sum + size * LEG_BYTES, legRangesJson.length);
  return {
    searchId: search.id,
    revision: search.revision,
    isComplete: search.complete,
    sorted,
    shortestMinutes: ranges.map(({ durationMinutes }) => durationMinutes?.min ?? 0),
    legRangesJson,
    tail,
    sizeBytes: price.reduce(
      (sum, { json }) => sum + json.length + ROW_BYTES,
      tail.buffer.byteLength + legBytes,
    ),
  };
}
