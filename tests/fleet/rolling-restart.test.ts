import { setTimeout as sleep } from 'node:timers/promises';
import { expect, it, onTestFinished } from 'vitest';
import { apiAt, bearerApi } from '../support/api.js';
import { serversBackend } from '../support/backends.js';
import { describeNeeding } from '../support/describe-needing.js';
import { startFleet } from '../support/fleet.js';
import { SERVERS } from '../support/needs.js';
import { book, payFor, purchase, untilStatus } from '../support/purchase.js';
import { sandboxControls } from '../support/sandbox-controls.js';

const REPLICATED = ['auth', 'flight', 'payment', 'booking', 'bff'] as const;

describeNeeding(SERVERS, 'two replicas of everything', () => {
  it('fails no request while each restarts in turn', { timeout: 240_000 }, async () => {
    const servers = await serversBackend.open();
    const fleet = await startFleet(servers.env, REPLICATED);
    onTestFinished(() => fleet.close().then(servers.close));
    const traveller = await fleet.newCustomer();
    const trip = { date: fleet.dateIn(30) };
    const { id } = await purchase(traveller, trip);

    // The client is a small load balancer: it asks `/readyz` before each request.
    let turn = 0;
    async function send(method, path, body?, headers?) {
      for (;;) {
        const url = fleet.bffUrls[turn++ % 2];
        const probe = await apiAt(url)
          .get('/readyz')
          .catch(() => undefined);
        if (probe?.status === 200)
          return bearerApi(url, traveller.token).send(method, path, body, headers);
        await sleep(20);
      }
    }
    const balanced = {
      get: (path) => send('GET', path),
      post: (path, body, headers) => send('POST', path, body, headers),
    };
    async function read(path: string) {
      const { status, body } = await balanced.get(path);
      if (status !== 200) throw new Error(`${path}: ${JSON.stringify(body)}`);
    }

    const bought = [id];
    const failures = [];
    let isRolling = true;
    async function repeat(work: () => Promise<unknown>, pauseMs: number) {
      while (isRolling) {
        await work().catch((error) => failures.push(error.message));
        await sleep(pauseMs);
      }
    }
    const load = Promise.all([
      repeat(() => read(`/api/pages/trips/${id}`), 50),
      repeat(() => read('/api/pages/home'), 50),
      repeat(async () => {
        const booking = await book(balanced, trip);
        await payFor(balanced, booking.id);
        bought.push(booking.id);
      }, 500),
    ]);

    for (const replica of [0, 1]) {
      for (const part of REPLICATED) {
        expect(await fleet.processOf(part, replica).stop()).toBe(0);
        await fleet.start(part, replica);
      }
    }
    isRolling = false;
    await load;

    expect(failures).toEqual([]);
    expect(bought.length).toBeGreaterThan(1);
    for (const bookingId of bought) await untilStatus(traveller, bookingId, 'CONFIRMED');
    const { orders } = await sandboxControls(fleet.sandboxUrl).ledger();
    expect(orders.map(({ bookingId }) => bookingId).sort()).toEqual(bought.sort());
  });
});
