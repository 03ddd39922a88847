import Type from 'typebox';
import type { Answer, Refusal } from '../answer.js';
import type { Faults } from '../faults.js';
import { DEFAULT_PENDING_MS } from '../sandbox.js';
import { changeIdOf, orderChangeJson } from './change-json.js';
import { requireChangeable } from './change-requests.js';
import { checked, duffelError, found, invalid } from './duffel-error.js';
import { ok } from './endpoint.js';
import { withJourney } from './offers.js';
import { openChangesOf, versionOf } from './order-standing.js';
import { announce } from './orders.js';
import { checkPayment, Payment } from './payment.js';
import { giveBackSeats } from './seats.js';
import type { ChangeOffer, ChangeRequest, Duffel, Order } from './state.js';

const ChangeBody = Type.Object({ selected_order_change_offer: Type.String() });
const ConfirmBody = Type.Object({ payment: Type.Optional(Payment) });

function originOf(duffel: Duffel, offer: ChangeOffer): { request: ChangeRequest; order: Order } {
  const request = found(duffel.changeRequests.get(offer.parentId));
  return { request, order: found(duffel.orders.get(request.parentId)) };
}

/** Any change of the order's flights voids the offers that were made before it. */
function requireOnOffer(duffel: Duffel, offer: ChangeOffer): void {
  const { request, order } = originOf(duffel, offer);
  requireChangeable(duffel, order);
  if (duffel.clock.now() >= request.expiresAt) throw duffelError('order_change_expired');
  if (request.version !== versionOf(order)) throw duffelError('order_change_stale');
}

const alreadyActioned = (): Refusal => duffelError('order_change_already_actioned');

export function findChange(duffel: Duffel, id: string): ChangeOffer {
  const offer = duffel.changeOffers.get(id.replace('oce_', 'oco_'));
  return found(offer?.chosenAt !== undefined && changeIdOf(offer) === id ? offer : undefined);
}

export function createChange(duffel: Duffel, data: unknown): ChangeOffer {
  const offer = duffel.changeOffers.get(checked(ChangeBody, data).selected_order_change_offer);
  if (!offer) throw invalid('not_found', '/selected_order_change_offer', 'names no offer');
  if (offer.chosenAt !== undefined) throw alreadyActioned();
  requireOnOffer(duffel, offer);
  const chosen = { ...offer, chosenAt: duffel.clock.now() };
  duffel.changeOffers.put(chosen);
  return chosen;
}

/** The slice's seats and bags are lost, and are not refunded. */
function rebook(duffel: Duffel, offer: ChangeOffer): ChangeOffer {
  const { request, order } = originOf(duffel, offer);
  const { slice } = request;
  const { extras = [], rebookings = [] } = order;
  const { amount } = offer;
  const confirmedAt = duffel.clock.now();
  const refundTo = amount < 0 ? request.refundTo : null;
  const answered = openChangesOf(order).findLast((change) => (change.slice ?? 0) === slice);
  giveBackSeats(
    duffel,
    extras.filter(({ slices }) => slices.includes(slice)),
  );
  duffel.orders.put({
    ...order,
    offer: withJourney(order.offer, slice, offer.journey, offer.cabin),
    extras: extras.map((each) => ({ ...each, slices: each.slices.filter((at) => at !== slice) })),
    changes: order.changes.map((each) =>
      each === answered ? { ...each, rebookedAt: confirmedAt } : each,
    ),
    rebookings: [...rebookings, { id: changeIdOf(offer), amount, refundTo, confirmedAt }],
  });
  const confirmed = { ...offer, confirmedAt, dueAt: undefined };
  duffel.changeOffers.put(confirmed);
  announce(duffel, 'air.order.changed', order, { id: order.id }, changeIdOf(offer));
  return confirmed;
}

/** Ends the wait of a change that was accepted with 202. It fails if the order has moved on. */
export function decidePendingChange(duffel: Duffel, offer: ChangeOffer): void {
  const { request, order } = originOf(duffel, offer);
  if (!order.cancellationId && request.version === versionOf(order)) rebook(duffel, offer);
  else duffel.changeOffers.put({ ...offer, dueAt: undefined });
}

/** Errors that come with a change are returned, because throwing one would undo the change. */
function conclude(duffel: Duffel, offer: ChangeOffer, outcome: Faults['changeOutcome']): Answer {
  const accepted = ok({ message: 'The change is being processed.' }, 202);
  switch (outcome?.kind) {
    case 'refused':
      throw duffelError('order_not_changeable');
    case 'insufficient_balance':
      throw duffelError('insufficient_balance');
    case 'accepted_then_failed':
      return accepted;
    case 'accepted_then_confirmed': {
      const dueAt = duffel.clock.now() + (outcome.afterMs ?? DEFAULT_PENDING_MS);
      duffel.changeOffers.put({ ...offer, dueAt });
      return accepted;
    }
    case 'bare_200':
      rebook(duffel, offer);
      return ok({ message: 'The change is confirmed.' });
    case 'error_500_with_change':
      rebook(duffel, offer);
      return duffelError('internal_server_error').answer;
    default:
      return ok(orderChangeJson(duffel, rebook(duffel, offer)));
  }
}

export function confirmChange(duffel: Duffel, id: string, data: unknown): Answer {
  const offer = findChange(duffel, id);
  const { payment } = checked(ConfirmBody, data ?? {});
  if ((offer.confirmedAt ?? offer.dueAt) !== undefined) throw alreadyActioned();
  requireOnOffer(duffel, offer);
  const { currency } = originOf(duffel, offer).order.offer.search;
  if (payment) checkPayment(payment, { minorUnits: offer.amount, currency }, '/payment');
  else if (offer.amount > 0) throw invalid('validation_required', '/payment', "can't be blank");
  return conclude(duffel, offer, duffel.faults.take('changeOutcome'));
}
