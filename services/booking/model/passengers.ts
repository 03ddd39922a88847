import { present } from '../../runtime/kernel/required.js';
import { tidy, tidyCode } from '../../runtime/kernel/tidy.js';
import { cleanCountry } from './country.js';
import type { Cleaned, FieldChecks } from './field-checks.js';
import { cleanLoyaltyAccounts, type LoyaltyAccount } from './loyalty.js';
import { cleanFullName } from './name.js';

export interface Passport {
  number: string;
  country: string;
  expiresOn: string;
}

export interface Passenger {
  title: string;
  gender: string;
  givenName: string;
  familyName: string;
  bornOn: string;
  loyaltyAccounts?: LoyaltyAccount[];
  passport?: Passport;
  /** Both are for US flights. */
  redressNumber?: string;
  knownTravellerNumber?: string;
}

const MAX_PARTY = 9;
const TITLES = ['mr', 'ms', 'mrs', 'miss', 'dr'];
const GENDERS = ['m', 'f'];

function cleanChoice(typed: string, choices: string[]): Cleaned {
  const choice = tidy(typed).toLowerCase().replace(/\.$/, '');
  return choices.includes(choice) ? choice : { problem: `Must be one of ${choices.join(', ')}.` };
}

export function cleanDate(typed: string): Cleaned {
  const date = tidyCode(typed);
  const time = /^(19|2\d)\d\d-\d\d-\d\d$/.test(date) ? Date.parse(date) : NaN;
  // JavaScript reads 30 February as a day in March.
  if (!Number.isNaN(time) && new Date(time).toISOString().startsWith(date)) return date;
  return { problem: 'Must be a real date since 1900, in the form YYYY-MM-DD.' };
}

const plainNumber = (typed: string): string => tidyCode(typed).replace(/[ -]/g, '').toUpperCase();

/** A field that was left empty is no number. */
function cleanUsNumber(
  typed: string | undefined,
  most: number,
  path: string,
  checks: FieldChecks,
): string | undefined {
  const number = plainNumber(typed ?? '');
  if (number === '') return undefined;
  if (!/^[A-Z0-9]{5,}$/.test(number) || number.length > most) {
    checks.refuse(path, `Must be 5 to ${most} letters and digits, or left empty.`);
  }
  return number;
}

function cleanPassport(typed: Passport, path: string, checks: FieldChecks): Passport {
  const number = plainNumber(typed.number);
  if (!/^[A-Z0-9]{5,20}$/.test(number)) {
    checks.refuse(`${path}.number`, 'Must be 5 to 20 letters and digits.');
  }
  const country = checks.take(`${path}.country`, cleanCountry(typed.country));
  const expiresOn = checks.take(`${path}.expiresOn`, cleanDate(typed.expiresOn));
  return { number, country, expiresOn };
}

/** The checks that need no quote. Their result is what an idempotent repeat is compared by. */
export function cleanPassengers(party: Passenger[], checks: FieldChecks): Passenger[] {
  if (party.length > MAX_PARTY) {
    checks.refuse('passengers', `Must have at most ${MAX_PARTY} entries.`);
    return [];
  }
  const names = new Set<string>();
  return party.map((typed, index) => {
    const path = `passengers[${index}]`;
    const passenger: Passenger = {
      title: checks.take(`${path}.title`, cleanChoice(typed.title, TITLES)),
      gender: checks.take(`${path}.gender`, cleanChoice(typed.gender, GENDERS)),
      ...cleanFullName(typed, path, checks),
      bornOn: checks.take(`${path}.bornOn`, cleanDate(typed.bornOn)),
      loyaltyAccounts: cleanLoyaltyAccounts(
        typed.loyaltyAccounts,
        `${path}.loyaltyAccounts`,
        checks,
      ),
      passport: typed.passport && cleanPassport(typed.passport, `${path}.passport`, checks),
      redressNumber: cleanUsNumber(typed.redressNumber, 13, `${path}.redressNumber`, checks),
      knownTravellerNumber: cleanUsNumber(
        typed.knownTravellerNumber,
        25,
        `${path}.knownTravellerNumber`,
        checks,
      ),
    };
    const name = `${passenger.givenName}/${passenger.familyName}`.toLowerCase();
    if (passenger.givenName && passenger.familyName && names.has(name)) {
      const message = 'Two travellers cannot share a name. Add a middle name, or Jr or Sr.';
      checks.refuse(`${path}.givenName`, message);
    }
    names.add(name);
    return passenger;
  });
}

const mask = (number: string): string => `******${number.slice(-Math.min(3, number.length - 4))}`;

export function maskNumbers(passenger: Passenger): Passenger {
  const { passport, redressNumber, knownTravellerNumber } = passenger;
  return {
    ...passenger,
    passport: passport && { ...passport, number: mask(passport.number) },
    redressNumber: redressNumber && mask(redressNumber),
    knownTravellerNumber: knownTravellerNumber && mask(knownTravellerNumber),
  };
}

/**
 * What the store encrypts: each traveller's passport number, then each one's redress number, then
 * each one's known-traveller number. With none of the last two, it is only the first part.
 */
export function secretNumbersOf(party: Passenger[]): (string | null)[] {
  const passports = party.map(({ passport }) => passport?.number ?? null);
  const usNumbers = [
    ...party.map(({ redressNumber }) => redressNumber ?? null),
    ...party.map(({ knownTravellerNumber }) => knownTravellerNumber ?? null),
  ];
  return usNumbers.some(Boolean) ? [...passports, ...usNumbers] : passports;
}

/** Puts the numbers of `secretNumbersOf` in place of the masked ones. */
export function withSecretNumbers(party: Passenger[], numbers: (string | null)[]): Passenger[] {
  return party.map(({ passport, redressNumber, knownTravellerNumber, ...passenger }, index) => {
    const numberIn = (part: number): string | undefined =>
      numbers[part * party.length + index] ?? undefined;
    return {
      ...passenger,
      passport: passport && { ...passport, number: present(numberIn(0)) },
      redressNumber: numberIn(1),
      knownTravellerNumber: numberIn(2),
    };
  });
}
