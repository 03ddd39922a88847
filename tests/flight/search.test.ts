import { describe, expect, test } from 'vitest';
import { FlightServiceDefinition } from '../../proto/gen/jetway/flight/v1/flight.js';
import { backends } from '../support/backends.js';
import { allFlights, details, search, useFlightStack } from './flight-stack.js';

const isAscending = (values: number[]) =>
  values.every((value, at) => value >= (values[at - 1] ?? 0));

describe.each(backends)('shared searches on $name', (backend) => {
  const stack = useFlightStack({ backend });

  test('equal searches share one supplier call, and each user has a key of their own', async () => {
    const body = stack.fresh({ childAges: [4, 9] });
    const untidy = {
      ...body,
      origin: ' bom ',
      destination: 'ｄｘｂ',
      cabinClass: 'economy',
      childAges: [9, 4],
    };
    const other = await stack.newCustomer();
    const before = await stack.supplierSearches();
    const [mine, theirs] = await Promise.all([search(stack.user, body), search(other, untidy)]);
    expect(await stack.supplierSearches()).toBe(before + 1);
    expect(mine.body).toMatchObject({ complete: true, simulated: true, warnings: [] });
    expect(mine.body.key).toMatch(
      new RegExp(`^flights:BOM:DXB:${body.date}:${stack.user.id}:\\w+$`),
    );
    expect(mine.body.flights[0]).toMatchObject({
      origin: 'BOM',
      destination: 'DXB',
      currency: 'USD',
    });
    expect(theirs.body.flights).toEqual(mine.body.flights);
    expect((await details(stack.user, mine.body.key)).body).toEqual(mine.body);
    for (const key of [theirs.body.key, `roles:${stack.user.id}`, 'flights:nothing']) {
      const refused = await details(stack.user, key);
      expect([refused.status, refused.body.code]).toEqual([404, 'SEARCH_EXPIRED']);
    }
    expect((await details(stack.api, mine.body.key)).status).toBe(401);
  });

  test('a result is shared for 300 s, and each key lives 300 s from its own search', async () => {
    const body = stack.fresh();
    const late = await stack.newCustomer();
    const first = (await search(stack.user, body)).body;
    stack.clock.advance(280_000);
    const joined = (await search(late, body)).body;
    expect(joined.searchId).toBe(first.searchId);
    stack.clock.advance(21_000);
    expect((await details(stack.user, first.key)).body.code).toBe('SEARCH_EXPIRED');
    const repeated = (await search(stack.user, body)).body;
    expect(repeated.searchId).not.toBe(first.searchId);
    expect(repeated.flights).toEqual(first.flights);
    stack.clock.advance(240_000);
    expect((await details(late, joined.key)).body.searchId).toBe(first.searchId);
  });

  test('a failed search is not kept', async () => {
    const body = stack.fresh();
    await stack.sandbox.setFaults({ search: { error: 500, times: 1 } });
    const failed = await search(stack.user, body);
    expect([failed.status, failed.body.code]).toEqual([503, 'UNAVAILABLE']);
    expect((await search(stack.user, body)).body.total).toBeGreaterThan(0);
  });

  test('recent searches are the caller’s own, newest first, each once', async () => {
    const user = await stack.newCustomer();
    const [first, second] = [stack.fresh(), stack.fresh()];
    for (const body of [first, second, first]) await search(user, body);
    const flight = stack.rpcAs('bff', 'flight', FlightServiceDefinition);
    const { searches } = await flight.listRecentSearches({}, user);
    expect(searches.map(({ criteria }) => criteria!.date)).toEqual([first.date, second.date]);
  });
});

describe('a search', () => {
  const stack = useFlightStack();

  test.each<[object, string, RegExp]>([
    [{ date: '03/04/2027' }, 'date', /YYYY-MM-DD/],
    [{ date: '2027-02-30' }, 'date', /YYYY-MM-DD/],
    [{ date: '2027-01-03' }, 'date', /2027-01-04 or later/],
    [{ returnDate: '2027-01-05' }, 'returnDate', /before/],
    [{ retrunDate: '2027-06-01' }, 'retrunDate', /no such field/],
    [{ origin: 'Mumbai' }, 'origin', /three-letter/],
    [{ destination: 'bom' }, 'destination', /differ/],
    [{ destination: 'QQZ' }, 'destination', /know no airport/],
    [{ cabinClass: 'coach' }, 'cabinClass', /ECONOMY/],
    [{ childAges: [null] }, 'childAges[0]', /whole number/],
    [{ childAges: [0, 1] }, 'childAges', /lap/],
    [{ pax: 8, childAges: [5, 6] }, 'pax', /At most 9/],
  ])('with %j names %s', async (changes, path, message) => {
    const { status, body } = await search(stack.user, stack.fresh(changes));
    expect(status).toBe(400);
    expect(body.errors).toEqual([{ path, message: expect.stringMatching(message) }]);
  });

  test('can be made again from the criteria that it gave', async () => {
    const first = (await search(stack.user, stack.fresh())).body;
    expect((await search(stack.user, first.criteria)).body.key).toBe(first.key);
  });

  test('between cities gives real airports, both ways, in the cabin asked for', async () => {
    const trip = { origin: 'LON', destination: 'NYC', returnDate: '2027-06-01' };
    const { key } = (
      await search(stack.user, stack.fresh({ ...trip, cabinClass: 'Premium economy' }))
    ).body;
    const flights = await allFlights(stack.user, key);
    expect(flights.map(({ origin }) => origin)).toContain('LHR');
    for (const { origin, destination, slices, fares } of flights) {
      expect(['LON', 'NYC']).not.toContain(origin);
      expect(['JFK', 'EWR', 'LGA']).toContain(destination);
      expect([slices.length, fares[0].cabinClass]).toEqual([2, 'PREMIUM_ECONOMY']);
    }
  });

  test('with no flights is a success', async () => {
    const { body } = await search(stack.user, stack.fresh({ origin: 'PVD', destination: 'RAI' }));
    expect(body).toMatchObject({ complete: true, total: 0, flights: [], facets: { price: null } });
  });

  test('is sorted, filtered and paged with no further search', async () => {
    const { key, facets, total } = (await search(stack.user, stack.fresh({ destination: 'LHR' })))
      .body;
    const searches = await stack.supplierSearches();
    const list = (query = '') => allFlights(stack.user, key, query);
    const all = await list();
    const timeOf = (flight: (typeof all)[0]) => flight.slices[0].segments[0].departsAt;
    expect(all).toHaveLength(total);
    expect(isAscending(all.map(({ price }) => price))).toBe(true);
    expect(
      isAscending((await list('sort=duration')).map(({ slices }) => slices[0].durationMinutes)),
    ).toBe(true);
    expect(
      isAscending((await list('sort=departure')).map((each) => Date.parse(timeOf(each)))),
    ).toBe(true);
    expect((await details(stack.user, key, 'offset=3&limit=2')).body.flights).toEqual(
      all.slice(3, 5),
    );
    expect((await details(stack.user, key, 'offset=9999')).body).toMatchObject({
      total,
      flights: [],
    });

    const [one, two] = facets.airlines;
    const clock = (flight: object) => timeOf(flight).slice(11, 16);
    const filters: Record<string, (flight: (typeof all)[0]) => boolean> = {
      'maxStops=0': ({ slices }) => slices[0].stops === 0,
      [`maxPrice=${all[4].price}`]: ({ price }) => price <= all[4].price,
      [`airlines=${one.code.toLowerCase()}, ${two.code}`]: ({ airline }) =>
        [one.name, two.name].includes(airline),
      'departAfter=6:00&departBefore=14:00': (each) =>
        clock(each) >= '06:00' && clock(each) <= '14:00',
      'departAfter=20:00&departBefore=05:00': (each) =>
        clock(each) >= '20:00' || clock(each) <= '05:00',
    };
    for (const [query, matches] of Object.entries(filters)) {
      const filtered = await list(query);
      expect(filtered, query).toEqual(all.filter(matches));
      expect(filtered.length, query).toBeLessThan(total);
    }
    expect(await list(`airlines=${one.code}`)).toHaveLength(one.count);
    expect(facets.price).toEqual({ min: all[0].price, max: all.at(-1).price });
    expect((await details(stack.user, key, 'departAfter=noon')).body.errors[0].path).toBe(
      'departAfter',
    );
    expect(await stack.supplierSearches()).toBe(searches);
  });

  test('has pages that are private until expiry, and revalidate by ETag', async () => {
    const { key } = (await search(stack.user, stack.fresh())).body;
    const { headers } = await details(stack.user, key);
    expect(headers.get('cache-control')).toMatch(/^private, max-age=(2\d\d|300)$/);
    const known = { 'if-none-match': headers.get('etag')! };
    expect((await details(stack.user, key, '', known)).status).toBe(304);
    expect((await details(stack.user, key, 'sort=duration', known)).status).toBe(200);
  });

  test.each([
    ['sao paulo', 'SAO'],
    [' São  Paulo ', 'SAO'],
    ['zurich', 'ZRH'],
    ['Zu\u0308rich', 'ZRH'],
    ['new york', 'NYC'],
    ['jfk', 'JFK'],
    ['heathrow', 'LHR'],
    ['lond', 'LON'],
    ['dubai', 'DXB'],
    ['mumbai', 'BOM'],
    ['bangalore', 'BLR'],
    ['%', undefined],
  ])('for the place %j begins with %s, for anyone', async (q, code) => {
    const { body, headers } = await stack.api.get(`/api/places?q=${encodeURIComponent(q)}`);
    expect(body.places[0]?.code).toBe(code);
    expect(headers.get('cache-control')).toBe('public, max-age=86400');
  });
});
