import { describe, expect, test } from 'vitest';
import { backends } from '../support/backends.js';
import { openReplicas } from './open-replicas.js';

const MINUTE = 60_000;

describe.each(backends)('the cache on $name', (backend) => {
  test('bytes and text come back as stored, until deleted', async () => {
    const { a, b } = await openReplicas(backend);
    await a.cache.set('bytes', new Uint8Array([9, 0, 255, 9]).subarray(1, 3), MINUTE + 0.5);
    await a.cache.set('text', 'São Paulo ✈', MINUTE);
    await a.cache.set('empty', '', MINUTE);
    expect(await b.cache.getBytes('bytes')).toEqual(Buffer.from([0, 255]));
    expect(await b.cache.getText('text')).toBe('São Paulo ✈');
    expect(await b.cache.getText('empty')).toBe('');
    expect(await b.cache.getText('TEXT')).toBeUndefined();
    await b.cache.delete('bytes');
    expect(await a.cache.getBytes('bytes')).toBeUndefined();
  });

  test('a value lapses, and one with no time left is gone at once', async () => {
    const { cache } = (await openReplicas(backend)).a;
    await cache.set('brief', 'x', 20);
    await expect.poll(() => cache.getText('brief')).toBeUndefined();
    await cache.set('late', 'old', MINUTE);
    await cache.set('late', 'new', -5);
    expect(await cache.getText('late')).toBeUndefined();
  });

  test('of twenty who ask for a lock one gets it, and releasing frees it', async () => {
    const { a, b } = await openReplicas(backend);
    const asks = Array.from({ length: 20 }, (_, i) => (i % 2 ? a : b).cache.lock('one', MINUTE));
    const held = (await Promise.all(asks)).filter((lock) => lock !== undefined);
    expect(held).toHaveLength(1);
    await held[0]!.release();
    expect(await b.cache.lock('one', MINUTE)).toBeDefined();
  });

  test("a lapsed lock's owner cannot release its successor's", async () => {
    const { a, b } = await openReplicas(backend);
    const lapsed = await a.cache.lock('passed-on', 20);
    await expect.poll(() => b.cache.lock('passed-on', MINUTE)).toBeDefined();
    await lapsed!.release();
    expect(await a.cache.lock('passed-on', MINUTE)).toBeUndefined();
  });

  test('a recent list is newest first, without repeats, capped, and lapses', async () => {
    const { a, b } = await openReplicas(backend);
    for (const text of ['DXB', 'JFK', 'LHR', 'JFK', 'SIN']) {
      await a.cache.pushRecent('recent', text, { maxLength: 3, ttlMs: MINUTE });
    }
    expect(await b.cache.listRecent('recent')).toEqual(['SIN', 'JFK', 'LHR']);
    await a.cache.pushRecent('recent', 'BOM', { maxLength: 3, ttlMs: 20 });
    await expect.poll(() => b.cache.listRecent('recent')).toEqual([]);
  });
});
