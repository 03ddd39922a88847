import { invalidField } from '../../../../services/runtime/kernel/errors.js';
import { present } from '../../../../services/runtime/kernel/required.js';
import type { DetailsQuery } from '../schemas.js';
import { type Perks, perksOf } from './fare-filter.js';
import { type Leg, minuteOfDay } from './legs.js';
import type { Row } from './shape-result.js';

export type PageQuery = Omit<DetailsQuery, 'key'>;

type LegTest = (leg: Leg) => boolean;

export interface Filter {
  needs: Perks;
  maxPrice: number;
  maxStops: number;
  airlines: string[];
  /** The ids of the first legs. */
  chosen: string[];
  /** Each with the index of its leg. */
  legTests: [number, LegTest][];
}

const LAST_MINUTE = minuteOfDay('23:59');

const wordsOf = (typed: string): string[] => typed.split(/[\s,]+/).filter(Boolean);

function readMinute(typed: string | undefined, path: string): number | undefined {
  if (typed === undefined) return undefined;
  const time = typed.trim().padStart(5, '0');
  if (/^([01]\d|2[0-3]):[0-5]\d$/.test(time)) return minuteOfDay(time);
  throw invalidField(path, 'Must be a time of day in the form HH:MM.');
}

function during(field: 'departureMinute' | 'arrivalMinute', from = 0, to = LAST_MINUTE): LegTest {
  const spansMidnight = from > to;
  return ({ [field]: time }) =>
    spansMidnight ? time >= from || time <= to : time >= from && time <= to;
}

function readTimes(typed: string, path: string): (number | undefined)[] {
  const times = typed.split(/[-–]/);
  if (times.length === 2) return times.map((time) => readMinute(time.trim() || undefined, path));
  throw invalidField(path, 'Must be two times of day, such as 06:00-12:00.');
}

function readAirports(field: 'origin' | 'destination', typed: string, path: string): LegTest {
  const codes = wordsOf(typed.toUpperCase());
  if (codes.every((code) => /^[A-Z]{3}$/.test(code))) return (leg) => codes.includes(leg[field]);
  throw invalidField(path, 'Must be IATA airport codes, such as LHR,LGW.');
}

/** The parameters that have one value for each leg, and how each value is read. */
const LEG_PARAMETERS = {
  departs: (typed, path) => during('departureMinute', ...readTimes(typed, path)),
  arrives: (typed, path) => during('arrivalMinute', ...readTimes(typed, path)),
  origins: (typed, path) => readAirports('origin', typed, path),
  destinations: (typed, path) => readAirports('destination', typed, path),
  maxMinutes(typed, path) {
    if (!/^\d{1,6}$/.test(typed)) throw invalidField(path, 'Must be a whole number of minutes.');
    const limit = Number(typed);
    return ({ durationMinutes }) => durationMinutes <= limit;
  },
} satisfies Partial<Record<keyof PageQuery, (typed: string, path: string) => LegTest>>;

const LEG_PARAMETER_NAMES = Object.keys(LEG_PARAMETERS) as (keyof typeof LEG_PARAMETERS)[];

function readAirlines(typed: string[] | undefined): string[] {
  if (!typed) return [];
  const codes = wordsOf(typed.join().toUpperCase());
  if (codes.every((code) => /^[A-Z\d]{2,3}$/.test(code))) return codes;
  throw invalidField('airlines', 'Must be IATA airline codes, such as EK,AI.');
}

function forEachLeg(values: string[], path: string, legCount: number): string[] {
  if (values.length <= legCount) return values;
  throw invalidField(
    path,
    `Must have at most one value for each leg. This search has ${legCount}.`,
  );
}

function readLegTests(query: PageQuery, chosen: string[], legCount: number): [number, LegTest][] {
  const tests = chosen.map((id, index): [number, LegTest] => [index, (leg) => leg.id === id]);
  const from = readMinute(query.departAfter, 'departAfter');
  const to = readMinute(query.departBefore, 'departBefore');
  if (from !== undefined || to !== undefined) tests.push([0, during('departureMinute', from, to)]);
  for (const name of LEG_PARAMETER_NAMES) {
    const values = query[name];
    if (!values) continue;
    forEachLeg(values, name, legCount).forEach((typed, index) => {
      if (typed.trim())
        tests.push([index, LEG_PARAMETERS[name](typed.trim(), `${name}[${index}]`)]);
    });
  }
  return tests;
}

/** Throws a VALIDATION_ERROR that names the parameter at fault. */
export function readFilter(query: PageQuery, legCount: number): Filter {
  const { maxStops = Infinity, maxPrice = Infinity, leg = 0 } = query;
  if (leg >= legCount)
    throw invalidField('leg', `Must be at most ${legCount - 1}: legs count from 0.`);
  const airlines = readAirlines(query.airlines);
  const chosen = query.chosen ? forEachLeg(wordsOf(query.chosen.join()), 'chosen', legCount) : [];
  const legTests = readLegTests(query, chosen, legCount);
  return { needs: perksOf(query), maxPrice, maxStops, airlines, chosen, legTests };
}

export function allowsAll({ maxPrice, maxStops, airlines, legTests }: Filter): boolean {
  return maxPrice === Infinity && maxStops === Infinity && airlines.length + legTests.length === 0;
}

export function suitsAirline({ airlines }: Filter, row: Row): boolean {
  return airlines.length === 0 || airlines.includes(row.airline.code);
}

export function suitsLegs({ maxStops, legTests }: Filter, row: Row): boolean {
  return row.stops <= maxStops && (legTests.length === 0 || passesAll(legTests, row));
}

function passesAll(legTests: Filter['legTests'], { legs }: Row): boolean {
  return legTests.every(([index, passes]) => passes(present(legs[index])));
}
