import type { Clock } from '../../../runtime/kernel/clock.js';
import { fareGone } from '../../model/flight.js';
import {
  type Cancellation,
  cancellationUnknown,
  noSuchOrder,
  notCancellable,
  type Order,
} from '../../model/order.js';
import { malformed } from '../shape.js';
import type { Supplier } from '../supplier.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf, onRefusal } from './duffel-failure.js';
import { readOffer } from './read-offer.js';
import { readCancellation, readOrder } from './read-order.js';
import { wire, type WireCancellation, type WireOrder } from './wire.js';

type OrderMethods = Pick<Supplier, 'price' | 'read' | 'quoteCancellation' | 'cancel'>;

/** Duffel forbids a retry after these: the airline may have acted. */
const NEVER_RESENT = [500, 502];

export async function fetchOrder(client: DuffelClient, orderId: string): Promise<WireOrder> {
  const path = `/air/orders/${encodeURIComponent(orderId)}`;
  return wire.order.check(await client.get('read', path).catch(onRefusal(noSuchOrder)));
}

export function duffelOrders(client: DuffelClient, clock: Clock): OrderMethods {
  const read = (path: string): Promise<unknown> => client.get('read', path);

  async function post(path: string, data?: object): Promise<WireCancellation> {
    const reply = await client.send({ lane: 'cancellation', method: 'POST', path, data });
    return wire.cancellation.check(reply.data);
  }

  /** The card is refunded on this answer, so a success status alone is not enough. */
  async function confirm(path: string): Promise<Cancellation> {
    const cancellation = await post(`${path}/actions/confirm`);
    if (!cancellation.confirmed_at) throw malformed('a confirmation has no confirmed_at');
    return readCancellation(cancellation);
  }

  async function getOrder(orderId: string): Promise<Order> {
    return readOrder(await fetchOrder(client, orderId));
  }

  /** A repeat is refused and a reply can be lost, so after any failure only a fresh read tells. */
  async function cancellationAfter(error: unknown, path: string): Promise<Cancellation> {
    const quote = wire.cancellation.check(await read(path).catch(onRefusal(notCancellable)));
    if (quote.confirmed_at) return readCancellation(quote);
    if (!failureOf(error)?.has('already_cancelled') || !quote.order_id) {
      return onRefusal(notCancellable)(error);
    }
    // It was cancelled on other terms, which are the ones that count.
    const { cancellation } = await getOrder(quote.order_id);
    return cancellation ?? { id: quote.id, refundForm: 'unknown' };
  }

  return {
    async price(offerId) {
      const path = `/air/offers/${encodeURIComponent(offerId)}`;
      const offer = readOffer(await read(path).catch(onRefusal(fareGone)));
      if (offer.expiresAt <= clock.now()) throw fareGone();
      return offer;
    },

    read: getOrder,

    quoteCancellation: (orderId) =>
      post('/air/order_cancellations', { order_id: orderId }).then(
        readCancellation,
        onRefusal(notCancellable),
      ),

    cancel(cancellationId) {
      const path = `/air/order_cancellations/${encodeURIComponent(cancellationId)}`;
      return confirm(path).catch((error: unknown) =>
        cancellationAfter(error, path).catch((later: unknown) => {
          const isFinal = NEVER_RESENT.includes(failureOf(error)?.status ?? 0);
          throw isFinal ? cancellationUnknown(error) : later;
        }),
      );
    },
  };
}
