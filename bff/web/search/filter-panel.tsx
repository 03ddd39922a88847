import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { countOf, formatRoughPrice } from '../format.js';
import { Choice, Limit } from './filter-controls.js';
import { clearing, hasLegFilter, toggled } from './filter-url.js';
import { LegFilters } from './leg-filters.js';
import { legName, useView } from './use-view.js';

const FIRST_AIRLINES = 8;

interface Props {
  facets: Schemas['Facets'];
  step: Schemas['Step'];
}

const priceText = (price: number, { currency }: Schemas['Facets']): string =>
  currency ? formatRoughPrice(price, currency) : '';

/** Each price is the lowest under the other filters. An airline that they rule out shows only if it is ticked. */
function AirlineFilter({ facets, step }: Props): ReactNode {
  const { filters, setFilters } = useView();
  const { airlines: ticked = [] } = filters;
  const [showsAll, setShowsAll] = useState(false);
  const prices = new Map(
    step.airlines.map(({ code, minPrice }) => [code, priceText(minPrice, facets)]),
  );
  const listed = facets.airlines.filter(({ code }) => prices.has(code) || ticked.includes(code));
  const shown = listed.filter(
    ({ code }, index) => showsAll || index < FIRST_AIRLINES || ticked.includes(code),
  );
  if (listed.length === 0) return null;
  return (
    <fieldset>
      <legend>Airlines</legend>
      {shown.map(({ code, name }) => (
        <Choice
          key={code}
          label={name}
          note={prices.get(code) ?? 'None'}
          checked={ticked.includes(code)}
          onChange={() => setFilters({ airlines: toggled(ticked, code) })}
        />
      ))}
      {listed.length > FIRST_AIRLINES && (
        <button type="button" className="link" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer airlines' : `All ${listed.length} airlines`}
        </button>
      )}
    </fieldset>
  );
}

/** A later leg's filters count already, since they change the whole trip's price. */
function LegSection({ leg, range }: { leg: number; range: Schemas['LegRange'] }): ReactNode {
  const { params, search, legs, chosen } = useView();
  const [startsOpen] = useState(leg === chosen.length || hasLegFilter(params, leg));
  if (legs.length === 1) return <LegFilters leg={leg} range={range} />;
  return (
    <details open={startsOpen} aria-label={legName(search, leg)}>
      <summary>{legName(search, leg)}</summary>
      <LegFilters leg={leg} range={range} />
    </details>
  );
}

export function FilterPanel({ facets, step }: Props): ReactNode {
  const { params, filters, chosen, setFilters } = useView();
  const stopLimits = [undefined, ...facets.stops.map(({ stops }) => stops).filter((n) => n < 2)];
  const stopsLabel = (limit: number): string =>
    limit === 0 ? 'Nonstop only' : `Up to ${countOf(limit, 'stop')}`;
  const tick = (name: string, checked = false) => ({
    checked,
    onChange: () => setFilters({ [name]: checked ? '' : '1' }),
  });
  return (
    <>
      <fieldset>
        <legend>Stops</legend>
        {stopLimits.map((limit) => (
          <Choice
            key={limit ?? 'any'}
            group="maxStops"
            label={limit === undefined ? 'Any number' : stopsLabel(limit)}
            checked={filters.maxStops === limit}
            onChange={() => setFilters({ maxStops: String(limit ?? '') })}
          />
        ))}
      </fieldset>
      <fieldset>
        <legend>Fare</legend>
        <Choice label="With a checked bag" {...tick('bag', filters.checkedBag)} />
        <Choice
          label="Refundable"
          note="A fee may apply"
          {...tick('refundable', filters.refundable)}
        />
      </fieldset>
      {step.legs.map(
        (range, leg) =>
          leg >= chosen.length && (
            <LegSection key={`${chosen.length} ${leg}`} leg={leg} range={range} />
          ),
      )}
      {step.price && (
        <Limit
          label="Highest price"
          min={Math.ceil(step.price.min)}
          max={Math.ceil(step.price.max)}
          limit={filters.maxPrice}
          format={(price) => priceText(price, facets)}
          onSettle={(maxPrice) => setFilters({ maxPrice })}
        />
      )}
      <AirlineFilter facets={facets} step={step} />
      {Object.keys(clearing(params)).length > 0 && (
        <button type="button" className="button small" onClick={() => setFilters(clearing(params))}>
          Clear filters
        </button>
      )}
    </>
  );
}
