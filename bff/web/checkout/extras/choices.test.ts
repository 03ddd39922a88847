import fc from 'fast-check';
import { expect, test } from 'vitest';
import { plus } from './amounts.js';
import { choose, listOnSale, matchAgain, withExtras } from './choices.js';

const usd = (amount: string) => ({ amount, currency: 'USD' });
const party = [{ type: 'ADULT' }, { type: 'CHILD' }, { type: 'INFANT' }];

/** Row 12 has the seat 12A twice. Each seat is offered to everyone, even to the infant. */
function onSale(quote: string, { gone = -1, price = '15.00', maxQuantity = 2 } = {}) {
  const elements = ['12A', '12A', '12B'].map((designator, at) => ({
    designator,
    disclosures: [],
    offers: (at === gone ? [] : [0, 1, 2]).map((passenger) => ({
      id: `${quote}-${at}-${passenger}`,
      passenger,
      price: usd(price),
    })),
  }));
  const flight = { slice: 0, segment: 0 };
  const seatMaps = [{ ...flight, cabins: [{ rows: [{ sections: [{ elements }] }] }] }];
  const bags = [15, 23].map((maxWeightKg) => ({
    ...{ id: `${quote}-${maxWeightKg}kg`, passenger: 0, price: usd('30.10'), maxQuantity },
    ...{ segments: [flight], type: 'CHECKED', maxWeightKg },
  }));
  return listOnSale({ seatMaps, bags }, party);
}

const chooseAll = (...picks: [id: string, quantity?: number][]) =>
  picks.reduce(
    (chosen, [id, quantity = 1]) =>
      choose(
        chosen,
        onSale('old').find((offer) => offer.id === id)!,
        quantity,
      ),
    [],
  );
const ids = (chosen) => chosen.map(({ id, quantity }) => `${quantity} ${id}`);

test('sums are exact, with any number of decimals', () => {
  const minor = fc.bigInt({ min: 0n, max: 10n ** 17n });
  const terms = fc.array(fc.tuple(minor, fc.integer({ min: 0, max: 99 })));
  const property = fc.property(fc.constantFrom(0, 2, 3), minor, terms, (decimals, first, rest) => {
    const unit = 10n ** BigInt(decimals);
    const money = (units: bigint) =>
      usd(decimals ? `${units / unit}.${String(unit + (units % unit)).slice(1)}` : `${units}`);
    const sum = rest.reduce((total, [units, times]) => total + units * BigInt(times), first);
    const added = (sign: number) => rest.map(([units, times]) => [money(units), sign * times]);
    expect(plus(money(first), added(1))).toEqual(money(sum));
    expect(plus(money(sum), added(-1))).toEqual(money(first));
  });
  fc.assert(property, { seed: 1 });
});

test('whatever is pressed, a seat has one traveller, a traveller one seat, and an infant none', () => {
  const presses = fc.array(fc.tuple(fc.constantFrom(...onSale('old')), fc.nat(3)));
  const property = fc.property(presses, (pressed) => {
    const chosen = pressed.reduce((now, [offer, quantity]) => choose(now, offer, quantity), []);
    const seats = chosen.filter(({ seat }) => seat).map(({ id }) => id.split('-'));
    expect(new Set(seats.map(([, place]) => place)).size).toBe(seats.length);
    expect(new Set(seats.map(([, , passenger]) => passenger)).size).toBe(seats.length);
    expect(seats.map(([, , passenger]) => passenger)).not.toContain('2');
    for (const one of chosen) expect([1, one.maxQuantity]).toContain(one.quantity);
  });
  fc.assert(property, { seed: 2 });
});

test('a renewed quote keeps each choice under its new id, also where a designator occurs twice', () => {
  const chosen = chooseAll(['old-1-0'], ['old-0-1'], ['old-23kg', 2]);
  const matched = matchAgain(chosen, onSale('new'));
  expect(ids(matched.chosen)).toEqual(['1 new-1-0', '1 new-0-1', '2 new-23kg']);
  expect(matched).toMatchObject({ lost: [], repriced: [] });
  expect(withExtras(usd('0.10'), matched.chosen)).toEqual(usd('90.30'));
});

test('what has gone, shrunk or changed its price is named', () => {
  const chosen = chooseAll(['old-0-0'], ['old-2-1'], ['old-23kg', 2]);
  const matched = matchAgain(chosen, onSale('new', { gone: 0, price: '16.00', maxQuantity: 1 }));
  expect(ids(matched.chosen)).toEqual(['1 new-2-1', '1 new-23kg']);
  expect(ids(matched.lost)).toEqual(['1 old-0-0', '1 old-23kg']);
  expect(matched.repriced).toMatchObject([{ now: { seat: '12B' }, was: usd('15.00') }]);
});
