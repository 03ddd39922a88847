import { queryOptions, useQuery, type UseQueryResult } from '@tanstack/react-query';
import { isProblem, type Schemas } from '../client/index.js';
import { api, MINUTE_MS, queryClient, USER_KEY } from './api.js';
import { forgetDraft, keptFor } from './checkout/draft.js';

export type User = Schemas['User'];

function nobodyIfSignedOut(error: unknown): null {
  if (isProblem(error, 'UNAUTHENTICATED')) return null;
  throw error;
}

export const homeQuery = queryOptions({
  queryKey: ['/api/pages/home'],
  queryFn: () => api.get('/api/pages/home').catch(nobodyIfSignedOut),
  staleTime: MINUTE_MS / 2,
});

async function loadUser(): Promise<User | null> {
  // The home page's one request names the user too.
  if (location.pathname === '/') return (await queryClient.query(homeQuery))?.user ?? null;
  return api.get('/auth/me').catch(nobodyIfSignedOut);
}

export function useUser(): UseQueryResult<User | null> {
  return useQuery({ queryKey: USER_KEY, queryFn: loadUser, staleTime: 5 * MINUTE_MS });
}

/** Who is signed in: null for nobody and for a guest, undefined until it is known. */
export function useAccount(): User | null | undefined {
  const { data } = useUser();
  return data?.guest ? null : data;
}

const otherTabs = new BroadcastChannel('jetway.sign-out');
otherTabs.onmessage = () => void startAs(null);

/** After a sign-in or a sign-out. Tabs share cookies, so a sign-out is for all of them. */
export function changeUser(user: User | null): Promise<void> {
  if (!user) otherTabs.postMessage(null);
  return startAs(user);
}

/** Nothing that was loaded or typed for one person is kept for the next. */
async function startAs(user: User | null): Promise<void> {
  if (!user || !keptFor(user.id)) forgetDraft();
  await queryClient.cancelQueries();
  queryClient.setQueryData(USER_KEY, user);
  void queryClient.resetQueries({ predicate: ({ queryKey }) => queryKey[0] !== USER_KEY[0] });
}

let becomingGuest: Promise<unknown> | undefined;

/** Runs a call that guests may make, as a new guest if nobody is signed in. */
export async function asAnyone<Result>(call: () => Promise<Result>): Promise<Result> {
  try {
    return await call();
  } catch (error) {
    nobodyIfSignedOut(error);
    becomingGuest ??= api
      .post('/auth/session/guest')
      .then(({ user }) => queryClient.setQueryData(USER_KEY, user))
      .finally(() => (becomingGuest = undefined));
    await becomingGuest;
    return call();
  }
}
