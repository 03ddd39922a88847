import { beforeEach, describe, expect, test } from 'vitest';
import { SUGGESTION_LIMITS } from '../../services/flight/places/supplier-places.js';
import { checkedPlaces } from '../../services/flight/suppliers/suggested-places.js';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { search, useFlightStack } from './flight-stack.js';

const WSI = {
  code: 'WSI',
  type: 'airport',
  name: 'Western Sydney International Airport',
  city: 'Sydney',
  country: 'AU',
};

describe('a place that the table lacks', () => {
  const stack = useFlightStack();
  const places = (q: string) => stack.api.get(`/api/places?q=${encodeURIComponent(q)}`);
  const asked = async () => (await stack.sandbox.calls()).places?.calls ?? 0;
  /** On a busy machine the first answer may come without the supplier's. */
  async function whole(q: string) {
    const caching = async () => (await places(q)).headers.get('cache-control');
    await expect.poll(caching).toBe('public, max-age=86400');
    return (await places(q)).body;
  }
  beforeEach(() => void stack.clock.advance(MINUTE_MS));

  test('is not asked for when the table knows the text', async () => {
    const before = await asked();
    expect((await places('Mumbai')).body).toMatchObject({ certain: true });
    expect((await places('Goa')).body).toMatchObject({ certain: false });
    for (const q of ['lond', 'LHR', 'zq', '%%%%', '']) expect((await places(q)).status).toBe(200);
    expect(await asked()).toBe(before);
  });

  test('comes from the supplier, once for everyone, and can be searched', async () => {
    const before = await asked();
    await Promise.all(['Western Sydney', ' western  SYDNEY'].map(places));
    expect(await whole('Western Sydney')).toMatchObject({ certain: false, places: { 0: WSI } });
    expect(await asked()).toBe(before + 1);
    expect(await whole('WSI')).toMatchObject({ certain: true, places: { 0: WSI } });

    const { status, body } = await search(stack.user, stack.fresh({ origin: 'WSI' }));
    expect(status).toBe(200);
    expect(body.flights[0].slices[0].segments[0].origin).toBe('WSI');
  });

  test('is missing from an answer that nobody keeps when the supplier fails once', async () => {
    await stack.sandbox.setFaults({ places: { error: 500, times: 1 } });
    const { body, headers } = await places('western sydney int');
    expect(body.places.map(({ code }) => code)).not.toContain('WSI');
    expect(headers.get('cache-control')).toBe('no-store');
    expect((await whole('western sydney int')).places[0]).toEqual(WSI);
  });

  test('does not hold up the answer when the supplier is slow, and is in a later one', async () => {
    await stack.sandbox.setFaults({ places: { delayMs: 2 * SUGGESTION_LIMITS.waitMs } });
    const before = await asked();
    const { status, headers } = await places('western sydney intern');
    expect([status, headers.get('cache-control')]).toEqual([200, 'no-store']);
    expect((await whole('western sydney intern')).places[0]).toEqual(WSI);
    expect(await asked()).toBe(before + 1);
  });

  test('costs the supplier a fixed number of calls a minute, whatever visitors type', async () => {
    const before = await asked();
    for (let n = 0; n < SUGGESTION_LIMITS.perMinute + 5; n++) await places(`qqq${n}`);
    await expect.poll(asked).toBe(before + SUGGESTION_LIMITS.perMinute);
  });

  test('leaves most of a small quota to searches', async () => {
    await stack.sandbox.setFaults({ duffelCallsPerMinute: 40 });
    const before = await asked();
    for (let n = 0; n < 25; n++) await places(`xxx${n}`);
    expect((await asked()) - before).toBeLessThanOrEqual(11);
    expect((await search(stack.user, stack.fresh())).status).toBe(200);
  });

  test('leaves the table’s guesses and the searches alone when the supplier always fails', async () => {
    await stack.sandbox.setFaults({ places: { error: 503 } });
    for (let n = 0; n < 12; n++) expect((await places(`zzz${n}`)).status).toBe(200);
    expect((await places('Lodnon')).body).toMatchObject({
      certain: false,
      places: { 0: { code: 'LON' } },
    });
    expect((await search(stack.user, stack.fresh())).status).toBe(200);
  });
});

test('of a supplier’s suggestions, only those that can be searched are kept', () => {
  const good = {
    code: 'WSI',
    isCity: false,
    name: 'Western Sydney',
    city: 'Sydney',
    country: 'AU',
  };
  const odd = [null, { ...good, code: 'wsi1' }, { ...good, country: 'Australia' }];
  expect(checkedPlaces([...odd, { ...good, secret: 1 }])).toEqual([good]);
  expect(() => checkedPlaces({})).toThrow(/cannot be reached/);
});
