import { loyaltyAirlinesOf } from './airline-ways.js';
import { invalid } from './duffel-error.js';
import { documentTypesOf } from './offer-json.js';
import type { Offer, OrderPassenger, Search, SearchPassenger } from './state.js';

// Latin-1 Supplement and Latin Extended-A, less the letters that airlines cannot take.
const NAME = /^(?!.*[ÆæĲĳŒœÞð×÷])(?=.*[^ '-])[ 'A-Za-zÀ-ſ-]+$/;
const MAX_FULL_NAME_LENGTH = 40;
/** The United Kingdom keeps this range for fiction. */
const UNASSIGNED_PHONE = /^\+447700900\d{3}$/;
/** No airline knows a frequent-flyer number of only zeros. */
const UNKNOWN_MEMBER = /^0+$/;

const FORMATS = [
  ['title', /^(mr|ms|mrs|miss|dr)$/, 'invalid_passenger_title', 'mr, ms, mrs, miss or dr'],
  ['given_name', NAME, 'invalid_passenger_name', 'in Latin letters'],
  ['family_name', NAME, 'invalid_passenger_name', 'in Latin letters'],
  ['email', /^[^\s@]+@[^\s@.]+(\.[^\s@.]+)+$/, 'invalid_email_address', 'an e-mail address'],
  ['phone_number', /^\+[1-9]\d{6,14}$/, 'invalid_phone_number', 'in E.164 form'],
] as const;

function ageOn(day: string, bornOn: string): number {
  const years = Number(day.slice(0, 4)) - Number(bornOn.slice(0, 4));
  return day.slice(5) < bornOn.slice(5) ? years - 1 : years;
}

function checkOne(
  given: OrderPassenger,
  searched: SearchPassenger,
  search: Search,
  at: string,
): void {
  for (const [field, form, code, expected] of FORMATS) {
    if (!form.test(given[field])) throw invalid(code, `${at}/${field}`, `must be ${expected}`);
  }
  if (given.given_name.length + given.family_name.length > MAX_FULL_NAME_LENGTH) {
    const problem = `must have at most ${MAX_FULL_NAME_LENGTH} characters, with the given name`;
    throw invalid('invalid_passenger_name', `${at}/family_name`, problem);
  }
  if (UNASSIGNED_PHONE.test(given.phone_number)) {
    throw invalid('invalid_phone_number', `${at}/phone_number`, 'is not a valid phone number');
  }
  const lastDay = search.slices.at(-1)?.departure_date ?? '';
  const age = ageOn(lastDay, given.born_on);
  if (searched.age === null ? age < 18 : age !== searched.age) {
    throw invalid('born_on_does_not_match', `${at}/born_on`, 'does not fit the age searched for');
  }
}

function checkDocument(given: OrderPassenger, offer: Offer, at: string): void {
  const [document] = given.identity_documents ?? [];
  if (offer.search.passportRequired && document?.type !== 'passport') {
    throw invalid('validation_required', `${at}/identity_documents`, "can't be blank");
  }
  if (!document) return;
  const pointer = `${at}/identity_documents/0`;
  if (!documentTypesOf(offer).includes(document.type)) {
    throw invalid('validation_inclusion', `${pointer}/type`, 'is not supported by the offer');
  }
  if (document.type !== 'passport') return;
  if (!document.expires_on) {
    throw invalid('validation_required', `${pointer}/expires_on`, "can't be blank");
  }
  if (document.expires_on < (offer.search.slices.at(-1)?.departure_date ?? '')) {
    throw invalid('invalid_date', `${pointer}/expires_on`, 'is before the last flight');
  }
}

function checkInfants(passengers: OrderPassenger[], search: Search): void {
  const typeOf = (id: string): string | undefined =>
    search.passengers.find((searched) => searched.id === id)?.type;
  const waiting = new Set(
    passengers.map(({ id }) => id).filter((id) => typeOf(id) === 'infant_without_seat'),
  );
  passengers.forEach(({ id, infant_passenger_id: infantId }, index) => {
    if (infantId && (typeOf(id) !== 'adult' || !waiting.delete(infantId))) {
      const pointer = `/passengers/${index}/infant_passenger_id`;
      throw invalid('validation_format', pointer, 'must pair one adult with one infant');
    }
  });
  if (waiting.size > 0) {
    throw invalid('validation_required', '/passengers', 'must give each infant to an adult');
  }
}

export function checkPassengers(passengers: OrderPassenger[], offer: Offer): void {
  const { search } = offer;
  const unnamed = new Map(search.passengers.map((searched) => [searched.id, searched]));
  const names = new Set<string>();
  passengers.forEach((given, index) => {
    const at = `/passengers/${index}`;
    const searched = unnamed.get(given.id);
    if (!searched)
      throw invalid('not_found', `${at}/id`, 'must name a passenger of the offer once');
    unnamed.delete(given.id);
    checkOne(given, searched, search, at);
    checkDocument(given, offer, at);
    const name = `${given.given_name}/${given.family_name}`.toLowerCase();
    if (names.has(name)) throw invalid('duplicate_passenger_name', at, 'has one name twice');
    names.add(name);
  });
  if (unnamed.size > 0) {
    throw invalid('validation_length', '/passengers', 'must list every passenger of the offer');
  }
  checkInfants(passengers, search);
}

/** Accounts of programmes that the offer does not list are dropped without a word. */
export function withKnownAccounts(passengers: OrderPassenger[], offer: Offer): OrderPassenger[] {
  const supported = loyaltyAirlinesOf(offer.airline);
  return passengers.map((passenger, index) => {
    const accounts = passenger.loyalty_programme_accounts?.filter(({ airline_iata_code }) =>
      supported.includes(airline_iata_code),
    );
    if (accounts?.some(({ account_number }) => UNKNOWN_MEMBER.test(account_number))) {
      const pointer = `/passengers/${index}/loyalty_programme_accounts`;
      throw invalid(
        'invalid_loyalty_card',
        pointer,
        'has an account that the airline does not know',
      );
    }
    return accounts ? { ...passenger, loyalty_programme_accounts: accounts } : passenger;
  });
}
