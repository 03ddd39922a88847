import { detached, remainingMs } from '../../../runtime/call-context.js';
import { type Clock, SECOND_MS } from '../../../runtime/kernel/clock.js';
import { AppError } from '../../../runtime/kernel/errors.js';
import type { OrderSupplier } from '../../application/ports.js';
import type { Cancellation, Order } from '../../domain/order.js';
import { createOrder } from './create-order.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf } from './duffel-failure.js';
import { readCancellation, readOrder } from './read-order.js';
import { readInstant, readTotal } from './read-values.js';
import { malformed, wire, type WireCancellation } from './wire.js';

/** Duffel may take 120 s over an order, and advises waiting this long. */
const ORDER_BUDGET_MS = 130 * SECOND_MS;
/** Kept back, so that the caller hears `unknown` rather than missing its own deadline. */
const ANSWER_MS = 50;

const offerGone = (cause?: unknown): AppError =>
  new AppError('FLIGHT_UNAVAILABLE', 'This fare is no longer on sale. Search again.', { cause });

const noSuchOrder = (cause: unknown): AppError =>
  new AppError('NOT_FOUND', 'The airline has no such order.', { cause });

const notCancellable = (cause: unknown): AppError =>
  new AppError('INVALID_STATE', 'The airline will not cancel this booking online.', { cause });

/** Turns a definite refusal into its business error, and lets every other failure pass. */
function onRefusal(toError: (cause: unknown) => AppError): (error: unknown) => never {
  return (error) => {
    const failure = failureOf(error);
    throw failure?.isRefusal ? toError(failure) : error;
  };
}

export function duffelOrders(client: DuffelClient, clock: Clock): OrderSupplier {
  const read = async (path: string): Promise<unknown> =>
    (await client.send({ lane: 'read', method: 'GET', path })).data;

  async function cancel(path: string, data?: object): Promise<WireCancellation> {
    const reply = await client.send({ lane: 'cancellation', method: 'POST', path, data });
    return wire.cancellation.check(reply.data);
  }

  /** The card is refunded on this answer, so a success status alone is not enough. */
  async function confirm(path: string): Promise<Cancellation> {
    const cancellation = await cancel(`${path}/actions/confirm`);
    if (!cancellation.confirmed_at) throw malformed('a confirmation has no confirmed_at');
    return readCancellation(cancellation);
  }

  async function getOrder(orderId: string): Promise<Order> {
    const path = `/air/orders/${encodeURIComponent(orderId)}`;
    return readOrder(await read(path).catch(onRefusal(noSuchOrder)));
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
    async priceOffer(offerId) {
      const path = `/air/offers/${encodeURIComponent(offerId)}`;
      const price = wire.price.check(await read(path).catch(onRefusal(offerGone)));
      const expiresAt = readInstant(price.expires_at);
      if (expiresAt <= clock.now()) throw offerGone();
      return { total: readTotal(price), expiresAt };
    },

    createOrder(order) {
      // Hanging up on Duffel would undo nothing, so a caller that leaves does not end the request.
      const budgetMs = Math.min(ORDER_BUDGET_MS, remainingMs() - ANSWER_MS);
      return detached(budgetMs, () => createOrder(client, order));
    },

    async findOrder(offerId, bookingId) {
      const listed = await read(`/air/orders?offer_id=${encodeURIComponent(offerId)}`);
      // The filter is not in Duffel's reference, so each order must show for itself whose it is.
      const ours = wire.orderOwners.check(listed).filter(({ offer_id, metadata }) => {
        const booking = metadata?.booking_id;
        const isNamed = Boolean(offer_id ?? booking);
        return isNamed && (offer_id ?? offerId) === offerId && (booking ?? bookingId) === bookingId;
      });
      const orders = ours.map(readOrder);
      return orders.find(({ cancelled }) => !cancelled) ?? orders[0];
    },

    getOrder,

    quoteCancellation: (orderId) =>
      cancel('/air/order_cancellations', { order_id: orderId }).then(
        readCancellation,
        onRefusal(notCancellable),
      ),

    confirmCancellation(cancellationId) {
      const path = `/air/order_cancellations/${encodeURIComponent(cancellationId)}`;
      return confirm(path).catch((error: unknown) => cancellationAfter(error, path));
    },
  };
}
