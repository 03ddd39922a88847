import type { ReactNode } from 'react';
import { dayFromNow, formatDate } from '../format.js';
import { TextField } from '../ui/field.js';
import { Icon } from '../ui/icon.js';
import { PlaceField } from './place-field.js';
import type { Leg } from './search-url.js';

const MAX_LEGS = 6;

interface DateProps {
  label: string;
  name: string;
  /** The day of the flight before, if it has one. */
  after?: string;
  value: string;
  onChange: (date: string) => void;
}

export function DateField({ label, name, after, value, onChange }: DateProps): ReactNode {
  const min = after || dayFromNow(0);
  const problem = `The ${label.toLowerCase()} must be ${formatDate(min)} or later.`;
  return (
    <TextField
      label={label}
      name={name}
      type="date"
      min={min}
      value={value}
      ref={(input) => input?.setCustomValidity(input.validity.rangeUnderflow ? problem : '')}
      onChange={({ target }) => onChange(target.value)}
    />
  );
}

interface LegProps {
  /** What the names of its fields begin with. */
  prefix?: string;
  /** As typed. */
  leg: Leg;
  after?: string;
  onChange: (leg: Leg) => void;
  /** Goes beside the date. */
  children?: ReactNode;
}

export function LegFields({ prefix = '', leg, after, onChange, children }: LegProps): ReactNode {
  const bound = (field: keyof Leg) => ({
    name: prefix + field,
    value: leg[field],
    onChange: (text: string) => onChange({ ...leg, [field]: text }),
  });
  const swap = (): void => onChange({ ...leg, origin: leg.destination, destination: leg.origin });
  return (
    <>
      <div className="search-places">
        <PlaceField label="From" {...bound('origin')} />
        <button type="button" className="button swap" aria-label="Swap places" onClick={swap}>
          <Icon name="swap" />
        </button>
        <PlaceField label="To" {...bound('destination')} />
      </div>
      <div className="search-dates">
        <DateField label="Departure date" after={after} {...bound('date')} />
        {children}
      </div>
    </>
  );
}

/** A new leg begins where the last one ends. */
export const withNextLeg = (legs: Leg[]): Leg[] => [
  ...legs,
  { origin: legs.at(-1)?.destination ?? '', destination: '', date: '' },
];

/** The next leg goes on beginning where this one ends, until it is given a place of its own. */
function withEdit(legs: Leg[], index: number, edited: Leg): Leg[] {
  const next = legs[index + 1];
  const changed = legs.with(index, edited);
  if (!next || next.origin !== legs[index]?.destination) return changed;
  return changed.with(index + 1, { ...next, origin: edited.destination });
}

export function MultiCityFields(props: {
  legs: Leg[];
  onChange: (legs: Leg[]) => void;
}): ReactNode {
  const { legs, onChange } = props;
  return (
    <div className="search-legs">
      {legs.map((leg, index) => (
        <fieldset key={index} className="search-leg">
          <legend>Flight {index + 1}</legend>
          <LegFields
            prefix={`slices[${index}].`}
            leg={leg}
            after={legs[index - 1]?.date}
            onChange={(edited) => onChange(withEdit(legs, index, edited))}
          >
            {legs.length > 2 && (
              <button
                type="button"
                className="link"
                onClick={() => onChange(legs.toSpliced(index, 1))}
              >
                Remove flight {index + 1}
              </button>
            )}
          </LegFields>
        </fieldset>
      ))}
      {legs.length < MAX_LEGS && (
        <button type="button" className="button small" onClick={() => onChange(withNextLeg(legs))}>
          Add a flight
        </button>
      )}
    </div>
  );
}
