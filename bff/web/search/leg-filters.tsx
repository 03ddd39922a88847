import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { formatDuration, formatTime } from '../format.js';
import { type Option, SelectField } from '../ui/field.js';
import { Choice, Limit } from './filter-controls.js';
import { type LegFilter, nameFor, readList, TIMES, toggled } from './filter-url.js';
import { useView } from './use-view.js';

type Airports = Schemas['LegRange']['origins'];

const TIME_OPTIONS: Option[] = [
  ['', 'Any time'],
  ...TIMES.map(({ name, label, window }): Option => [
    name,
    `${label}, from ${formatTime(`2000-01-01T${window}`)}`,
  ]),
];

export function LegFilters({ leg, range }: { leg: number; range: Schemas['LegRange'] }): ReactNode {
  const { params, filters, setFilters } = useView();

  function times(filter: LegFilter, label: string): ReactNode {
    const name = nameFor(filter, leg);
    return (
      <SelectField
        label={label}
        name={name}
        required={false}
        options={TIME_OPTIONS}
        value={params.get(name) ?? ''}
        onChange={({ target }) => setFilters({ [name]: target.value })}
      />
    );
  }

  function airports(filter: LegFilter, legend: string, options: Airports): ReactNode {
    const name = nameFor(filter, leg);
    const ticked = readList(params, name);
    if (options.length < 2) return null;
    return (
      <fieldset>
        <legend>{legend}</legend>
        {options.map(({ code, name: label }) => (
          <Choice
            key={code}
            label={label.replace(/( International)? Airport$/, '')}
            note={code}
            checked={ticked.includes(code)}
            onChange={() => setFilters({ [name]: toggled(ticked, code) })}
          />
        ))}
      </fieldset>
    );
  }

  const { min = 0, max = 0 } = range.durationMinutes ?? {};
  return (
    <div className="filter-list">
      {times('time', 'Departure time')}
      {times('arrival', 'Arrival time')}
      <Limit
        label="Longest journey"
        min={Math.ceil(min / 60)}
        max={Math.ceil(max / 60)}
        limit={Number(filters.maxMinutes?.[leg]) / 60 || undefined}
        format={(hours) => formatDuration(hours * 60)}
        onSettle={(hours) => setFilters({ [nameFor('hours', leg)]: hours })}
      />
      {airports('from', 'Leave from', range.origins)}
      {airports('to', 'Arrive at', range.destinations)}
    </div>
  );
}
