import { expect, test } from 'vitest';
import { memoryCache } from './memory-cache.js';

test('a value lives exactly as long as asked, by the given clock', async () => {
  let now = 0;
  const cache = memoryCache({ clock: { now: () => now } });
  await cache.set('key', 'value', 300_000);
  now = 299_999;
  expect(await cache.getText('key')).toBe('value');
  now = 300_000;
  expect(await cache.getText('key')).toBeUndefined();
});

test('past its bound in bytes, what was used longest ago goes first', async () => {
  const cache = memoryCache({ clock: { now: () => 0 }, maxBytes: 25_000 });
  const put = (key: string, bytes: number) => cache.set(key, Buffer.alloc(bytes), 1000);
  await put('a', 10_000);
  await put('b', 10_000);
  await cache.getBytes('a');
  await put('c', 10_000);
  await put('huge', 30_000);
  const kept = await Promise.all(['a', 'b', 'c', 'huge'].map((key) => cache.getBytes(key)));
  expect(kept.map((bytes) => bytes?.length)).toEqual([10_000, undefined, 10_000, undefined]);
});

test('expired values make room, though nobody asks for them', async () => {
  let now = 0;
  const cache = memoryCache({ clock: { now: () => now }, maxBytes: 25_000 });
  await cache.set('lasting', Buffer.alloc(10_000), 600_000);
  await cache.set('brief', Buffer.alloc(10_000), 1000);
  now = 60_000;
  await cache.set('new', Buffer.alloc(10_000), 1000);
  expect(await cache.getBytes('lasting')).toHaveLength(10_000);
});
