import { cpSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { afterAll, expect, test } from 'vitest';
import { reconcile } from '../../scripts/reconcile/reconcile.js';
import { PARTS } from '../../services/common/parts.js';
import { closingSteps } from '../../services/common/runtime.js';
import { HOUR_MS, MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { embeddedBackend } from '../support/backends.js';
import { startChange } from '../support/changes.js';
import { runJetway } from '../support/command.js';
import { cancelConfirmed, openCheckout } from '../support/purchase.js';
import { tempFolder } from '../support/temp-folder.js';
import { minorUnits, useShop } from './use-shop.js';

const OWNERS = ['booking', 'payment'];
const shop = useShop(embeddedBackend);
const folder = tempFolder();
afterAll(folder.remove);
let services;

/** Copies the bookings and the payments while Jetway runs. The vendors are not rolled back. */
function backUp() {
  const { settings } = shop.stack;
  for (const owner of OWNERS) {
    const copy = join(folder.path, `${owner}.db`);
    rmSync(copy, { force: true });
    const database = new Database(join(settings.dataDir, `${owner}.db`));
    database.exec(`vacuum into '${copy}'`);
    database.close();
  }
}

/** Returns what `jetway reconcile` finds of a booking before Jetway starts again. */
async function restore(id, laterMs, faults = {}) {
  const { stack } = shop;
  const { dataDir } = stack.settings;
  await services?.close();
  await stack.restart(['sandbox']);
  for (const file of readdirSync(dataDir)) {
    if (OWNERS.some((owner) => file.startsWith(`${owner}.db`))) rmSync(join(dataDir, file));
  }
  cpSync(folder.path, dataDir, { recursive: true });
  stack.clock.advance(laterMs);
  const found = await differences(id);
  // The sandbox forgets its faults when it stops, so it stays up while the rest starts beside it.
  await shop.sandbox.setFaults({ batchDelaysMs: [0], offersPerSearch: 12, ...faults });
  services = await stack.startBeside(PARTS.filter((part) => part !== 'sandbox'));
  await shop.signIn();
  return found;
}

async function differences(id) {
  const { onClose, close } = closingSteps(shop.stack.log);
  const report = await reconcile({ ...shop.stack, onClose }, {}, 0).finally(close);
  return report.differences.filter(({ bookingId }) => bookingId === id).map(({ kind }) => kind);
}

/** Runs a purchase to its end, and backs up while a fault holds it at one step. */
async function purchaseWithBackupAt(faults, isThere) {
  const { id } = await shop.book({ brand: 'Flex' });
  await shop.sandbox.setFaults(faults);
  const checkoutUrl = await openCheckout(shop.customer, id);
  if (isThere) {
    await shop.sandbox.pay(checkoutUrl);
    await expect.poll(() => isThere(id)).toBeTruthy();
  }
  backUp();
  await shop.sandbox.clearFaults();
  await shop.sandbox.settle();
  if (!isThere) await shop.sandbox.pay(checkoutUrl);
  await shop.until(id, 'CONFIRMED');
  return id;
}

const after = (action) => async (id) => (await shop.actions(id)).includes(action);
const UNKNOWN_SALE = ['UNKNOWN_ORDER', 'UNKNOWN_PAYMENT', 'MONEY_DIFFERS'];

test.each([
  ['the card page is open', {}, undefined],
  ['the card is held', { price: { error: 403 } }, after('ticketing')],
  [
    'the order is sent',
    { orderOutcome: { kind: 'accepted_then_created', afterMs: HOUR_MS } },
    after('order_unknown'),
  ],
  ['the order is made', { capture: { error: 403 } }, after('order_created')],
])(
  'a backup from when %s ends in the one ticket and the one charge',
  async (_, faults, isThere) => {
    const id = await purchaseWithBackupAt(faults, isThere);
    expect(await restore(id, 2 * HOUR_MS)).toContain('MONEY_DIFFERS');
    await shop.until(id, 'CONFIRMED');
    expect(await shop.money(id)).toMatchObject({ orders: ['confirmed'], captures: 1, refunded: 0 });
    expect(await differences(id)).toEqual([]);
  },
);

test.each([
  [2 * MINUTE_MS, 'CONFIRMED', { orders: ['confirmed'], captures: 1 }],
  [HOUR_MS, 'EXPIRED', { orders: ['cancelled'], captures: 0, releases: 1 }],
])(
  'an unpaid order of a renewed offer is found after %i ms, and the booking is %s',
  async (laterMs, status, money) => {
    await shop.sandbox.setFaults({ offerLifetimeMs: MINUTE_MS });
    const { id } = await shop.book({ brand: 'Flex' });
    const checkoutUrl = await openCheckout(shop.customer, id);
    backUp();
    const order = { error: 422, code: 'offer_expired', times: 1 };
    await shop.sandbox.setFaults({ order, capture: { error: 403 } });
    await shop.sandbox.pay(checkoutUrl);
    await shop.untilAction(id, 'order_created');
    expect(await restore(id, laterMs)).toEqual(
      expect.arrayContaining(['UNKNOWN_ORDER', 'ORDER_WITHOUT_MONEY']),
    );
    await shop.until(id, status);
    await expect.poll(() => shop.money(id)).toMatchObject(money);
  },
);

test('a gateway that fails for a while after a restore does not expire a paid booking', async () => {
  const id = await purchaseWithBackupAt({}, undefined);
  await restore(id, HOUR_MS, { read: { error: 403 } });
  await shop.untilJobRuns(id, 'awaitPayment', MINUTE_MS);
  await shop.sandbox.setFaults({ read: null });
  await shop.advanceUntil(MINUTE_MS, async () => (await shop.read(id)).status === 'CONFIRMED');
});

test.each([
  ['EXPIRED', false],
  ['FAILED', true],
])(
  'an unpaid order is looked for until the supplier answers, although its booking is %s',
  async (status, isHeld) => {
    const { id } = await shop.book({ brand: 'Flex' });
    await shop.sandbox.setFaults({ price: { error: 403 }, capture: { error: 403 } });
    const checkoutUrl = await openCheckout(shop.customer, id);
    if (!isHeld) backUp();
    await shop.sandbox.pay(checkoutUrl);
    await shop.untilAction(id, 'ticketing');
    if (isHeld) backUp();
    await shop.sandbox.setFaults({ price: null });
    await shop.untilAction(id, 'order_created');
    await restore(id, HOUR_MS, { orderLookup: { error: 403 } });
    await shop.advanceUntil(MINUTE_MS, async () => (await shop.read(id)).status === status);
    await shop.untilReleased(id, ['confirmed']);
    await shop.sandbox.setFaults({ orderLookup: null });
    await shop.advanceUntil(
      MINUTE_MS,
      async () => (await shop.money(id)).orders[0] === 'cancelled',
    );
  },
);

test('money that is taken with no order to be found stops any order, and reaches an agent', async () => {
  await shop.sandbox.setFaults({ orderListingDelayMs: 300 * HOUR_MS });
  const { id } = await shop.book({ brand: 'Flex' });
  const checkoutUrl = await openCheckout(shop.customer, id);
  backUp();
  await shop.sandbox.pay(checkoutUrl);
  await shop.until(id, 'CONFIRMED');
  await restore(id, HOUR_MS);
  const open = await shop.advanceToCase(id, 'ORDER_UNKNOWN', 5 * MINUTE_MS);
  expect(open.detail).toContain('The money was already taken');
  await shop.untilJobRuns(id, 'ticket', 48 * HOUR_MS);
  expect((await shop.read(id)).status).toBe('NEEDS_REVIEW');

  await shop.act(open, 'release');
  expect((await shop.untilMail(id, 'Booking failed')).text).toContain('An agent will return');
  const detail = async () => (await shop.untilCase(id, 'UNEXPECTED_CHARGE')).detail;
  await expect.poll(detail).toContain('No ticket is live');
  await shop.sandbox.settle();
  await shop.untilJobRuns(id, 'release', HOUR_MS);
  expect(await detail()).toContain('A ticket is live');
  expect(await shop.money(id)).toMatchObject({ orders: ['confirmed'] });
  const { refundable } = await shop.record(id);
  await shop.act((await shop.openCases(id))[0], 'refund', { amount: refundable });
  await expect
    .poll(() => shop.money(id))
    .toMatchObject({ orders: ['cancelled'], refunded: minorUnits(refundable) });
});

test('a backup from before the checkout leaves a sale that only reconcile finds', async () => {
  const { id } = await shop.book();
  backUp();
  await shop.pay(id);
  await shop.until(id, 'CONFIRMED');
  expect(await restore(id, HOUR_MS)).toEqual(UNKNOWN_SALE);
  await shop.until(id, 'EXPIRED');
  expect(await differences(id)).toEqual(UNKNOWN_SALE);
});

test('so does one from before the booking', async () => {
  backUp();
  const { id } = await shop.purchase();
  expect(await restore(id, HOUR_MS)).toEqual(['UNKNOWN_ORDER', 'UNKNOWN_PAYMENT']);
});

test.each([
  ['is confirmed', undefined, 'CANCELLED_BY_SUPPLIER'],
  ['is being cancelled', { cancellationConfirm: { error: 429 } }, undefined],
])('a refund is not made again from a backup in which the booking %s', async (_, faults, cause) => {
  const { id, total } = await shop.purchase({ brand: 'Flex' });
  await shop.sandbox.setFaults(faults ?? {});
  if (!faults) backUp();
  await cancelConfirmed(shop.customer, id);
  if (faults) backUp();
  await shop.sandbox.clearFaults();
  await shop.advanceUntil(
    MINUTE_MS,
    async () => (await shop.read(id)).cancellation.state === 'REFUNDED',
  );
  expect(await restore(id, 25 * HOUR_MS)).toEqual(['ORDER_DIFFERS', 'MONEY_DIFFERS']);
  await shop.until(id, 'CANCELLED');
  await expect.poll(() => differences(id)).toEqual([]);
  expect(await shop.money(id)).toMatchObject({ refunds: [{ amount: minorUnits(total) }] });
  expect((await shop.record(id)).refundable.amount).toBe('0.00');
  if (cause) expect(await shop.openCases(id)).toContainEqual(expect.objectContaining({ cause }));
  else await expect.poll(async () => (await shop.read(id)).cancellation.state).toBe('REFUNDED');
});

test('the command lists each difference, and its exit code says what it found', async () => {
  const { id } = await shop.purchase({ brand: 'Flex' });
  await shop.sandbox.cancelOrder((await shop.sandbox.ledger(id)).orders[0].id);
  const run = (...args) => runJetway(['reconcile', ...args], shop.stack.env);
  const [all, none, wrong] = await Promise.all([
    run(),
    run('--since', '2099-01-01'),
    run('--since', '2027-02-30'),
  ]);
  expect(all).toMatchObject({
    code: 1,
    output: expect.stringContaining(`CHARGE_WITHOUT_ORDER  ${id}`),
  });
  expect(none).toEqual({
    code: 0,
    output: 'Bookings: 0. Orders: 0. Payments: 0. Differences: 0.\n',
  });
  expect(wrong).toEqual({ code: 2, output: expect.stringContaining('--since must be a day') });
  await shop.sandbox.setFaults({ read: { error: 403 } });
  expect(await run()).toEqual({ code: 2, output: expect.stringContaining('Stripe answered 403') });
});

test.each([
  ['its card page is open', {}, undefined],
  ['its card is held', { changePrepare: { error: 403 } }, after('changing')],
  ['it is made', { capture: { error: 403 } }, after('change_made')],
])('a change is found after a backup from when %s', async (_, faults, isThere) => {
  const { id } = await shop.purchase({ brand: 'Flex' });
  const { checkoutUrl, offer } = await startChange(shop.customer, id, shop.stack.dateIn(62));
  const isMade = () =>
    expect.poll(() => shop.read(id)).toMatchObject({ changes: [{ status: 'CONFIRMED' }] });
  await shop.sandbox.setFaults(faults);
  if (isThere) {
    await shop.sandbox.pay(checkoutUrl);
    await expect.poll(() => isThere(id)).toBeTruthy();
  }
  backUp();
  await shop.sandbox.clearFaults();
  if (!isThere) await shop.sandbox.pay(checkoutUrl);
  await isMade();

  expect(await restore(id, 2 * HOUR_MS)).toContain('MONEY_DIFFERS');
  await isMade();
  expect(await shop.read(id)).toMatchObject({ itinerary: offer.slices, airlineChange: null });
  expect(await shop.sandbox.ledger(id)).toMatchObject({
    orders: [{ changes: [{}] }],
    payments: [{ captures: 1 }, { captures: 1, captured: minorUnits(offer.due) }],
  });
  expect(await differences(id)).toEqual([]);
});
