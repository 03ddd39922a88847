import type { Schemas } from '../../client/index.js';
import { countOf, formatDay, inWords } from '../format.js';

export type Search = Schemas['SearchRequest'];

type AnySearch = Search | Schemas['SearchCriteria'];

/** The search in a page's address. The API judges it, so a mistyped one gets the API's own words. */
export function readSearch(params: URLSearchParams): Search {
  const text = (name: string): string => params.get(name)?.trim() ?? '';
  return {
    origin: text('origin').toUpperCase(),
    destination: text('destination').toUpperCase(),
    date: text('date'),
    returnDate: text('returnDate') || undefined,
    pax: Number(text('pax') || 1),
    childAges: text('childAges').split(',').filter(Boolean).map(Number),
    cabinClass: text('cabinClass').toUpperCase() || 'ECONOMY',
  };
}

/** Leaves out what is usual, to keep addresses short. */
export function writeSearch(search: AnySearch): string {
  const { origin, destination, date, returnDate, pax = 1, childAges = [], cabinClass } = search;
  const params = new URLSearchParams({ origin, destination, date });
  if (returnDate) params.set('returnDate', returnDate);
  if (pax !== 1) params.set('pax', String(pax));
  if (childAges.length > 0) params.set('childAges', childAges.join(','));
  if (cabinClass && cabinClass !== 'ECONOMY') params.set('cabinClass', cabinClass);
  return params.toString();
}

export function describeSearch(search: AnySearch): string {
  const { date, returnDate, pax = 1, childAges = [], cabinClass = 'ECONOMY' } = search;
  const days = returnDate ? `${formatDay(date)} – ${formatDay(returnDate)}` : formatDay(date);
  const parts = [days, countOf(pax + childAges.length, 'traveller'), inWords(cabinClass)];
  return parts.filter(Boolean).join(' · ');
}
