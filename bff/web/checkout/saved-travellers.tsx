import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, outdate } from '../api.js';
import {
  fieldsOf,
  fitsSlot,
  isSamePerson,
  lastDepartureOf,
  readPerson,
} from '../travellers/person.js';
import { passengerIn, type Typed } from '../travellers/typed.js';

type Saved = Schemas['SavedTravellers'];

const NO_DOCUMENTS = {
  'passport.number': '',
  'passport.country': '',
  'passport.expiresOn': '',
  redressNumber: '',
  knownTravellerNumber: '',
};

interface FillProps {
  quote: Schemas['Quote'];
  index: number;
  /** The whole form. */
  typed: Typed;
  saved: Saved;
}

/** Offers those whose age fits this place in the party, and who have no other place in it. */
export function FillFromSaved({ quote, index, typed, saved }: FillProps): ReactNode {
  const lastDeparture = lastDepartureOf(quote.flight);
  const party = quote.passengers.map((_, at) => readPerson(passengerIn(typed, at).read));
  const placeOf = (one: Schemas['SavedTraveller']): number =>
    party.findIndex((person) => isSamePerson(person, one));
  const age = quote.passengers[index]?.age ?? null;
  const fitting = saved.travellers.filter(
    (one) => fitsSlot(one.bornOn, age, lastDeparture) && [-1, index].includes(placeOf(one)),
  );
  if (fitting.length === 0) return null;

  function fill(one: Schemas['SavedTraveller']): void {
    const loyaltyAccounts = one.loyaltyAccounts.filter(({ airline }) =>
      quote.loyaltyAirlines.includes(airline),
    );
    // Documents that were typed for somebody else must not pass to this traveller.
    const documents = placeOf(one) === index ? {} : NO_DOCUMENTS;
    passengerIn(typed, index).write({ ...documents, ...fieldsOf({ ...one, loyaltyAccounts }) });
  }

  return (
    <div className="saved-choices" role="group" aria-label="Fill in a saved traveller">
      <span className="fine">Fill in</span>
      {fitting.map((one) => (
        <button
          key={one.id}
          type="button"
          className="button small"
          aria-pressed={placeOf(one) === index}
          onClick={() => fill(one)}
        >
          {one.givenName} {one.familyName}
        </button>
      ))}
    </div>
  );
}

function hasRoomFor(person: Schemas['NewSavedTraveller'], { travellers, limit }: Saved): boolean {
  return travellers.length < limit || travellers.some((one) => isSamePerson(one, person));
}

export function SaveBox({ typed, saved }: { typed: Typed; saved: Saved }): ReactNode {
  const person = readPerson(typed.read);
  if (!hasRoomFor(person, saved)) {
    return (
      <p className="fine">
        You have {saved.limit} saved travellers, which is the most. To save another, remove one on
        your account’s page.
      </p>
    );
  }
  const isKnown = saved.travellers.some((one) => isSamePerson(one, person));
  return (
    <label className="choice">
      <input
        type="checkbox"
        checked={typed.read('save') !== ''}
        onChange={({ target }) => typed.write({ save: target.checked ? 'on' : '' })}
      />
      <span>
        {isKnown ? 'Update this saved traveller' : 'Save this traveller for next time'}{' '}
        <span className="muted">(no passport is saved)</span>
      </span>
    </label>
  );
}

/** Says whether all whose box is ticked have been saved. A failure must not stop a sale. */
export async function saveTicked(
  party: Schemas['NewPassenger'][],
  typed: Typed,
  saved: Saved | undefined,
): Promise<boolean> {
  const ticked = party
    .map((_, index) => passengerIn(typed, index).read)
    .filter((read) => saved && read('save') !== '' && hasRoomFor(readPerson(read), saved));
  if (ticked.length === 0) return true;
  const results = await Promise.allSettled(
    ticked.map((read) => api.post('/api/account/travellers', { body: readPerson(read) })),
  );
  void outdate('/api/account/travellers');
  return results.every(({ status }) => status === 'fulfilled');
}
