import fc from 'fast-check';
import { DateTime } from 'luxon';
import { expect, test } from 'vitest';
import { DAY_MS, HOUR_MS } from '../../runtime/kernel/clock.js';
import { AIRLINES } from './airlines.js';
import { CABINS } from './brands.js';
import { localTime } from './local-time.js';
import { airportsAt, places } from './places.js';
import { planFares } from './plan-fares.js';

const createdAt = Date.parse('2027-01-01');
const dateAfter = (days) => new Date(createdAt + days * DAY_MS).toISOString().slice(0, 10);
const airports = [...places().airports.values()];
const code = fc.oneof(
  fc.constantFrom(...airports.map((airport) => airport.code)),
  fc.constantFrom(...places().cities.keys(), ...AIRLINES.flatMap(({ hubs }) => hubs)),
);

const returnTrip = fc
  .tuple(code, code, fc.integer({ min: 2, max: 360 }), fc.constantFrom(...CABINS))
  .filter(([from, to]) => from !== to)
  .map(([from, to, days, cabin]) => ({
    slices: [
      { origin: from, destination: to, departure_date: dateAfter(days) },
      { origin: to, destination: from, departure_date: dateAfter(days + 7) },
    ],
    cabin,
    directOnly: false,
    createdAt,
  }));

test('every hub is a listed airport', () => {
  expect(AIRLINES.flatMap(({ hubs }) => hubs).filter((hub) => !places().airports.has(hub))).toEqual(
    [],
  );
});

test('any two places have flights that a person could take, the same each time', () => {
  const property = fc.property(returnTrip, (query) => {
    const fares = planFares(query);
    expect(fares.length).toBeGreaterThan(0);
    expect(JSON.stringify(planFares(query))).toBe(JSON.stringify(fares));
    expect(Math.min(...fares.map(({ adultUsd }) => adultUsd))).toBeGreaterThan(30);
    for (const journeys of new Set(fares.map((fare) => fare.journeys))) {
      journeys.forEach(({ origin, destination, departsAt }, index) => {
        const slice = query.slices[index];
        expect(airportsAt(slice.origin).includes(origin)).toBe(true);
        expect(airportsAt(slice.destination).includes(destination)).toBe(true);
        expect(localTime(origin.timeZone, departsAt).slice(0, 10)).toBe(slice.departure_date);
      });
      const legs = journeys.flatMap((journey) => journey.legs);
      legs.forEach(({ departsAt, arrivesAt, km }, index) => {
        expect(km / ((arrivesAt - departsAt) / HOUR_MS)).toBeLessThan(900);
        expect(departsAt).toBeGreaterThanOrEqual((legs[index - 1]?.arrivesAt ?? 0) + HOUR_MS);
      });
    }
  });
  fc.assert(property, { seed: 1, numRuns: 50 });
});

test('local times agree with luxon, also on the days that clocks change', () => {
  const zone = fc.constantFrom(
    'Europe/London',
    'America/New_York',
    'Australia/Lord_Howe',
    'Asia/Kathmandu',
  );
  const day = fc.constantFrom('2027-03-13', '2027-03-27', '2027-04-02', '2027-10-30', '2027-11-06');
  const property = fc.property(zone, day, fc.nat(48 * 60), (name, date, minutes) => {
    const at = Date.parse(date) + minutes * 60_000;
    expect(localTime(name, at)).toBe(DateTime.fromMillis(at, { zone: name }).toISO()!.slice(0, 19));
  });
  fc.assert(property, { seed: 1, numRuns: 500 });
});
