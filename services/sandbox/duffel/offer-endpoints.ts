import type { Answer } from '../answer.js';
import type { Operation } from '../faults.js';
import { found, invalid } from './duffel-error.js';
import { type Call, type Endpoint, get, ok, post } from './endpoint.js';
import { availableServicesJson, seatMapsJson } from './extras-json.js';
import { offerJson } from './offer-json.js';
import { findOffer, priceOffer, requireOnSale } from './offers.js';
import type { Duffel } from './state.js';

const asksForBags = (query: URLSearchParams): boolean =>
  query.get('return_available_services') === 'true';

const readingOperation = (query: URLSearchParams): Operation =>
  asksForBags(query) ? 'bags' : 'price';

function price(duffel: Duffel, { id, query }: Call): Answer {
  const offer = priceOffer(duffel, id);
  const available_services = asksForBags(query) ? availableServicesJson(duffel, offer) : [];
  return ok({ ...offerJson(offer), available_services });
}

function listSeatMaps(duffel: Duffel, { query }: Call): Answer {
  const id = query.get('offer_id');
  if (!id) throw invalid('validation_required', '/offer_id', "can't be blank");
  const offer = found(findOffer(duffel, id));
  requireOnSale(duffel, offer);
  return ok(seatMapsJson(duffel, offer));
}

export const OFFER_ENDPOINTS: Endpoint[] = [
  get('/offers/:id', readingOperation, price),
  post('/offers/:id/actions/price', 'price', price),
  get('/seat_maps', 'seatMaps', listSeatMaps),
];
