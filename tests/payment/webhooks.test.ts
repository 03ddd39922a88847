import { Redis } from 'ioredis';
import Stripe from 'stripe';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Event } from '../../proto/gen/jetway/events/v1/event.js';
import { PaymentState } from '../../proto/gen/jetway/payment/v1/payment.js';
import { DAY_MS } from '../../services/runtime/kernel/clock.js';
import { embeddedBackend } from '../support/backends.js';
import { describeNeeding } from '../support/describe-needing.js';
import { startMariaDb } from '../support/mariadb.js';
import { SERVERS } from '../support/needs.js';
import { startRedis } from '../support/redis.js';
import { DECLINED_CARD, pay } from '../support/sandbox-controls.js';
import { type PaymentStack, startPaymentStack, usePaymentStack } from './payment-stack.js';

function eventText(id: string, bookingId?: string) {
  const object = { description: 'José', status: 'succeeded', metadata: { booking_id: bookingId } };
  return JSON.stringify({ id, type: 'payment_intent.succeeded', data: { object } }, null, 2);
}

async function deliver(on: PaymentStack, payload: string, { body = payload, ageSeconds = 0 } = {}) {
  const secret = on.stack.settings.stripe.webhookSecret!;
  const timestamp = Math.floor(Date.now() / 1000) - ageSeconds;
  const signature = Stripe.webhooks.generateTestHeaderString({ payload, secret, timestamp });
  const headers = { 'content-type': 'application/json', 'stripe-signature': signature };
  const response = await fetch(`${on.stack.url}/webhooks/stripe`, {
    method: 'POST',
    body,
    headers,
  });
  return { status: response.status, text: await response.text() };
}

const stored = (on: PaymentStack, id: string) =>
  on.database.query.selectFrom('paymentWebhooks').selectAll().where('id', '=', id).execute();

describe("Stripe's webhooks", () => {
  const on = usePaymentStack(embeddedBackend);

  test('a pretty-printed event with an accent is stored once, however often it comes', async () => {
    const replies = await Promise.all([1, 2, 3, 4, 5].map(() => deliver(on, eventText('evt_1'))));
    expect(replies.map(({ status }) => status)).toEqual([200, 200, 200, 200, 200]);
    expect(await stored(on, 'evt_1')).toHaveLength(1);
  });

  test('a changed byte, an old signature or none is 400, and shows nothing of the secret', async () => {
    const payload = eventText('evt_2');
    for (const change of [{ body: payload.replace('J', 'K') }, { ageSeconds: 600 }, { body: '' }]) {
      const { status, text } = await deliver(on, payload, change);
      expect(status).toBe(400);
      expect(text).not.toMatch(/whsec|dbox/);
    }
    expect((await on.stack.api.post('/webhooks/stripe', {})).status).toBe(400);
    expect(await stored(on, 'evt_2')).toEqual([]);
  });

  test.each(['null', '{"id": 5}', 'not json'])('the signed body %s is 400', async (payload) => {
    expect((await deliver(on, payload)).status).toBe(400);
  });

  test('a body may have 1 MiB and no more', async () => {
    const padded = (bytes: number) => eventText('evt_3').padEnd(bytes - 1);
    expect((await deliver(on, padded(1024 * 1024))).status).toBe(200);
    expect(await deliver(on, padded(1024 * 1024 + 1))).toMatchObject({
      status: 413,
      text: expect.stringContaining('1048576 bytes'),
    });
  });

  test('what an event claims is not believed: Stripe is asked', async () => {
    const booking = on.newBooking();
    await on.sandbox.setFaults({ webhooks: { drop: true } });
    await pay(await booking.start(), DECLINED_CARD);
    await deliver(on, eventText('evt_4', booking.bookingId));
    await booking.reaches({ state: PaymentState.OPEN, declineCode: expect.any(String) });
  });

  test('a webhook is forgotten after 30 days', async () => {
    await deliver(on, eventText('evt_old'));
    on.stack.clock.advance(29 * DAY_MS);
    await deliver(on, eventText('evt_new'));
    on.stack.clock.advance(2 * DAY_MS);
    await expect.poll(() => stored(on, 'evt_old')).toEqual([]);
    expect(await stored(on, 'evt_new')).toHaveLength(1);
  });
});

describeNeeding(SERVERS, 'a webhook while the database is down', () => {
  test('is 5xx; its redelivery is processed, and each change is announced once', async () => {
    const [mariadb, redis] = await Promise.all([startMariaDb(), startRedis()]);
    const env = { DATABASE_URL: mariadb.url, REDIS_URL: redis.url };
    const close = async () => void (await Promise.all([mariadb.stop(), redis.stop()]));
    const on = await startPaymentStack({ name: 'servers', open: async () => ({ env, close }) });
    const reader = new Redis(redis.url);
    onTestFinished(() => (reader.disconnect(), on.close()));

    const booking = on.newBooking();
    await on.sandbox.setFaults({ webhooks: { drop: true } });
    await pay(await booking.start());
    await mariadb.kill();
    const payload = eventText('evt_5', booking.bookingId);
    expect((await deliver(on, payload)).status).toBe(503);
    await mariadb.restart();
    await expect.poll(async () => (await deliver(on, payload)).status).toBe(200);
    await booking.reaches({ state: PaymentState.AUTHORIZED });
    await booking.capture();
    await booking.refund('a');

    const published = async () => {
      const entries = await reader.xrangeBuffer('events:payment', '-', '+');
      const events = entries.map(([, fields]) => Event.decode(fields[1]!));
      return events.sort((a, b) => a.type.localeCompare(b.type));
    };
    await expect
      .poll(published)
      .toMatchObject([
        { type: 'payment.authorized', correlationId: booking.bookingId, causationId: 'evt_5' },
        { type: 'payment.captured', payment: { state: PaymentState.CAPTURED } },
        { type: 'payment.refund_requested' },
        { type: 'payment.refunded' },
      ]);
  });
});
