import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { loadSettings } from '../../services/common/settings/settings.js';
import { CheckedSupplier } from '../../services/flight/suppliers/checked-supplier.js';
import { readChange, readChangeOffer } from '../../services/flight/suppliers/duffel/read-change.js';
import { readOrder } from '../../services/flight/suppliers/duffel/read-order.js';
import { readSeatMaps } from '../../services/flight/suppliers/duffel/read-seat-maps.js';
import { readSignedMoney } from '../../services/flight/suppliers/duffel/read-values.js';
import { duffel, formatAmount } from '../../services/server.js';
import { describeNeeding } from '../support/describe-needing.js';
import { silentLog } from '../support/test-log.js';
import { startStubSupplier } from './stub-supplier.js';

const gbp = (minorUnits: number) => ({ minorUnits, currency: 'GBP' });

test('an amount of either sign is read exactly, and minus zero is zero', () => {
  fc.assert(
    fc.property(fc.integer(), fc.constantFrom('GBP', 'JPY', 'KWD'), (minorUnits, currency) => {
      const money = { minorUnits, currency };
      expect(readSignedMoney(formatAmount(money), currency)).toEqual(money);
    }),
    { seed: 15 },
  );
  expect(readSignedMoney('-0.00', 'GBP')).toEqual(gbp(0));
  for (const bad of ['-', '--1', '-1.005', '1-', null])
    expect(readSignedMoney(bad, 'GBP')).toBeUndefined();
});

describeNeeding(['RECORDINGS_DIR'], 'Duffel’s recordings of extras and changes', () => {
  function recorded(name: string, folder = 'duffel-extras') {
    const path = join(process.env.RECORDINGS_DIR!, folder, `${name}.json`);
    const json = JSON.parse(readFileSync(path, 'utf8'));
    return json.data ?? json;
  }
  const elementsOf = ({ cabins }) =>
    cabins.flatMap(({ rows }) =>
      rows.flatMap(({ sections }) => sections.flatMap((s) => s.elements)),
    );
  const seatsOf = (map) =>
    readSeatMaps([map], {
      currency: 'GBP',
      segments: new Map([[map.segment_id, { slice: 0, segment: 0 }]]),
    });

  let stub: Awaited<ReturnType<typeof startStubSupplier>>;
  let supplier: CheckedSupplier;
  const adapter = duffel();
  beforeAll(async () => {
    stub = await startStubSupplier();
    const settings = loadSettings({ DUFFEL_URL: stub.url, DUFFEL_TOKEN: 'duffel_test_stub' }, []);
    // Before any of the recordings expired.
    const clock = { now: () => Date.parse('2021-12-01') };
    await adapter.start!({ settings, parts: ['flight'], clock, log: silentLog });
    supplier = new CheckedSupplier(adapter, silentLog);
  });
  afterAll(async () => {
    await adapter.stop!();
    stub.close();
  });
  const answer = (...replies) => stub.answer(...replies.map((data) => ({ body: { data } })));

  async function listed(offer, maps?) {
    stub.answerBy((url) => ({ body: { data: url.includes('seat_maps') ? maps : offer } }));
    return (await supplier.listExtras(offer.id, maps === undefined))!;
  }

  test('an offer’s bags are read, and its cover for two passengers is left out', async () => {
    const { extras, offerTotal } = await listed(recorded('components-offer-with-services'));
    const bag = {
      segments: [{ slice: 1, segment: 0 }],
      price: gbp(2000),
      quantity: 1,
      bag: { checked: true, maxWeightKg: 23 },
    };
    expect([offerTotal, extras]).toMatchObject([gbp(65264), [bag, bag]]);
    expect((await listed(recorded('java-offer-with-services'))).extras).toHaveLength(1);
  });

  test('seat maps are joined to segments by id, whatever their order', async () => {
    const offer = recorded('components-offer-with-services');
    const maps = recorded('components-seat-maps');
    const { extras, seatMaps } = await listed(offer, maps);
    expect(await listed(offer, maps.toReversed())).toMatchObject({ seatMaps });
    expect(seatMaps.map(({ segment }) => segment.slice)).toEqual([0, 1]);
    expect(seatMaps.map((map) => elementsOf(map).length)).toEqual([209, 209]);
    expect(seatMaps[0].cabins[0].rows.slice(0, 3).map((row) => row.overWing)).toEqual([
      true,
      true,
      false,
    ]);
    const seats = extras.filter(({ seat }) => seat);
    expect(seats.map(({ price }) => price)).toEqual(Array(304).fill(gbp(2000)));
    expect(elementsOf(seatMaps[0]).flatMap((each) => each.disclosures)).toContain(
      'Passenger must be an adult',
    );
  });

  test('restricted seats cannot be had, and a free seat costs zero', () => {
    const { extras, seatMaps } = seatsOf(recorded('components-seat-map-restricted'));
    const unnamed = elementsOf(seatMaps[0]).filter(
      ({ type, designator }) => type === 'seat' && !designator,
    );
    expect(unnamed.map(({ extraIds }) => extraIds)).toEqual(Array(30).fill([]));
    expect(new Set(extras.map(({ price }) => price.minorUnits))).toEqual(new Set([0, 3000]));
    expect(seatsOf(recorded('java-seat-map')[0]).extras).toHaveLength(58);
  });

  test.each([
    { total_currency: 'USD' },
    { total_amount: '-20.00' },
    { total_amount: null },
    { type: 'meal' },
    { type: 'seat', metadata: { designator: '1A' } },
    { metadata: null },
    { metadata: { type: 'skis' } },
    { maximum_quantity: 0 },
    { passenger_ids: ['pas_other'] },
    { segment_ids: ['seg_other'] },
    { id: 'has a space' },
  ])('a service with %j is skipped alone', async (change) => {
    const offer = recorded('components-offer-with-services');
    const [first, second] = offer.available_services;
    offer.available_services = [null, { ...first, ...change }, second];
    expect((await listed(offer)).extras).toMatchObject([{ id: second.id }]);
  });

  test('a bad seat, element or map costs only itself, and a designator may come twice', async () => {
    const offer = recorded('components-offer-with-services');
    const [map, broken] = recorded('components-seat-maps');
    const [a, b, c, d] = elementsOf(map).filter((each) => each.available_services?.length === 2);
    a.available_services[0].total_currency = 'EUR';
    b.type = 'hammock';
    d.designator = c.designator;
    broken.cabins[0].rows = null;
    const { extras, seatMaps, seatsUnread } = await listed(offer, [7, broken, map]);
    expect([seatMaps.length, elementsOf(seatMaps[0]).length, seatsUnread]).toEqual([1, 209, false]);
    expect(extras.filter(({ seat }) => seat)).toHaveLength(152 - 3);
    expect(extras.filter(({ seat }) => seat === c.designator)).toHaveLength(4);
    expect(await listed(offer, { not: 'a list' })).toMatchObject({ seatsUnread: true });
  });

  test('every recorded order’s seats and bags are placed, at their prices', () => {
    const orders = recorded('ruby-orders-list', 'duffel').filter(({ services }) => services.length);
    expect(orders).toHaveLength(9);
    for (const json of orders) {
      expect(readOrder(json).extras).toMatchObject(
        json.services.map(({ id, total_amount }) => ({
          id,
          price: gbp(Math.round(total_amount * 100)),
        })),
      );
    }
  });

  const ORDER = () =>
    recorded('ruby-orders-list', 'duffel').find(({ services }) => services.length === 2);

  test('an order is read whatever its services are, and an amount there includes the quantity', () => {
    const order = ORDER();
    const [bag] = order.services;
    const services = [{ ...bag, quantity: 2 }, { ...bag, type: 'cancel_for_any_reason' }, null];
    expect(readOrder({ ...order, services }).extras).toMatchObject([
      { quantity: 2, price: gbp(1500) },
    ]);
    const partlyReplaced = [{ ...bag, segment_ids: ['seg_old', ...bag.segment_ids] }];
    expect(readOrder({ ...order, services: partlyReplaced }).extras).toMatchObject([
      { segments: [{ slice: 0, segment: 0 }] },
    ]);
    expect(readOrder({ ...order, services: 'odd' }).extras).toBeUndefined();
    for (const odd of [
      { metadata: undefined },
      { total_currency: 'USD' },
      { passenger_ids: ['pas_1', 'pas_2'] },
    ]) {
      const services = partlyReplaced.map((service) => ({ ...service, ...odd }));
      expect(readOrder({ ...order, services }).extras).toBeUndefined();
    }
  });

  test('a change costs its change total, with no passengers in its segments and no refund form', () => {
    const cost = { total: gbp(12500), penalty: gbp(2500), refundForm: 'unknown' };
    expect(recorded('ruby-change-offers').map(readChangeOffer)).toMatchObject([
      { cost, cabin: undefined, slice: { segments: [{ flightNo: 'ZZ6397' }] } },
      { cabin: undefined },
    ]);
    expect(readChange(recorded('ruby-change-pending'))).toMatchObject({ cost, confirmed: false });
    expect(readChange(recorded('ruby-change-confirmed'))).toMatchObject({ cost, confirmed: true });
  });

  test('change offers that cannot be sold are skipped one by one', async () => {
    const [good] = recorded('ruby-change-offers');
    const { add, remove } = good.slices;
    const order = { ...ORDER(), slices: add, available_actions: ['change'] };
    const bad = [
      { change_total_amount: null },
      { change_total_currency: 'EUR' },
      { expires_at: '2021-01-01T00:00:00Z' },
      { slices: { add: remove, remove } },
      { slices: { add, remove: [...remove, ...remove] } },
    ].map((change) => ({ ...good, id: 'oco_bad', ...change }));
    const wanted = { orderId: order.id, slice: 0, date: '2021-12-18' };
    answer(order, { order_change_offers: [...bad, good] });
    expect(await supplier.changes.listOffers(wanted)).toMatchObject([{ id: good.id }]);
    answer(order, { order_change_offers: [good] });
    expect(await supplier.changes.listOffers({ ...wanted, date: '2021-12-19' })).toEqual([]);
  });

  test('a confirmation counts only with its confirmed_at', async () => {
    const payment = { changeId: recorded('ruby-change-pending').id, total: gbp(12500) };
    answer(recorded('ruby-change-pending'), recorded('ruby-change-confirmed'));
    expect(await supplier.changes.confirm(payment)).toEqual({
      outcome: 'unknown',
      reason: 'still_pending',
    });
    expect((await supplier.changes.confirm(payment)).outcome).toBe('created');
  });

  test('an accepted change that still lists accept is closed, with all that are older', async () => {
    const accepted = recorded('java-airline-change');
    const open = (id: string, created_at: string) => ({
      ...accepted,
      id,
      created_at,
      action_taken: null,
      travel_agent_ticket: {},
    });
    const changes = [
      open('newest', '2022-08-07T00:00:00Z'),
      accepted,
      open('older', '2022-08-01T00:00:00Z'),
      open('newer', '2022-08-06T00:00:00Z'),
    ];
    const order = { ...ORDER(), cancelled_at: null, airline_initiated_changes: changes };
    expect(readOrder(order)).toMatchObject({
      openChangeIds: ['newer', 'newest'],
      changeAcceptable: true,
    });
    answer(order);
    await supplier.changes.acceptAirlineChange({ orderId: order.id, changeId: accepted.id });
    expect(stub.asked).toEqual([`/air/orders/${order.id}`]);
  });
});
