import { beforeEach, describe, expect, test } from 'vitest';
import { AppError, duffel, fareGone } from '../../services/server.js';
import { useShop } from '../booking/use-shop.js';
import { backends } from '../support/backends.js';
import { cancelConfirmed, chooseFare } from '../support/purchase.js';
import { testClock } from '../support/test-clock.js';
import { never, testSupplier, WEBHOOK_TOKEN } from './test-supplier.js';

const CHARTER = { supplier: 'charter' };
const SETTLE_MS = 10_000;
const fail = () => Promise.reject(new Error('down'));

describe.each(backends)('a second supplier, on $name', (backend) => {
  const second = testSupplier();
  const { sound } = second;
  const shop = useShop(
    backend,
    { ORDER_SETTLE_MS: String(SETTLE_MS) },
    {
      clock: testClock(new Date().toISOString()),
      config: { suppliers: [duffel(), second.supplier] },
    },
  );
  beforeEach(() => void second.reset());

  async function paid(trip = CHARTER, faults = {}) {
    const { id } = await shop.book(trip);
    second.faults = faults;
    await shop.pay(id);
    return id;
  }

  const advanceTo = (id: string, status: string, stepMs: number) =>
    shop.advanceUntil(stepMs, async () => (await shop.read(id)).status === status);

  const failingOnce = (method: string) => ({
    [method]() {
      second.faults[method] = undefined;
      return fail();
    },
  });

  const webhook = (hint: object, authorization = WEBHOOK_TOKEN, name = 'charter') =>
    shop.stack.api.post(`/webhooks/suppliers/${name}`, hint, { authorization });

  test('sells, cancels and refunds with no call to Duffel’s orders', async () => {
    const { id, fare, charged } = await shop.purchase(CHARTER);
    expect([fare.supplier, charged.amount]).toEqual(['charter', '99.00']);
    second.faults = failingOnce('cancel');
    await cancelConfirmed(shop.customer, id);
    await expect
      .poll(() => shop.money(id))
      .toMatchObject({ orders: [], captured: 9900, refunded: 9900 });
    expect([second.count('order'), second.count('cancel')]).toEqual([1, 2]);
  });

  test('is not asked about Duffel’s fares, beyond the shared search', async () => {
    const choice = shop.trip({ supplier: 'duffel' });
    await chooseFare(shop.customer, choice);
    second.reset();
    const { id } = await shop.purchase(choice);
    expect((await shop.money(id)).orders).toHaveLength(1);
    expect(second.calls).toEqual([]);
  });

  test('renews an offer that has gone at the same supplier', async () => {
    const price = () => {
      delete second.faults.price;
      throw fareGone();
    };
    const id = await paid(CHARTER, { price });
    expect((await shop.until(id, 'CONFIRMED')).fare.supplier).toBe('charter');
    expect(await shop.actions(id)).toContain('offer_renewed');
  });

  test('a price that fails once is asked again, and one that fails for ever frees the hold', async () => {
    await shop.until(await paid(CHARTER, failingOnce('price')), 'CONFIRMED');
    const id = await paid(CHARTER, { price: fail });
    await advanceTo(id, 'FAILED', SETTLE_MS / 2);
    expect((await shop.read(id)).failureReason).toBe('SUPPLIER_UNAVAILABLE');
    await shop.untilReleased(id);
  });

  test.each([
    ['throws', fail],
    ['gives nothing', () => undefined],
    [
      'gives an order with no total',
      ({ order }) => ({ outcome: 'created', order: { ...order, total: 99 } }),
    ],
    ['gives an outcome of its own', () => ({ outcome: 'failed', reason: 'oops' })],
    [
      'gives another booking’s order',
      ({ order }) => ({ outcome: 'created', order: { ...order, bookingId: 'Bkg-2' } }),
    ],
    [
      'gives another offer’s order',
      ({ order }) => ({ outcome: 'created', order: { ...order, offerId: 'other' } }),
    ],
  ])('an order that is made and then %s is found, and never sent again', async (_name, answer) => {
    const order = async (...args) => answer(await sound.order(...args));
    const id = await paid(CHARTER, { order, ...failingOnce('find') });
    await advanceTo(id, 'CONFIRMED', 1000);
    expect(await shop.actions(id)).toEqual(
      expect.arrayContaining(['order_unknown', 'order_found']),
    );
    expect(second.count('order')).toBe(1);
  });

  test.each([
    ['fails for ever', fail],
    ['finds another booking’s order', async () => (await sound.order(await spareOrder())).order],
    [
      'finds an order that names nobody',
      async () => {
        const { order } = await sound.order(await spareOrder());
        return { ...order, offerId: undefined, bookingId: undefined };
      },
    ],
    ['says that its caller left', () => Promise.reject(new AppError('CANCELLED', 'Gone.'))],
  ])('a look-up that %s leads to a case, with the money only held', async (_name, find) => {
    const id = await paid(CHARTER, { order: fail, find });
    await shop.untilAction(id, 'order_unknown');
    await shop.advanceToCase(id, 'ORDER_UNKNOWN', SETTLE_MS / 2);
    await shop.untilCase(id, 'ORDER_UNKNOWN');
    expect(await shop.money(id)).toMatchObject({ captured: 0, releases: 0 });
    await shop.agent.post(`/api/admin/cases/${(await shop.openCases(id))[0].id}/release`);
  });

  async function spareOrder() {
    const criteria = {
      origin: 'BOM',
      destination: 'DXB',
      date: shop.trip().date,
      adults: 1,
      childAges: [],
      cabin: 'economy',
    };
    const [offer] = (await sound.search(criteria)[Symbol.asyncIterator]().next()).value.offers;
    return { offerId: offer.id, bookingId: 'Bkg-2', total: offer.fare.total };
  }

  // A refused fare leaves the results for a while, and the charter has one fare a day.
  const onAnotherDay = (days: number) => ({ ...CHARTER, date: shop.stack.dateIn(days) });

  test('a fare that is sold out fails the booking as such', async () => {
    const id = await paid(onAnotherDay(200), {
      order: () => ({ outcome: 'refused', reason: 'full', soldOut: true }),
    });
    expect((await shop.until(id, 'FAILED')).failureReason).toBe('FLIGHT_UNAVAILABLE');
    await shop.untilReleased(id);
  });

  test('a refusal that quotes a traveller is kept out of the log', async () => {
    const order = ({ email }) => ({ outcome: 'refused', reason: `Bad address ${email}` });
    await shop.until(await paid(onAnotherDay(201), { order }), 'FAILED');
    expect(JSON.stringify(shop.stack.logs)).not.toContain('Bad address');
  });

  test('a cancellation that fails for ever refunds nothing, and opens a case', async () => {
    const { id } = await shop.purchase(CHARTER);
    second.faults = { quoteCancellation: never };
    const quote = await shop.customer.post(
      `/api/bookings/${id}/cancellation-quote`,
      {},
      { 'x-request-timeout-ms': '500' },
    );
    expect(quote.status).toBe(504);
    second.faults = { cancel: () => undefined };
    await cancelConfirmed(shop.customer, id);
    await shop.advanceToCase(id, 'CANCELLATION_UNKNOWN', SETTLE_MS / 2);
    await shop.untilCase(id, 'CANCELLATION_UNKNOWN');
    expect((await shop.money(id)).refunded).toBe(0);
    second.faults = {};
    await advanceTo(id, 'CANCELLED', SETTLE_MS / 2);
  });

  test('its webhook brings a change of schedule, even if the first read fails', async () => {
    const { id } = await shop.purchase(CHARTER);
    const { orderId } = await shop.record(id);
    const moved = await sound.read(orderId);
    moved.slices[0].segments[0].flightNo = 'XX200';
    let reads = 0;
    second.faults.read = () => (reads++ === 0 ? fail() : moved);
    const hint = { id: `changed-${id}`, kind: 'changed', orderId };
    expect((await webhook(hint, 'Bearer guess')).status).toBe(400);
    expect((await webhook(hint, WEBHOOK_TOKEN, 'nobody')).status).toBe(404);
    expect((await webhook({ id: 'no kind' })).status).toBe(503);
    expect((await webhook(hint)).status).toBe(200);
    await shop.untilAction(id, 'schedule_changed');
  });

  test('its webhook has no say about another supplier’s booking', async () => {
    await shop.sandbox.setFaults({ orderOutcome: { kind: 'error_500_without_order' } });
    const theirs = await paid({ supplier: 'duffel' });
    const own = await paid(CHARTER, { order: fail });
    for (const id of [theirs, own]) {
      await shop.untilAction(id, 'order_unknown');
      const { offerId } = await shop.record(id);
      await webhook({ id: `failed-${id}`, kind: 'failed', bookingId: id, offerId });
    }
    await shop.until(own, 'FAILED');
    await shop.advanceToCase(theirs, 'ORDER_UNKNOWN', SETTLE_MS / 2);
    await shop.untilCase(theirs, 'ORDER_UNKNOWN');
    expect(await shop.actions(theirs)).not.toContain('order_reported_failed');
  });

  test('while it is out of the config its bookings wait, and its fares are not shown', async () => {
    const { id } = await shop.purchase(CHARTER);
    await shop.stack.restart(undefined, {});
    const quote = () => shop.customer.post(`/api/bookings/${id}/cancellation-quote`);
    await expect
      .poll(() => chooseFare(shop.customer, shop.trip(CHARTER)).catch(String))
      .toContain('The search has no');
    expect((await quote()).body.code).toBe('UNAVAILABLE');
    expect((await shop.read(id)).status).toBe('CONFIRMED');
    await shop.stack.restart();
    await expect.poll(async () => (await quote()).status).toBe(200);
  });
});
