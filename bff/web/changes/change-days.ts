import type { Schemas } from '../../client/index.js';
import { ends } from '../flights/journey.js';

type Slice = Schemas['Slice'];

const DAY_MS = 86_400_000;

const utcDay = (time: number): string => new Date(time).toISOString().slice(0, 10);

export const dayOf = ({ segments }: Slice): string => ends(segments)[0].departsAt.slice(0, 10);

export const addDays = (day: string, days: number): string =>
  utcDay(Date.parse(day) + days * DAY_MS);

/** Undefined unless it is a day of the calendar, written as YYYY-MM-DD. */
export function readDay(text: string): string | undefined {
  const time = Date.parse(text);
  return !Number.isNaN(time) && utcDay(time) === text ? text : undefined;
}

export const hasLeft = ({ segments }: Slice, now = Date.now()): boolean =>
  Date.parse(ends(segments)[0].departsAt) <= now;

/** Today at the airport that a leg leaves from, which need not be the visitor's today. */
function todayAt({ segments }: Slice, now: number): string {
  const [{ departsAt }] = ends(segments);
  const offset = Date.parse(`${departsAt.slice(0, 16)}Z`) - Date.parse(departsAt);
  return utcDay(now + offset);
}

export interface Days {
  min: string;
  max?: string;
}

/** A leg can move to any day from today on that keeps the legs in their order. */
export function daysFor(itinerary: Slice[], index: number, now = Date.now()): Days {
  const [previous, next] = [itinerary[index - 1], itinerary[index + 1]];
  const today = todayAt(itinerary[index] as Slice, now);
  const landing = previous ? ends(previous.segments)[1].arrivesAt.slice(0, 10) : today;
  return { min: landing > today ? landing : today, max: next && dayOf(next) };
}

export const isWithin = (day: string, { min, max = day }: Days): boolean =>
  day >= min && day <= max;
