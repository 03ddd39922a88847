import { describe, expect, test } from 'vitest';
import { ChangeServiceDefinition } from '../../proto/gen/jetway/flight/v1/change.js';
import { CabinClass } from '../../proto/gen/jetway/flight/v1/itinerary.js';
import { withBudget } from '../../services/runtime/context/call-context.js';
import { allFlights, search, useFlightStack } from './flight-stack.js';
import { orderFor, totalOf } from './order-request.js';

// The RPCs, from end to end. The adapter's own tests have the failures and the rarer cases.

const stack = useFlightStack();
const supplier = 'duffel';
const usd = (minorUnits: number) => ({ minorUnits, currency: 'USD' });
const changes = () => stack.rpcAs('booking', 'flight', ChangeServiceDefinition);
const listExtras = ({ id }, bagsOnly = false) =>
  stack.orders.listExtras({ offerId: id, supplier, bagsOnly });

async function quote(more: object = {}) {
  await stack.sandbox.setFaults({ batchDelaysMs: [0] });
  const { key } = (await search(stack.user, stack.fresh(more))).body;
  const { fares } = (await allFlights(stack.user, key)).find(({ flightNo }) =>
    flightNo.startsWith('EK'),
  );
  const fareId = fares.find(({ brand }) => brand === 'Plus').id;
  return (await stack.orders.quoteFare({ userId: stack.user.id, key, fareId })).offer!;
}

test('a family buys seats and bags, moves the way out, and cancels', async () => {
  const offer = await quote({ returnDate: stack.dateIn(60), pax: 2, childAges: [1] });
  expect(offer.loyaltyAirlines).toEqual(['EK']);
  const { extras, seatMaps, seatsUnread, offerTotal } = await listExtras(offer);
  expect([seatsUnread, offerTotal]).toEqual([false, totalOf(offer)]);
  expect(seatMaps.map(({ segment }) => segment)).toEqual([
    { slice: 0, segment: 0 },
    { slice: 1, segment: 0 },
  ]);
  expect(seatMaps[0].cabins[0].cabinClass).toBe(CabinClass.ECONOMY);
  const adults = offer.passengers.filter(({ age }) => age === undefined).map(({ id }) => id);
  expect([...new Set(extras.map(({ passengerId }) => passengerId))]).toEqual(adults);

  const on = (slice: number) => extras.filter(({ segments }) => segments[0].slice === slice);
  const chosen = [
    on(0).find(({ seat, price }) => seat && price!.minorUnits === 1200)!,
    on(1).find(({ seat, price }) => seat && price!.minorUnits === 0)!,
    { ...on(1).find(({ bag }) => bag?.maxWeightKg === 23)!, quantity: 2 },
  ];
  const request = orderFor(offer);
  request.passengers[0].loyaltyAccounts = [{ airline: 'EK', number: '123456789' }];
  const paid = totalOf(offer).minorUnits + 1200 + 2 * 3500;
  const order = (await stack.orders.createOrder({ ...request, extras: chosen, total: usd(paid) }))
    .order!;
  const bought = chosen.map((each) => ({ ...each, id: expect.stringMatching(/^ser_/) }));
  expect(order).toMatchObject({ total: usd(paid), changeable: true, extras: { items: bought } });

  const [orderId, date] = [order.id, stack.dateIn(50)];
  const wanted = { orderId, supplier, slice: 0, date, cabinClass: CabinClass.UNSPECIFIED };
  const { offers } = await changes().listChangeOffers(wanted);
  expect(offers.map(({ cost }) => Math.sign(cost!.total!.minorUnits))).toEqual([1, 0, -1, 1, 1, 1]);
  expect(offers[2].cost!.refundForm).toBe('REFUND_FORM_CASH');
  expect(offers[0].cost!.refundForm).toBe('REFUND_FORM_UNSPECIFIED');
  expect(offers.at(-1)!.cabinClass).toBe(CabinClass.BUSINESS);

  const { id: offerId, cost, slice } = offers[0];
  const { change } = await changes().prepareChange({ offerId, supplier });
  expect(change).toMatchObject({ cost, confirmed: false });
  const changeId = change!.id;
  const confirmed = { ...change, confirmed: true };
  expect(await changes().confirmChange({ changeId, supplier, total: cost!.total })).toMatchObject({
    outcome: 'ORDER_OUTCOME_CREATED',
    change: confirmed,
  });
  expect(await changes().getChange({ changeId, supplier })).toEqual({ change: confirmed });

  const total = paid + cost!.total!.minorUnits;
  expect((await stack.orders.getOrder({ orderId })).order).toMatchObject({
    total: usd(total),
    slices: [slice, order.slices[1]],
    extras: { items: bought.slice(1) },
  });
  expect((await stack.sandbox.ledger(request.bookingId)).orders).toMatchObject([
    {
      total,
      extras: [{ slices: [], amount: 1200 }, { amount: 0 }, { seat: null, amount: 7000 }],
      changes: [{ id: changeId, amount: total - paid, refundTo: null }],
      loyaltyAccounts: [{ passengerId: adults[0], airline: 'EK', number: '123456789' }],
    },
  ]);

  const { cancellation } = await stack.orders.quoteCancellation({ orderId });
  const penalty = offer.flight!.fares[0].refund!.penalty!.minorUnits;
  expect(cancellation!.refund).toEqual(usd(total - penalty));
});

test('only the airline’s newest change is accepted, and that closes the older ones', async () => {
  const { id: orderId } = (await stack.orders.createOrder(orderFor(await quote()))).order!;
  const read = async () => (await stack.orders.getOrder({ orderId })).order!;
  expect(await read()).toMatchObject({ changeAcceptable: false, extras: { items: [] } });
  for (const minutes of [30, 45]) await stack.sandbox.changeSchedule(orderId, minutes);
  const { openChangeIds, changeAcceptable } = await read();
  expect([openChangeIds.length, changeAcceptable]).toEqual([2, true]);

  const accept = (changeId: string) =>
    changes().acceptAirlineChange({ orderId, supplier, changeId });
  await expect(accept(openChangeIds[0])).rejects.toMatchObject({ code: 'INVALID_STATE' });
  await accept(openChangeIds[1]);
  await accept(openChangeIds[1]);
  expect(await read()).toMatchObject({ openChangeIds: [], changeAcceptable: false });
});

test('the extras of nine travellers on six legs of two wide-bodies each fit in one message', async () => {
  await stack.sandbox.setFaults({ batchDelaysMs: [0], offersPerSearch: 1 });
  const stops = ['SYD', 'LHR', 'SYD', 'LHR', 'SYD', 'LHR', 'SYD'];
  const response = await fetch(`${stack.sandboxUrl}/air/offer_requests`, {
    method: 'POST',
    headers: {
      authorization: `Bearer ${stack.settings.duffel.secret}`,
      'duffel-version': 'v2',
      'content-type': 'application/json',
    },
    body: JSON.stringify({
      data: {
        slices: stops.slice(1).map((destination, leg) => ({
          origin: stops[leg],
          destination,
          departure_date: stack.dateIn(20 + 5 * leg),
        })),
        passengers: Array(9).fill({ type: 'adult' }),
      },
    }),
  });
  const { offers } = (await response.json()).data;
  const { extras, seatMaps } = await withBudget(60_000, () => listExtras(offers[0]));
  expect(seatMaps.map(({ cabins }) => cabins[0].rows[0].sections.length)).toEqual(
    Array(12).fill(3),
  );
  expect(extras.filter(({ bag }) => bag)).toHaveLength(9 * 6 * 2);
  const sold = seatMaps
    .flatMap(({ cabins }) => cabins[0].rows)
    .flatMap(({ sections }) => sections.flatMap(({ elements }) => elements))
    .flatMap(({ extraIds }) => extraIds);
  expect(extras.flatMap(({ id, seat }) => (seat ? id : [])).join()).toBe(sold.join());
});

describe('bad requests', () => {
  const wanted = { orderId: 'ord_1', supplier, slice: 0, cabinClass: CabinClass.UNSPECIFIED };
  const order = { bookingId: 'Bkg-1', offerId: 'off_1', total: usd(1), passengers: [] };
  const withExtra = (extra) =>
    stack.orders.createOrder({ ...order, email: '', phone: '', extras: [extra] });

  test.each([
    ['date', () => changes().listChangeOffers({ ...wanted, date: '2027-02-30' })],
    ['offerId', () => changes().prepareChange({ offerId: '..', supplier })],
    ['total', () => changes().confirmChange({ changeId: 'oce_1', supplier })],
    ['changeId', () => changes().acceptAirlineChange({ orderId: 'ord_1', supplier, changeId: '' })],
    ['offerId', () => listExtras({ id: '' })],
    ['extras[0].quantity', () => withExtra({ id: 'ase_1', quantity: 0 })],
    ['extras[0].id', () => withExtra({ id: 'a b', quantity: 1 })],
  ])('a bad %s is named', async (path, call) => {
    await expect(call()).rejects.toMatchObject({ code: 'VALIDATION_ERROR', fields: [{ path }] });
  });

  test('a change for a supplier that is not in the config is not attempted', async () => {
    const request = { changeId: 'oce_1', supplier: 'gone', total: usd(1) };
    expect((await changes().confirmChange(request)).outcome).toBe('ORDER_OUTCOME_NOT_ATTEMPTED');
  });
});
