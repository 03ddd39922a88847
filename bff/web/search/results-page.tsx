import { type ReactNode, useId, useState } from 'react';
import { isProblem } from '../../client/index.js';
import { tripName } from '../flights/journey.js';
import { countOf } from '../format.js';
import { Boundary } from '../ui/boundary.js';
import { Failure, Notice, SimulatedNote } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Skeleton } from '../ui/section.js';
import { Segmented } from '../ui/segmented.js';
import { explainField } from './explain-fields.js';
import { FilterPanel } from './filter-panel.js';
import { clearing, SORTS } from './filter-url.js';
import { FlightList } from './flight-list.js';
import { SearchForm } from './search-form.js';
import { describeSearch, searchName, writeSearch } from './search-url.js';
import { ChosenLegs, StepHeading } from './trip-steps.js';
import { type Results, useResults } from './use-results.js';
import { useView } from './use-view.js';

function Progress({ results: { summary, isOfStep } }: { results: Results }): ReactNode {
  if (summary?.complete) {
    return (
      <p role="status">
        <strong>{isOfStep ? countOf(summary.total, 'flight') : 'Flights'}</strong>{' '}
        <span className="fine">Total prices, with taxes and fees</span>
      </p>
    );
  }
  const { answered = 0, expected = 0 } = summary?.progress ?? {};
  return (
    <div className="searching">
      <p role="status">
        <strong>Asking the airlines…</strong>{' '}
        {isOfStep && !!summary?.total && <span className="fine">{summary.total} found so far</span>}
      </p>
      <progress
        aria-label="Airlines that have answered"
        max={expected + 1}
        value={answered + 0.5}
      />
    </div>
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
  const { params, search, filters, setFilters } = useView();
  const query = writeSearch(search);
  const results = useResults(search, filters);
  const { summary } = results;
  const [isEditing, setEditing] = useState(false);
  const [showsFilters, setShowsFilters] = useState(false);
  const filtersId = useId();
  const filterCount = Object.keys(clearing(params)).length;
  const isInvalid = isProblem(results.error, 'VALIDATION_ERROR');
  const hasFlights = summary !== undefined && summary.facets.flights > 0;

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
      <ChosenLegs slices={summary?.step?.chosen ?? []} />
      {!isInvalid && <StepHeading />}
      {(hasFlights || !results.error) && (
        <div className="results" data-empty={summary?.complete && !hasFlights}>
          <div className="results-bar">
            {!results.error && <Progress results={results} />}
            <Segmented
              label="Sort by"
              options={SORTS}
              value={filters.sort ?? 'best'}
              onChange={(sort) => setFilters({ sort: sort === 'best' ? '' : sort })}
            />
            <button
              type="button"
              className="button small filters-toggle"
              aria-expanded={showsFilters}
              aria-controls={filtersId}
              onClick={() => setShowsFilters(!showsFilters)}
            >
              Filters{filterCount > 0 && ` (${filterCount})`}
            </button>
          </div>
          <section id={filtersId} className="filters" aria-label="Filters" data-open={showsFilters}>
            <Boundary name="The filters" onRetry={results.searchAgain}>
              {hasFlights && summary.step ? (
                <FilterPanel facets={summary.facets} step={summary.step} />
              ) : (
                <Skeleton label="filters" />
              )}
            </Boundary>
          </section>
          <div className="results-list stack">
            {summary?.simulated && hasFlights && <SimulatedNote />}
            <Boundary name="The flights" onRetry={results.searchAgain}>
              <FlightList results={results} />
            </Boundary>
          </div>
        </div>
      )}
    </Page>
  );
}
