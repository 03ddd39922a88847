import type { paths } from '../../client/index.js';

type DetailsQuery = paths['/api/flights/details']['get']['parameters']['query'];

export type Filters = Omit<DetailsQuery, 'key' | 'offset' | 'limit'>;

export const SORTS = [
  ['price', 'Cheapest'],
  ['duration', 'Fastest'],
  ['departure', 'Earliest'],
] as const;

export const TIMES = [
  { name: 'morning', label: 'Morning', departAfter: '05:00', departBefore: '11:59' },
  { name: 'afternoon', label: 'Afternoon', departAfter: '12:00', departBefore: '17:59' },
  { name: 'evening', label: 'Evening', departAfter: '18:00', departBefore: '21:59' },
  { name: 'night', label: 'Night', departAfter: '22:00', departBefore: '04:59' },
];

export const NO_FILTERS = { maxStops: '', airlines: '', maxPrice: '', time: '' };

/** Changes the address; an empty value takes its name out. */
export type SetFilters = (changes: Record<string, string>) => void;

/** The filters in a page's address. One that makes no sense is left out. */
export function readFilters(params: URLSearchParams): Filters {
  const whole = (name: string, form: RegExp): number | undefined =>
    form.test(params.get(name) ?? '') ? Number(params.get(name)) : undefined;
  const time = TIMES.find(({ name }) => name === params.get('time'));
  return {
    sort: SORTS.find(([name]) => name === params.get('sort'))?.[0],
    maxStops: whole('maxStops', /^\d$/),
    maxPrice: whole('maxPrice', /^\d{1,11}$/),
    airlines: params.get('airlines')?.match(/\b[A-Z\d]{2}\b/g) ?? undefined,
    departAfter: time?.departAfter,
    departBefore: time?.departBefore,
  };
}
