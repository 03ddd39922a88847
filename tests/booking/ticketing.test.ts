import { describe, expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { backends } from '../support/backends.js';
import { openCheckout, sendBooking } from '../support/purchase.js';
import { DECLINED_CARD, pay } from '../support/sandbox-controls.js';
import { minorUnits, useShop } from './use-shop.js';

describe.each(backends)('paying and ticketing on $name', (backend) => {
  const shop = useShop(backend);
  const verify = (id) => shop.customer.post(`/api/bookings/${id}/payment/verify`);

  async function payUnder(faults, trip = {}) {
    const booking = await shop.book(trip);
    await shop.sandbox.setFaults(faults);
    await shop.pay(booking.id);
    return booking;
  }

  async function expectPaidOnce(id) {
    const booking = await shop.until(id, 'CONFIRMED');
    const captured = minorUnits(booking.charged);
    const once = { orders: ['confirmed'], captured, captures: 1, releases: 0 };
    expect(await shop.money(id)).toMatchObject(once);
    return booking;
  }

  test.each([
    ['in order', (events) => events],
    ['in reverse', (events) => events.toReversed()],
  ])('a declined card, then a good one, with the events %s', async (_, arrange) => {
    const { id } = await shop.book();
    await shop.sandbox.setFaults({ webhooks: { drop: true } });
    await shop.pay(id, DECLINED_CARD);
    expect(await verify(id)).toMatchObject({ status: 422, body: { code: 'PAYMENT_DECLINED' } });
    await shop.pay(id);
    for (const event of arrange((await shop.sandbox.ledger(id)).events)) {
      await shop.sandbox.redeliver(event.id);
    }
    await expectPaidOnce(id);
  });

  test('each event five times at once, beside the browser’s verify calls', async () => {
    const { id } = await payUnder({ webhooks: { copies: 5 } });
    const replies = await Promise.all([verify(id), verify(id), verify(id)]);
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200]);
    await expectPaidOnce(id);
  });

  test.each([
    ['webhooks come before the replies', { webhooks: { beforeReply: true } }],
    ['no webhook ever comes', { webhooks: { drop: true } }],
    ['the order’s reply is lost', { order: { lostReply: true } }],
    ['the order is a 202', { orderOutcome: { kind: 'accepted_then_created', afterMs: 200 } }],
    ['the order is a bare 200', { orderOutcome: { kind: 'bare_200' } }],
    ['a proxy answers the order with 503', { orderOutcome: { kind: 'proxy_503' } }],
    ['the order is called a duplicate', { orderOutcome: { kind: 'duplicate_booking' } }],
    ['the order is made despite a 500', { orderOutcome: { kind: 'error_500_with_order' } }],
    ['the order has no ticket numbers', { orderOutcome: { kind: 'no_tickets' } }],
    ['the capture’s reply is lost', { capture: { lostReply: true, times: 2 } }],
    ['the capture fails at first', { capture: { error: 500, remembered: true, times: 2 } }],
  ])('one order is sent and one capture made when %s', async (_, faults) => {
    const { id } = await payUnder(faults);
    await expectPaidOnce(id);
    expect((await shop.actions(id)).filter((action) => action === 'order_attempted')).toHaveLength(
      1,
    );
  });

  test('an order that the supplier did not take up is sent again', async () => {
    const { id } = await payUnder({ orderOutcome: { kind: 'duffel_503', times: 1 } });
    await expectPaidOnce(id);
    expect(await shop.actions(id)).toContain('order_not_made');
  });

  test.each([
    ['SUPPLIER_REFUSED', { orderOutcome: { kind: 'insufficient_balance' } }],
    ['SUPPLIER_REFUSED', { orderOutcome: { kind: 'accepted_then_failed', afterMs: 100 } }],
    ['FLIGHT_UNAVAILABLE', { orderOutcome: { kind: 'sold_out' } }],
    ['FLIGHT_UNAVAILABLE', { fareGone: true }],
    ['PRICE_ROSE', { priceChangePercent: 1 }],
  ])('it fails as %s, with one release and an e-mail, under %j', async (failureReason, faults) => {
    const { id } = await payUnder(faults);
    expect(await shop.until(id, 'FAILED')).toMatchObject({ failureReason, charged: null });
    await shop.untilReleased(id);
    expect((await shop.untilMail(id, 'Booking failed')).text).toContain('not been charged');
  });

  test('a price that fell is the one that is taken', async () => {
    const { id, total } = await payUnder({ priceChangePercent: -10 });
    const booking = await expectPaidOnce(id);
    expect(booking.total).toEqual(total);
    expect(minorUnits(booking.charged)).toBe((await shop.sandbox.ledger(id)).orders[0].total);
    expect(minorUnits(booking.charged)).toBeLessThan(minorUnits(total));
  });

  test('terms that worsen during payment are not ordered', async () => {
    const { id } = await payUnder({ worseTermsOnRead: true }, { brand: 'Flex' });
    expect((await shop.until(id, 'FAILED')).failureReason).toBe('FLIGHT_UNAVAILABLE');
    await shop.untilReleased(id);
    expect((await shop.money(id)).orders).toEqual([]);
  });

  test('an offer that lapses during payment is renewed, unless it got dearer or worse', async () => {
    await shop.sandbox.setFaults({ offerLifetimeMs: MINUTE_MS });
    const [same, dearer, worse] = await Promise.all(
      [1, 2, 3].map(() => shop.book({ brand: 'Flex' })),
    );
    await shop.advance(2 * MINUTE_MS);
    await shop.pay(same.id);
    await expectPaidOnce(same.id);
    expect(await shop.actions(same.id)).toContain('offer_renewed');

    for (const [{ id }, faults, failureReason] of [
      [dearer, { priceChangePercent: 5 }, 'PRICE_ROSE'],
      [worse, { priceChangePercent: null, worseTerms: true }, 'FLIGHT_UNAVAILABLE'],
    ]) {
      await shop.sandbox.setFaults(faults);
      await shop.pay(id);
      expect(await shop.until(id, 'FAILED')).toMatchObject({ failureReason });
      await shop.untilReleased(id);
    }
  });

  test('a supplier that takes up no order for the whole settling time fails the booking', async () => {
    const { id } = await payUnder({ orderOutcome: { kind: 'duffel_503' } });
    await shop.untilAction(id, 'order_not_made');
    await shop.advanceUntil(6 * MINUTE_MS, async () => (await shop.read(id)).status === 'FAILED');
    expect((await shop.read(id)).failureReason).toBe('SUPPLIER_UNAVAILABLE');
    await shop.untilReleased(id);
  });

  test('an unpaid booking expires, and its card page closes', async () => {
    const { id } = await shop.book();
    const url = await openCheckout(shop.customer, id);
    await shop.advance(15 * MINUTE_MS);
    await shop.until(id, 'EXPIRED');
    await shop.untilAction(id, 'payment_released');
    expect((await pay(url)).status).toBe(410);
  });

  test.each([
    ['EXPIRED', () => shop.advance(15 * MINUTE_MS)],
    ['CANCELLED', (id) => shop.customer.post(`/api/bookings/${id}/cancel`)],
  ])(
    'a card that lands just as the booking is %s gets no order and one release',
    async (status, end) => {
      const { id } = await shop.book();
      const url = await openCheckout(shop.customer, id);
      await shop.sandbox.setFaults({ expire: { error: 500 } });
      await end(id);
      await shop.until(id, status);
      expect((await pay(url)).status).toBe(303);
      expect((await verify(id)).body.status).toBe(status);
      await shop.sandbox.setFaults({ expire: null });
      await shop.untilReleased(id);
      await shop.untilMail(id, `Booking ${status.toLowerCase()}`);
    },
  );

  test.each([
    ['JPY', 1, 80],
    ['ISK', 100, 81],
    ['KWD', 1, 82],
  ])('%s reaches the gateway in its own units', async (currency, factor, days) => {
    await shop.sandbox.setFaults({ currency });
    const { id, total } = await shop.purchase({ date: shop.stack.dateIn(days) });
    expect(await shop.money(id)).toMatchObject({ captured: minorUnits(total) * factor });
    expect(total.currency).toBe(currency);
  });

  test('a currency whose rule is unsure is refused by name, before any booking', async () => {
    await shop.sandbox.setFaults({ currency: 'UGX' });
    const { body } = await sendBooking(
      shop.customer,
      await shop.quote({ date: shop.stack.dateIn(83) }),
    );
    expect(body.errors).toEqual([{ path: 'total', message: expect.stringContaining('UGX') }]);
  });

  test('a mail outage delays no booking, and the mail follows', async () => {
    const { id } = await payUnder({ mailOutage: true });
    await expectPaidOnce(id);
    expect(await shop.actions(id)).not.toContain('mail_sent');
    await shop.sandbox.setFaults({ mailOutage: null });
    await shop.untilMail(id, 'Booking confirmed');
  });
});
