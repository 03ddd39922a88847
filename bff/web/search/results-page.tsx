import { type ReactNode, useId, useState } from 'react';
import { useSearchParams } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { BagFeesNote } from '../flights/fare-terms.js';
import { tripName } from '../flights/journey.js';
import { countOf } from '../format.js';
import { Boundary } from '../ui/boundary.js';
import { MoreButton } from '../ui/more-button.js';
import { Failure, Notice, SimulatedNote } from '../ui/notice.js';
import { Empty, Page } from '../ui/page.js';
import { Skeleton } from '../ui/section.js';
import { Segmented } from '../ui/segmented.js';
import { explainField } from './explain-fields.js';
import { FilterPanel } from './filter-panel.js';
import { NO_FILTERS, readFilters, type SetFilters, SORTS } from './filter-url.js';
import { FlightCard } from './flight-card.js';
import { SearchForm } from './search-form.js';
import { describeSearch, readSearch, searchName, writeSearch } from './search-url.js';
import { type Results, useResults } from './use-results.js';

function Progress({ summary }: { summary: Schemas['SearchPage'] | undefined }): ReactNode {
  if (summary?.complete) {
    return (
      <p role="status">
        <strong>{countOf(summary.total, 'flight')}</strong>{' '}
        <span className="fine">Total prices, with taxes and fees</span>
      </p>
    );
  }
  const { answered = 0, expected = 0 } = summary?.progress ?? {};
  return (
    <div className="searching">
      <p role="status">
        <strong>Asking the airlines…</strong>{' '}
        {!!summary?.total && <span className="fine">{summary.total} found so far</span>}
      </p>
      <progress
        aria-label="Airlines that have answered"
        max={expected + 1}
        value={answered + 0.5}
      />
    </div>
  );
}

interface ListProps {
  results: Results;

  setFilters: SetFilters;
}

function FlightList({ results, setFilters }: ListProps): ReactNode {
  const { summary, flights, pages, isExpired } = results;
  if (summary && flights.length > 0) {
    return (
      <div className="cards" aria-busy={pages.isPlaceholderData}>
        <BagFeesNote />
        {flights.map((flight) => (
          <FlightCard key={flight.id} flight={flight} page={summary} />
        ))}
        {!isExpired && <MoreButton pages={pages} />}
      </div>
    );
  }
  if (isExpired || results.error) return null;
  if (!summary?.complete || pages.isPending) return <Skeleton label="flights" rows={5} />;
  if (summary.facets.flights === 0) {
    return (
      <Empty icon="plane" title="No flights on this day">
        <p>Try another date or cabin, or an airport nearby.</p>
      </Empty>
    );
  }
  return (
    <Empty icon="search" title="No flights match these filters">
      <button type="button" className="button" onClick={() => setFilters(NO_FILTERS)}>
        Show all {countOf(summary.facets.flights, 'flight')}
      </button>
    </Empty>
  );
}

function Notices({ results }: { results: Results }): ReactNode {
  const { summary, error, isExpired, searchAgain, pages } = results;
  const again = (
    <button type="button" className="button small primary" onClick={searchAgain}>
      Search again
    </button>
  );
  if (isExpired) {
    return (
      <Notice tone="warning" title="This search has expired" action={again}>
        <p>Fares change quickly, so results last five minutes.</p>
      </Notice>
    );
  }
  if (isProblem(error, 'VALIDATION_ERROR')) {
    return (
      <Notice tone="bad" title="Please check this search">
        <p>{error.problem.errors?.map(explainField).join(' ') ?? error.message}</p>
      </Notice>
    );
  }
  if (error && !pages.isFetchNextPageError) {
    return <Failure title="We could not finish this search" error={error} onRetry={searchAgain} />;
  }
  return summary?.warnings.map(({ code, message }) => <Notice key={code}>{message}</Notice>);
}

export function ResultsPage(): ReactNode {
  const [params, setParams] = useSearchParams();
  const search = readSearch(params);
  const filters = readFilters(params);
  const query = writeSearch(search);
  const results = useResults(search, filters);
  const { summary } = results;
  const [isEditing, setEditing] = useState(false);
  const [showsFilters, setShowsFilters] = useState(false);
  const filtersId = useId();
  const isInvalid = isProblem(results.error, 'VALIDATION_ERROR');
  const hasFlights = summary !== undefined && summary.facets.flights > 0;

  const setFilters: SetFilters = (changes) => {
    const entries = Object.entries({ ...Object.fromEntries(params), ...changes });
    setParams(new URLSearchParams(entries.filter(([, value]) => value !== '')), { replace: true });
  };

  const edit = (
    <button
      type="button"
      className="button"
      aria-expanded={isEditing}
      onClick={() => setEditing(!isEditing)}
    >
      Change search
    </button>
  );
  const cities = results.firstFlight && tripName(results.firstFlight);
  return (
    <Page
      title={cities ?? searchName(search)}
      lead={describeSearch(search)}
      action={!isInvalid && edit}
    >
      {(isEditing || isInvalid) && (
        <SearchForm key={query} initial={search} onSearch={() => setEditing(false)} />
      )}
      <Notices results={results} />
      {(hasFlights || !results.error) && (
        <div className="results" data-empty={summary?.complete && !hasFlights}>
          <div className="results-bar">
            <h2 className="visually-hidden">Flights</h2>
            {!results.error && <Progress summary={summary} />}
            <Segmented
              label="Sort by"
              options={SORTS}
              value={filters.sort ?? 'price'}
              onChange={(sort) => setFilters({ sort: sort === 'price' ? '' : sort })}
            />
            <button
              type="button"
              className="button small filters-toggle"
              aria-expanded={showsFilters}
              aria-controls={filtersId}
              onClick={() => setShowsFilters(!showsFilters)}
            >
              Filters
            </button>
          </div>
          <section id={filtersId} className="filters" aria-label="Filters" data-open={showsFilters}>
            <Boundary name="The filters" onRetry={results.searchAgain}>
              {hasFlights ? (
                <FilterPanel facets={summary.facets} filters={filters} setFilters={setFilters} />
              ) : (
                <Skeleton label="filters" />
              )}
            </Boundary>
          </section>
          <div className="results-list stack">
            {summary?.simulated && hasFlights && <SimulatedNote />}
            <Boundary name="The flights" onRetry={results.searchAgain}>
              <FlightList results={results} setFilters={setFilters} />
            </Boundary>
          </div>
        </div>
      )}
    </Page>
  );
}
