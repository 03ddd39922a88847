import type { Answer } from '../answer.js';
import { acceptAirlineChange } from './airline-changes.js';
import { changeOfferJson, changeRequestJson, orderChangeJson } from './change-json.js';
import { createChangeRequest } from './change-requests.js';
import { found } from './duffel-error.js';
import { type Call, type Endpoint, get, ok, page, post } from './endpoint.js';
import { confirmChange, createChange, findChange } from './order-changes.js';
import type { Duffel } from './state.js';

function listOffers(duffel: Duffel, { query }: Call): Answer {
  const request = found(duffel.changeRequests.get(query.get('order_change_request_id') ?? ''));
  const offers = duffel.changeOffers.childrenOf(request.id);
  return page(offers, query, (offer) => changeOfferJson(duffel, offer));
}

export const CHANGE_ENDPOINTS: Endpoint[] = [
  post('/order_change_requests', 'changeOffers', (duffel, { data }) =>
    ok(changeRequestJson(duffel, createChangeRequest(duffel, data)), 201),
  ),
  get('/order_change_requests/:id', 'changeRead', (duffel, { id }) =>
    ok(changeRequestJson(duffel, found(duffel.changeRequests.get(id)))),
  ),
  get('/order_change_offers', 'changeRead', listOffers),
  get('/order_change_offers/:id', 'changeRead', (duffel, { id }) =>
    ok(changeOfferJson(duffel, found(duffel.changeOffers.get(id)))),
  ),
  post('/order_changes', 'changePrepare', (duffel, { data }) =>
    ok(orderChangeJson(duffel, createChange(duffel, data)), 201),
  ),
  get('/order_changes/:id', 'changeRead', (duffel, { id }) =>
    ok(orderChangeJson(duffel, findChange(duffel, id))),
  ),
  post('/order_changes/:id/actions/confirm', 'changeConfirm', (duffel, { id, data }) =>
    confirmChange(duffel, id, data),
  ),
  post('/airline_initiated_changes/:id/actions/accept', 'airlineChangeAccept', (duffel, { id }) =>
    ok(acceptAirlineChange(duffel, id)),
  ),
];
