import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../../client/index.js';
import { formatDay } from '../../format.js';
import { inOrder } from './choices.js';
import { SeatPicker } from './seat-picker.js';
import { flightName, isSeatOn, type SeatedFlight, seatedFlights } from './seated-flights.js';
import type { Extras } from './use-extras.js';
import { priceRange, priceWords, TAKEN_MEANWHILE } from './words.js';

interface Props {
  quote: Schemas['Quote'];
  names: string[];
  extras: Extras;
}

/** Each flight with the seats chosen on it, and the way into its map. */
export function Seats({ quote, names, extras }: Props): ReactNode {
  const [opened, setOpened] = useState<SeatedFlight>();
  const maps = extras.source.data?.seatMaps ?? [];
  const flights = seatedFlights(quote.flight.slices, maps, extras.onSale);
  const mapped = flights.filter(({ map }) => map);
  if (mapped.length === 0) return null;
  const travellers = quote.passengers.flatMap(({ type }, at) => (type === 'INFANT' ? [] : at));

  function drawFlight(flight: SeatedFlight): ReactNode {
    const { key, segment, map, offers } = flight;
    const seated = inOrder(extras.chosen.filter((one) => isSeatOn(key, one)));
    const verb = seated.length > 0 ? 'Change' : 'Choose';
    return (
      <li key={key} className="extra-row">
        <div>
          <strong>{flightName(flight)}</strong>{' '}
          <span className="fine">
            {segment.flightNo} · {formatDay(segment.departsAt)}
          </span>
          {seated.length === 0 && (
            <p className="fine">
              {map
                ? `Seats cost ${priceRange(offers.map(({ price }) => price))}`
                : 'Seats cannot be chosen here for this flight.'}
            </p>
          )}
          {seated.map(({ id, seat, passenger, price, disclosures }) => (
            <p key={id} className="seated">
              <span className="badge info">{seat}</span> {names[passenger]} · {priceWords(price)}
              {disclosures.length > 0 && <span className="fine">{disclosures.join(' · ')}</span>}
            </p>
          ))}
        </div>
        {map && (
          <button type="button" className="button small" onClick={() => setOpened(flight)}>
            {verb} seats<span className="visually-hidden">, {flightName(flight)}</span>
          </button>
        )}
      </li>
    );
  }

  return (
    <div className="stack">
      <h3>Seats</h3>
      <ul className="extra-rows">{flights.map(drawFlight)}</ul>
      <p className="fine">
        Without a choice, you get a seat at check-in. {TAKEN_MEANWHILE}
        {travellers.length < names.length && ' An infant sits on an adult’s lap, and has no seat.'}
      </p>
      {opened && (
        <SeatPicker
          flights={mapped}
          first={opened}
          travellers={travellers}
          names={names}
          extras={extras}
          onClose={() => setOpened(undefined)}
        />
      )}
    </div>
  );
}
