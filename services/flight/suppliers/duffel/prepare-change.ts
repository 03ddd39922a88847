import type { Clock } from '../../../runtime/kernel/clock.js';
import type { AppError } from '../../../runtime/kernel/errors.js';
import {
  changeOfferGone,
  noSuchChange,
  notChangeable,
  type OrderChange,
} from '../../model/change.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf, onRefusal } from './duffel-failure.js';
import { readChange } from './read-change.js';
import { readInstant } from './read-values.js';
import { changesWire } from './wire-changes.js';

const ORDER_BARRED = ['order_not_changeable', 'order_not_changeable_yet', 'already_cancelled'];

export const changePath = (changeId: string): string =>
  `/air/order_changes/${encodeURIComponent(changeId)}`;

/** `whenRefused` makes the error for a change that Duffel does not know. */
export async function fetchChange(
  client: DuffelClient,
  changeId: string,
  whenRefused = noSuchChange,
): Promise<OrderChange> {
  return readChange(await client.get('read', changePath(changeId)).catch(onRefusal(whenRefused)));
}

const refusalOf = (error: unknown): AppError =>
  failureOf(error)?.has(...ORDER_BARRED) ? notChangeable(error) : changeOfferGone(error);

/** An offer names the change that was made from it, so a repeat finds that one and makes no other. */
export async function prepareChange(
  client: DuffelClient,
  clock: Clock,
  offerId: string,
): Promise<OrderChange> {
  const path = `/air/order_change_offers/${encodeURIComponent(offerId)}`;
  async function look(): Promise<{ made?: OrderChange; expiresAt: string }> {
    const json = await client.get('read', path).catch(onRefusal(changeOfferGone));
    const { order_change_id: id, expires_at: expiresAt } = changesWire.chosenOffer.check(json);
    return { made: id ? await fetchChange(client, id, changeOfferGone) : undefined, expiresAt };
  }

  const { made, expiresAt } = await look();
  if (made) return made;
  if (readInstant(expiresAt) <= clock.now()) throw changeOfferGone();
  const data = { selected_order_change_offer: offerId };
  try {
    const reply = await client.send({
      lane: 'change',
      method: 'POST',
      path: '/air/order_changes',
      data,
    });
    return readChange(reply.data);
  } catch (error) {
    // The reply may have been lost, or another attempt may have come first.
    return (await look()).made ?? onRefusal(refusalOf)(error);
  }
}
