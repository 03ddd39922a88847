import { type ComponentProps, type ReactNode, use, useId } from 'react';
import { FieldErrorsContext } from './form.js';

interface Labelled {
  label: string;
  name: string;
  hint?: string;
}

interface ControlProps {
  id: string;
  name: string;
  'aria-invalid': boolean;
  'aria-describedby': string | undefined;
}

interface FieldProps extends Labelled {
  children: (control: ControlProps, labelId: string) => ReactNode;
}

/** A label, a control, and under it the field's error or else its hint. */
export function Field({ label, name, hint, children }: FieldProps): ReactNode {
  const id = useId();
  const error = use(FieldErrorsContext)[name];
  const note = error ?? hint;
  const described = { 'aria-invalid': !!error, 'aria-describedby': note && `${id}-note` };
  return (
    <div className="field">
      <label id={`${id}-label`} htmlFor={id}>
        {label}
      </label>
      {children({ id, name, ...described }, `${id}-label`)}
      {note && (
        <p id={`${id}-note`} className={error ? 'field-error' : 'fine'}>
          {note}
        </p>
      )}
    </div>
  );
}

export function TextField(props: Labelled & ComponentProps<'input'>): ReactNode {
  const { label, name, hint, ...input } = props;
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => <input required {...control} {...input} />}
    </Field>
  );
}

export type Option = readonly [value: string | number, text: string];

export function SelectField(
  props: Labelled & ComponentProps<'select'> & { options: readonly Option[] },
): ReactNode {
  const { label, name, hint, options, ...select } = props;
  return (
    <Field label={label} name={name} hint={hint}>
      {(control) => (
        <select required {...control} {...select}>
          {options.map(([value, text]) => (
            <option key={value} value={value}>
              {text}
            </option>
          ))}
        </select>
      )}
    </Field>
  );
}
