import { changeHandlers } from '../../../services/flight/changes/handlers.js';
import { Pricer } from '../../../services/flight/fees/pricer.js';
import type { Criteria } from '../../../services/flight/model/criteria.js';
import type { Offer } from '../../../services/flight/model/flight.js';
import { offerHandlers } from '../../../services/flight/offers/handlers.js';
import { orderHandlers } from '../../../services/flight/orders/handlers.js';
import { SearchLimits } from '../../../services/flight/search/search-limits.js';
import type { KeyedSearch } from '../../../services/flight/search/user-searches.js';
import { duffel } from '../../../services/flight/suppliers/duffel/index.js';
import type { SupplierContext } from '../../../services/flight/suppliers/supplier.js';
import { openSuppliers, type Suppliers } from '../../../services/flight/suppliers/suppliers.js';
import { detached } from '../../../services/runtime/context/call-context.js';
import { MINUTE_MS } from '../../../services/runtime/kernel/clock.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { FEES } from '../fee.js';

/** A route that few airlines fly, so that each search is cheap. */
const CRITERIA: Criteria = {
  origin: 'PVD',
  destination: 'MRU',
  date: '2027-02-03',
  adults: 1,
  childAges: [],
  cabin: 'economy',
};

export interface FlightService {
  handlers: ReturnType<typeof offerHandlers> &
    ReturnType<typeof orderHandlers> &
    ReturnType<typeof changeHandlers>;
  readWebhook: Suppliers['readWebhook'];
  /** Runs the one search that every traveller picks from, and returns the id of its fare. */
  search(): Promise<string>;
}

function resultOf({ flightId, airline, slices, fare }: Offer): KeyedSearch {
  const counts = { revision: 1, answeredBatches: 1, expectedBatches: 1, droppedOffers: 0 };
  const flights = [{ id: flightId, airline, slices, fares: [fare] }];
  return {
    key: { name: 'key', userId: '', searchId: 'search', expiresAt: Infinity },
    search: {
      id: 'search',
      criteria: CRITERIA,
      fetchedAt: 0,
      status: 'complete',
      ...counts,
      flights,
    },
  };
}

/** The flight service's offers, orders and changes on the real Duffel adapter, without its cache of searches. */
export async function openFlightService(
  context: Required<Omit<SupplierContext, 'parts'>>,
): Promise<FlightService> {
  const suppliers = await openSuppliers(
    [duffel()],
    { ...context, parts: ['flight'] },
    () => undefined,
  );
  const limits = new SearchLimits(context.settings, context.tallies, context.clock);
  const offers: Offer[] = [];
  const open = (): Promise<KeyedSearch> => Promise.resolve(resultOf(present(offers[0])));
  return {
    handlers: {
      ...offerHandlers(suppliers, { open }, limits, new Pricer(FEES, context.log)),
      ...orderHandlers(suppliers, context.log),
      ...changeHandlers(suppliers, context.log),
    },
    readWebhook: suppliers.readWebhook,
    search: () =>
      detached(MINUTE_MS, async () => {
        for await (const batch of suppliers.of({}).search(CRITERIA, 'shared'))
          offers.push(...batch.offers);
        return present(offers[0]).fare.id;
      }),
  };
}
