import {
  type AppError,
  type FieldError,
  invalidField,
  invalidFields,
} from '../../runtime/kernel/errors.js';
import { tidy } from '../../runtime/kernel/tidy.js';
import { localDate } from './local-time.js';

export const CABINS = ['economy', 'premium_economy', 'business', 'first'] as const;

export type Cabin = (typeof CABINS)[number];

/** One leg of a trip that is searched for. An offer has a slice for each. */
export interface Leg {
  origin: string;
  destination: string;
  date: string;
}

/** Its own `origin`, `destination` and `date` are those of the first leg. */
export interface Criteria extends Leg {
  returnDate?: string;
  /** Every leg of a multi-city trip. Absent for a one-way or return trip. */
  slices?: Leg[];
  adults: number;
  childAges: number[];
  cabin: Cabin;
}

export type TimeZoneOf = (placeCode: string) => string | undefined;

export const INFANT_UNDER = 2;
export const ADULT_FROM = 18;
export const MAX_PARTY = 9;
export const MAX_LEGS = 6;
/** The last place where a day ends, for an origin whose zone we do not know. */
const LATEST_ZONE = 'Etc/GMT+12';

const clean = (text: string): string => tidy(text).normalize('NFKC').toUpperCase();

export function isDate(text: string): boolean {
  const instant = /^\d{4}-\d\d-\d\d$/.test(text) ? Date.parse(text) : NaN;
  return !Number.isNaN(instant) && new Date(instant).toISOString().startsWith(text);
}

export function legsOf({ origin, destination, date, returnDate, slices }: Criteria): Leg[] {
  if (slices) return slices;
  const out = { origin, destination, date };
  if (returnDate === undefined) return [out];
  return [out, { origin: destination, destination: origin, date: returnDate }];
}

export const noMultiCity = (): AppError =>
  invalidField('slices', 'Must be a one-way or return trip: multi-city trips are not sold here.');

/** The name of a leg's field in a request for these criteria. */
export function pathOf({ slices }: Criteria, index: number, field: keyof Leg): string {
  if (slices) return `slices[${index}].${field}`;
  if (index === 0) return field;
  return { origin: 'destination', destination: 'origin', date: 'returnDate' }[field];
}

function* problemsOfLegs(criteria: Criteria, today: string): Generator<FieldError> {
  const legs = legsOf(criteria);
  const codeForm = 'Must be a three-letter IATA airport or city code, such as BOM.';
  for (const [index, { origin, destination, date }] of legs.entries()) {
    const problem = (field: keyof Leg, message: string): FieldError => ({
      path: pathOf(criteria, index, field),
      message,
    });
    // The way back has the places of the way out.
    if (index === 0 || criteria.slices) {
      if (!/^[A-Z]{3}$/.test(origin)) yield problem('origin', codeForm);
      if (!/^[A-Z]{3}$/.test(destination)) yield problem('destination', codeForm);
      else if (destination === origin) yield problem('destination', 'Must differ from the origin.');
    }
    const previous = legs[index - 1]?.date;
    if (!isDate(date)) yield problem('date', 'Must be a real date in the form YYYY-MM-DD.');
    else if (previous === undefined) {
      if (date < today) yield problem('date', `Must be ${today} or later.`);
    } else if (isDate(previous) && date < previous) {
      const earlier = criteria.slices ? 'the previous flight' : 'the way out';
      yield problem('date', `Must not be before the date of ${earlier}.`);
    }
  }
}

function* problemsOfParty({ adults, childAges }: Criteria): Generator<FieldError> {
  if (adults < 1) yield { path: 'pax', message: 'At least one adult must travel.' };
  else if (adults + childAges.length > MAX_PARTY) {
    yield { path: 'pax', message: `At most ${MAX_PARTY} may travel together, children included.` };
  }
  if (childAges.some((age) => age >= ADULT_FROM)) {
    yield { path: 'childAges', message: `Each must be under ${ADULT_FROM}.` };
  } else if (childAges.filter((age) => age < INFANT_UNDER).length > adults) {
    yield { path: 'childAges', message: `Each infant under ${INFANT_UNDER} needs an adult’s lap.` };
  }
}

const cleanLeg = ({ origin, destination, date }: Leg): Leg => ({
  origin: clean(origin),
  destination: clean(destination),
  date: clean(date),
});

/** Legs that make a one-way or return trip become that trip, so that both forms share a search. */
function simplest(criteria: Criteria): Criteria {
  const { slices, ...flat } = criteria;
  if (!slices || slices.length > 2) return criteria;
  const [, back] = slices;
  if (!back) return flat;
  const isReturn = back.origin === flat.destination && back.destination === flat.origin;
  return isReturn ? { ...flat, returnDate: back.date } : criteria;
}

/** The one form that equal searches share. Throws a VALIDATION_ERROR naming every field at fault. */
export function cleanCriteria(typed: Criteria, now: number, timeZoneOf: TimeZoneOf): Criteria {
  const { slices = [], returnDate } = typed;
  if (slices.length > MAX_LEGS) throw invalidField('slices', `Must have at most ${MAX_LEGS} legs.`);
  const criteria: Criteria = {
    ...cleanLeg(slices[0] ?? typed),
    ...(slices.length > 0
      ? { slices: slices.map(cleanLeg) }
      : { returnDate: returnDate === undefined ? undefined : clean(returnDate) }),
    adults: typed.adults,
    childAges: typed.childAges.toSorted((a, b) => a - b),
    cabin: typed.cabin,
  };
  const today = localDate(now, timeZoneOf(criteria.origin) ?? LATEST_ZONE);
  const problems = [...problemsOfLegs(criteria, today), ...problemsOfParty(criteria)];
  if (problems.length > 0) throw invalidFields(problems);
  return simplest(criteria);
}
