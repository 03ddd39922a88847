import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { describeNeeding } from '../support/describe-needing.js';
import { cancelConfirmed } from '../support/purchase.js';
import { startRedis } from '../support/redis.js';
import { minorUnits, useShop } from './use-shop.js';

describeNeeding(['redis-server'], 'with no webhooks and no Redis', () => {
  let redis;
  const shop = useShop({
    name: 'servers',
    async open() {
      redis = await startRedis();
      return { env: { REDIS_URL: redis.url }, close: redis.stop };
    },
  });

  test('a booking is confirmed, cancelled and refunded, and its events follow later', async () => {
    const { id, total } = await shop.book({ brand: 'Flex' });
    await shop.sandbox.setFaults({ webhooks: { drop: true }, order: { lostReply: true } });
    await redis.kill();
    await shop.pay(id);
    await shop.untilMail(id, 'Booking confirmed');
    await cancelConfirmed(shop.customer, id);
    await expect
      .poll(() => shop.money(id))
      .toMatchObject({ orders: ['cancelled'], captures: 1, refunded: minorUnits(total) });

    const { query } = await shop.tables();
    const staged = () =>
      query.selectFrom('bookingJobs').select('id').where('type', '=', 'publishEvent').execute();
    expect(await staged()).not.toEqual([]);
    await redis.restart();
    await shop.advanceUntil(MINUTE_MS, async () => (await staged()).length === 0);
  });
});
