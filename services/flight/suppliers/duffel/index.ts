import { checkVendor } from '../../../common/check-vendor.js';
import { present } from '../../../runtime/kernel/required.js';
import type { Supplier, SupplierContext } from '../supplier.js';
import { acceptAirlineChange } from './accept-airline-change.js';
import { confirmChange } from './confirm-change.js';
import { createOrder } from './create-order.js';
import { DuffelClient } from './duffel-client.js';
import { duffelOrders } from './duffel-orders.js';
import { duffelSearch } from './duffel-search.js';
import { findOrder, listOrders } from './find-order.js';
import { listChangeOffers } from './list-change-offers.js';
import { listExtras } from './list-extras.js';
import { fetchChange, prepareChange } from './prepare-change.js';
import { readWebhook } from './read-webhook.js';
import { suggestPlaces } from './suggest-places.js';

const EMPTY = '{"data":{}}';
const PROBE = {
  prefix: 'DUFFEL',
  key: 'DUFFEL_TOKEN',
  headers: { 'duffel-version': 'v2', 'content-type': 'application/json' },
  calls: [
    { does: 'list orders', needs: 'read access', path: '/air/orders?limit=1' },
    { does: 'search', needs: 'write access', path: '/air/batch_offer_requests', body: EMPTY },
    { does: 'order', needs: 'write access', path: '/air/orders', body: EMPTY },
    { does: 'cancel', needs: 'write access', path: '/air/order_cancellations', body: EMPTY },
  ],
};

/** The default supplier. The `DUFFEL_*` settings say which account it uses. */
export function duffel(): Supplier {
  let started: (SupplierContext & { client: DuffelClient }) | undefined;
  const context = () => present(started);
  const client = () => context().client;
  const orders = () => duffelOrders(client(), context().clock);
  return {
    name: 'duffel',
    sellsMultiCity: true,
    start(given) {
      const { url, secret: token } = given.settings.duffel;
      started = { ...given, client: new DuffelClient({ ...given, url, token }) };
    },
    stop: () => client().close(),
    isLive: () => context().settings.duffel.mode === 'live',
    suggestPlaces: (text) => suggestPlaces(client(), text),
    search: (criteria, call) => duffelSearch(client(), context().log)(criteria, call),
    price: (offerId, call) => orders().price(offerId, call),
    listExtras: (offerId, { bagsOnly }) => listExtras(client(), context().clock, offerId, bagsOnly),
    order: (order) => createOrder(client(), order),
    find: ({ offerId, bookingId }) => findOrder(client(), offerId, bookingId),
    listOrders: (page) => listOrders(client(), page),
    read: (orderId, call) => orders().read(orderId, call),
    quoteCancellation: (orderId, call) => orders().quoteCancellation(orderId, call),
    cancel: (cancellationId, call) => orders().cancel(cancellationId, call),
    listChangeOffers: (wanted) => listChangeOffers(context(), wanted),
    prepareChange: (offerId) => prepareChange(client(), context().clock, offerId),
    confirmChange: (payment) => confirmChange(client(), payment),
    readChange: (changeId) => fetchChange(client(), changeId),
    acceptAirlineChange: (change) => acceptAirlineChange(client(), change),
    // Duffel dates a signature by the real time, whatever clock Jetway runs on.
    readWebhook: (webhook) =>
      readWebhook(webhook, context().settings.duffel.webhookSecret, Date.now()),
    check() {
      const { duffel: account, ports } = context().settings;
      return checkVendor(PROBE, account, ports.sandbox);
    },
  };
}
