import type { Schemas } from '../../client/index.js';
import { ends, isCodeshare, layovers } from '../flights/journey.js';
import { countOf, formatDayAndYear, formatDuration, formatTime } from '../format.js';

type Slice = Schemas['Slice'];

const DAY_MINUTES = 24 * 60;

export interface Row {
  name: string;
  /** The same parts on both sides, so that each is compared with its like. */
  before: string[];
  after: string[];
  /** How far a time has moved. */
  shift?: string;
}

export interface LegChange {
  /** In the present itinerary. A leg that no longer flies has none. */
  index?: number;
  before: Slice;
  after?: Slice;
}

function describeShift(from: string, to: string): string | undefined {
  const minutes = Math.round((Date.parse(to) - Date.parse(from)) / 60_000);
  if (minutes === 0) return undefined;
  const [days, rest] = [
    Math.floor(Math.abs(minutes) / DAY_MINUTES),
    Math.abs(minutes) % DAY_MINUTES,
  ];
  const parts = [days > 0 && countOf(days, 'day'), rest > 0 && formatDuration(rest)];
  return `${parts.filter(Boolean).join(' ')} ${minutes > 0 ? 'later' : 'earlier'}`;
}

function describeStops(slice: Slice): string {
  if (slice.stops === 0) return 'Nonstop';
  const waits = layovers(slice).map(({ arriving, leaving, minutes }) => {
    const move = arriving.destination === leaving.origin ? '' : `, on from ${leaving.origin}`;
    return `${formatDuration(minutes)} in ${arriving.destination}${move}`;
  });
  return waits.join(', ') || countOf(slice.stops, 'stop');
}

function describeAirlines({ segments }: Slice): string {
  const names = segments.map((segment) =>
    isCodeshare(segment)
      ? `${segment.marketingAirline.name}, operated by ${segment.operatingAirline.name}`
      : segment.marketingAirline.name,
  );
  return [...new Set(names)].join('; ');
}

const stop = (at: string, code: string, { terminal }: Schemas['AirportDetails']): string[] => [
  formatTime(at),
  formatDayAndYear(at),
  terminal ? `${code}, Terminal\u00a0${terminal}` : code,
];

/** Two versions of a leg, fact by fact. */
export function compareLegs(before: Slice, after: Slice): Row[] {
  const row = (name: string, read: (slice: Slice) => string[], shift?: string): Row => ({
    name,
    before: read(before),
    after: read(after),
    shift,
  });
  const first = ({ segments }: Slice): Schemas['Segment'] => ends(segments)[0];
  const last = ({ segments }: Slice): Schemas['Segment'] => ends(segments)[1];
  return [
    row(
      'Leaves',
      (slice) => stop(first(slice).departsAt, first(slice).origin, first(slice).originAirport),
      describeShift(first(before).departsAt, first(after).departsAt),
    ),
    row(
      'Arrives',
      (slice) =>
        stop(last(slice).arrivesAt, last(slice).destination, last(slice).destinationAirport),
      describeShift(last(before).arrivesAt, last(after).arrivesAt),
    ),
    row('Flight', (slice) => [
      slice.segments.map(({ flightNo }) => flightNo).join(', '),
      describeAirlines(slice),
    ]),
    row('Takes', (slice) => [formatDuration(slice.durationMinutes), describeStops(slice)]),
  ];
}

const signature = ({ segments }: Slice): string =>
  segments
    .map((one) => [
      one.flightNo,
      one.operatingAirline.name,
      one.origin,
      one.destination,
      Date.parse(one.departsAt),
      Date.parse(one.arrivesAt),
    ])
    .join();

const route = ({ segments }: Slice): string =>
  `${segments[0]?.origin ?? ''}-${segments.at(-1)?.destination ?? ''}`;

/** The legs that differ. Once one is dropped the places shift, so legs are then matched by route. */
export function changedLegs(before: Slice[], after: Slice[]): LegChange[] {
  const unmatched = new Set(after.keys());
  function placeOf(leg: Slice, place: number): number | undefined {
    if (before.length === after.length) return place;
    const found = [...unmatched].find((index) => route(after[index] as Slice) === route(leg));
    if (found !== undefined) unmatched.delete(found);
    return found;
  }
  return before.flatMap((leg, place): LegChange[] => {
    const index = placeOf(leg, place);
    const now = index === undefined ? undefined : after[index];
    if (!now?.segments.length) return [{ before: leg }];
    return signature(leg) === signature(now) ? [] : [{ index, before: leg, after: now }];
  });
}
