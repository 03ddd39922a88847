import { dayFromNow } from '../format.js';
import type { Search } from '../search/search-url.js';

/** For a visitor who has not searched yet. */
export function suggestedSearches(): (Search & { name: string })[] {
  const date = dayFromNow(30);
  const returnDate = dayFromNow(37);
  return [
    { name: 'Mumbai to Dubai', origin: 'BOM', destination: 'DXB', date },
    { name: 'London to New York', origin: 'LON', destination: 'NYC', date, returnDate },
    { name: 'San Francisco to Tokyo', origin: 'SFO', destination: 'TYO', date },
  ];
}
