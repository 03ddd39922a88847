import { type ChangeEvent, useRef, useState } from 'react';
import type { Read } from '../ui/form.js';

export type Values = Partial<Record<string, string>>;

interface FieldProps {
  name: string;
  value: string;
  autoComplete: string;
  onChange: (event: ChangeEvent<HTMLInputElement | HTMLSelectElement>) => void;
}

/** The text of a form's fields by name, for a form that code fills in as well as people. */
export interface Typed {
  read: Read;
  write: (changes: Values) => void;
  /** What a field needs. `autofill` is the browser's name for its content. */
  field: (name: string, autofill?: string) => FieldProps;
}

export function useTyped(initial: () => Values, onEdit?: (values: Values) => void): Typed {
  const [values, setValues] = useState(initial);
  // A browser's autofill changes many fields before the next render.
  const latest = useRef(values);
  const read: Read = (name) => values[name] ?? '';
  function write(changes: Values): void {
    latest.current = { ...latest.current, ...changes };
    setValues(latest.current);
    onEdit?.(latest.current);
  }
  return {
    read,
    write,
    field: (name, autoComplete = 'off') => ({
      name,
      value: read(name),
      autoComplete,
      onChange: ({ target }) => write({ [name]: target.value }),
    }),
  };
}

/** One traveller's fields in a booking's form. */
export function passengerIn(form: Typed, index: number): Typed {
  const pathOf = (name: string): string => `passengers[${index}].${name}`;
  return {
    read: (name) => form.read(pathOf(name)),
    write: (changes) =>
      form.write(
        Object.fromEntries(Object.entries(changes).map(([name, text]) => [pathOf(name), text])),
      ),
    // A section each, so that a browser does not fill every traveller with one person.
    field: (name, autofill) =>
      form.field(pathOf(name), autofill && `section-traveller${index} ${autofill}`),
  };
}
