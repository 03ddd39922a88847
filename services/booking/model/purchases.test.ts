import fc from 'fast-check';
import { expect, test } from 'vitest';
import { DAY_MS } from '../../runtime/kernel/clock.js';
import { refundDueAt } from './airline-change.js';
import { amountDueFor, dueFor, isWithinTerms, refundFor } from './change.js';
import { costOfExtras, matchOnSale, matchOrdered } from './extras.js';
import { isPartOf, refundableOf, refundsOf, spreadRefund, sumOf } from './purchase.js';

const seeded = { seed: 15, numRuns: 300 };
const usd = (minorUnits: number) => ({ minorUnits, currency: 'USD' });

test('refunds are spread over the payments, and exceed none of them', () => {
  const charges = fc.array(fc.option(fc.integer({ min: 1, max: 1e6 })), { maxLength: 4 });
  const shares = fc.array(fc.double({ min: 0, max: 1, noNaN: true }), { maxLength: 5 });
  const property = fc.property(
    fc.integer({ min: 1, max: 1e6 }),
    charges,
    shares,
    (first, later, asked) => {
      const changes = later.map((taken, id) => ({
        id: `Chg-${id}`,
        charged: taken ? usd(taken) : undefined,
      }));
      const booking = { id: 'Bkg', total: usd(first), charged: usd(first), changes, refunds: [] };
      asked.forEach((share, index) => {
        const left = refundableOf(booking).minorUnits;
        const amount = Math.ceil(left * share);
        const parts = spreadRefund(booking, `key${index}`, usd(amount));
        expect(parts.every(({ key }) => isPartOf(key, `key${index}`))).toBe(true);
        booking.refunds.push(...parts.map((part) => ({ ...part, state: 'DUE' })));
        expect(refundableOf(booking).minorUnits).toBe(left - amount);
      });
      expect(new Set(booking.refunds.map(({ key }) => key)).size).toBe(booking.refunds.length);
      for (const purchase of [booking, ...changes]) {
        const refunded = sumOf(refundsOf(booking, purchase).map(({ amount }) => amount));
        expect(refunded).toBeLessThanOrEqual(purchase.charged?.minorUnits ?? 0);
      }
    },
  );
  fc.assert(property, seeded);
});

test('a change within its terms is covered by what is taken, which is at most what was accepted', () => {
  const amount = fc.integer({ min: -500, max: 500 });
  const currency = fc.constantFrom('USD', 'JPY', 'KWD');
  const property = fc.property(
    amount,
    amount,
    currency,
    fc.nat(200_000),
    (offered, final, code, partsPerMillion) => {
      const cost = (minorUnits: number) => ({
        total: { minorUnits, currency: code },
        refundForm: 'CASH',
      });
      const offer = { cost: cost(offered), feeRule: { partsPerMillion } };
      const change = { offer, total: dueFor(offer.cost, offer.feeRule) };
      const taken = amountDueFor(change, cost(final)).minorUnits;
      expect(taken).toBeLessThanOrEqual(change.total.minorUnits);
      expect(taken % (code === 'KWD' ? 10 : 1)).toBe(0);
      expect(isWithinTerms(change, offer.cost)).toBe(true);
      if (!isWithinTerms(change, cost(final))) return;
      expect(taken).toBeGreaterThanOrEqual(final);
      expect(refundFor(cost(final))?.amount.minorUnits ?? 0).toBeGreaterThanOrEqual(-offered);
    },
  );
  fc.assert(property, seeded);
});

test('matching never makes extras dearer, and books no more than the order has', () => {
  const thing = fc.record({
    passenger: fc.nat(1),
    slice: fc.nat(1),
    seat: fc.constantFrom('1A', '1B', undefined),
    quantity: fc.integer({ min: 1, max: 2 }),
    cents: fc.nat(3),
  });
  const extraOf = ({ passenger, slice, seat, quantity, cents }, id: number) => ({
    id: `${id}`,
    passenger,
    passengerId: `pas${passenger}`,
    segments: [{ slice, segment: 0 }],
    seat,
    bag: seat ? undefined : { checked: true },
    quantity,
    price: usd(cents),
    state: 'CHOSEN',
  });
  const things = fc.array(thing, { maxLength: 8 }).map((all) => all.map(extraOf));
  const count = (all) => all.reduce((sum, { quantity }) => sum + quantity, 0);
  const property = fc.property(things, things, things, (chosen, onSale, ordered) => {
    const priced = matchOnSale(chosen, onSale, ['pas0', 'pas1']);
    expect(costOfExtras(priced)).toBeLessThanOrEqual(costOfExtras(chosen));
    const ids = priced.filter(({ state }) => state === 'CHOSEN').map(({ id }) => id);
    expect(new Set(ids).size).toBe(ids.length);
    const settled = matchOrdered(priced, ordered, true);
    expect(count(settled)).toBe(count(chosen));
    expect(count(settled.filter(({ state }) => state === 'BOOKED'))).toBeLessThanOrEqual(
      count(ordered),
    );
    expect(costOfExtras(settled)).toBeLessThanOrEqual(costOfExtras(priced));
    expect(costOfExtras(matchOnSale(chosen, chosen, ['pas0', 'pas1']))).toBe(costOfExtras(chosen));
  });
  fc.assert(property, seeded);
});

test.each([
  ['Monday', '2027-02-01', 9],
  ['Thursday', '2027-02-04', 11],
  ['Saturday', '2027-02-06', 10],
])('a refund is due seven business days after a %s', (_day, date, days) => {
  expect(refundDueAt(Date.parse(date))).toBe(Date.parse(date) + days * DAY_MS);
});
