import { beforeAll, expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { CONTACT, ADULT } from '../support/purchase.js';
import { allFlights, details, search, useFlightStack } from './flight-stack.js';

const stack = useFlightStack();
let key: string;
const pageOf = async (query: string) => (await details(stack.user, key, query)).body;

beforeAll(async () => {
  const trip = { origin: 'LON', destination: 'NYC', returnDate: stack.dateIn(90) };
  ({ key } = (await search(stack.user, stack.fresh(trip))).body);
});

test('the way out, then the way back, come from one supplier search, at the price shown', async () => {
  const searches = await stack.supplierSearches();
  const out = await pageOf('leg=0&sort=best&checkedBag=true');
  const { legId, price, slices } = out.flights[1];
  expect(out.total).toBeLessThan(out.facets.flights / 2);
  expect(out.step.legs[0].destinations.map(({ code }) => code)).toContain('JFK');
  const back = await pageOf(`leg=1&chosen=${legId}&checkedBag=true`);
  expect(back.total).toBeGreaterThan(2);
  expect([back.flights[0].price, back.step.chosen]).toEqual([price, [slices[0]]]);
  expect(await stack.supplierSearches()).toBe(searches);

  const [fare] = back.flights[2].fares;
  const { offer } = await stack.orders.quoteFare({ userId: stack.user.id, key, fareId: fare.id });
  expect(offer!.flight).toMatchObject({ id: back.flights[2].id, fares: [{ checkedBags: 1 }] });
  expect(offer!.flight!.fares[0].total!.minorUnits).toBe(Math.round(back.flights[2].price * 100));
});

test('a request without the new parameters gets no new field', async () => {
  const page = await pageOf('sort=duration&maxStops=1');
  expect(page).not.toHaveProperty('step');
  expect(page.flights[0]).not.toHaveProperty('legId');
});

test('a leg that the result does not have leaves nothing to choose', async () => {
  expect(await pageOf('leg=1&chosen=gone')).toMatchObject({
    total: 0,
    step: { chosen: [], price: null },
  });
});

test('untidy filters give what tidy ones do', async () => {
  const tidy = await pageOf('departs=&departs=06:00-23:59&origins=LHR,LGW');
  expect(tidy.total).toBeGreaterThan(0);
  expect(await pageOf('departs=+&departs=6:00 – &origins=lhr, lgw')).toEqual(tidy);
});

test.each([
  ['leg=2', 'leg'],
  ['chosen=a,b,c', 'chosen'],
  ['departs=&departs=&departs=', 'departs'],
  ['departs=morning', 'departs[0]'],
  ['arrives=&arrives=10:00-25:00', 'arrives[1]'],
  ['maxMinutes=1.5', 'maxMinutes[0]'],
  ['origins=Heathrow', 'origins[0]'],
  ['checkedBag=yes', 'checkedBag'],
])('%s is refused, and names %s', async (query, path) => {
  expect(await pageOf(query)).toMatchObject({ status: 400, errors: [{ path }] });
});

const fareIds = async (body: object) =>
  (await allFlights(stack.user, (await search(stack.user, body)).body.key)).flatMap(({ fares }) =>
    fares.map(({ id }) => id),
  );

async function quoteFirst(body: object) {
  const { key: own, flights } = (await search(stack.user, body)).body;
  const fareId = flights[0].fares[0].id;
  return {
    fareId,
    quote: () => stack.orders.quoteFare({ userId: stack.user.id, key: own, fareId }),
  };
}

test('a refused fare is left out of the next search, unless the traveller’s details were at fault', async () => {
  const body = stack.fresh();
  const { fareId, quote } = await quoteFirst(body);
  async function order(phone: string) {
    const { id, flight, passengers } = (await quote()).offer!;
    const traveller = { ...ADULT, id: passengers[0].id, loyaltyAccounts: [] };
    const request = { ...CONTACT, phone, bookingId: 'Bk-1', offerId: id, passengers: [traveller] };
    return stack.orders.createOrder({ ...request, extras: [], total: flight!.fares[0].total });
  }
  expect(await order('+447700900001')).toMatchObject({ field: 'phone' });
  expect(await fareIds(body)).toContain(fareId);
  await stack.sandbox.setFaults({ orderOutcome: { kind: 'sold_out' } });
  expect(await order(CONTACT.phone)).toMatchObject({ soldOut: true });
  await expect.poll(() => fareIds(body)).not.toContain(fareId);
});

test('a fare that cannot be quoted makes one new search without it, and is back after ten minutes', async () => {
  const body = stack.fresh({ origin: 'LHR' });
  const { fareId, quote } = await quoteFirst(body);
  const before = await fareIds(body);
  await stack.sandbox.setFaults({ fareGone: true });
  await expect(quote()).rejects.toMatchObject({ code: 'FLIGHT_UNAVAILABLE' });
  await stack.sandbox.clearFaults();
  const searches = await stack.supplierSearches();
  const others = before.filter((id) => id !== fareId).sort();
  expect((await fareIds(body)).sort()).toEqual(others);
  expect((await fareIds(body)).sort()).toEqual(others);
  expect(await stack.supplierSearches()).toBe(searches + 1);
  expect(await fareIds({ ...body, origin: 'LON' })).not.toContain(fareId);
  stack.clock.advance(10 * MINUTE_MS + 1);
  stack.user = await stack.newCustomer();
  expect(await fareIds(body)).toContain(fareId);
});
