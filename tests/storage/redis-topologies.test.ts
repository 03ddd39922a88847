import { expect, test } from 'vitest';
import { describeNeeding } from '../support/describe-needing.js';
import { consume, publish, STREAM } from './consume.js';
import { expectWorking } from './expect-working.js';
import { deadPort, openAt, ownCertificates, ownRedis } from './open-replicas.js';

const clientOf = async ({ url }: { url: string }) => (await openAt(url)).redis!;

describeNeeding(['redis-server'], 'Redis on several servers, over TLS', () => {
  test('Sentinel: when the primary freezes, everything follows the failover', async () => {
    const tls = await ownCertificates();
    const primary = await ownRedis({ tls, config: ['repl-diskless-sync-delay 0'] });
    const replica = await ownRedis({ tls, config: [`replicaof 127.0.0.1 ${primary.port}`] });
    const replicaClient = await clientOf(replica);
    await expect.poll(() => replicaClient.info('replication')).toContain('master_link_status:up');
    const sentinel = await ownRedis({
      tls,
      role: 'sentinel',
      config: [
        'requirepass watch',
        `sentinel monitor jetway 127.0.0.1 ${primary.port} 1`,
        'sentinel down-after-milliseconds jetway 1000',
        'sentinel failover-timeout jetway 3000',
        `sentinel known-replica jetway 127.0.0.1 ${replica.port}`,
      ],
    });
    const hosts = `127.0.0.1:${await deadPort()},127.0.0.1:${sentinel.port}`;
    const url = `rediss+sentinel://${hosts}/jetway${new URL(primary.url).search}&sentinelPassword=watch`;
    const [a, b] = [await openAt(url), await openAt(url)];
    const { seen } = consume(b.events, 'booking');
    await expectWorking(a, b);
    await a.cache.set('before', 'kept', 600_000);
    await expect.poll(() => replicaClient.get('before')).toBe('kept');

    primary.freeze();
    await expectWorking(a, b);
    expect(await b.cache.getText('before')).toBe('kept');
    await publish(a.events, 'after');
    await expect.poll(() => seen).toContain('after');
  });

  test('Cluster: keys spread over three nodes, and a restarted node is used again', async () => {
    const tls = await ownCertificates();
    const nodes = [];
    for (const [first, last] of [
      [0, 5460],
      [5461, 10_922],
      [10_923, 16_383],
    ] as const) {
      const server = await ownRedis({ tls, role: 'cluster-node' });
      const client = await clientOf(server);
      await client.call('cluster', 'addslotsrange', first, last);
      await nodes[0]?.client.call('cluster', 'meet', '127.0.0.1', server.port, server.port + 1);
      nodes.push({ server, client });
    }
    for (const { client } of nodes) {
      await expect.poll(() => client.call('cluster', 'info')).toContain('cluster_state:ok');
    }
    const hosts = nodes.map(({ server }) => `localhost:${server.port}`).join();
    const url = `rediss+cluster://${hosts}${new URL(nodes[0]!.server.url).search}`;
    const [a, b] = [await openAt(url), await openAt(url)];
    await expectWorking(a, b);
    const fill = () =>
      Promise.all(Array.from({ length: 30 }, (_, i) => a.cache.set(`key-${i}`, 'x', 600_000)));
    await fill();
    for (const { client } of nodes) expect(await client.keys('key-*')).not.toEqual([]);

    const handle = () => Promise.reject(new Error('refused'));
    const failing = consume(a.events, 'failing', { maxAttempts: 1, handle });
    await expect.poll(() => b.events.deadLetters(STREAM)).not.toEqual([]);
    await failing.stop();
    expect(await b.events.replay(STREAM, (await b.events.deadLetters(STREAM))[0]!.id)).toBe(true);

    await nodes[0]!.server.kill();
    await expect(fill()).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await nodes[0]!.server.restart();
    await expect.poll(fill).toHaveLength(30);
    await expectWorking(a, b);
  });
});
