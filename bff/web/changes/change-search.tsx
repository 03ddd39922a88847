import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { routeName } from '../flights/journey.js';
import { formatDay, formatDayAndYear } from '../format.js';
import { TextField } from '../ui/field.js';
import { Form } from '../ui/form.js';
import { Icon } from '../ui/icon.js';
import { addDays, dayOf, type Days, daysFor, hasLeft, isWithin } from './change-days.js';
import { describeDeparture } from './change-words.js';

export interface Search {
  slice: number;
  date?: string;
}

/** In place of the browser's words, which give a limit and not its reason. */
function explainLimits(input: HTMLInputElement, { min, max = '' }: Days): void {
  const { rangeUnderflow, rangeOverflow } = input.validity;
  const early = `Choose ${formatDayAndYear(min)} or later. A flight cannot leave in the past, or before the one ahead of it lands.`;
  const late = `Choose ${formatDayAndYear(max)} or earlier, or change the next flight of this trip first.`;
  input.setCustomValidity(rangeUnderflow ? early : rangeOverflow ? late : '');
}

interface Props {
  itinerary: Schemas['Slice'][];
  search: Search;
  onSearch: (search: Search) => void;
}

/** Which leg, and to which day. */
export function ChangeSearch({ itinerary, search: { slice, date }, onSearch }: Props): ReactNode {
  const days = daysFor(itinerary, slice);
  return (
    <div className="card stack">
      <fieldset className="leg-choices">
        <legend>Flight to change</legend>
        {itinerary.map((leg, index) => (
          <label key={index} className="leg-choice">
            <input
              type="radio"
              name="slice"
              checked={index === slice}
              disabled={hasLeft(leg)}
              onChange={() => onSearch({ slice: index })}
            />
            <span>
              <strong>{routeName(leg)}</strong>{' '}
              <span className="fine">{hasLeft(leg) ? 'Has left' : describeDeparture(leg)}</span>
            </span>
          </label>
        ))}
      </fieldset>
      <Form
        key={slice}
        label="Find other flights"
        className="inline-form change-date"
        action={(read) => onSearch({ slice, date: read('date') })}
        submit="Show flights"
      >
        <TextField
          key={date}
          label="New date"
          name="date"
          type="date"
          {...days}
          defaultValue={date ?? dayOf(itinerary[slice] as Schemas['Slice'])}
          onChange={({ target }) => explainLimits(target, days)}
        />
      </Form>
    </div>
  );
}

interface DayProps {
  date: string;
  days: Days;
  onPick: (date: string) => void;
}

/** The day that is shown, between the day before and the day after. */
export function NearbyDays({ date, days, onPick }: DayProps): ReactNode {
  function step(by: number, name: string): ReactNode {
    const day = addDays(date, by);
    return (
      <button
        type="button"
        className="button"
        disabled={!isWithin(day, days)}
        onClick={() => onPick(day)}
      >
        <Icon name="chevron" />
        <span className="visually-hidden">{name}: </span>
        {formatDay(day)}
      </button>
    );
  }
  return (
    <div className="change-days">
      {step(-1, 'Day before')}
      <h2 aria-live="polite">{formatDayAndYear(date)}</h2>
      {step(1, 'Day after')}
    </div>
  );
}
