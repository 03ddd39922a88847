import { amountText } from './amounts.js';
import { found } from './duffel-error.js';
import { sliceJson, timestamp } from './offer-json.js';
import { withJourney } from './offers.js';
import type { ChangeOffer, ChangeRequest, Duffel } from './state.js';

/** An offer and its change are one record, so their ids differ only in the prefix. */
export const changeIdOf = ({ id }: ChangeOffer): string => id.replace('oco_', 'oce_');

function slicesJson({ before, slice, terms }: ChangeRequest, offer: ChangeOffer): object {
  const after = withJourney(before, slice, offer.journey, offer.cabin);
  const added = sliceJson(after, offer.journey, slice) as { segments: object[] };
  if (terms === 'bare_segments') {
    added.segments = added.segments.map((each) => ({
      ...each,
      passengers: undefined,
      stops: undefined,
    }));
  }
  return { add: [added], remove: [sliceJson(before, found(before.journeys[slice]), slice)] };
}

function commonJson(request: ChangeRequest, offer: ChangeOffer): object {
  const { total, search } = request.before;
  const money = (name: string, amount: number | null): object => ({
    [`${name}_amount`]: amount === null ? null : amountText(amount, search.currency),
    [`${name}_currency`]: amount === null ? null : search.currency,
  });
  return {
    live_mode: false,
    slices: slicesJson(request, offer),
    ...money('change_total', request.terms === 'null_amount' ? null : offer.amount),
    ...money('penalty_total', offer.penalty),
    // As at Duffel, this is not what the order will cost: it leaves out the penalty, or is zero.
    ...money('new_total', offer.amount > 0 ? total + offer.amount - (offer.penalty ?? 0) : 0),
    created_at: timestamp(request.createdAt),
    updated_at: timestamp(request.createdAt),
    expires_at: timestamp(request.expiresAt),
  };
}

export function changeOfferJson(duffel: Duffel, offer: ChangeOffer): object {
  const request = found(duffel.changeRequests.get(offer.parentId));
  return {
    id: offer.id,
    ...commonJson(request, offer),
    refund_to: request.refundTo,
    order_change_id: offer.chosenAt === undefined ? null : changeIdOf(offer),
  };
}

export function changeRequestJson(duffel: Duffel, request: ChangeRequest): object {
  const offers = duffel.changeOffers.childrenOf(request.id);
  return {
    id: request.id,
    order_id: request.parentId,
    live_mode: false,
    created_at: timestamp(request.createdAt),
    order_change_offers: offers.map((offer) => changeOfferJson(duffel, offer)),
  };
}

export function orderChangeJson(duffel: Duffel, offer: ChangeOffer): object {
  const request = found(duffel.changeRequests.get(offer.parentId));
  return {
    id: changeIdOf(offer),
    order_id: request.parentId,
    ...commonJson(request, offer),
    refund_to: offer.amount < 0 ? request.refundTo : null,
    available_payment_types: offer.amount > 0 ? ['balance'] : null,
    confirmed_at: offer.confirmedAt === undefined ? null : timestamp(offer.confirmedAt),
  };
}
