import { hasQuirk } from './airline-ways.js';
import { duffelError, found } from './duffel-error.js';
import { changeJson } from './order-json.js';
import { openChangesOf } from './order-standing.js';
import type { Duffel, Order } from './state.js';

/** A change that an earlier release saved has no entry in `changedOrders`. */
function orderOfChange({ changedOrders, orders }: Duffel, id: string): Order | undefined {
  const entry = changedOrders.get(id);
  if (entry) return orders.get(entry.parentId);
  return orders.all().find(({ changes }) => changes.some((change) => change.id === id));
}

/** Only the newest change can be accepted, and only once. */
export function acceptAirlineChange(duffel: Duffel, id: string): object {
  const order = found(orderOfChange(duffel, id));
  const change = openChangesOf(order).at(-1);
  if (order.cancellationId) throw duffelError('already_cancelled');
  if (hasQuirk(order.offer.airline, 'no changes online'))
    throw duffelError('airline_initiated_change_not_acceptable');
  if (change?.id !== id) throw duffelError('stale_airline_initiated_change_accept');
  const when = duffel.faults.active.acceptQueued ? 'queuedAt' : 'acceptedAt';
  const answered = { ...change, [when]: duffel.clock.now() };
  duffel.orders.put({ ...order, changes: order.changes.with(-1, answered) });
  return changeJson(order, answered);
}
