import assert from 'node:assert/strict';
import { DAY_MS } from '../../../runtime/kernel/clock.js';
import { present } from '../../../runtime/kernel/required.js';
import type { ChangeOffer, WantedChange } from '../../model/change.js';
import type { Order } from '../../model/order.js';
import { flightsOf, type Rule, throwsCode, UNKNOWN_ID } from './rule.js';
import type { Trial } from './trial.js';

/** The last slice, a day later, so that it cannot run into another. */
function aDayLater({ id, slices }: Order): WantedChange {
  const day = present(slices.at(-1)?.segments[0]).departsAt.slice(0, 10);
  const date = new Date(Date.parse(day) + DAY_MS).toISOString().slice(0, 10);
  return { orderId: id, slice: slices.length - 1, date };
}

/** Undefined if the supplier, or the order that it sold, takes no change. */
async function orderToChange(
  trial: Trial,
): Promise<{ order: Order; offer: ChangeOffer } | undefined> {
  const { changes } = trial.supplier;
  if (!changes.canChange) return undefined;
  const { order } = await trial.buy(({ fare }) => fare.change?.allowed);
  const offers = changes.listOffers(aDayLater(order));
  if (order.changeable) {
    const [offer] = await offers;
    assert(
      offer,
      'A changeable order needs an offer for the next day. Give criteria that have one.',
    );
    return { order, offer };
  }
  await throwsCode(offers, 'INVALID_STATE', 'listChangeOffers must throw notChangeable().');
  return undefined;
}

/** For a supplier with `listChangeOffers` or `acceptAirlineChange`. Any other passes them. */
export const CHANGE_RULES: Record<string, Rule> = {
  async 'says that an unknown change is not there, if it makes changes'({ supplier: { changes } }) {
    if (!changes.canChange) return;
    await throwsCode(
      changes.prepare(UNKNOWN_ID),
      'FLIGHT_UNAVAILABLE',
      'prepareChange must throw changeOfferGone().',
    );
    await throwsCode(
      changes.read(UNKNOWN_ID),
      'NOT_FOUND',
      'readChange must throw noSuchChange().',
    );
  },

  async 'prepares one change for an offer, and confirms it at no other cost, if it makes changes'(
    trial,
  ) {
    const { order, offer } = (await orderToChange(trial)) ?? {};
    if (!order || !offer) return;
    const { changes } = trial.supplier;
    const { id: changeId, cost } = await changes.prepare(offer.id);
    const again = await changes.prepare(offer.id);
    assert.equal(again.id, changeId, 'A repeated prepareChange must give the same change.');
    // Zero too, because then there may be no payment for the airline to compare.
    for (const minorUnits of [cost.total.minorUnits + 1000, 0]) {
      if (minorUnits === cost.total.minorUnits) continue;
      const { outcome } = await changes.confirm({ changeId, total: { ...cost.total, minorUnits } });
      assert.equal(
        outcome,
        'offerStale',
        `A change at the wrong cost must be offerStale, not ${outcome}.`,
      );
    }
    const { slices } = await trial.supplier.read(order.id);
    assert(!(await changes.read(changeId)).confirmed, 'The change must still be pending.');
    assert.deepEqual(
      flightsOf(slices),
      flightsOf(order.slices),
      'A pending change must move no flight.',
    );
  },

  async 'confirms a change once, and knows it after a restart, if it makes changes'(trial) {
    const { order, offer } = (await orderToChange(trial)) ?? {};
    if (!order || !offer) return;
    const { id: changeId, cost } = await trial.supplier.changes.prepare(offer.id);
    const payment = { changeId, total: cost.total };
    const { outcome } = await trial.supplier.changes.confirm(payment);
    assert.equal(outcome, 'created', `A good change came back as ${outcome}.`);
    await trial.restart();
    const { changes } = trial.supplier;
    for (const seen of [await changes.read(changeId), await changes.prepare(offer.id)]) {
      assert(seen.id === changeId && seen.confirmed, 'The change must now read as confirmed.');
    }
    assert(
      ['created', 'unknown'].includes((await changes.confirm(payment)).outcome),
      'A repeated confirmChange must give the change, or unknown.',
    );
    const { slices, total } = await trial.supplier.read(order.id);
    assert.deepEqual(
      flightsOf(slices),
      flightsOf(order.slices.with(-1, offer.slice)),
      'The order must have the new slice in place of the old one.',
    );
    if (cost.total.minorUnits < 0) return;
    assert.equal(
      total.minorUnits,
      order.total.minorUnits + cost.total.minorUnits,
      'The order’s total must include the change, once.',
    );
  },

  async 'accepts only the airline’s newest change, also twice, if it accepts any'(trial, given) {
    const { supplier } = trial;
    if (!supplier.changes.canAccept) return;
    const { order } = await trial.buy();
    const accept = (changeId: string): Promise<void> =>
      supplier.changes.acceptAirlineChange({ orderId: order.id, changeId });
    await throwsCode(
      accept(UNKNOWN_ID),
      'INVALID_STATE',
      'acceptAirlineChange must throw notAcceptable().',
    );
    if (!given.changeByAirline) return;
    await given.changeByAirline(order);
    const older = (await supplier.read(order.id)).openChangeIds?.at(-1);
    await given.changeByAirline(order);
    const { openChangeIds, changeAcceptable } = await supplier.read(order.id);
    const newest = openChangeIds?.at(-1);
    assert(older && newest && older !== newest, 'openChangeIds must end with the newest change.');
    await throwsCode(accept(older), 'INVALID_STATE', 'An older change must throw notAcceptable().');
    if (!changeAcceptable) return;
    await accept(newest);
    await accept(newest);
    const { openChangeIds: left = [] } = await supplier.read(order.id);
    assert.deepEqual(left, [], 'Accepting the newest change must close them all.');
  },
};
