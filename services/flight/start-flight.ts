import { ChangeServiceDefinition } from '../../proto/gen/jetway/flight/v1/change.js';
import { OrderServiceDefinition } from '../../proto/gen/jetway/flight/v1/order.js';
import { implement } from '../common/rpc/handlers.js';
import { serve } from '../common/rpc/serve.js';
import type { Runtime } from '../common/runtime.js';
import { changeHandlers } from './changes/handlers.js';
import type { Fees } from './fees/fees.js';
import { Pricer } from './fees/pricer.js';
import { offerHandlers } from './offers/handlers.js';
import { orderHandlers } from './orders/handlers.js';
import { listPlaces } from './places/list-places.js';
import { timeZoneOf } from './places/places.js';
import { SupplierPlaces } from './places/supplier-places.js';
import { cachedGoneFares } from './search/gone-fares.js';
import { flightService } from './search/handlers.js';
import { cachedRecentSearches } from './search/recent-searches.js';
import { SearchLimits } from './search/search-limits.js';
import { SearchStore } from './search/search-store.js';
import { SharedSearches } from './search/shared-searches.js';
import { UserSearches } from './search/user-searches.js';
import type { Suppliers } from './suppliers/suppliers.js';

export async function startFlight(
  runtime: Runtime,
  suppliers: Suppliers,
  fees: Fees | undefined,
): Promise<void> {
  const { settings, shared, clock, log } = runtime;
  const simulated = suppliers.all.some(({ isLive }) => !isLive);
  const common = { store: new SearchStore(shared.cache, clock), pubSub: shared.pubSub, clock, log };
  const limits = new SearchLimits(settings, shared.tallies, clock);
  const pricer = new Pricer(fees, log);
  const searchers = suppliers.all.map((supplier) => pricer.withFees(limits.underCeiling(supplier)));
  const goneFares = cachedGoneFares(shared.cache, clock);
  const searches = new SharedSearches(
    { ...common, suppliers: searchers, goneFares },
    limits,
    pricer.id,
  );
  runtime.onClose(() => searches.close());
  const recents = cachedRecentSearches(shared.cache, clock);
  const userSearches = new UserSearches({ ...common, searches, recents, timeZoneOf });
  const suggesters = suppliers.all.filter(({ suggestsPlaces }) => suggestsPlaces);
  const { cache, tallies } = shared;
  const supplierPlaces = new SupplierPlaces({ suppliers: suggesters, cache, tallies, clock, log });

  await serve(runtime, [
    flightService({
      searches,
      userSearches,
      recents,
      listPlaces: (query) => listPlaces(query, supplierPlaces),
      simulated,
    }),
    implement(OrderServiceDefinition, {
      ...offerHandlers(suppliers, userSearches, limits, pricer, goneFares),
      ...orderHandlers(suppliers, log, goneFares),
    }),
    implement(ChangeServiceDefinition, changeHandlers(suppliers, log)),
  ]);
}
