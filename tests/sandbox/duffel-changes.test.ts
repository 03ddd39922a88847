import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import type { Order } from '../../services/sandbox/duffel/state.js';
import { Store } from '../../services/sandbox/store.js';
import { orderBody, refusal, sandboxFixture } from './sandbox-fixture.js';

// Duffel's own SDK as the client, for the traps that Jetway's adapter steps around.

const { duffel, controls, search, book, clock, options } = await sandboxFixture();

async function offersFor({ id, slices }, slice_id = slices[0].id) {
  const add = [{ origin: 'BOM', destination: 'DXB', departure_date: '2027-03-09' }];
  const request = { order_id: id, slices: { remove: [{ slice_id }], add } };
  return (await duffel.orderChangeRequests.create(request)).data.order_change_offers;
}

const choose = async ({ id }) =>
  (await duffel.orderChanges.create({ selected_order_change_offer: id })).data;
const confirm = ({ id }, amount?: string) =>
  duffel.orderChanges.confirm(
    id,
    amount ? { payment: { type: 'balance', amount, currency: 'USD' } } : {},
  );
const cents = (amount) => Math.round(amount * 100);

test('services come only when asked for, and an order has them under new ids, times their quantity', async () => {
  const [offer] = await search();
  expect((await duffel.offers.get(offer.id)).data.available_services).toEqual([]);
  const { data } = await duffel.offers.get(offer.id, { return_available_services: true });
  expect(data.available_services.map(({ type }) => type)).toEqual([
    'baggage',
    'baggage',
    'cancel_for_any_reason',
  ]);
  const [bag] = data.available_services;
  const [map] = (await duffel.seatMaps.get({ offer_id: offer.id })).data;
  expect(map).toMatchObject({ segment_id: bag.segment_ids[0], cabins: [{ aisles: 1 }] });

  const total_amount = ((cents(offer.total_amount) + 7000) / 100).toFixed(2);
  const services = [{ id: bag.id, quantity: 2 }];
  const { data: order } = await duffel.orders.create({
    ...orderBody({ ...offer, total_amount }),
    services,
  });
  expect(order).toMatchObject({
    total_amount,
    services: [{ id: expect.stringMatching(/^ser_/), quantity: 2, total_amount: '70.00' }],
  });
});

test('a change is paid by its change total, which new_total_amount does not add up to', async () => {
  const order = await book('Standard');
  const [offer, free] = await offersFor(order);
  expect(offer).toMatchObject({ order_change_id: null, refund_to: 'original_form_of_payment' });
  expect(free).toMatchObject({ change_total_amount: '0.00', new_total_amount: '0.00' });
  const change = await choose(offer);
  expect(change).toMatchObject({ confirmed_at: null, refund_to: null });
  expect((await duffel.orderChangeOffers.get(offer.id)).data.order_change_id).toBe(change.id);
  await expect(confirm(change)).rejects.toMatchObject(refusal('validation_required', '/payment'));
  await confirm(change, change.change_total_amount);

  const total = cents((await duffel.orders.get(order.id)).data.total_amount);
  expect(total).toBe(cents(order.total_amount) + cents(change.change_total_amount));
  expect(cents(change.new_total_amount)).toBe(total - cents(change.penalty_total_amount));
  await expect(offersFor(order)).rejects.toMatchObject(
    refusal('not_found', '/slices/remove/0/slice_id'),
  );
});

test('a pending change expires, and one that was answered with 202 follows the clock', async () => {
  const [first, second] = [await book(), await book()];
  const [lapsing, slow] = [
    await choose((await offersFor(first))[1]),
    await choose((await offersFor(second))[1]),
  ];
  await controls.setFaults({
    changeOutcome: { kind: 'accepted_then_confirmed', afterMs: MINUTE_MS },
  });
  await confirm(slow);
  expect((await duffel.orderChanges.get(slow.id)).data.confirmed_at).toBeNull();
  clock.at += 30 * MINUTE_MS;
  expect((await duffel.orderChanges.get(slow.id)).data.confirmed_at).not.toBeNull();
  await expect(confirm(lapsing)).rejects.toMatchObject(refusal('order_change_expired'));
});

test('the airline’s changes all list accept, yet only the newest takes it', async () => {
  const { id } = await book();
  for (const minutes of [20, 30]) await controls.changeSchedule(id, minutes);
  const listed = async () => (await duffel.airlineInitiatedChanges.list(id)).data;
  const [older, newest] = await listed();
  await expect(duffel.airlineInitiatedChanges.accept(older.id)).rejects.toMatchObject(
    refusal('stale_airline_initiated_change_accept'),
  );
  await duffel.airlineInitiatedChanges.accept(newest.id);
  expect((await listed()).map((each) => [each.action_taken, each.available_actions[0]])).toEqual([
    [null, 'accept'],
    ['accepted', 'accept'],
  ]);
});

test('an order that the first release saved can be accepted and changed', async () => {
  const { id } = await book();
  const store = new Store(options.dataDir);
  const orders = store.collection<Order>('order');
  const order = orders.get(id)!;
  const changes = [{ id: 'aic_old', createdAt: clock.at, minutes: 0, before: order.offer }];
  orders.put({ ...order, extras: undefined, changes });
  store.close();

  await duffel.airlineInitiatedChanges.accept('aic_old');
  const { data } = await duffel.orders.get(id);
  await confirm(await choose((await offersFor(data))[1]));
  expect((await controls.ledger(data.metadata.booking_id)).orders).toMatchObject([
    { total: order.offer.total, extras: [], changes: [{ amount: 0 }] },
  ]);
});

test('controls refuse what cannot be done', async () => {
  const { id } = await book();
  await expect(controls.moveChangePrice(id)).rejects.toThrow('no change on offer');
  await expect(controls.changeSchedule(id, 90, 1)).rejects.toThrow('no such slice');
  await expect(controls.takeSeat('EK501', '2027-03-05', 'window')).rejects.toThrow('400');
});
