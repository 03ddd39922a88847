import { serve } from '../runtime/rpc/server.js';
import type { Runtime } from '../runtime/runtime.js';
import { flightService } from './api/flight-service.js';
import { orderService } from './api/order-service.js';
import { SharedSearches } from './application/shared-searches.js';
import { UserSearches } from './application/user-searches.js';
import { cachedRecentSearches } from './infrastructure/cached-recent-searches.js';
import { CachedSearchStore } from './infrastructure/cached-search-store.js';
import { DuffelClient } from './infrastructure/duffel/duffel-client.js';
import { duffelOrders } from './infrastructure/duffel/duffel-orders.js';
import { duffelSearch } from './infrastructure/duffel/duffel-search.js';
import { findPlaces, timeZoneOf } from './infrastructure/places.js';

export async function startFlight(runtime: Runtime): Promise<void> {
  const { settings, shared, clock, log } = runtime;
  const { url, secret: token, mode } = settings.duffel;
  const simulated = mode !== 'live';
  const duffel = new DuffelClient({ url, token, clock, log });
  runtime.onClose(() => duffel.close());

  const supplier = duffelSearch(duffel, log);
  const store = new CachedSearchStore(shared.cache, clock);
  const common = { store, notices: shared.notices, clock, log };
  const searches = new SharedSearches({ ...common, supplier });
  runtime.onClose(() => searches.close());
  const recents = cachedRecentSearches(shared.cache, clock);
  const userSearches = new UserSearches({ ...common, searches, recents, timeZoneOf });

  await serve(runtime, [
    flightService({ searches, userSearches, recents, findPlaces, simulated }),
    orderService({ userSearches, supplier, orders: duffelOrders(duffel, clock), simulated, log }),
  ]);
}
