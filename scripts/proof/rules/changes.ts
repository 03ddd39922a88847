import { cashBackOf, type Change, type Facts, MOVED } from '../facts.js';
import { changePriceFor } from '../fee.js';
import { forEachChange, inReview, isChangeHidden, met, type Rule } from './rule.js';

export const changesAreAskedFor: Rule = (_booking, { orders, changes }) =>
  orders
    .flatMap((order) => order.changes)
    .map(
      (made) =>
        !changes.some((change) => change.made === made) &&
        `the supplier's change ${made.id} was made twice, or never asked for`,
    );

/** What may be taken for it. After an airline's change, that may be its cost with no fee. */
function pricesOf({ record, made }: Change, facts: Facts): number[] {
  const cost = Math.max(0, made?.amount ?? 0);
  const mayBeAtCost = met(facts, MOVED);
  const prices = [changePriceFor(cost), ...(mayBeAtCost ? [cost] : [])];
  return prices.map((price) => Math.min(price, record.accepted));
}

export const changesArePaid = forEachChange((change, booking, facts) => {
  const { record, made, captured, authorized } = change;
  const { status } = record;
  if (!made) {
    return [
      status === 'CONFIRMED' && 'CONFIRMED, and the supplier has not made it',
      captured > 0 && `${captured} captured, and the supplier has not made it`,
    ];
  }
  const prices = pricesOf(change, facts);
  const isExcused =
    inReview(record, 'CHANGE_UNPAID', 'CHANGE_CAPTURE_FAILED') ||
    record.isWrittenOff ||
    isChangeHidden(change) ||
    booking.status === 'CANCELLED';
  const isKnown = status === 'CONFIRMED' || inReview(record, 'CHANGE_CAPTURE_FAILED');
  const isShort = cashBackOf(made) < -record.offeredCost && !record.isOfferedAsCredit;
  return [
    !isKnown && !isChangeHidden(change) && `${status}, and the supplier has made it`,
    made.amount > authorized && `made for ${made.amount}, with a hold of ${authorized}`,
    !prices.includes(captured) &&
      !(captured === 0 && isExcused) &&
      `made, with ${captured} paid of ${prices.join(' or ')}`,
    isShort &&
      !record.causes.includes('CHANGE_REFUND_UNCLEAR') &&
      !isChangeHidden(change) &&
      'gave less back than was offered, with no case',
  ];
});

export const itineraryIsPresent: Rule = (booking, { liveOrder, changes }) => {
  // With a flight dropped, the last known ones stay.
  const isUnreadable =
    !liveOrder ||
    liveOrder.disruption !== null ||
    inReview(booking, 'ORDER_MISSING') ||
    changes.some(isChangeHidden);
  if (booking.status !== 'CONFIRMED' || isUnreadable) return [];
  return [
    booking.departures.join() !== liveOrder.departures.join() &&
      "shows other flights than the supplier's",
  ];
};

const UNASKED = ['by_supplier', 'confirmed_late', 'order_missing'];

export const changeOrCancellation: Rule = ({ history }) => {
  let [isChanging, isCancelling] = [false, false];
  return history.map(({ action, detail }) => {
    if (action === 'changing') isChanging = true;
    if (action === 'change_failed' || (action === 'changed' && detail !== 'confirmed_late'))
      isChanging = false;
    if (action === 'cancelling') isCancelling = true;
    if (action === 'cancellation_refused') isCancelling = false;
    const isClash =
      (action === 'cancelling' && isChanging && !UNASKED.includes(detail ?? '')) ||
      (action === 'change_attempted' && isCancelling);
    return isClash && 'a change and a cancellation both went ahead';
  });
};
