import { useSearchParams } from 'wouter';
import { changed, type Filters, readFilters, type SetFilters } from './filter-url.js';
import { type Leg, legsOf, readSearch, type Search } from './search-url.js';

/** All that the results page shows is in its address, so Back, a reload and a shared link keep it. */
export interface View {
  params: URLSearchParams;
  search: Search;
  legs: Leg[];
  filters: Filters;
  /** The ids of the legs chosen so far. */
  chosen: string[];
  setFilters: SetFilters;
  /** The address of another step or day, where no flight is open. */
  linkTo: (changes: Record<string, string>) => string;
}

export function useView(): View {
  const [params, setParams] = useSearchParams();
  const search = readSearch(params);
  const legs = legsOf(search);
  const filters = readFilters(params, legs.length);
  return {
    params,
    search,
    legs,
    filters,
    chosen: filters.chosen ?? [],
    setFilters: (changes) => setParams(changed(params, changes), { replace: true }),
    linkTo: (changes) => `/search?${changed(params, { ...changes, open: '' }).toString()}`,
  };
}

export function legName({ slices, returnDate }: Search, index: number): string {
  if (slices) return `Flight ${index + 1}`;
  if (!returnDate) return 'Flight';
  return index === 0 ? 'Outbound flight' : 'Return flight';
}
