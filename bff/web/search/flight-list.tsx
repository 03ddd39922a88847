import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { BagFeesNote } from '../flights/fare-terms.js';
import { MoreButton } from '../ui/more-button.js';
import { Empty } from '../ui/page.js';
import { Skeleton } from '../ui/section.js';
import { clearing } from './filter-url.js';
import { FlightCard } from './flight-card.js';
import type { Results } from './use-results.js';
import { legName, useView } from './use-view.js';

export function FlightList({ results }: { results: Results }): ReactNode {
  const { params, search, chosen, setFilters, linkTo } = useView();
  const { summary, flights, pages, isExpired, isOfStep } = results;
  if (summary && flights.length > 0) {
    return (
      <div className="cards" aria-busy={pages.isPlaceholderData}>
        <BagFeesNote />
        {flights.map((flight) => (
          <FlightCard key={flight.legId} flight={flight} page={summary} />
        ))}
        {!isExpired && <MoreButton pages={pages} />}
      </div>
    );
  }
  if (isExpired || results.error) return null;
  if (!summary?.complete || !isOfStep) return <Skeleton label="flights" rows={5} />;
  if (summary.facets.flights === 0) {
    return (
      <Empty icon="plane" title="No flights on this day">
        <p>Try another date or cabin, or an airport nearby.</p>
      </Empty>
    );
  }
  const found = summary.step?.chosen.length ?? 0;
  if (found < chosen.length) {
    return (
      <Empty
        icon="plane"
        title={`${legName(search, found)}: the one you chose is not on sale for this trip`}
      >
        <Link href={linkTo({ chosen: chosen.slice(0, found).join() })} className="button">
          Choose another
        </Link>
      </Empty>
    );
  }
  return (
    <Empty icon="search" title="No flights match these filters">
      <button type="button" className="button" onClick={() => setFilters(clearing(params))}>
        Show all flights
      </button>
    </Empty>
  );
}
