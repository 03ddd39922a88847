import { QueryCache, QueryClient } from '@tanstack/react-query';
import { createClient, isProblem } from '../client/index.js';

export const api = createClient();

export const MINUTE_MS = 60_000;

export const USER_KEY = ['/auth/me'];

/** A sign-in that has ended shows as signed out, whichever call finds out. */
export function noticeSignOut(error: unknown): void {
  if (!isProblem(error, 'UNAUTHENTICATED')) return;
  for (const key of [USER_KEY, ['/api/pages/home']]) queryClient.setQueryData(key, null);
}

/** The results that listed a fare which has gone are out of date, so their page searches again. */
function noticeGoneFare(error: unknown): void {
  if (!isProblem(error, 'FLIGHT_UNAVAILABLE')) return;
  queryClient.removeQueries({ queryKey: ['/api/flights/search'] });
}

/** A key begins with the path that it reads, which is how live events name what they outdate. */
export const queryClient = new QueryClient({
  queryCache: new QueryCache({
    onError(error) {
      noticeSignOut(error);
      noticeGoneFare(error);
    },
  }),
  defaultOptions: {
    // The client retries what is safe to retry. Being offline is an error to show, not a pause.
    queries: { retry: false, networkMode: 'always' },
  },
});

export async function outdate(...paths: string[]): Promise<void> {
  await Promise.all(
    paths.map(async (path) => {
      // A read that is already on its way may hold the old state.
      await queryClient.cancelQueries({ queryKey: [path] });
      await queryClient.invalidateQueries({ queryKey: [path] });
    }),
  );
}
