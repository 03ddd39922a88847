import type { Schemas } from '../../client/index.js';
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

/** Airlines go by the age at a trip's last departure. `slotAge` is null for an adult's place. */
export function fitsSlot(bornOn: string, slotAge: number | null, lastDeparture: string): boolean {
  const years = Number(lastDeparture.slice(0, 4)) - Number(bornOn.slice(0, 4));
  const age = lastDeparture.slice(5, 10) < bornOn.slice(5) ? years - 1 : years;
  return slotAge === null ? age >= ADULT_AGE : age === slotAge;
}

export function describePerson({ gender, bornOn, loyaltyAccounts = [] }: Person): string {
  return [
    gender === 'f' ? 'Female' : 'Male',
    `Born ${formatDate(bornOn)}`,
    ...loyaltyAccounts.map(({ airline, number }) => `Frequent flyer ${airline} ${number}`),
  ].join(' · ');
}
