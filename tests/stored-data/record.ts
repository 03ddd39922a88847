// Records what this version stores, for every later one to open: `npx tsx tests/stored-data/record.ts`.
// Run it after adding a migration. It never replaces an earlier recording.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { MIGRATIONS } from '../../scripts/migrations.js';
import { startChange } from '../support/changes.js';
import { startMariaDb } from '../support/mariadb.js';
import {
  ADULT,
  book,
  cancelConfirmed,
  payFor,
  purchase,
  sendBooking,
  takeQuote,
  untilStatus,
} from '../support/purchase.js';
import { pay, sandboxControls } from '../support/sandbox-controls.js';
import { startStack } from '../support/stack.js';
import { testClock } from '../support/test-clock.js';
import { dump, RECORDED_AT, SETTINGS } from './dumps.js';

async function buyWithBagAndChange(traveller, trip, newDate: string) {
  const quote = await takeQuote(traveller, trip);
  const [bag] = (await traveller.get(`/api/quotes/${quote.id}/extras`)).body.bags;
  const amount = (Number(quote.total.amount) + Number(bag.price.amount)).toFixed(2);
  const passengers = [{ ...ADULT, extras: [{ id: bag.id }] }];
  const total = { ...quote.total, amount };
  const { id } = (await sendBooking(traveller, quote, { total, passengers })).body;
  await payFor(traveller, id);
  await untilStatus(traveller, id, 'CONFIRMED');
  await pay((await startChange(traveller, id, newDate)).checkoutUrl);
  while ((await traveller.get(`/api/bookings/${id}`)).body.changes[0].status !== 'CONFIRMED');
  return { id };
}

async function record(folder: string, databaseUrl?: string) {
  mkdirSync(folder);
  const env = { ...SETTINGS, ...(databaseUrl && { DATABASE_URL: databaseUrl }) };
  const stack = await startStack({ env, clock: testClock(RECORDED_AT) });
  const traveller = await stack.newCustomer('Søren 李');
  const trip = { date: stack.dateIn(30), brand: 'Flex' };
  const confirmed = await buyWithBagAndChange(traveller, trip, stack.dateIn(32));
  await traveller.post('/api/account/travellers', ADULT);
  const cancelled = await purchase(traveller, trip);
  await cancelConfirmed(traveller, cancelled.id);
  await sandboxControls(stack.sandboxUrl).setFaults({ passportRequired: true });
  const passport = { number: 'P1234567', country: 'GB', expiresOn: '2035-01-01' };
  const unpaid = await book(traveller, trip, { passengers: [{ ...ADULT, passport }] });
  const list = async () => (await traveller.get('/api/bookings')).body.bookings;
  while ((await list())[1].cancellation.state !== 'REFUNDED');

  const { email, refreshToken } = traveller;
  const facts = {
    email,
    refreshToken,
    confirmedId: confirmed.id,
    unpaidId: unpaid.id,
    bookings: await list(),
    saved: (await traveller.get('/api/account/travellers')).body,
  };
  writeFileSync(join(folder, 'facts.json'), `${JSON.stringify(facts)}\n`);
  await stack.restart([]);
  dump(folder, stack.settings.dataDir, databaseUrl);
  await stack.close();
}

const format = MIGRATIONS.map(([owner, { length }]) => `${owner}${length}`).join('-');
const folder = join(import.meta.dirname, 'formats', format);
mkdirSync(folder, { recursive: true });
await record(join(folder, 'embedded'));
const mariaDb = await startMariaDb();
await record(join(folder, 'servers'), mariaDb.url).finally(mariaDb.stop);
