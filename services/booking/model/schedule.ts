import { HOUR_MS } from '../../runtime/kernel/clock.js';

interface Airport {
  code: string;
  name: string;
  city?: string;
  terminal?: string;
}

interface Airline {
  code: string;
  name: string;
}

/** As much of a segment as the rules need. Times are local, with their offset. */
export interface Segment {
  flightNo: string;
  origin?: Airport;
  destination?: Airport;
  departsAt: string;
  arrivesAt: string;
  marketingAirline?: Airline;
  operatingAirline?: Airline;
}

export interface Slice {
  segments: Segment[];
}

/** `NK0207` and `NK207` are one flight. */
function plainFlightNo({ flightNo, marketingAirline }: Segment): string {
  const codeLength = marketingAirline?.code.length ?? 2;
  return flightNo.slice(0, codeLength) + flightNo.slice(codeLength).replace(/^0+/, '');
}

function signature(slice: Slice | undefined): string {
  return JSON.stringify(
    slice?.segments.map((segment) => [
      plainFlightNo(segment),
      segment.operatingAirline?.code || segment.operatingAirline?.name,
      segment.origin?.code,
      segment.destination?.code,
      Date.parse(segment.departsAt),
      Date.parse(segment.arrivesAt),
    ]),
  );
}

/** The indexes of the directions whose flights, airlines, airports or times differ. */
export function changedSlices(before: Slice[], after: Slice[]): number[] {
  return [...before.keys()].filter((index) => signature(before[index]) !== signature(after[index]));
}

/** Undefined once every flight has left. */
export function nextDeparture(slices: Slice[], now: number): number | undefined {
  const times = slices.flatMap(({ segments }) => segments.map((one) => Date.parse(one.departsAt)));
  return times.find((time) => time > now);
}

export const hasLeft = (slice: Slice | undefined, now: number): boolean =>
  Date.parse(slice?.segments[0]?.departsAt ?? '') <= now;

export function lastArrival(slices: Slice[]): number {
  const times = slices.flatMap(({ segments }) => segments.map((one) => Date.parse(one.arrivesAt)));
  return Math.max(0, ...times.filter(Number.isFinite));
}

const originOf = ({ segments }: Slice): Airport | undefined => segments[0]?.origin;
const destinationOf = ({ segments }: Slice): Airport | undefined => segments.at(-1)?.destination;

const isSameTown = (a: Airport | undefined, b: Airport | undefined): boolean =>
  a?.code === b?.code || (Boolean(a?.city) && a?.city === b?.city);

/** Whether the trip is there and back, perhaps by other airports of the same two cities. */
export function isReturn([out, back, third]: Slice[]): boolean {
  if (!out || !back || third) return false;
  return (
    isSameTown(originOf(out), destinationOf(back)) && isSameTown(destinationOf(out), originOf(back))
  );
}

/** The airports where legs begin and end. A new list begins where the traveller goes on by land. */
export function stagesOf(slices: Slice[]): string[][] {
  const stages: string[][] = [];
  for (const slice of slices) {
    const [from, to] = [originOf(slice)?.code ?? '', destinationOf(slice)?.code ?? ''];
    const last = stages.at(-1);
    if (last?.at(-1) === from) last.push(to);
    else stages.push([from, to]);
  }
  return stages;
}

/** @example routeOf(slices) // 'BOM to DXB and back', or 'BOM to DXB to LHR, CDG to BOM' */
export function routeOf(slices: Slice[]): string {
  if (isReturn(slices)) return `${routeOf(slices.slice(0, 1))} and back`;
  return stagesOf(slices)
    .map((codes) => codes.join(' to '))
    .join(', ');
}

/**
 * For each leg of `before`, the same leg in `after`. When one is dropped or comes back, the others
 * change places, and a multi-city trip may fly a route twice: then the nearest in time is the same.
 */
export function matchSlices<Leg extends Slice>(before: Slice[], after: Leg[]): (Leg | undefined)[] {
  if (before.length === after.length) return after;
  const leaves = ({ segments }: Slice): number => Date.parse(segments[0]?.departsAt ?? '');
  const pairs = before.flatMap((old, index) =>
    after
      .filter((now) => routeOf([now]) === routeOf([old]))
      .map((now) => ({ index, now, gapMs: Math.abs(leaves(now) - leaves(old)) })),
  );
  const matches = before.map((): Leg | undefined => undefined);
  for (const { index, now } of pairs.sort((a, b) => a.gapMs - b.gapMs)) {
    if (!matches.includes(now)) matches[index] ??= now;
  }
  return matches;
}

/** Among an order's disruptions, when it shows fewer directions than were booked. */
export const DROPPED_FLIGHTS = 'dropped flights';

/** The booked directions that are no longer there, such as `DXB to BOM`. */
export function droppedRoutes(booked: Slice[], current: Slice[]): string[] {
  if (current.length >= booked.length) return [];
  const matches = matchSlices(booked, current);
  return booked.filter((_, index) => !matches[index]).map((slice) => routeOf([slice]));
}

/** US rules count a delay as great from 3 hours at home and 6 abroad. The shorter is used for all. */
const GREAT_SHIFT_MS = 3 * HOUR_MS;

function isSliceGreatlyChanged({ segments: booked }: Slice, { segments: current }: Slice): boolean {
  const [first, last, newFirst, newLast] = [booked[0], booked.at(-1), current[0], current.at(-1)];
  if (!first || !last || !newFirst || !newLast) return false;
  const isShifted = (from: string, to: string): boolean =>
    Math.abs(Date.parse(to) - Date.parse(from)) >= GREAT_SHIFT_MS;
  return (
    current.length > booked.length ||
    first.origin?.code !== newFirst.origin?.code ||
    last.destination?.code !== newLast.destination?.code ||
    isShifted(first.departsAt, newFirst.departsAt) ||
    isShifted(last.arrivesAt, newLast.arrivesAt)
  );
}

/** A direction is dropped, moved by hours, or has another airport or more stops. */
export function isGreatlyChanged(booked: Slice[], current: Slice[]): boolean {
  return booked.some((slice, index) => {
    const now = current[index];
    return !now || isSliceGreatlyChanged(slice, now);
  });
}
