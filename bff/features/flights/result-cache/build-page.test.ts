import fc from 'fast-check';
import { expect, test } from 'vitest';
import { flightView } from '../views.js';
import { buildPage } from './build-page.js';
import { shapeResult } from './shape-result.js';

// Few values of each kind, so that trips share legs, prices tie, and filters meet their bounds.
const TIMES = ['00:00', '05:00', '12:00', '22:00', '23:59'];
const AIRPORTS = ['LHR', 'LGW'];
const AIRLINES = ['EK', 'AI', 'ZZ'];

const some = <T>(...values: T[]) => fc.constantFrom(...values);
const maybe = <T>(value: fc.Arbitrary<T>) =>
  fc.oneof({ weight: 4, arbitrary: fc.constant(undefined) }, { weight: 1, arbitrary: value });

const leg = fc.record({
  leaves: some(...TIMES),
  lands: some(...TIMES),
  from: some(...AIRPORTS),
  to: some(...AIRPORTS),
  durationMinutes: some(60, 90, 300),
  stops: some(0, 1, 2),
});
const fare = fc.record({
  dollars: some(100, 120.5, 150, 200, 400),
  checkedBags: some(0, 1, 2),
  refund: some(undefined, { allowed: false }, { allowed: true }),
});
const trip = fc.record({
  picks: fc.array(fc.nat(3), { minLength: 3, maxLength: 3 }),
  airline: some(...AIRLINES),
  fares: fc.array(fare, { minLength: 1, maxLength: 3 }),
});

function flightsOf(legCount: number, legs, trips) {
  const flights = trips.map(({ picks, airline: code, fares }) => {
    const airline = { code, name: `“${code}” Air` };
    const slices = picks.slice(0, legCount).map((pick, index) => {
      const { leaves, lands, from, to, ...rest } = legs[pick];
      const segment = {
        flightNo: `XX${index}${pick}`,
        origin: { code: from, name: from },
        destination: { code: to, name: to },
        departsAt: `2027-03-1${index}T${leaves}:00+00:00`,
        arrivesAt: `2027-03-2${index}T${lands}:00+04:00`,
        durationMinutes: 1,
        marketingAirline: { code: 'XX', name: 'XX' },
        operatingAirline: { code: 'XX', name: 'XX' },
      };
      return { ...rest, segments: [segment] };
    });
    const id = picks.slice(0, legCount).join('');
    const priced = fares
      .toSorted((a, b) => a.dollars - b.dollars)
      .map(({ dollars, ...terms }, at) => ({
        ...terms,
        id: `${id}-${at}`,
        carryOnBags: 1,
        cabinClass: 'CABIN_CLASS_ECONOMY',
        total: { minorUnits: dollars * 100, currency: 'USD' },
      }));
    return [id, { id, airline, slices, fares: priced }] as const;
  });
  return [...new Map(flights).values()];
}

const worlds = fc
  .tuple(
    some(1, 2, 3),
    fc.array(leg, { minLength: 4, maxLength: 4 }),
    fc.array(trip, { maxLength: 30, size: 'max' }),
  )
  .map(([legCount, legs, trips]) => ({ legCount, flights: flightsOf(legCount, legs, trips) }));

const forEachLeg = (value: fc.Arbitrary<string>) =>
  maybe(fc.array(fc.oneof(fc.constant(''), value), { minLength: 3, maxLength: 3 }));
const window = fc.tuple(some(...TIMES), some(...TIMES)).map((ends) => ends.join('-'));
const filters = fc.record({
  sort: some(undefined, 'price', 'duration', 'departure', 'best'),
  maxStops: maybe(some(0, 1)),
  maxPrice: maybe(some(120.5, 150, 200)),
  airlines: maybe(fc.subarray(AIRLINES, { minLength: 1 })),
  checkedBag: fc.option(fc.boolean(), { nil: undefined }),
  refundable: maybe(fc.boolean()),
  departs: forEachLeg(window),
  arrives: forEachLeg(window),
  maxMinutes: forEachLeg(some('60', '90')),
  origins: forEachLeg(some('LHR', 'LHR,LGW')),
  destinations: forEachLeg(some('LGW', 'JFK,LHR')),
});
const PER_LEG = ['departs', 'arrives', 'maxMinutes', 'origins', 'destinations'];

function pagesOf({ legCount, flights }) {
  const slices = Array(legCount).fill({ origin: 'LON', destination: 'LON', date: '2027-03-10' });
  const criteria = {
    ...slices[0],
    slices,
    adults: 1,
    childAges: [],
    cabinClass: 'CABIN_CLASS_ECONOMY',
  };
  const search = {
    id: 's',
    revision: 1,
    criteria,
    fetchTime: new Date(0),
    complete: true,
    warnings: [],
  };
  const open = { key: { jsonFields: '"key":"k"' }, result: shapeResult(search as never, flights) };
  return (query) =>
    JSON.parse(Buffer.concat(buildPage(open as never, { limit: 100, ...query })).toString());
}

const fitted = (query, legCount: number) => ({
  ...query,
  ...Object.fromEntries(PER_LEG.map((name) => [name, query[name]?.slice(0, legCount)])),
});

// The model: every rule written out on the API's own JSON, with no index and no shortcut.

function isWithin(at: string, times: string) {
  const [time, [from, to]] = [at.slice(11, 16), times.split('-')];
  return from <= to ? from <= time && time <= to : from <= time || time <= to;
}

function legPasses({ segments: [segment], durationMinutes, stops }, index: number, query) {
  const [departs, arrives, maxMinutes, origins, destinations] = PER_LEG.map(
    (name) => query[name]?.[index],
  );
  return (
    stops <= (query.maxStops ?? 9) &&
    (!departs || isWithin(segment.departsAt, departs)) &&
    (!arrives || isWithin(segment.arrivesAt, arrives)) &&
    (!maxMinutes || durationMinutes <= Number(maxMinutes)) &&
    (!origins || origins.includes(segment.origin)) &&
    (!destinations || destinations.includes(segment.destination))
  );
}

function matching(all, query) {
  return all.flatMap((flight) => {
    const fares = flight.fares.filter(
      ({ checkedBags, refund }) =>
        (!query.checkedBag || checkedBags > 0) && (!query.refundable || refund?.allowed),
    );
    const price = Math.min(...fares.map(({ total }) => Number(total.amount)));
    const passes =
      price <= (query.maxPrice ?? 1e9) &&
      (query.airlines?.includes(flight.airlineCode) ?? true) &&
      flight.slices.every((slice, index) => legPasses(slice, index, query));
    return passes ? { ...flight, fares, price } : [];
  });
}

function measure(flight, all, { sort = 'price', leg: only }) {
  const legs = [...flight.slices.entries()].filter(([index]) => index === (only ?? index));
  const sum = (of) => legs.reduce((total, [index, slice]) => total + of(slice, index), 0);
  const fastest = (index) => Math.min(...all.map(({ slices }) => slices[index].durationMinutes));
  const burden = sum(
    ({ durationMinutes, stops }, index) => (0.4 * durationMinutes) / fastest(index) + 0.15 * stops,
  );
  return {
    price: flight.price,
    duration: sum(({ durationMinutes }) => durationMinutes),
    departure: Date.parse(legs[0][1].segments[0].departsAt),
    best: flight.price / Math.min(...all.map(({ price }) => price)) + burden / flight.slices.length,
  }[sort];
}

function expectInOrder(listed, all, query) {
  const measures = listed.map((flight) => measure(flight, all, query));
  expect(measures).toEqual(measures.toSorted((a, b) => a - b));
}

const byId = (flights) => Object.fromEntries(flights.map((flight) => [flight.id, flight]));

function lowestPrices(flights, keyOf) {
  const lowest = {};
  for (const one of flights)
    lowest[keyOf(one)] = Math.min(lowest[keyOf(one)] ?? Infinity, one.price);
  return lowest;
}

test('whole trips are filtered, priced, sorted and paged as the model says', () => {
  let listedInAll = 0;
  const holds = fc.property(worlds, filters, fc.nat(5), (world, asked, offset) => {
    const [query, all, pageOf] = [
      fitted(asked, world.legCount),
      world.flights.map(flightView),
      pagesOf(world),
    ];
    const { flights, total, step, facets } = pageOf(query);
    const expected = matching(all, query);
    expect([byId(flights), total, step]).toEqual([byId(expected), expected.length, undefined]);
    expectInOrder(flights, all, query);
    expect(pageOf({ ...query, offset, limit: 2 }).flights).toEqual(
      flights.slice(offset, offset + 2),
    );
    expect(facets).toEqual(pageOf({}).facets);
    listedInAll += total;
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
  expect(listedInAll).toBeGreaterThan(300);
});

test('each leg is chosen in turn, and the price shown for it can be had', () => {
  let thirdLegs = 0;
  const holds = fc.property(worlds, filters, fc.nat(), (world, asked, pick) => {
    const [all, pageOf] = [world.flights.map(flightView), pagesOf(world)];
    const chosen: string[] = [];
    let [left, last] = [all, undefined];
    for (let index = 0; index < world.legCount; index++) {
      const query = { ...fitted(asked, world.legCount), leg: index, chosen };
      const { flights, total, step } = pageOf(query);
      const numberOf = ({ slices }) => slices[index].segments[0].flightNo;
      const expected = matching(left, query);
      const prices = lowestPrices(expected, numberOf);
      expect([lowestPrices(flights, numberOf), total]).toEqual([
        prices,
        Object.keys(prices).length,
      ]);
      for (const { legId, ...flight } of flights) expect(flight).toEqual(byId(expected)[flight.id]);
      expectInOrder(flights, all, query);
      expect(
        Object.fromEntries(step.airlines.map(({ code, minPrice }) => [code, minPrice])),
      ).toEqual(
        lowestPrices(
          matching(left, { ...query, airlines: undefined }),
          ({ airlineCode }) => airlineCode,
        ),
      );
      expect(step.chosen).toEqual(last?.slices.slice(0, index) ?? []);
      if (last) expect(Math.min(...flights.map(({ price }) => price))).toBe(last.price);
      if (total === 0) return;
      if (index === 2) thirdLegs++;
      last = flights[pick % total];
      chosen.push(last.legId);
      left = left.filter((flight) => numberOf(flight) === numberOf(last));
    }
    expect(pageOf({ chosen }).flights.map(({ id }) => id)).toEqual([last.id]);
  });
  fc.assert(holds, { seed: 1, numRuns: 300 });
  expect(thirdLegs).toBeGreaterThan(20);
});
