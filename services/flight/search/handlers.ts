import { FlightServiceDefinition } from '../../../proto/gen/jetway/flight/v1/flight.js';
import { requirePermission } from '../../common/identity/access.js';
import { allow, implement, type Implementation } from '../../common/rpc/handlers.js';
import { required } from '../../runtime/kernel/required.js';
import {
  criteriaFrom,
  criteriaMessage,
  flightMessage,
  keyMessage,
  searchMessage,
} from '../messages.js';
import type { Flight } from '../model/flight.js';
import type { PlaceList } from '../places/list-places.js';
import type { RecentSearches } from './recent-searches.js';
import { searchExpired } from './search.js';
import type { SharedSearches } from './shared-searches.js';
import type { KeyedSearch, UserSearches } from './user-searches.js';

interface Dependencies {
  searches: SharedSearches;
  userSearches: UserSearches;
  recents: RecentSearches;
  listPlaces: (query: string) => Promise<PlaceList>;
  simulated: boolean;
}

/** With a segment and a fare well under 2 kB each, a piece stays far below gRPC's 4 MiB. */
const PARTS_PER_PIECE = 1000;
const RECENTS_SHOWN = 10;

/** Always at least one, even if it is empty. */
function* piecesOf(flights: Flight[]): Generator<Flight[]> {
  let piece: Flight[] = [];
  let parts = 0;
  for (const flight of flights) {
    if (parts >= PARTS_PER_PIECE) {
      yield piece;
      [piece, parts] = [[], 0];
    }
    piece.push(flight);
    parts += flight.slices.reduce(
      (sum, { segments }) => sum + segments.length,
      flight.fares.length,
    );
  }
  yield piece;
}

export function flightService(dependencies: Dependencies): Implementation {
  const { searches, userSearches, recents, listPlaces, simulated } = dependencies;
  const keyed = ({ key, search }: KeyedSearch) => ({
    key: keyMessage(key),
    search: searchMessage(search, simulated),
  });

  const recentsOf = async (userId: string) =>
    (await recents.list(userId)).map(({ criteria, searchedAt }) => ({
      criteria: criteriaMessage(criteria),
      searchTime: new Date(searchedAt),
    }));

  return implement(FlightServiceDefinition, {
    listPlaces: allow(['service:bff', 'flight.search'], ({ query }) => listPlaces(query)),

    startSearch: allow('flight.search', async ({ criteria, respondAsync }, { userId }) => {
      const typed = criteriaFrom(required(criteria, 'criteria'));
      return keyed(await userSearches.start(userId, typed, !respondAsync));
    }),

    getSearch: allow('flight.search', async ({ key }, { userId }) =>
      keyed(await userSearches.read(userId, key)),
    ),

    watchSearch: allow('flight.search', async function* ({ key }, { userId }) {
      for await (const search of userSearches.watch(userId, key)) {
        yield { search: searchMessage(search, simulated) };
      }
    }),

    // A result is nobody's own, and the BFF fetches it once for all who wait on it.
    listFlights: allow(['service:bff', 'flight.search'], async function* ({ searchId }) {
      const found = await searches.read(searchId);
      if (!found) throw searchExpired();
      const search = searchMessage(found, simulated);
      for (const piece of piecesOf(found.flights)) {
        yield { search, flights: piece.map(flightMessage) };
      }
    }),

    listRecentSearches: allow('flight.search', async (_request, { userId }) => ({
      searches: (await recentsOf(userId)).slice(0, RECENTS_SHOWN),
    })),

    exportSearches: allow('account.manage', async ({ userId }, caller) => {
      if (userId !== caller.userId) requirePermission(caller, 'privacy.manage');
      return { searches: await recentsOf(userId) };
    }),

    eraseSearches: allow('service:auth', async ({ userId }) => {
      await userSearches.erase(userId);
      return {};
    }),
  });
}
