import { type ReactNode, useId } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import type { Choice } from '../checkout/choice.js';
import { FareBags, FareTerms, fareName } from '../flights/fare-terms.js';
import { Itinerary } from '../flights/itinerary.js';
import { ends } from '../flights/journey.js';
import { Timeline } from '../flights/timeline.js';
import { countOf, formatMoney } from '../format.js';
import { Icon } from '../ui/icon.js';
import { changed, readList, toggled } from './filter-url.js';
import { useView } from './use-view.js';

interface Props {
  flight: Schemas['ListedFlight'];
  page: Schemas['SearchPage'];
}

/** Checkout's address has all of this page's, so that its way back loses nothing. */
function Fares({ flight, page: { key, simulated } }: Props): ReactNode {
  const { params } = useView();
  return (
    <ul className="fares" aria-label="Fares">
      {flight.fares.map((fare) => (
        <li key={fare.id} className="fare">
          <h3>{fareName(fare)}</h3>
          <p className="price">{formatMoney(fare.total)}</p>
          <FareTerms fare={fare} />
          <Link
            href={`/checkout?${changed(params, { fareId: fare.id }).toString()}`}
            state={{ key, flight, fare, simulated } satisfies Choice}
            className="button primary"
          >
            Select<span className="visually-hidden"> {fareName(fare)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** One way to fly the leg that is being chosen, at the lowest price of a whole trip with it. */
export function FlightCard({ flight, page }: Props): ReactNode {
  const id = useId();
  const { params, chosen, setFilters, linkTo } = useView();
  const { legId = '', slices, fares } = flight;
  const open = readList(params, 'open');
  const isOpen = open.includes(legId);
  const [slice] = ends(slices.slice(chosen.length));
  const [{ marketingAirline, flightNo }] = ends(slice.segments);
  const [cheapest] = ends(fares);
  const isLast = chosen.length === slices.length - 1;
  const disclosure = (
    <button
      type="button"
      className={isLast ? 'button disclosure' : 'link disclosure'}
      aria-expanded={isOpen}
      aria-controls={id}
      onClick={() => setFilters({ open: toggled(open, legId) })}
    >
      {isLast ? 'View fares' : 'Details'} <Icon name="chevron" />
    </button>
  );
  return (
    <article className="card flight" aria-label={`${marketingAirline.name} ${flightNo}`}>
      <div className="flight-summary">
        <div className="flight-facts">
          <Timeline slice={slice} />
          <div className="spread">
            <FareBags fare={cheapest} />
            {!isLast && disclosure}
          </div>
        </div>
        <div className="flight-price">
          <p>
            <span className="fine">
              {slices.length > 1 ? 'Whole trip' : countOf(fares.length, 'fare')} from{' '}
            </span>
            <strong className="price">{formatMoney(cheapest.total)}</strong>
          </p>
          {isLast ? (
            disclosure
          ) : (
            <Link href={linkTo({ chosen: [...chosen, legId].join() })} className="button primary">
              Choose<span className="visually-hidden"> {flightNo}</span>
            </Link>
          )}
        </div>
      </div>
      <div id={id} className="flight-details" hidden={!isOpen}>
        {isOpen && isLast && <Fares flight={flight} page={page} />}
        {isOpen && <Itinerary slices={isLast ? slices : [slice]} />}
      </div>
    </article>
  );
}
