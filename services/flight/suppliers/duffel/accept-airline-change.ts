import { type AirlineChange, notAcceptable } from '../../model/change.js';
import { malformed } from '../shape.js';
import type { DuffelClient } from './duffel-client.js';
import { onRefusal } from './duffel-failure.js';
import { fetchOrder } from './duffel-orders.js';
import { isAccepted } from './read-airline-changes.js';
import { readOrder } from './read-order.js';
import { wire, type WireOrder } from './wire.js';

/** The changes are read from the order, because listing them makes new ones on a test route. */
export async function acceptAirlineChange(
  client: DuffelClient,
  { orderId, changeId }: AirlineChange,
): Promise<void> {
  const isDone = ({ airline_initiated_changes: changes }: WireOrder): boolean =>
    changes?.some((change) => change.id === changeId && isAccepted(change)) ?? false;

  const order = await fetchOrder(client, orderId);
  if (isDone(order)) return;
  const { changeAcceptable, openChangeIds } = readOrder(order);
  if (!changeAcceptable || openChangeIds?.at(-1) !== changeId) throw notAcceptable();

  const path = `/air/airline_initiated_changes/${encodeURIComponent(changeId)}/actions/accept`;
  try {
    const { data } = await client.send({ lane: 'change', method: 'POST', path });
    if (!isAccepted(wire.airlineChange.check(data)))
      throw malformed('an accepted change has no action_taken');
  } catch (error) {
    // A reply can be lost, and what a repeat answers is not documented, so only a fresh read tells.
    if (!isDone(await fetchOrder(client, orderId))) onRefusal(notAcceptable)(error);
  }
}
