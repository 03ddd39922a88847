import { createHmac } from 'node:crypto';
import { afterAll, beforeEach, describe, expect, test } from 'vitest';
import { SANDBOX_CREDENTIALS } from '../../services/common/settings/vendors.js';
import { duffel, supplierConformance } from '../../services/server.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import { startStack } from '../support/stack.js';
import { testClock } from '../support/test-clock.js';
import { testSupplier, WEBHOOK_TOKEN } from './test-supplier.js';

const ROUTE = { origin: 'BOM', destination: 'DXB' };

const stack = await startStack({ parts: ['sandbox'], clock: testClock(new Date().toISOString()) });
const sandbox = sandboxControls(stack.sandboxUrl);
await sandbox.setFaults({ batchDelaysMs: [0], offersPerSearch: 12 });
const changeByAirline = ({ id }) => sandbox.changeSchedule(id);
afterAll(() => stack.close());

function duffelWebhookFor({ id }) {
  const body = Buffer.from(
    JSON.stringify({ id: 'wev_1', type: 'order.created', data: { object: { id } } }),
  );
  const seconds = Math.floor(Date.now() / 1000);
  const hmac = createHmac('sha256', SANDBOX_CREDENTIALS.duffelWebhookSecret).update(
    `${seconds}.${body}`,
  );
  return { body, headers: { 'x-duffel-signature': `t=${seconds},v1=${hmac.digest('hex')}` } };
}

describe.each([
  ['one adult', ROUTE],
  ['a family’s return', { ...ROUTE, returnDate: stack.dateIn(40), adults: 2, childAges: [7, 0] }],
])('against the sandbox, for %s', (_name, criteria) => {
  const options = { criteria, env: stack.env, webhookFor: duffelWebhookFor, changeByAirline };
  for (const { name, run } of supplierConformance(duffel(), options)) test(name, run);
});

/** Duffel with one flaw, under the one rule whose name has these words. */
test.each([
  [
    'own travellers',
    'name one of the offer’s passengers',
    'listExtras',
    (listed) => ({
      ...listed,
      extras: listed.extras.map((extra) => ({ ...extra, passengerId: 'someone' })),
    }),
  ],
  ['a seat and a bag', 'must list its extras', 'read', (order) => ({ ...order, extras: [] })],
  [
    'refuses an extra',
    'with extrasRefused',
    'order',
    (result) => ({ ...result, extrasRefused: false }),
  ],
  [
    'prepares one',
    'must be offerStale',
    'confirmChange',
    () => ({ outcome: 'refused', reason: 'no' }),
  ],
  [
    'confirms a change',
    'read as confirmed',
    'readChange',
    (change) => ({ ...change, confirmed: false }),
  ],
  [
    'newest change',
    'must end with the newest',
    'read',
    (order) => ({
      ...order,
      openChangeIds: order.openChangeIds.toReversed(),
    }),
  ],
])('the rule on “%s” says: %s', async (words, sentence, method, spoil) => {
  const sound = duffel();
  const flawed = { ...sound, [method]: async (...args) => spoil(await sound[method](...args)) };
  const cases = supplierConformance(flawed, { criteria: ROUTE, env: stack.env, changeByAirline });
  await expect(cases.find(({ name }) => name.includes(words))!.run()).rejects.toThrow(sentence);
});

describe('the suite', () => {
  const second = testSupplier();
  const { sound } = second;
  beforeEach(() => void second.reset());

  async function failures(supplier = second.supplier) {
    const webhookFor = ({ id }) => ({
      body: Buffer.from(JSON.stringify({ id: '1', kind: 'changed', orderId: id })),
      headers: { authorization: WEBHOOK_TOKEN },
    });
    const found = [];
    for (const { run } of supplierConformance(supplier, {
      criteria: ROUTE,
      env: {},
      webhookFor,
    })) {
      await run().catch(({ message }) => found.push(message));
    }
    return found.join('\n');
  }

  test('passes a sound supplier', async () => {
    expect(await failures()).toBe('');
  });

  const offers = (change) => ({ search: second.changingOffers(change) });
  const renamed = (order) => ({ ...order, id: `${order.id}2` });
  const after = (method, change) => ({
    [method]: async (...args) => change(await sound[method](...args), ...args),
  });

  function forgetful() {
    const made = new Map();
    return {
      stop: () => made.clear(),
      ...after('order', (result, { offerId }) => (made.set(offerId, result.order), result)),
      find: ({ offerId }) => made.get(offerId),
    };
  }

  test('finds a list of orders that leaves one out', async () => {
    const supplier = { ...second.supplier, listOrders: () => ({ orders: [] }) };
    expect(await failures(supplier)).toContain('listOrders must give each order');
  });

  test('finds a supplier that keeps its orders only in memory', async () => {
    const create = () => ({ ...second.supplier, ...forgetful(), stop: () => undefined });
    expect(await failures(create)).toContain('find must give the order');
  });

  test.each([
    ['never runs on a live supplier', { isLive: () => true }],
    ['No key', { check: () => ({ verdict: 'fail', text: 'No key.' }) }],
    [
      'offer/fare/cabin must be',
      offers((offer) => [offer, { ...offer, fare: { ...offer.fare, cabin: 'Y' } }]),
    ],
    [
      'epoch milliseconds',
      offers((offer) => ({ ...offer, expiresAt: Math.floor(offer.expiresAt / 1000) })),
    ],
    [
      'never come twice',
      offers((offer) => ({ ...offer, id: offer.id.replace(/_\d{13}_.*/, '_9999999999999_a') })),
    ],
    [
      'No fare came again',
      offers((offer) => ({ ...offer, fare: { ...offer.fare, brand: offer.id } })),
    ],
    ['must throw fareGone()', { price: (id) => sound.price(id).catch(() => undefined) }],
    [
      'wrong total must be offerStale',
      { order: (order) => sound.order({ ...order, total: { minorUnits: 9900, currency: 'USD' } }) },
    ],
    [
      'A repeat must give',
      {
        order: async (order) =>
          (await sound.find(order)) ? { outcome: 'refused', reason: 'taken' } : sound.order(order),
      },
    ],
    ['find must give the order', { find: () => undefined }],
    ['find must give the order', forgetful()],
    [
      'between the airports',
      offers((offer) => JSON.parse(JSON.stringify(offer).replaceAll('"DXB"', '"AUH"'))),
    ],
    [
      'keep the cabin and brand',
      after('price', (offer) => ({ ...offer, fare: { ...offer.fare, cabin: 'first' } })),
    ],
    ['another than was asked for', after('read', renamed)],
    ['A quote must cancel nothing', { quoteCancellation: (id) => sound.cancel(id) }],
    [
      'must give the quote’s terms',
      after('cancel', (done) => ({ ...done, refundForm: 'airlineCredit' })),
    ],
    ['must now read as cancelled', { cancel: (id) => sound.quoteCancellation(id) }],
    ['must throw badWebhook()', { readWebhook: ({ body }) => JSON.parse(body) }],
  ])('says: %s', async (sentence, faults) => {
    second.faults = faults;
    expect(await failures()).toContain(sentence);
  });
});
