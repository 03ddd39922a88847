import { createTransport } from 'nodemailer';
import { expect, onTestFinished, test } from 'vitest';
import { startSandbox } from '../../services/sandbox/start-sandbox.js';
import { sandboxFixture, searchBody } from './sandbox-fixture.js';

const { controls, air, authorise, receiver, url, smtpUrl, options } = await sandboxFixture();

const COMPLETED = 'checkout.session.completed';
const eventOf = async (bookingId) =>
  (await controls.ledger(bookingId)).events.find(({ type }) => type === COMPLETED)!;

test('faults are merged, switched off and replaced', async () => {
  await controls.setFaults({ fareGone: true, mailOutage: true });
  const changed = await controls.setFaults({ fareGone: null, batchDelaysMs: null });
  expect(changed).toEqual({ mailOutage: true });
  const headers = { 'content-type': 'application/json' };
  await fetch(`${url}/_sandbox/faults`, { method: 'PUT', headers, body: '{"currency":"GBP"}' });
  expect(await controls.faults()).toEqual({ currency: 'GBP' });
});

test.each([
  [{ ordr: {} }, 'ordr is not allowed'],
  [{ order: { delayMs: -1 } }, 'order.delayMs must be >= 0'],
  [{ orderOutcome: { kind: 'odd' } }, 'orderOutcome.kind must be one of sold_out'],
])('%j is refused by name and changes nothing', async (faults, message) => {
  await expect(controls.setFaults({ fareGone: true, ...faults })).rejects.toThrow(message);
  expect(await controls.faults()).toEqual({ batchDelaysMs: [0] });
});

test('an action on the wrong thing is refused', async () => {
  await expect(controls.failRefund('re_none')).rejects.toThrow('404');
  await expect(controls.dispute(await authorise())).rejects.toThrow('Only a captured payment');
});

test('an error applies as often as asked, and has no effect', async () => {
  const { searches } = await controls.ledger();
  await controls.setFaults({ search: { error: 502, times: 2 } });
  const search = async () => (await air('batch_offer_requests', searchBody())).status;
  expect([await search(), await search(), await search()]).toEqual([502, 502, 201]);
  expect((await controls.ledger()).searches).toBe(searches + 1);
});

test('a client that hangs up is counted', async () => {
  await controls.setFaults({ price: { delayMs: 600_000 } });
  const client = new AbortController();
  const call = air('offers/off_any', undefined, { signal: client.signal }).catch(() => 'gave up');
  const count = async () => (await controls.calls()).price;
  await expect.poll(count).toEqual({ calls: 1, aborted: 0 });
  client.abort();
  await call;
  await expect.poll(count).toEqual({ calls: 1, aborted: 1 });
});

test('a webhook is retried until it is accepted', async () => {
  receiver.status = 500;
  await authorise('Bkg-retried');
  await expect.poll(async () => (await eventOf('Bkg-retried')).attempts).toBeGreaterThan(1);
  receiver.status = 200;
  await expect.poll(() => eventOf('Bkg-retried')).toMatchObject({ status: 'delivered' });
});

test('webhooks can be repeated and come before the reply', async () => {
  await controls.setFaults({ webhooks: { copies: 5, beforeReply: true } });
  await authorise('Bkg-early');
  expect(receiver.of(COMPLETED, 'Bkg-early')).toHaveLength(5);
});

test.each([
  [{ drop: true }, 'dropped'],
  [{ delayMs: 600_000 }, 'pending'],
])('a webhook under %j is %s until it is redelivered', async (webhooks, status) => {
  await controls.setFaults({ webhooks });
  await authorise(`Bkg-${status}`);
  const event = await eventOf(`Bkg-${status}`);
  expect(event).toMatchObject({ status, attempts: 0 });
  await controls.redeliver(event.id);
  await expect.poll(() => receiver.of(COMPLETED, event.id)).toHaveLength(1);
});

test('mail is refused during an outage, and kept with its attachment after', async () => {
  const mail = { from: 'jetway@example.com', to: 'zoe@example.com', subject: 'Zürich ✈' };
  const attachments = [{ filename: 'trip.ics', content: 'BEGIN:VCALENDAR' }];
  const send = () => createTransport(smtpUrl).sendMail({ ...mail, text: 'Grüezi', attachments });
  await controls.setFaults({ mailOutage: true });
  await expect(send()).rejects.toMatchObject({ responseCode: 421 });
  await controls.clearFaults();
  await send();
  expect((await controls.ledger()).emails).toMatchObject([
    {
      ...mail,
      text: expect.stringContaining('Grüezi'),
      attachments: [{ filename: 'trip.ics', text: expect.stringContaining('BEGIN:VCALENDAR') }],
    },
  ]);
});

test('without controls there is no console and no /_sandbox', async () => {
  const hidden = await startSandbox({
    ...options,
    dataDir: `${options.dataDir}/hidden`,
    exposeControls: false,
  });
  onTestFinished(() => hidden.close());
  for (const path of ['/', '/_sandbox/ledger', '/_sandbox/faults']) {
    expect((await fetch(hidden.url + path)).status).toBe(404);
  }
});

test.each([
  ['port', url],
  ['smtpPort', smtpUrl],
])('a %s in use stops the start', async (name, taken) => {
  const second = {
    ...options,
    dataDir: `${options.dataDir}/second`,
    [name]: Number(new URL(taken).port),
  };
  await expect(startSandbox(second)).rejects.toMatchObject({ code: 'EADDRINUSE' });
});
