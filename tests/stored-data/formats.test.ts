import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { MIGRATIONS } from '../../scripts/migrations.js';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { bearerApi, PASSWORD } from '../support/api.js';
import { backends } from '../support/backends.js';
import { cancelConfirmed, payFor, untilStatus } from '../support/purchase.js';
import { startStack } from '../support/stack.js';
import { tempFolder } from '../support/temp-folder.js';
import { testClock } from '../support/test-clock.js';
import { RECORDED_AT, restore, SETTINGS } from './dumps.js';

const FORMATS = join(import.meta.dirname, 'formats');

it('has a recording of the present format; tests/stored-data/record.ts makes one', () => {
  const present = MIGRATIONS.map(([owner, { length }]) => `${owner}${length}`).join('-');
  expect(readdirSync(FORMATS)).toContain(present);
});

describe.each(backends)('on $name', (backend) => {
  it.each(readdirSync(FORMATS))('opens %s whole, and carries on from it', async (format) => {
    const recording = join(FORMATS, format, backend.name);
    const facts = JSON.parse(readFileSync(join(recording, 'facts.json'), 'utf8'));
    const [opened, folder] = [await backend.open(), tempFolder()];
    onTestFinished(() => opened.close().then(folder.remove));
    await restore(recording, folder.path, opened.env.DATABASE_URL);
    const clock = testClock(RECORDED_AT);
    clock.advance(2 * 60_000);
    const stack = await startStack({
      clock,
      env: { ...SETTINGS, ...opened.env, DATA_DIR: folder.path },
    });
    onTestFinished(stack.close);

    const login = await stack.api.post('/auth/login', { email: facts.email, password: PASSWORD });
    expect(login.body.user).toMatchObject({ displayName: 'Søren 李', roles: ['CUSTOMER'] });
    const refresh = await stack.api.post('/auth/refresh', { refreshToken: facts.refreshToken });
    const traveller = bearerApi(stack.url, refresh.body.accessToken);
    expect((await traveller.get('/api/bookings')).body.bookings).toMatchObject(facts.bookings);
    const saved = (await traveller.get('/api/account/travellers')).body;
    expect(saved).toMatchObject(facts.saved ?? { travellers: [] });

    // The first release kept no ledger or search index.
    const staff = { email: 'demo-admin@example.com', password: DEMO_PASSWORD };
    const owner = bearerApi(
      stack.url,
      (await stack.api.post('/auth/login', staff)).body.accessToken,
    );
    const sales = async () => (await owner.get('/api/admin/sales')).body.totals;
    const [, cancelled, confirmed] = facts.bookings;
    const { refund } = cancelled.cancellation;
    const totals = {
      bookings: 2,
      refunded: refund,
      cost: confirmed.charged,
      margin: { amount: '0.00' },
    };
    await expect.poll(sales).toMatchObject([totals]);
    const found = async () => (await owner.get('/api/admin/bookings?q=earhart')).body.bookings;
    await expect.poll(found).toHaveLength(3);

    // Its order needs the stored passport, and the refund needs the stored payment.
    await payFor(traveller, facts.unpaidId);
    await untilStatus(traveller, facts.unpaidId, 'CONFIRMED');
    await cancelConfirmed(traveller, facts.confirmedId);
    const cancellation = async () =>
      (await traveller.get(`/api/bookings/${facts.confirmedId}`)).body.cancellation;
    await expect.poll(cancellation).toMatchObject({ state: 'REFUNDED' });
  });
});
