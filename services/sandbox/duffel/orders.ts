import { shifted } from '../schedule/timetable.js';
import { vendorId } from '../vendor-id.js';
import { cancellationJson, confirmCancellation, quoteCancellation } from './cancellations.js';
import { found } from './duffel-error.js';
import { timestamp } from './offer-json.js';
import { withJourney } from './offers.js';
import { changeJson, orderJson } from './order-json.js';
import { giveBackSeats, takeSeats } from './seats.js';
import type { Disruption, Duffel, Order, PendingOrder, ScheduleChange, Search } from './state.js';

export function bookingIdOf(order: Order): string | null {
  return order.metadata?.booking_id ?? null;
}

export function announce(
  duffel: Duffel,
  type: string,
  order: Order,
  object: object,
  changeId?: string,
): void {
  const id = vendorId('wev');
  const body = JSON.stringify({
    id,
    api_version: 'v2',
    type,
    data: { object },
    live_mode: false,
    // The key of a failure names neither an order nor an offer.
    idempotency_key: 'id' in object ? object.id : btoa(`failed-${vendorId('por')}`),
    created_at: timestamp(duffel.clock.now()),
    identity_organisation_id: 'org_sandbox',
  });
  duffel.webhooks.emit({
    id,
    source: 'duffel',
    type,
    bookingId: bookingIdOf(order),
    changeId,
    body,
  });
}

export function markSearch(duffel: Duffel, order: Order, booking: Search['booking']): void {
  const search = duffel.searches.get(order.offer.search.id);
  if (search) duffel.searches.put({ ...search, booking });
}

export function placeOrder(duffel: Duffel, order: Order): void {
  duffel.orders.put(order);
  markSearch(duffel, order, 'made');
  takeSeats(duffel, order.extras);
  announce(duffel, 'order.created', order, orderJson(duffel, order));
  if (order.offer.search.trigger === 'schedule change') changeSchedule(duffel, order, 60);
}

export function decidePendingOrder(duffel: Duffel, { id, order, succeeds }: PendingOrder): void {
  duffel.pendingOrders.remove(id);
  if (succeeds) {
    placeOrder(duffel, order);
    return;
  }
  markSearch(duffel, order, undefined);
  giveBackSeats(duffel, order.extras);
  const failure = { offer_id: order.parentId, metadata: order.metadata };
  announce(duffel, 'order.creation_failed', order, failure);
}

/** The airline moves a slice. The order shows the new times at once, and the change stays open. */
export function changeSchedule(duffel: Duffel, order: Order, minutes: number, slice = 0): void {
  const before = order.offer;
  const change = { id: vendorId('aic'), createdAt: duffel.clock.now(), minutes, slice, before };
  duffel.orders.put({
    ...order,
    offer: withJourney(before, slice, shifted(found(before.journeys[slice]), minutes)),
    changes: [...order.changes, change],
  });
  duffel.changedOrders.put({ id: change.id, parentId: order.id });
  announce(duffel, 'order.airline_initiated_change_detected', order, changeJson(order, change));
}

/** With no kind, the airline's record is whole again, and its open changes count as accepted. */
export function disrupt(duffel: Duffel, order: Order, kind: Disruption | undefined): void {
  if (kind === 'open_change') {
    changeSchedule(duffel, order, 0);
    return;
  }
  const accept = (change: ScheduleChange): ScheduleChange =>
    change.rebookedAt ? change : { acceptedAt: duffel.clock.now(), ...change };
  const changes = kind ? order.changes : order.changes.map(accept);
  duffel.orders.put({ ...order, disruption: kind, changes });
  announce(duffel, 'air.order.changed', order, { id: order.id });
}

/** Someone cancels in Duffel's dashboard. */
export function cancelOutside(duffel: Duffel, order: Order): void {
  const { id } = quoteCancellation(duffel, { order_id: order.id });
  announce(
    duffel,
    'order_cancellation.confirmed',
    order,
    cancellationJson(confirmCancellation(duffel, id)),
  );
}

export function payHeldOrder(duffel: Duffel, order: Order, payment: object): object {
  const paidAt = duffel.clock.now();
  const made = { id: vendorId('pay'), ...payment, live_mode: false, created_at: timestamp(paidAt) };
  duffel.orders.put({ ...order, paidAt });
  announce(duffel, 'payment.created', order, { ...made, order_id: order.id });
  return made;
}
