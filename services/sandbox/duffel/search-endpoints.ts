import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { Answer } from '../answer.js';
import { duffelError, found, invalid } from './duffel-error.js';
import { type Call, type Endpoint, get, ok, page, post } from './endpoint.js';
import { offerJson, searchJson, timestamp } from './offer-json.js';
import { offersInBatches } from './offers.js';
import { batchesAnswered, batchWaitMs, createSearch } from './searches.js';
import type { Duffel, Offer, Search } from './state.js';

const BATCH_LIFETIME_MS = MINUTE_MS;

const SORT_KEYS = new Map<string, (offer: Offer) => number>([
  ['total_amount', ({ total }) => total],
  [
    'total_duration',
    ({ journeys }) => journeys.reduce((sum, each) => sum + each.arrivesAt - each.departsAt, 0),
  ],
]);

function offersSoFar(duffel: Duffel, search: Search): Offer[] {
  return offersInBatches(duffel, search, 0, batchesAnswered(search));
}

function withOffers(duffel: Duffel, search: Search): object {
  return { ...searchJson(search), offers: offersSoFar(duffel, search).map(offerJson) };
}

function batchJson({ id, createdAt, batchDelaysMs, batchesSent }: Search): object {
  return {
    id,
    live_mode: false,
    created_at: timestamp(createdAt),
    client_key: `client_key_${id}`,
    total_batches: batchDelaysMs.length,
    remaining_batches: batchDelaysMs.length - batchesSent,
  };
}

async function waitForBatch(duffel: Duffel, search: Search, batch: number): Promise<void> {
  // A timer can fire a millisecond early.
  do await duffel.traffic.wait(batchWaitMs(search, batch));
  while (batchWaitMs(search, batch) > 0);
}

function searchAndWait(duffel: Duffel, { data, query }: Call): Promise<Answer> {
  const search = createSearch(duffel, data, query.get('supplier_timeout'));
  const isInline = query.get('return_offers') !== 'false';
  return waitForBatch(duffel, search, search.batchDelaysMs.length - 1).then(() =>
    ok(isInline ? withOffers(duffel, search) : searchJson(search), 201),
  );
}

async function poll(duffel: Duffel, { id }: Call): Promise<Answer> {
  const asked = found(duffel.searches.get(id));
  if (duffel.clock.now() >= asked.createdAt + BATCH_LIFETIME_MS) throw duffelError('not_found');
  await waitForBatch(duffel, asked, asked.batchesSent);
  const search = { ...found(duffel.searches.get(id)), batchesSent: batchesAnswered(asked) };
  duffel.searches.put(search);
  const offers = offersInBatches(duffel, search, asked.batchesSent, search.batchesSent);
  return ok({ ...batchJson(search), offers: offers.map(offerJson) });
}

function listOffers(duffel: Duffel, { query }: Call): Answer {
  const id = query.get('offer_request_id');
  if (!id) throw invalid('validation_required', '/offer_request_id', "can't be blank");
  const sort = query.get('sort') ?? 'total_amount';
  const key = SORT_KEYS.get(sort.replace(/^-/, ''));
  if (!key)
    throw invalid('validation_inclusion', '/sort', 'must be total_amount or total_duration');
  const mostLegs = Number(query.get('max_connections') ?? 2) + 1;
  const offers = offersSoFar(duffel, found(duffel.searches.get(id)))
    .filter(({ journeys }) => journeys.every(({ legs }) => legs.length <= mostLegs))
    .sort((a, b) => (sort.startsWith('-') ? key(b) - key(a) : key(a) - key(b)));
  return page(offers, query, offerJson);
}

export const SEARCH_ENDPOINTS: Endpoint[] = [
  post('/offer_requests', 'search', searchAndWait),
  get('/offer_requests/:id', 'poll', (duffel, { id }) =>
    ok(withOffers(duffel, found(duffel.searches.get(id)))),
  ),
  post('/batch_offer_requests', 'search', (duffel, { data, query }) =>
    ok(batchJson(createSearch(duffel, data, query.get('supplier_timeout'))), 201),
  ),
  get('/batch_offer_requests/:id', 'poll', poll),
  get('/offers', 'poll', listOffers),
];
