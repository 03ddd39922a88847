import { type ReactNode, useId, useState } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import type { Choice } from '../checkout/choice.js';
import { FareTerms, fareName } from '../flights/fare-terms.js';
import { Itinerary } from '../flights/itinerary.js';
import { Timeline } from '../flights/timeline.js';
import { countOf, formatMoney } from '../format.js';
import { Icon } from '../ui/icon.js';
import { writeSearch } from './search-url.js';

interface Props {
  flight: Schemas['Flight'];
  page: Schemas['SearchPage'];
}

export function FlightCard({ flight, page: { key, simulated, criteria } }: Props): ReactNode {
  const id = useId();
  const [isOpen, setOpen] = useState(false);
  const [cheapest] = flight.fares;
  return (
    <article className="card flight" aria-label={`${flight.airline} ${flight.flightNo}`}>
      <div className="flight-summary">
        <div className="stack">
          {flight.slices.map((slice, index) => (
            <Timeline key={index} slice={slice} />
          ))}
        </div>
        <div className="flight-price">
          <p>
            <span className="fine">{countOf(flight.fares.length, 'fare')} from </span>
            <strong className="price">{cheapest && formatMoney(cheapest.total)}</strong>
          </p>
          <button
            type="button"
            className="button disclosure"
            aria-expanded={isOpen}
            aria-controls={id}
            onClick={() => setOpen(!isOpen)}
          >
            View fares <Icon name="chevron" />
          </button>
        </div>
      </div>
      <div id={id} className="flight-details" hidden={!isOpen}>
        {isOpen && (
          <>
            <ul className="fares" aria-label="Fares">
              {flight.fares.map((fare) => (
                <li key={fare.id} className="fare">
                  <h3>{fareName(fare)}</h3>
                  <p className="price">{formatMoney(fare.total)}</p>
                  <FareTerms fare={fare} />
                  <Link
                    href={`/checkout?${writeSearch(criteria)}&fareId=${encodeURIComponent(fare.id)}`}
                    state={{ key, flight, fare, simulated } satisfies Choice}
                    className="button primary"
                  >
                    Select<span className="visually-hidden"> {fareName(fare)}</span>
                  </Link>
                </li>
              ))}
            </ul>
            <Itinerary slices={flight.slices} />
          </>
        )}
      </div>
    </article>
  );
}
