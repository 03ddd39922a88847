import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { SearchForm } from '../search/search-form.js';
import { describeSearch, type Search, searchName, writeSearch } from '../search/search-url.js';
import { homeQuery, useUser } from '../session.js';
import { TripList } from '../trips/trip-list.js';
import { nextFirst } from '../trips/trip-order.js';
import { Icon } from '../ui/icon.js';
import { useTitle } from '../ui/page.js';
import { Loaded, optional, Section } from '../ui/section.js';
import { suggestedSearches } from './suggested-searches.js';

const SHOWN = 3;

const PROMISES = [
  [
    'bag',
    'The whole price',
    'Every fare includes taxes and fees, and shows its bags and refund terms.',
  ],
  ['lock', 'No ticket, no charge', 'We take your money only once the airline has confirmed.'],
  ['swap', 'Refunds up front', 'If plans change, you see what comes back before you cancel.'],
] as const;

/** What the page's history entry holds, so that Back shows the form as it was sent. */
interface Kept {
  typed: Search;
}

type Tile = Search & { name?: string };

function SearchTiles({ searches }: { searches: Tile[] }): ReactNode {
  return (
    <ul className="tiles">
      {searches.slice(0, SHOWN).map((search) => (
        <li key={writeSearch(search)}>
          <Link href={`/search?${writeSearch(search)}`} className="card tile">
            <strong>{search.name ?? searchName(search)}</strong>
            <span className="fine">{describeSearch(search)}</span>
          </Link>
        </li>
      ))}
    </ul>
  );
}

/** Fetches its script while the visitor types. A failure shows only when the page is opened. */
const loadResultsPage = (): void => void import('../search/results-page.js').catch(() => undefined);

export function HomePage(): ReactNode {
  useTitle('Find a flight');
  const home = useQuery(homeQuery);
  const mayHaveTrips = useUser().data?.permissions.includes('booking.read');
  const trips = optional(home, home.data?.trips);
  const searches = optional(home, home.data?.recentSearches);
  const hasNoSearches = home.data === null || searches.data?.length === 0;
  return (
    <>
      <div className="hero">
        <div className="container">
          <h1>Where to next?</h1>
          <p>Compare fares, with their bags and refund terms in plain sight.</p>
        </div>
      </div>
      <div className="container home" onFocus={loadResultsPage}>
        <SearchForm
          initial={(history.state as Kept | null)?.typed}
          onSearch={(typed) => history.replaceState({ typed } satisfies Kept, '')}
        />
        {mayHaveTrips && trips.data?.length !== 0 && (
          <Section title="Your trips" className="plain">
            <Loaded name="Your trips" source={trips} rows={1}>
              {(list) => <TripList trips={nextFirst(list ?? []).slice(0, SHOWN)} />}
            </Loaded>
          </Section>
        )}
        <Section
          title={searches.data?.length ? 'Recent searches' : 'Start somewhere'}
          className="plain"
        >
          {hasNoSearches ? (
            <SearchTiles searches={suggestedSearches()} />
          ) : (
            <Loaded name="Recent searches" source={searches} rows={1}>
              {(list) => <SearchTiles searches={list ?? []} />}
            </Loaded>
          )}
        </Section>
        <ul className="promises">
          {PROMISES.map(([icon, title, text]) => (
            <li key={title}>
              <Icon name={icon} />
              <strong>{title}</strong>
              <p className="muted">{text}</p>
            </li>
          ))}
        </ul>
      </div>
    </>
  );
}
