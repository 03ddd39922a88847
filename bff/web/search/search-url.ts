import type { Schemas } from '../../client/index.js';
import { chainOf, ends } from '../flights/journey.js';
import { countOf, formatDay, inWords } from '../format.js';

export type Search = Schemas['SearchRequest'];
export type Leg = Schemas['SearchSlice'];

/** Such as `BOM-DXB-2027-01-20`. */
function readLeg(text: string): Leg {
  const [origin = '', destination = '', ...date] = text.split('-').map((part) => part.trim());
  return { origin, destination, date: date.join('-') };
}

/** The search in a page's address. The API judges it, so a mistyped one gets the API's own words. */
export function readSearch(params: URLSearchParams): Search {
  const text = (name: string): string => params.get(name)?.trim() ?? '';
  const list = (name: string): string[] => text(name).toUpperCase().split(',').filter(Boolean);
  const slices = list('slices').map(readLeg);
  const flat = {
    origin: text('origin').toUpperCase(),
    destination: text('destination').toUpperCase(),
    date: text('date'),
    returnDate: text('returnDate') || undefined,
  };
  return {
    ...(slices.length > 0 ? { slices } : flat),
    pax: Number(text('pax') || 1),
    childAges: list('childAges').map(Number),
    cabinClass: text('cabinClass').toUpperCase() || 'ECONOMY',
  };
}

/** Leaves out what is usual, to keep addresses short. */
export function writeSearch(search: Search): string {
  const { origin = '', destination = '', date = '', returnDate, slices } = search;
  const { pax = 1, childAges = [], cabinClass } = search;
  const legs = slices?.map((leg) => `${leg.origin}-${leg.destination}-${leg.date}`);
  const params = new URLSearchParams(
    legs ? { slices: legs.join() } : { origin, destination, date },
  );
  if (returnDate) params.set('returnDate', returnDate);
  if (pax !== 1) params.set('pax', String(pax));
  if (childAges.length > 0) params.set('childAges', childAges.join(','));
  if (cabinClass && cabinClass !== 'ECONOMY') params.set('cabinClass', cabinClass);
  return params.toString();
}

export function legsOf(search: Search): Leg[] {
  const { origin = '', destination = '', date = '', returnDate, slices } = search;
  const back = returnDate ? [{ origin: destination, destination: origin, date: returnDate }] : [];
  return slices ?? [{ origin, destination, date }, ...back];
}

/** @example searchName(search) // 'BOM to DXB', also for a return trip */
export function searchName(search: Search): string {
  const legs = legsOf({ ...search, returnDate: undefined });
  if (legs.some(({ origin, destination }) => !origin || !destination)) return 'Flights';
  return chainOf(legs.map(({ origin, destination }) => [origin, destination]));
}

export function describeSearch(search: Search): string {
  const { pax = 1, childAges = [], cabinClass = 'ECONOMY' } = search;
  const legs = legsOf(search);
  const days = (legs.length > 2 ? ends(legs) : legs).map(({ date }) => formatDay(date)).join(' – ');
  const parts = [days, countOf(pax + childAges.length, 'traveller'), inWords(cabinClass)];
  return parts.filter(Boolean).join(' · ');
}

/** The results that a checkout's address came from, with their filters and chosen legs. */
export function resultsUrl(checkout: URLSearchParams): string {
  const params = new URLSearchParams(checkout);
  params.delete('fareId');
  return `/search?${params.toString()}`;
}
