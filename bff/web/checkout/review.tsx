import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { fareName, FareTerms } from '../flights/fare-terms.js';
import { Itinerary } from '../flights/itinerary.js';
import { formatDate, inWords } from '../format.js';
import { describePerson } from '../travellers/person.js';
import type { Typed } from '../travellers/typed.js';
import { Facts } from '../ui/facts.js';
import { Section } from '../ui/section.js';
import type { Chosen } from './extras/choices.js';
import { ChosenList } from './extras/chosen-list.js';
import { TAKEN_MEANWHILE } from './extras/words.js';
import { describeSlot, namesOf, readPassengers } from './passenger-fields.js';
import { QuotedPrice } from './summary.js';

function describeDocuments(passenger: Schemas['NewPassenger']): string {
  const { passport, redressNumber, knownTravellerNumber } = passenger;
  const parts = [
    passport &&
      `Passport ${passport.number} (${passport.country}), expires ${formatDate(passport.expiresOn)}`,
    knownTravellerNumber && `Known traveller ${knownTravellerNumber}`,
    redressNumber && `Redress ${redressNumber}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

interface Props {
  quote: Schemas['Quote'];
  typed: Typed;
  extras: Chosen[];
  onChange: () => void;
}

/** All that is about to be bought, to be read before paying. */
export function Review({ quote, typed, extras, onChange }: Props): ReactNode {
  const { slices } = quote.flight;
  const slots = quote.passengers.map(describeSlot);
  const names = namesOf(quote, typed);
  return (
    <>
      <Section title="Check the names">
        <p className="muted">
          Each must be as in the traveller’s passport. A name cannot be changed here once you have
          paid.
        </p>
        <ul className="rows">
          {readPassengers(quote, typed).map((passenger, index) => (
            <li key={index}>
              <strong className="review-name">
                {inWords(passenger.title)} {names[index]}
              </strong>
              <p className="fine">
                {slots[index]} · Family name: {passenger.familyName} · {describePerson(passenger)}
              </p>
              <p className="fine">{describeDocuments(passenger)}</p>
            </li>
          ))}
        </ul>
        <hr />
        <Facts facts={{ Email: typed.read('contact.email'), Phone: typed.read('contact.phone') }} />
        <div className="actions">
          <button type="button" className="button" onClick={onChange}>
            Change details, seats or bags
          </button>
        </div>
      </Section>
      <Section title="Your flights">
        <Itinerary slices={slices} />
        <hr />
        <div>
          <h3 className="eyebrow">{fareName(quote.fare)} fare</h3>
          <FareTerms fare={quote.fare} />
        </div>
      </Section>
      <Section title="What you pay">
        {extras.length > 0 ? (
          <ChosenList chosen={extras} slices={slices} names={names} withTerms />
        ) : (
          <p className="muted">You have added no seats or bags.</p>
        )}
        {extras.some(({ seat }) => seat) && <p className="fine">{TAKEN_MEANWHILE}</p>}
        <hr />
        <QuotedPrice quote={quote} extras={extras} />
      </Section>
    </>
  );
}
