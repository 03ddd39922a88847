import fc from 'fast-check';
import { expect, test } from 'vitest';
import type { Schemas } from '../../client/index.js';
import { bagName, extraRoute } from '../flights/extra-words.js';
import { orderTrips } from '../trips/trip-order.js';
import { daysFor, readDay } from './change-days.js';
import { changedLegs, compareLegs } from './compare-legs.js';

const HOUR_MS = 3_600_000;
const airport = { name: 'An airport', city: null, terminal: null };
const airline = { code: 'ZZ', name: 'Test Air' };

/** @example leg('BOM-DOH-LHR', '2027-02-10T08:00:00+05:30') // each flight takes an hour */
function leg(route: string, departsAt: string): Schemas['Slice'] {
  const codes = route.split('-');
  const later = (hours: number) =>
    new Date(Date.parse(`${departsAt.slice(0, 19)}Z`) + hours * HOUR_MS)
      .toISOString()
      .slice(0, 19) + departsAt.slice(19);
  const segments = codes.slice(1).map((destination, index) => ({
    flightNo: `ZZ${index + 1}`,
    origin: codes[index]!,
    destination,
    originAirport: airport,
    destinationAirport: airport,
    departsAt: later(2 * index),
    arrivesAt: later(2 * index + 1),
    durationMinutes: 60,
    marketingAirline: airline,
    operatingAirline: airline,
    aircraft: null,
  }));
  const durationMinutes = segments.length * 120 - 60;
  return { durationMinutes, stops: segments.length - 1, dayChange: 0, segments };
}

const out = leg('BOM-DOH-LHR', '2027-02-10T08:00:00+05:30');
const back = leg('LHR-BOM', '2027-02-20T23:30:00+00:00');

test('only the legs that differ are shown, and a dropped one is not taken for the next', () => {
  const moved = leg('LHR-BOM', '2027-02-19T22:00:00+00:00');
  expect(changedLegs([out, back], [out, back])).toEqual([]);
  expect(changedLegs([out, back], [out, moved])).toEqual([
    { index: 1, before: back, after: moved },
  ]);
  expect(changedLegs([out, back], [back])).toEqual([{ before: out }]);
  expect(changedLegs([out, back], [moved])).toEqual([
    { before: out },
    { index: 0, before: back, after: moved },
  ]);
  expect(compareLegs(back, moved)[0]!.shift).toBe('1 day 1h 30m earlier');
});

test('a leg can move between its neighbours, and not before today at its own airport', () => {
  const now = Date.parse('2027-02-01T20:00:00Z');
  expect(daysFor([out, back], 0, now)).toEqual({ min: '2027-02-02', max: '2027-02-20' });
  expect(daysFor([out, back], 1, now)).toEqual({ min: '2027-02-10', max: undefined });
});

test.each(['', 'soon', '2027-02-30', '2027-2-3', '+275760-09-13', '2027-02-10T08:00'])(
  '“%s” in the address is no day',
  (text) => expect(readDay(text)).toBeUndefined(),
);

test('a seat names its flight, and a bag its whole legs', () => {
  const all = [0, 1].map((segment) => ({ slice: 0, segment }));
  expect(extraRoute(all.slice(1), [out, back])).toBe('DOH–LHR');
  expect(extraRoute([...all, { slice: 1, segment: 0 }], [out, back])).toBe('BOM–LHR, LHR–BOM');
  expect(bagName({ type: 'CHECKED', maxWeightKg: 23 }, 2)).toBe('2 checked bags, up to 23 kg each');
  expect(bagName({ type: 'CARRY_ON', maxWeightKg: null })).toBe('1 cabin bag');
});

test('the trip with the next flight is first, in whatever order they were bought', () => {
  const on = (day: string) => leg('BOM-DXB', `2027-${day}T08:00:00+05:30`);
  const upcoming = [[on('02-16')], [out, back], [on('03-01')]].map((itinerary) => ({
    status: 'CONFIRMED' as const,
    itinerary,
  }));
  const over = [
    { status: 'CANCELLED' as const, itinerary: [on('02-17')] },
    { status: 'CONFIRMED' as const, itinerary: [on('01-05')] },
  ];
  const orders = fc.shuffledSubarray([...upcoming, ...over], { minLength: 5 });
  fc.assert(
    fc.property(orders, (trips) => {
      expect(orderTrips(trips, Date.parse('2027-02-15'))).toEqual({ upcoming, over });
    }),
    { seed: 1 },
  );
});
