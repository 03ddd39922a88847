import { type ReactNode, useEffect, useEffectEvent, useId, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { countOf, formatRoughPrice, formatTime } from '../format.js';
import { type Filters, NO_FILTERS, type SetFilters, TIMES } from './filter-url.js';

const FIRST_AIRLINES = 8;
const DRAGGING_PAUSE_MS = 200;

interface Props {
  facets: Schemas['Facets'];
  filters: Filters;
  setFilters: SetFilters;
}

interface ChoiceProps {
  /** Choices of one group exclude each other. */
  group?: string;
  label: string;
  note?: string;
  checked: boolean;
  onChange: () => void;
}

function Choice({ group, label, note, ...input }: ChoiceProps): ReactNode {
  return (
    <label className="choice">
      <input type={group ? 'radio' : 'checkbox'} name={group} {...input} />
      <span>{label}</span> <span className="fine">{note}</span>
    </label>
  );
}

function PriceFilter({ facets: { price, currency }, filters, setFilters }: Props): ReactNode {
  const id = useId();
  const [dragged, setDragged] = useState<number>();
  const max = Math.ceil(price?.max ?? 0);
  const settle = useEffectEvent((limit: number) => {
    setFilters({ maxPrice: limit < max ? String(limit) : '' });
    setDragged(undefined);
  });
  useEffect(() => {
    if (dragged === undefined) return;
    const timer = setTimeout(() => settle(dragged), DRAGGING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [dragged]);

  if (!price || !currency) return null;
  const value = dragged ?? filters.maxPrice ?? max;
  const shown = formatRoughPrice(value, currency);
  return (
    <div className="price-filter">
      <label htmlFor={id}>Highest price</label>
      <span className="fine">{shown}</span>
      <input
        id={id}
        type="range"
        min={Math.ceil(price.min)}
        max={max}
        value={value}
        aria-valuetext={shown}
        onChange={({ target }) => setDragged(target.valueAsNumber)}
      />
    </div>
  );
}

function AirlineFilter({ facets, filters: { airlines = [] }, setFilters }: Props): ReactNode {
  const [showsAll, setShowsAll] = useState(false);
  const shown = facets.airlines.filter(
    ({ code }, index) => showsAll || index < FIRST_AIRLINES || airlines.includes(code),
  );
  const toggled = (code: string): string[] =>
    airlines.includes(code) ? airlines.filter((other) => other !== code) : [...airlines, code];
  return (
    <fieldset>
      <legend>Airlines</legend>
      {shown.map(({ code, name, minPrice }) => (
        <Choice
          key={code}
          label={name}
          note={facets.currency ? formatRoughPrice(minPrice, facets.currency) : ''}
          checked={airlines.includes(code)}
          onChange={() => setFilters({ airlines: toggled(code).join(',') })}
        />
      ))}
      {facets.airlines.length > FIRST_AIRLINES && (
        <button type="button" className="link" onClick={() => setShowsAll(!showsAll)}>
          {showsAll ? 'Fewer airlines' : `All ${facets.airlines.length} airlines`}
        </button>
      )}
    </fieldset>
  );
}

export function FilterPanel(props: Props): ReactNode {
  const { facets, filters, setFilters } = props;
  const stopLimits = [undefined, ...facets.stops.map(({ stops }) => stops).filter((n) => n < 2)];
  const stopsLabel = (limit: number): string =>
    limit === 0 ? 'Nonstop only' : `Up to ${countOf(limit, 'stop')}`;
  const { sort, ...narrowing } = filters;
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
        <legend>Departure time</legend>
        {[undefined, ...TIMES].map((time) => (
          <Choice
            key={time?.name ?? 'any'}
            group="time"
            label={time?.label ?? 'Any time'}
            note={time && `from ${formatTime(`2000-01-01T${time.departAfter}`)}`}
            checked={filters.departAfter === time?.departAfter}
            onChange={() => setFilters({ time: time?.name ?? '' })}
          />
        ))}
      </fieldset>
      <PriceFilter {...props} />
      <AirlineFilter {...props} />
      {Object.values<unknown>(narrowing).some((value) => value !== undefined) && (
        <button type="button" className="button small" onClick={() => setFilters(NO_FILTERS)}>
          Clear filters
        </button>
      )}
    </>
  );
}
