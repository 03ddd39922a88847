import type { Schemas } from '../../client/index.js';
import { ends } from '../flights/journey.js';
import { formatDate } from '../format.js';
import type { Read } from '../ui/form.js';
import type { Values } from './typed.js';

type Account = Schemas['LoyaltyAccount'];

/** What a booking's passenger and a saved traveller have in common. */
export type Person = Schemas['NewSavedTraveller'];

const ADULT_AGE = 18;

export function readAccounts(read: Read): Account[] {
  return Array.from({ length: Number(read('loyaltyCount')) }, (_, index) => ({
    airline: read(`loyaltyAccounts[${index}].airline`),
    number: read(`loyaltyAccounts[${index}].number`),
  }));
}

export function accountFields(accounts: Account[]): Values {
  const fields: Values = { loyaltyCount: String(accounts.length) };
  accounts.forEach(({ airline, number }, index) => {
    fields[`loyaltyAccounts[${index}].airline`] = airline;
    fields[`loyaltyAccounts[${index}].number`] = number;
  });
  return fields;
}

export function readPerson(read: Read): Person {
  return {
    title: read('title'),
    gender: read('gender'),
    givenName: read('givenName'),
    familyName: read('familyName'),
    bornOn: read('bornOn'),
    loyaltyAccounts: readAccounts(read),
  };
}

export function fieldsOf(person: Person): Values {
  const { title, gender, givenName, familyName, bornOn, loyaltyAccounts = [] } = person;
  return { title, gender, givenName, familyName, bornOn, ...accountFields(loyaltyAccounts) };
}

export function isSamePerson(a: Person, b: Person): boolean {
  const letters = (name: string): string => name.normalize('NFKD').replaceAll(/\P{L}/gu, '');
  const keyOf = ({ givenName, familyName, bornOn }: Person): string =>
    `${letters(givenName)}/${letters(familyName)}/${bornOn}`.toLowerCase();
  return keyOf(a) === keyOf(b);
}

export function ageOn(day: string, bornOn: string): number {
  const years = Number(day.slice(0, 4)) - Number(bornOn.slice(0, 4));
  return day.slice(5, 10) < bornOn.slice(5) ? years - 1 : years;
}

/** Airlines go by the age at a trip's last departure. */
export const lastDepartureOf = ({ slices }: Schemas['Quote']['flight']): string =>
  ends(ends(slices)[1].segments)[0].departsAt;

/** `slotAge` is null for an adult's place. */
export function fitsSlot(bornOn: string, slotAge: number | null, lastDeparture: string): boolean {
  const age = ageOn(lastDeparture, bornOn);
  return slotAge === null ? age >= ADULT_AGE : age === slotAge;
}

/** People often type the airline's code before the number. */
export function describeAccount({ airline, number }: Account): string {
  return `Frequent flyer ${number.toUpperCase().startsWith(airline) ? '' : `${airline} `}${number}`;
}

export function describePerson({ gender, bornOn, loyaltyAccounts = [] }: Person): string {
  return [
    gender === 'f' ? 'Female' : 'Male',
    `Born ${formatDate(bornOn)}`,
    ...loyaltyAccounts.map(describeAccount),
  ].join(' · ');
}
