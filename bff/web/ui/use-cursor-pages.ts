import { useInfiniteQuery, type UseInfiniteQueryResult } from '@tanstack/react-query';

interface Paged {
  nextCursor: string | null;
}

/** A list that the API gives a page at a time. `data` is the pages so far. */
export function useCursorPages<Page extends Paged>(
  queryKey: unknown[],
  load: (cursor: string | undefined) => Promise<Page>,
): UseInfiniteQueryResult<Page[]> {
  return useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => load(pageParam),
    initialPageParam: undefined as string | undefined,
    getNextPageParam: ({ nextCursor }) => nextCursor,
    select: ({ pages }) => pages,
  });
}
