import { randomUUID } from 'node:crypto';
import type { Api, Reply } from './api.js';
import { bodyOf } from './purchase.js';

type Json = Reply['body'];

/** Tests for the kinds of change offer. */
export const COSTS = {
  /** More than any fee that is kept, so that a cancellation refunds a part of it. */
  muchMore: (offer: Json) => offer.cabinClass === 'BUSINESS',
  more: (offer: Json) => Number(offer.due.amount) > 0,
  nothing: (offer: Json) => Number(offer.due.amount) === 0 && !offer.refund,
  less: (offer: Json) => offer.refund !== null,
};

export async function changeOffers(api: Api, id: string, date: string, slice = 0): Promise<Json[]> {
  const reply = await api.post(`/api/bookings/${id}/change-offers`, { slice, date });
  return bodyOf(reply, 'list changes').offers;
}

/** Gives the whole reply. */
export function sendChange(api: Api, id: string, offer: Json, key: string = randomUUID()) {
  const body = { offerId: offer.id, due: offer.due };
  return api.post(`/api/bookings/${id}/changes`, body, { 'idempotency-key': key });
}

/** Starts the first change of that kind, and gives it with its offer. */
export async function startChange(
  api: Api,
  id: string,
  date: string,
  isWanted = COSTS.more,
  slice = 0,
) {
  const offer = (await changeOffers(api, id, date, slice)).find(isWanted);
  if (!offer) throw new Error('There is no such change on offer.');
  return { ...bodyOf(await sendChange(api, id, offer), 'change'), offer };
}
