import {
  type InfiniteData,
  useInfiniteQuery,
  type UseInfiniteQueryResult,
  useQuery,
} from '@tanstack/react-query';
import { useEffect, useState } from 'react';
import { isProblem, type Schemas } from '../../client/index.js';
import { api, MINUTE_MS, outdate } from '../api.js';
import { asAnyone } from '../session.js';
import type { Filters } from './filter-url.js';
import type { Search } from './search-url.js';

type SearchPage = Schemas['SearchPage'];
type Pages = InfiniteData<SearchPage>;

const KEY_LIFE_MS = 5 * MINUTE_MS;
/** Only a safety net: events normally say when there is more to read. */
const POLL_MS = 3000;
/** A repeated search keeps its key, so the browser may hold a page of the earlier result. */
const REVALIDATE = { 'cache-control': 'max-age=0' };

export interface Results {
  /** The newest word on the search as a whole: its progress, facets and total. */
  summary: SearchPage | undefined;
  /** False while `summary` is still that of another step, or of none. */
  isOfStep: boolean;
  flights: Schemas['ListedFlight'][];
  /** The first that was seen, whatever the filters have been since. */
  firstFlight: Schemas['Flight'] | undefined;
  pages: UseInfiniteQueryResult<Pages>;
  error: unknown;
  isExpired: boolean;
  searchAgain: () => void;
}

const isComplete = (data: Pages | undefined): boolean => data?.pages[0]?.complete ?? false;

async function followSearch(key: string, signal: AbortSignal): Promise<void> {
  const events = api.events('/api/flights/events', { query: { key }, signal });
  while (!(await events.next()).done) await outdate('/api/flights/details');
}

function useHasLapsed(since: number): boolean {
  const [lapsed, setLapsed] = useState<number>();
  useEffect(() => {
    if (since === 0) return;
    const timer = setTimeout(() => setLapsed(since), since + KEY_LIFE_MS - Date.now());
    return () => clearTimeout(timer);
  }, [since]);
  return lapsed === since;
}

/** Starts a search, and reads its pages again each time that more airlines answer. */
export function useResults(search: Search, filters: Filters): Results {
  const started = useQuery({
    queryKey: ['/api/flights/search', search],
    async queryFn() {
      const input = { body: search, headers: { prefer: 'respond-async' } };
      const page = await asAnyone(() => api.post('/api/flights/search', input));
      void outdate('/api/pages/home');
      return page;
    },
    staleTime: KEY_LIFE_MS,
    refetchOnWindowFocus: false,
  });
  const first = started.isFetching || started.isError ? undefined : started.data;
  const key = first?.key ?? '';

  const pages = useInfiniteQuery<SearchPage, Error, Pages, unknown[], number>({
    queryKey: ['/api/flights/details', key, started.dataUpdatedAt, filters],
    queryFn: ({ pageParam: offset, signal }) =>
      api.get('/api/flights/details', {
        query: { key, offset, ...filters },
        headers: REVALIDATE,
        signal,
      }),
    initialPageParam: 0,
    getNextPageParam(last, _all, offset) {
      const next = offset + last.flights.length;
      return next < last.total ? next : undefined;
    },
    enabled: first !== undefined,
    placeholderData: (shown, query) => (query?.queryKey[1] === key ? shown : undefined),
    staleTime: ({ state }) => (isComplete(state.data) ? Infinity : 0),
    refetchInterval: ({ state }) => !isComplete(state.data) && !state.error && POLL_MS,
  });

  const isListening = first !== undefined && !first.complete && !pages.isError;
  useEffect(() => {
    if (!isListening) return;
    const leaving = new AbortController();
    // Reading the page again shows whatever made the stream fail.
    followSearch(key, leaving.signal).catch(() => outdate('/api/flights/details'));
    return () => leaving.abort();
  }, [isListening, key]);

  const hasLapsed = useHasLapsed(started.dataUpdatedAt);
  const isGone = isProblem(pages.error, 'SEARCH_EXPIRED', 'UNAUTHENTICATED');
  const listed = pages.data?.pages.flatMap((page) => page.flights) ?? [];
  const [seen, setSeen] = useState<{ key: string; flight: Schemas['Flight'] }>();
  if (listed[0] && seen?.key !== key) setSeen({ key, flight: listed[0] });
  const summary = pages.data?.pages[0] ?? first;
  const isOfStep = summary?.step !== undefined && summary.step.leg === filters.leg;
  return {
    firstFlight: seen?.key === key ? seen.flight : undefined,
    summary,
    isOfStep,
    // A flight can move to the next page while airlines are still answering.
    flights: isOfStep ? [...new Map(listed.map((flight) => [flight.legId, flight])).values()] : [],
    pages,
    error: started.isFetching ? null : (started.error ?? (isGone ? null : pages.error)),
    isExpired: first !== undefined && (hasLapsed || isGone),
    searchAgain: () => void started.refetch(),
  };
}
