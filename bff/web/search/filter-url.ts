import type { paths } from '../../client/index.js';

type DetailsQuery = paths['/api/flights/details']['get']['parameters']['query'];

export type Filters = Omit<DetailsQuery, 'key' | 'offset' | 'limit'>;

export const SORTS = [
  ['best', 'Best'],
  ['price', 'Cheapest'],
  ['duration', 'Fastest'],
  ['departure', 'Earliest'],
] as const;

export const TIMES = [
  { name: 'morning', label: 'Morning', window: '05:00-11:59' },
  { name: 'afternoon', label: 'Afternoon', window: '12:00-17:59' },
  { name: 'evening', label: 'Evening', window: '18:00-21:59' },
  { name: 'night', label: 'Night', window: '22:00-04:59' },
];

const TRIP_FILTERS = ['maxStops', 'airlines', 'maxPrice', 'bag', 'refundable'];
const LEG_FILTERS = ['time', 'arrival', 'hours', 'from', 'to'] as const;

export type LegFilter = (typeof LEG_FILTERS)[number];

/** Changes the address; an empty value takes its name out. */
export type SetFilters = (changes: Record<string, string>) => void;

/** In an address, `time` is the first leg's, and `time2` the second's. */
export const nameFor = (filter: LegFilter, leg: number): string => `${filter}${leg ? leg + 1 : ''}`;

export const hasLegFilter = (params: URLSearchParams, leg: number): boolean =>
  LEG_FILTERS.some((filter) => params.has(nameFor(filter, leg)));

/** The changes that take every filter out of an address. There are none if it has no filter. */
export function clearing(params: URLSearchParams): Record<string, string> {
  const filters = [...TRIP_FILTERS, ...LEG_FILTERS];
  const names = [...params.keys()].filter((name) => filters.includes(name.replace(/\d$/, '')));
  return Object.fromEntries(names.map((name) => [name, '']));
}

export function changed(params: URLSearchParams, changes: Record<string, string>): URLSearchParams {
  const entries = Object.entries({ ...Object.fromEntries(params), ...changes });
  return new URLSearchParams(entries.filter(([, value]) => value !== ''));
}

export const readList = (params: URLSearchParams, name: string): string[] =>
  params.get(name)?.match(/[\w-]{1,40}/g) ?? [];

export const toggled = (list: string[], item: string): string =>
  (list.includes(item) ? list.filter((other) => other !== item) : [...list, item]).join();

/** The order, the filters and the chosen legs in a page's address. What makes no sense is left out. */
export function readFilters(params: URLSearchParams, legCount: number): Filters {
  const whole = (name: string, form: RegExp): number | undefined =>
    form.test(params.get(name) ?? '') ? Number(params.get(name)) : undefined;
  const times = (name: string) => TIMES.find((time) => time.name === params.get(name))?.window;
  const airports = (name: string) =>
    params
      .get(name)
      ?.match(/\b[A-Z]{3}\b/g)
      ?.slice(0, 20)
      .join();
  const minutes = (name: string) => String((whole(name, /^\d{1,3}$/) ?? 0) * 60 || '');
  function forEachLeg(filter: LegFilter, read: (name: string) => string | undefined) {
    const values = Array.from({ length: legCount }, (_, leg) => read(nameFor(filter, leg)) ?? '');
    return values.some(Boolean) ? values : undefined;
  }
  const chosen = readList(params, 'chosen').slice(0, legCount - 1);
  return {
    sort: SORTS.find(([name]) => name === params.get('sort'))?.[0] ?? 'best',
    leg: chosen.length,
    chosen,
    maxStops: whole('maxStops', /^\d$/),
    maxPrice: whole('maxPrice', /^\d{1,11}$/),
    airlines: params.get('airlines')?.match(/\b[A-Z\d]{2}\b/g) ?? undefined,
    checkedBag: params.get('bag') === '1' || undefined,
    refundable: params.get('refundable') === '1' || undefined,
    departs: forEachLeg('time', times),
    arrives: forEachLeg('arrival', times),
    maxMinutes: forEachLeg('hours', minutes),
    origins: forEachLeg('from', airports),
    destinations: forEachLeg('to', airports),
  };
}
