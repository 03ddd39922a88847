import { cpSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { startSandbox } from '../../services/sandbox/start-sandbox.js';
import { clientsOf, orderBody, refusal, sandboxFixture } from './sandbox-fixture.js';

const before = await sandboxFixture();

test('the files that a crash would leave hold the ledger, offers, keys and unsent events', async () => {
  const { options, receiver } = before;
  receiver.status = 500;
  const [open] = await before.search();
  const [booked] = await before.search();
  await before.duffel.orders.create(orderBody(booked));
  const id = await before.authorise();
  await before.stripe.paymentIntents.capture(id, {}, { idempotencyKey: 'once' });
  const { searches, orders, payments } = await before.controls.ledger();

  // Copied while the sandbox runs, so nothing that closing would write is in them.
  const dataDir = `${options.dataDir}/crashed`;
  for (const file of ['sandbox.db', 'sandbox.db-wal']) {
    cpSync(`${options.dataDir}/${file}`, `${dataDir}/${file}`);
  }
  await before.close();
  receiver.status = 200;
  const restarted = await startSandbox({ ...options, dataDir });
  onTestFinished(() => restarted.close());
  const { controls, duffel, stripe } = clientsOf(restarted.url);

  expect(await controls.ledger()).toMatchObject({ searches, orders, payments });
  await expect.poll(() => receiver.of('payment_intent.succeeded', id)).toHaveLength(1);
  const replayed = await stripe.paymentIntents.capture(id, {}, { idempotencyKey: 'once' });
  expect(replayed.lastResponse.headers['idempotent-replayed']).toBe('true');
  expect((await duffel.orders.create(orderBody(open))).data.slices).toEqual(open.slices);
  await expect(duffel.orders.create(orderBody(booked))).rejects.toMatchObject(
    refusal('offer_request_already_booked'),
  );
});
