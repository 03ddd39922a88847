import Type from 'typebox';
import type { Money } from '../../runtime/kernel/money.js';
import type { Answer } from '../answer.js';
import type { Faults } from '../faults.js';
import { DEFAULT_PENDING_MS } from '../sandbox.js';
import { vendorId } from '../vendor-id.js';
import { checked, duffelError, found, invalid } from './duffel-error.js';
import { buyExtras, ChosenServices } from './extras.js';
import { findOffer, requireOnSale } from './offers.js';
import { orderJson } from './order-json.js';
import { checkPassengers, withKnownAccounts } from './order-passengers.js';
import { totalOf } from './order-standing.js';
import { markSearch, payHeldOrder, placeOrder } from './orders.js';
import { checkPayment, Payment } from './payment.js';
import { takeSeats } from './seats.js';
import { type Duffel, type Offer, type Order, OrderPassenger } from './state.js';

const OrderBody = Type.Object({
  type: Type.Optional(Type.Enum(['instant', 'hold'])),
  selected_offers: Type.Array(Type.String(), { minItems: 1, maxItems: 1 }),
  passengers: Type.Array(OrderPassenger, { minItems: 1 }),
  services: Type.Optional(ChosenServices),
  payments: Type.Optional(Type.Array(Payment, { maxItems: 1 })),
  metadata: Type.Optional(
    Type.Record(Type.String(), Type.String({ maxLength: 500 }), {
      maxProperties: 50,
      propertyNames: { pattern: '^[\\w-]{1,40}$' },
    }),
  ),
});

const PaymentBody = Type.Object({ order_id: Type.String(), payment: Payment });

const PROXY_PAGE = '<html><body><h1>503 Service Temporarily Unavailable</h1></body></html>';

function dueFor(order: Order): Money {
  return { minorUnits: totalOf(order), currency: order.offer.search.currency };
}

function bookableOffer(duffel: Duffel, id: string): Offer {
  const offer = findOffer(duffel, id);
  if (!offer) throw invalid('not_found', '/selected_offers', 'names no offer');
  if (offer.search.booking === 'pending') throw duffelError('order_creation_already_attempted');
  if (offer.search.booking === 'made') {
    const problem = 'has an offer from a request that has already been booked';
    throw invalid('offer_request_already_booked', '/selected_offers', problem);
  }
  requireOnSale(duffel, offer);
  return offer;
}

function draftOrder(duffel: Duffel, data: unknown): Order {
  const { type = 'instant', passengers, metadata = null, ...body } = checked(OrderBody, data);
  const offer = bookableOffer(duffel, body.selected_offers[0] ?? '');
  checkPassengers(passengers, offer);
  const [payment] = body.payments ?? [];
  if (type === 'hold') {
    if (offer.search.trigger !== 'holdable') throw duffelError('invalid_order_create_type');
    if (payment) throw invalid('validation_format', '/payments', 'must be left out of a hold');
  } else if (!payment) {
    throw invalid('validation_required', '/payments', "can't be blank");
  }
  const id = vendorId('ord');
  const now = duffel.clock.now();
  const order: Order = {
    id,
    parentId: offer.id,
    offer,
    reference: id.slice(-6),
    passengers: withKnownAccounts(passengers, offer),
    extras: buyExtras(duffel, offer, body.services ?? []),
    metadata,
    type,
    paidAt: payment && now,
    hasTickets: true,
    createdAt: now,
    listedAt: now + (duffel.faults.active.orderListingDelayMs ?? 0),
    changes: [],
  };
  if (payment) checkPayment(payment, dueFor(order), '/payments/0');
  return order;
}

/** Errors that come with an order are returned, because throwing one would undo the order. */
function conclude(duffel: Duffel, draft: Order, outcome: Faults['orderOutcome']): Answer {
  const order = { ...draft, hasTickets: outcome?.kind !== 'no_tickets' };
  const placed = (answer: Answer): Answer => {
    placeOrder(duffel, order);
    return answer;
  };
  switch (outcome?.kind) {
    case 'sold_out':
      throw duffelError('offer_no_longer_available');
    case 'insufficient_balance':
      throw duffelError('insufficient_balance');
    case 'duffel_503':
      throw duffelError('service_unavailable');
    case 'error_500_without_order':
      throw duffelError('internal_server_error');
    case 'accepted_then_created':
    case 'accepted_then_failed': {
      const dueAt = order.createdAt + (outcome.afterMs ?? DEFAULT_PENDING_MS);
      const succeeds = outcome.kind === 'accepted_then_created';
      duffel.pendingOrders.put({ id: order.id, order, succeeds, dueAt });
      markSearch(duffel, order, 'pending');
      takeSeats(duffel, order.extras);
      return { status: 202, body: { data: { message: 'The order is being processed.' } } };
    }
    case 'bare_200':
      return placed({ status: 200, body: { data: { message: 'The booking is confirmed.' } } });
    case 'proxy_503':
      return placed({ status: 503, body: PROXY_PAGE });
    case 'duplicate_booking':
      return placed(duffelError('duplicate_booking').answer);
    case 'error_500_with_order':
      return placed(duffelError('internal_server_error').answer);
    default:
      return placed({ status: 201, body: { data: orderJson(duffel, order) } });
  }
}

export function createOrder(duffel: Duffel, data: unknown): Answer {
  const order = draftOrder(duffel, data);
  const { trigger } = order.offer.search;
  if (trigger === 'order fails') throw duffelError('airline_unknown');
  if (trigger === 'insufficient balance') throw duffelError('insufficient_balance');
  return conclude(duffel, order, duffel.faults.take('orderOutcome'));
}

export function createPayment(duffel: Duffel, data: unknown): object {
  const { order_id, payment } = checked(PaymentBody, data);
  const order = found(duffel.orders.get(order_id));
  if (order.cancellationId) throw duffelError('already_cancelled');
  if (order.paidAt !== undefined) throw duffelError('already_paid');
  checkPayment(payment, dueFor(order), '/payment');
  return payHeldOrder(duffel, order, payment);
}
