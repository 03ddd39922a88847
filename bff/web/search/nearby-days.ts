import { legsOf, type Search } from './search-url.js';

const DAY_MS = 86_400_000;

export interface NearbyDay {
  date: string;
  search: Search;
}

/** The search with one leg some days later. There is none if that is past, or out of the legs' order. */
export function nearbyDay(
  search: Search,
  leg: number,
  days: number,
  today: string,
): NearbyDay | undefined {
  const legs = legsOf(search);
  const moved = new Date(Date.parse(legs[leg]?.date ?? '') + days * DAY_MS);
  if (Number.isNaN(moved.getTime())) return undefined;
  const date = moved.toISOString().slice(0, 10);
  if (date < (legs[leg - 1]?.date ?? today) || date > (legs[leg + 1]?.date ?? date))
    return undefined;
  const slices = search.slices?.map((slice, index) => (index === leg ? { ...slice, date } : slice));
  const change = slices ? { slices } : { [leg === 0 ? 'date' : 'returnDate']: date };
  return { date, search: { ...search, ...change } };
}
