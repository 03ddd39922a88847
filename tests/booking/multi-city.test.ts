import { expect, test } from 'vitest';
import { signInAs } from '../back-office/staff.js';
import { embeddedBackend } from '../support/backends.js';
import { ADULT, book, openCheckout } from '../support/purchase.js';
import { useShop } from './use-shop.js';

const shop = useShop(embeddedBackend);

test('a multi-city trip is bought whole, and is nowhere called a return', async () => {
  const slices = ['BOM-DXB', 'DXB-LHR', 'CDG-BOM'].map((route, index) => {
    const [origin, destination] = route.split('-');
    return { origin, destination, date: shop.stack.dateIn(30 + 5 * index) };
  });
  const route = 'BOM to DXB to LHR, CDG to BOM';
  // Eleven on the second leg, and twelve on the last.
  const bornOn = shop.stack.dateIn(38).replace(/^\d+/, (year) => String(Number(year) - 12));
  const passengers = [ADULT, { ...ADULT, title: 'miss', givenName: 'Muriel', bornOn }];
  const trip = { ...slices[0], slices, childAges: [12] };
  const { id } = await book(shop.customer, trip, { passengers });
  expect(await (await fetch(await openCheckout(shop.customer, id))).text()).toContain(route);
  await shop.pay(id);
  expect((await shop.until(id, 'CONFIRMED')).itinerary).toHaveLength(3);

  const subjects = async () => (await shop.sandbox.ledger()).emails.map(({ subject }) => subject);
  await expect.poll(subjects).toContainEqual(expect.stringContaining(route));
  const admin = await signInAs(shop.stack, 'admin');
  expect((await admin.get('/api/admin/sales')).body.routes).toMatchObject([
    { route: 'BOM-DXB-LHR/CDG-BOM' },
  ]);
});
