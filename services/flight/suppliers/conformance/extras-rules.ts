import assert from 'node:assert/strict';
import type { Extra } from '../../model/extras.js';
import { type Rule, throwsCode, UNKNOWN_ID } from './rule.js';

const withoutId = (extra: Extra): string => {
  const { passengerId, segments, seat, bag, price, quantity } = extra;
  return JSON.stringify([passengerId, segments, seat, bag?.checked, price, quantity]);
};

/** For a supplier with `listExtras`. Any other passes them. */
export const EXTRAS_RULES: Record<string, Rule> = {
  async 'sells extras for an offer’s own travellers and flights, if it sells any'(trial) {
    const { supplier } = trial;
    if (!supplier.sellsExtras) return;
    const { id, passengers, slices } = await trial.offer();
    for (const extra of (await supplier.listExtras(id, false))?.extras ?? []) {
      const traveller = passengers.find((each) => each.id === extra.passengerId);
      assert(traveller, 'An extra must name one of the offer’s passengers.');
      assert(!extra.seat || traveller.type !== 'infant', 'An infant on a lap takes no seat.');
      assert(
        extra.segments.every(({ slice, segment }) => slices[slice]?.segments[segment]),
        'An extra must name the offer’s segments, counted from 0.',
      );
    }
    await throwsCode(
      supplier.listExtras(UNKNOWN_ID, false),
      'FLIGHT_UNAVAILABLE',
      'listExtras must throw fareGone().',
    );
  },

  async 'orders a seat and a bag at their prices and no other, if it sells any'(trial) {
    const { supplier } = trial;
    if (!supplier.sellsExtras) return;
    const offer = await trial.offer();
    const { extras = [], offerTotal = offer.fare.total } =
      (await supplier.listExtras(offer.id, false)) ?? {};
    const chosen = [extras.find(({ seat }) => seat), extras.find(({ bag }) => bag)].flatMap(
      (extra) => extra ?? [],
    );
    if (chosen.length === 0) return;
    const sum = chosen.reduce((all, { price, quantity }) => all + price.minorUnits * quantity, 0);
    const total = { ...offerTotal, minorUnits: offerTotal.minorUnits + sum };
    const choices = chosen.map(({ id, quantity }) => ({ id, quantity }));
    const sent = { ...trial.newOrder(offer), extras: choices, total };
    if (sum > 0) {
      const { outcome } = await supplier.order({ ...sent, total: offerTotal });
      assert.equal(
        outcome,
        'offerStale',
        'An order that does not pay for its extras must be offerStale.',
      );
    }
    const order = await trial.place(sent);
    for (const seen of [order, await supplier.read(order.id)]) {
      assert.deepEqual(seen.total, total, 'The order’s total must include its extras.');
      assert.deepEqual(
        seen.extras?.map(withoutId).sort(),
        chosen.map(withoutId).sort(),
        'The order must list its extras, each with the price of one.',
      );
    }
  },

  async 'refuses an extra that it does not sell, and says so, if it sells any'(trial) {
    const { supplier } = trial;
    if (!supplier.sellsExtras) return;
    const sent = trial.newOrder(await trial.offer());
    const result = await supplier.order({ ...sent, extras: [{ id: UNKNOWN_ID, quantity: 1 }] });
    assert(
      result.outcome === 'refused' && result.extrasRefused,
      'An order with an unknown extra must be refused, with extrasRefused.',
    );
  },
};
