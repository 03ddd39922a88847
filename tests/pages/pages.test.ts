import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { bearerApi } from '../support/api.js';
import { backends } from '../support/backends.js';
import { book, purchase } from '../support/purchase.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import { startStack } from '../support/stack.js';

const callsOf = ({ headers }) =>
  (headers.get('server-timing').match(/\w+\.\w+(?=;dur)/g) ?? [])
    .filter((name) => name !== 'auth.GetAccess')
    .sort();

describe.each(backends)('on $name', (backend) => {
  let stack, traveller, trip, confirmed;
  beforeAll(async () => {
    stack = await startStack({ backend });
    traveller = await stack.newCustomer('<b>Ada</b>');
    trip = { date: stack.dateIn(30) };
    confirmed = await purchase(traveller, trip);
  });
  afterAll(() => stack.close());

  /** On a slow machine a section may miss its budget, which is no fault of the page. */
  async function whole(path: string, api = traveller) {
    let reply;
    await expect.poll(async () => (reply = await api.get(path)).body.warnings).toEqual([]);
    return reply;
  }

  it('gives the home page in four calls, however many trips there are', async () => {
    const calls = [
      'auth.GetMe',
      'booking.ListBookings',
      'flight.ListRecentSearches',
      'payment.BatchGetPayments',
    ];
    expect(callsOf(await whole('/api/pages/home'))).toEqual(calls);
    await Promise.all([1, 2, 3].map(() => book(traveller, trip)));
    const page = await whole('/api/pages/home');
    expect(callsOf(page)).toEqual(calls);
    expect(page.headers.get('cache-control')).toBe('no-store');
    expect(page.body).toMatchObject({
      user: { displayName: '<b>Ada</b>' },
      trips: {
        status: 'loaded',
        data: [
          ...Array(3).fill({ status: 'PENDING_PAYMENT', payment: null }),
          { id: confirmed.id, payment: { status: 'CAPTURED', captured: confirmed.total } },
        ],
      },
      recentSearches: { status: 'loaded', data: [{ origin: 'BOM', destination: 'DXB', ...trip }] },
    });
  });

  it('makes no call for a section that is left out', async () => {
    const page = await whole('/api/pages/home?include=%20RecentSearches,');
    expect(Object.keys(page.body)).toEqual(['user', 'recentSearches', 'warnings']);
    expect(callsOf(page)).toEqual(['auth.GetMe', 'flight.ListRecentSearches']);
    expect(callsOf(await whole('/api/pages/home?include='))).toEqual(['auth.GetMe']);
    expect((await traveller.get('/api/pages/home?include=trip')).body.errors).toEqual([
      { path: 'include', message: 'Must name only these sections: trips, recentSearches.' },
    ]);
  });

  it('shows a guest no trips', async () => {
    const guest = bearerApi(stack.url, (await stack.api.post('/auth/guest')).body.accessToken);
    const { body } = await whole('/api/pages/home', guest);
    expect(body.trips).toEqual({ status: 'loaded', data: [] });
  });

  it("gives the trip page, with the airline's change of schedule", async () => {
    const path = `/api/pages/trips/${confirmed.id}`;
    const page = await whole(path);
    expect(callsOf(page)).toEqual(['booking.GetBooking', 'payment.BatchGetPayments']);
    expect(page.body).toMatchObject({
      booking: { id: confirmed.id, status: 'CONFIRMED' },
      payment: { status: 'loaded', data: { status: 'CAPTURED' } },
      flightStatus: { status: 'loaded', data: { state: 'ON_SCHEDULE', changes: [] } },
    });
    const sandbox = sandboxControls(stack.sandboxUrl);
    await sandbox.changeSchedule((await sandbox.ledger(confirmed.id)).orders[0].id, 90);
    const flightStatus = async () => (await whole(path)).body.flightStatus.data;
    await expect.poll(flightStatus).toMatchObject({ state: 'CHANGED' });
    const [{ booked, current }] = (await flightStatus()).changes;
    const leaves = (slice) => Date.parse(slice.segments[0].departsAt);
    expect(leaves(current) - leaves(booked)).toBe(90 * 60_000);
  });

  it('loses only sections when optional services are down', async () => {
    await stack.restart(['bff', 'auth', 'booking', 'sandbox']);
    const home = async () => (await traveller.get('/api/pages/home')).body;
    await expect.poll(home).toMatchObject({
      trips: { status: 'loaded', data: Array(4).fill({ payment: null }) },
      recentSearches: { status: 'error', data: null },
    });
    const { warnings } = await home();
    expect(warnings.map(({ section }) => section).sort()).toEqual(['recentSearches', 'trips']);
  });
});
