import { describe, expect, test } from 'vitest';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { MAX_SAVED_TRAVELLERS } from '../../services/booking/travellers/saved-travellers.js';
import { backends } from '../support/backends.js';
import { ADULT } from '../support/purchase.js';
import { peopleOf } from './people.js';
import { useShop } from './use-shop.js';

const PATH = '/api/account/travellers';
const BA = { airline: 'BA', number: '12901014' };
const EK = { airline: 'EK', number: '555666777' };

const listOf = async (api) => (await api.get(PATH)).body.travellers;
const pathsOf = ({ body }) => body.errors.map(({ path }) => path);

describe.each(backends)('saved travellers on $name', (backend) => {
  const shop = useShop(backend);

  test('a person is cleaned as a passenger is, and saved once however they are typed', async () => {
    const api = await shop.stack.newCustomer();
    const typed = { title: ' Ms. ', gender: 'F', givenName: ' Zoë\u200b', familyName: 'O’Neil' };
    const loyaltyAccounts = [{ airline: 'ba', number: '1290 1014' }];
    const first = await api.post(PATH, { ...ADULT, ...typed, loyaltyAccounts });
    const zoe = { ...ADULT, title: 'ms', gender: 'f', givenName: 'Zoë', familyName: "O'Neil" };
    expect(first.body).toEqual({ id: expect.any(String), ...zoe, loyaltyAccounts: [BA] });

    const again = { ...zoe, title: 'dr', givenName: 'ZOE', loyaltyAccounts: [EK] };
    await api.post(PATH, again);
    expect(await listOf(api)).toEqual([{ ...again, id: first.body.id, loyaltyAccounts: [EK, BA] }]);

    const wrong = { ...ADULT, familyName: '李', bornOn: '2999-01-01' };
    expect(pathsOf(await api.post(PATH, wrong))).toEqual(['familyName', 'bornOn']);
    const passport = { number: 'P1234567', country: 'GB', expiresOn: '2035-01-01' };
    expect(pathsOf(await api.post(PATH, { ...ADULT, passport }))).toEqual(['passport']);
    expect(await listOf(api)).toHaveLength(1);
  });

  test('saves that race keep each person once, and stop at the limit', async () => {
    const api = await shop.stack.newCustomer();
    const saveAll = (years: number[]) =>
      Promise.all(years.map((year) => api.post(PATH, { ...ADULT, bornOn: `${year}-01-01` })));
    const twins = await saveAll([1950, 1950, 1950, 1950]);
    expect(new Set(twins.map(({ body }) => body.id))).toEqual(new Set([(await listOf(api))[0].id]));

    const crowd = await saveAll(Array.from({ length: MAX_SAVED_TRAVELLERS }, (_, at) => 1960 + at));
    expect(crowd.filter(({ status }) => status !== 200)).toMatchObject([
      { status: 409, body: { detail: expect.stringContaining('You can save 20 travellers') } },
    ]);
    expect(await listOf(api)).toHaveLength(MAX_SAVED_TRAVELLERS);
    expect(await saveAll([1950])).toMatchObject([{ status: 200 }]);
  });

  test('only the account changes, removes and exports its own', async () => {
    const api = await shop.stack.newCustomer();
    const amelia = (await api.post(PATH, { ...ADULT, loyaltyAccounts: [BA] })).body;
    const muriel = (await api.post(PATH, { ...ADULT, givenName: 'Muriel' })).body;
    const own = `${PATH}/${amelia.id}`;
    expect((await shop.customer.send('PUT', own, ADULT)).status).toBe(404);
    await shop.customer.send('DELETE', own);
    expect([await listOf(api), await listOf(shop.customer)]).toEqual([[amelia, muriel], []]);

    const admin = await peopleOf(shop).login('demo-admin@example.com', DEMO_PASSWORD);
    const exports = [
      await api.get('/api/account/export'),
      await admin.post('/api/admin/personal-data/export', { email: api.email }),
    ];
    for (const { body } of exports) expect(body.savedTravellers).toEqual([amelia, muriel]);

    const asMuriel = await api.send('PUT', own, { ...ADULT, givenName: 'muriel' });
    expect(pathsOf(asMuriel)).toEqual(['givenName']);
    await api.send('PUT', own, { ...ADULT, familyName: 'Putnam' });
    await api.send('DELETE', `${PATH}/${muriel.id}`);
    expect(await listOf(api)).toEqual([{ ...amelia, familyName: 'Putnam', loyaltyAccounts: [] }]);
  });
});
