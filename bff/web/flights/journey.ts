import type { Schemas } from '../../client/index.js';
import { formatDayAndYear } from '../format.js';

type Segment = Schemas['Segment'];
type Slice = Schemas['Slice'];

export interface Layover {
  arriving: Segment;
  leaving: Segment;
  minutes: number;
}

/** Every slice has a segment, and every flight a slice. */
export function ends<Item>(items: Item[]): [first: Item, last: Item] {
  return [items[0] as Item, items.at(-1) as Item];
}

export function layovers({ segments }: Slice): Layover[] {
  return segments.slice(1).map((leaving, index) => {
    const arriving = segments[index] as Segment;
    const minutes = (Date.parse(leaving.departsAt) - Date.parse(arriving.arrivesAt)) / 60_000;
    return { arriving, leaving, minutes: Math.round(minutes) };
  });
}

export function isCodeshare({ marketingAirline, operatingAirline }: Segment): boolean {
  return operatingAirline.name !== marketingAirline.name;
}

/** The cities at a leg's ends, or its airports if both are in one city. */
function placesOf({ segments }: Slice): [from: string, to: string] {
  const [first, last] = ends(segments);
  const from = first.originAirport.city ?? first.origin;
  const to = last.destinationAirport.city ?? last.destination;
  return from === to ? [first.origin, last.destination] : [from, to];
}

/** @example chainOf([['A', 'B'], ['B', 'C'], ['D', 'A']]) // 'A to B to C, D to A' */
export function chainOf(legs: [from: string, to: string][]): string {
  const parts = legs.map(([from, to], index) => {
    if (index === 0) return `${from} to ${to}`;
    return legs[index - 1]?.[1] === from ? ` to ${to}` : `, ${from} to ${to}`;
  });
  return parts.join('');
}

export function routeName(slice: Slice): string {
  return chainOf([placesOf(slice)]);
}

/** Two legs are a return trip only if the second undoes the first. */
function isReturn(slices: Slice[]): boolean {
  const [out, back] = slices.map(placesOf);
  return slices.length === 2 && out?.[0] === back?.[1] && out?.[1] === back?.[0];
}

export function tripName({ slices }: { slices: Slice[] }): string {
  return chainOf((isReturn(slices) ? slices.slice(0, 1) : slices).map(placesOf));
}

/** The days on which the first and the last leg leave. */
export function tripDays({ slices }: { slices: Slice[] }, format = formatDayAndYear): string {
  const outer = slices.length > 2 ? ends(slices) : slices;
  return outer.map(({ segments }) => format(segments[0]?.departsAt ?? '')).join(' – ');
}
