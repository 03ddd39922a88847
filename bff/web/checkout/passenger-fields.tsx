import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { inWords } from '../format.js';
import { LoyaltyFields } from '../travellers/loyalty-fields.js';
import { PersonFields } from '../travellers/person-fields.js';
import { readPerson } from '../travellers/person.js';
import { passengerIn, type Typed } from '../travellers/typed.js';
import { TextField } from '../ui/field.js';
import { FillFromSaved, SaveBox } from './saved-travellers.js';

type Quote = Schemas['Quote'];

export function readPassengers(quote: Quote, typed: Typed): Schemas['NewPassenger'][] {
  return quote.passengers.map((_, index) => {
    const { read } = passengerIn(typed, index);
    const passport = {
      number: read('passport.number'),
      country: read('passport.country'),
      expiresOn: read('passport.expiresOn'),
    };
    const { takesRedressNumber, takesKnownTravellerNumber } = quote.secureFlight ?? {};
    // What was typed for another fare may have no field with this one.
    const ifShown = (isShown: boolean | undefined, name: string): string | undefined =>
      (isShown && read(name)) || undefined;
    return {
      ...readPerson(read),
      ...(quote.loyaltyAirlines.length === 0 && { loyaltyAccounts: [] }),
      passport: quote.passportRequired ? passport : undefined,
      redressNumber: ifShown(takesRedressNumber, 'redressNumber'),
      knownTravellerNumber: ifShown(takesKnownTravellerNumber, 'knownTravellerNumber'),
    };
  });
}

/** What to call each traveller: their name, once it is typed. */
export function namesOf(quote: Quote, typed: Typed): string[] {
  return readPassengers(quote, typed).map(
    ({ givenName, familyName }, index) =>
      `${givenName} ${familyName}`.trim() || `Traveller ${index + 1}`,
  );
}

export function describeSlot({ type, age }: Quote['passengers'][number]): string {
  if (age === null) return inWords(type);
  return `${inWords(type)}, ${age === 0 ? 'under 1' : `age ${age}`}`;
}

/** The fare names only the codes of its programmes, and the flights name some of those airlines. */
function programmesOf({ loyaltyAirlines, flight }: Quote): [code: string, name: string][] {
  const airlines = flight.slices
    .flatMap(({ segments }) => segments)
    .flatMap((segment) => [segment.marketingAirline, segment.operatingAirline]);
  return loyaltyAirlines.map((code) => {
    const name = airlines.find((airline) => airline.code === code)?.name;
    return [code, name ? `${name} (${code})` : code];
  });
}

interface UsNumbersProps {
  takes: Schemas['SecureFlight'];
  field: Typed['field'];
}

function adviceOn({
  takesRedressNumber,
  takesKnownTravellerNumber,
}: Schemas['SecureFlight']): string {
  if (takesRedressNumber && takesKnownTravellerNumber) {
    return 'Some airlines take only one number from us. If you have both, check them with the airline.';
  }
  const missing = [
    !takesRedressNumber && 'redress',
    !takesKnownTravellerNumber && 'known traveller',
  ];
  return `If you have a ${missing.filter(Boolean).join(' or ')} number, give it to the airline after booking: we cannot send it with this fare.`;
}

function UsNumbers({ takes, field }: UsNumbersProps): ReactNode {
  return (
    <>
      {(takes.takesRedressNumber || takes.takesKnownTravellerNumber) && (
        <div className="fields">
          {takes.takesKnownTravellerNumber && (
            <TextField
              label="Known traveller number (optional)"
              hint="From TSA PreCheck or Global Entry."
              required={false}
              {...field('knownTravellerNumber')}
            />
          )}
          {takes.takesRedressNumber && (
            <TextField
              label="Redress number (optional)"
              hint="From US Homeland Security. Most people have none."
              required={false}
              {...field('redressNumber')}
            />
          )}
        </div>
      )}
      <p className="fine">{adviceOn(takes)}</p>
    </>
  );
}

interface Props {
  quote: Quote;
  typed: Typed;
  /** Absent for a guest, and until they are read. */
  saved?: Schemas['SavedTravellers'];
}

export function PassengerFields({ quote, typed, saved }: Props): ReactNode {
  return quote.passengers.map((slot, index) => {
    const own = passengerIn(typed, index);
    const { field } = own;
    return (
      <fieldset key={index} className="card stack passenger">
        <legend>
          Traveller {index + 1} <span className="muted">{describeSlot(slot)}</span>
        </legend>
        {saved && <FillFromSaved quote={quote} index={index} typed={typed} saved={saved} />}
        <PersonFields typed={own} />
        {quote.passportRequired && (
          <div className="fields">
            <TextField label="Passport number" {...field('passport.number')} />
            <TextField
              label="Issuing country"
              hint="Such as GB or GBR."
              autoCapitalize="characters"
              {...field('passport.country', 'country')}
            />
            <TextField label="Passport expiry date" type="date" {...field('passport.expiresOn')} />
          </div>
        )}
        {quote.secureFlight && <UsNumbers takes={quote.secureFlight} field={field} />}
        {quote.loyaltyAirlines.length > 0 && (
          <LoyaltyFields typed={own} programmes={programmesOf(quote)} />
        )}
        {saved && <SaveBox typed={own} saved={saved} />}
      </fieldset>
    );
  });
}
