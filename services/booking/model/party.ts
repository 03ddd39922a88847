import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { FieldChecks } from './field-checks.js';
import type { Passenger } from './passengers.js';
import type { Slice } from './schedule.js';

/** A slot for one traveller in an offer. */
export interface PassengerSlot {
  id: string;
  type: 'ADULT' | 'CHILD' | 'INFANT';
  /** The age that was searched for; absent for an adult. */
  age?: number;
}

export interface Trip {
  places: PassengerSlot[];
  passportRequired: boolean;
  flight: { slices: Slice[] };
}

export interface Assigned {
  passenger: Passenger;
  slot: PassengerSlot;
  /** The slot of the infant on this traveller's lap. */
  infantId?: string;
}

const ADULT_AGE = 18;

/** Today in the world's earliest time zone, so that no newborn is "born in the future". */
export function latestToday(now: number): string {
  return new Date(now + 14 * HOUR_MS).toISOString().slice(0, 10);
}

export function ageOn(day: string, bornOn: string): number {
  const years = Number(day.slice(0, 4)) - Number(bornOn.slice(0, 4));
  return day.slice(5, 10) < bornOn.slice(5) ? years - 1 : years;
}

const AND = new Intl.ListFormat('en-GB');
const DAY = new Intl.DateTimeFormat('en-GB', { dateStyle: 'long', timeZone: 'UTC' });

const dayInWords = (day: string): string => DAY.format(Date.parse(day));

/** @example describe(slots) // '2 adults, an infant under 1 and a child aged 7' */
function describe(slots: PassengerSlot[]): string {
  const adults = slots.filter(({ age }) => age === undefined).length;
  const young = slots.flatMap(({ type, age }) => {
    if (age === undefined) return [];
    return `${type === 'INFANT' ? 'an infant' : 'a child'} ${age === 0 ? 'under 1' : `aged ${age}`}`;
  });
  const grown = adults === 1 ? 'an adult' : `${adults} adults`;
  return AND.format(adults > 0 ? [grown, ...young] : young);
}

/**
 * Gives each traveller, in whatever order they came, the slot that fits their age on the day of
 * the last departure. Throws VALIDATION_ERROR for a party that the supplier would refuse.
 */
export function assignSlots(party: Passenger[], trip: Trip, today: string): Assigned[] {
  const checks = new FieldChecks();
  if (party.length !== trip.places.length) {
    const listed = `${party.length} ${party.length === 1 ? 'traveller is' : 'travellers are'} listed`;
    checks.refuse('passengers', `This fare is for ${describe(trip.places)}, but ${listed}.`);
    checks.throwIfRefused();
  }
  const lastSegments = trip.flight.slices.at(-1)?.segments ?? [];
  const lastDeparture = lastSegments[0]?.departsAt.slice(0, 10) ?? today;
  const lastArrival = lastSegments.at(-1)?.arrivesAt.slice(0, 10) ?? today;
  const lastDay = lastArrival > lastDeparture ? lastArrival : lastDeparture;
  const free = [...trip.places];
  const assigned: Assigned[] = [];

  party.forEach((passenger, index) => {
    const { bornOn, passport } = passenger;
    const path = `passengers[${index}]`;
    // Not by name, because errors reach logs.
    const who = `traveller ${index + 1}`;
    if (trip.passportRequired && !passport) {
      checks.refuse(
        `${path}.passport`,
        `The airline needs the passport of ${who} for this flight.`,
      );
    }
    if (passport && passport.expiresOn < lastDay) {
      checks.refuse(
        `${path}.passport.expiresOn`,
        `The passport of ${who} expires before the trip ends on ${dayInWords(lastDay)}.`,
      );
    }
    if (bornOn > today) {
      checks.refuse(`${path}.bornOn`, `The date of birth of ${who} is in the future.`);
      return;
    }
    const age = ageOn(lastDeparture, bornOn);
    const slot = free.find((open) =>
      open.age === undefined ? age >= ADULT_AGE : open.age === age,
    );
    if (!slot) {
      const counts = `By this date of birth, ${who} counts as ${age}: that is their age when the last leg leaves on ${dayInWords(lastDeparture)}.`;
      const advice = `This fare is for ${describe(trip.places)}. Check the date, or search again with this age.`;
      checks.refuse(`${path}.bornOn`, `${counts} ${advice}`);
      return;
    }
    free.splice(free.indexOf(slot), 1);
    assigned.push({ passenger, slot });
  });
  checks.throwIfRefused();

  const laps = assigned.filter(({ slot }) => slot.age === undefined);
  for (const { slot } of assigned.filter((one) => one.slot.type === 'INFANT')) {
    const lap = laps.shift();
    if (lap) lap.infantId = slot.id;
    else checks.refuse('passengers', 'Each infant needs an adult of their own.');
    checks.throwIfRefused();
  }
  return assigned;
}
