import {
  createContext,
  type ReactNode,
  type SubmitEvent,
  useEffect,
  useRef,
  useState,
} from 'react';
import { isProblem } from '../../client/index.js';
import { Failure } from './notice.js';

export type FieldErrors = Partial<Record<string, string>>;

/** Reads what was typed into the field of this name. */
export type Read = (name: string) => string;

export const FieldErrorsContext = createContext<FieldErrors>({});

/** Thrown by a form's action when the browser itself can tell what is wrong. */
export class InvalidFields extends Error {
  constructor(readonly fields: FieldErrors) {
    super('Some fields are not valid.');
  }
}

function checkFields(form: HTMLFormElement): void {
  const invalid = [...form.querySelectorAll<HTMLInputElement>('[name]:invalid')];
  const entries = invalid.map(({ name, type, validity, validationMessage }) => {
    if (type === 'checkbox') return [name, 'Tick this box to continue.'] as const;
    const isEmpty = validity.valueMissing && !validity.badInput;
    return [name, isEmpty ? 'This field is required.' : validationMessage] as const;
  });
  if (entries.length > 0) throw new InvalidFields(Object.fromEntries(entries));
}

interface Outcome {
  fields: FieldErrors;
  /** What no field on the form can show. */
  error?: unknown;
}

function toOutcome(error: unknown, form: HTMLFormElement): Outcome {
  const fields = isProblem(error) || error instanceof InvalidFields ? error.fields : {};
  const names = Object.keys(fields);
  const areAllShown = names.length > 0 && names.every((name) => form.elements.namedItem(name));
  return { fields, error: areAllShown ? undefined : error };
}

interface FormProps {
  label: string;
  /** Fields are named by their paths in the request, so the API's errors find their way back. */
  action: (read: Read) => unknown;
  submit: ReactNode;
  tone?: 'primary' | 'danger' | 'plain';
  className?: string;
  beside?: ReactNode;
  onEdit?: (form: HTMLFormElement) => void;
  children?: ReactNode;
}

/** Submits once at a time, keeps what was typed, and puts each error beside its field. */
export function Form(props: FormProps): ReactNode {
  const { label, action, submit, tone = 'primary', className = 'stack', beside, children } = props;
  const element = useRef<HTMLFormElement>(null);
  // A ref as well as state, because a second click can come before the next render.
  const isRunning = useRef(false);
  const [isBusy, setBusy] = useState(false);
  const [outcome, setOutcome] = useState<Outcome>({ fields: {} });
  const [edited, setEdited] = useState<string[]>([]);

  useEffect(() => {
    const field = element.current?.querySelector<HTMLElement>('[aria-invalid="true"]');
    field?.focus();
    // The failure is just above the button, which in a long form may be off the screen.
    if (!field && outcome.error !== undefined)
      element.current?.lastElementChild?.scrollIntoView({ block: 'nearest' });
  }, [outcome]);

  async function run(event: SubmitEvent<HTMLFormElement>): Promise<void> {
    event.preventDefault();
    if (isRunning.current) return;
    const form = event.currentTarget;
    const data = new FormData(form);
    isRunning.current = true;
    setBusy(true);
    try {
      checkFields(form);
      await action((name) => (data.get(name) as string | null) ?? '');
      setOutcome({ fields: {} });
    } catch (error) {
      setOutcome(toOutcome(error, form));
    }
    isRunning.current = false;
    setEdited([]);
    setBusy(false);
  }

  const standing = Object.entries(outcome.fields).filter(([name]) => !edited.includes(name));
  return (
    <form
      ref={element}
      aria-label={label}
      className={className}
      noValidate
      onSubmit={(event) => void run(event)}
      onChange={({ target, currentTarget }) => {
        const { name } = target as { name: string };
        if (outcome.fields[name] && !edited.includes(name)) setEdited([...edited, name]);
        props.onEdit?.(currentTarget);
      }}
    >
      <FieldErrorsContext value={Object.fromEntries(standing)}>{children}</FieldErrorsContext>
      {outcome.error !== undefined && !isBusy && <Failure error={outcome.error} />}
      <div className="actions">
        <button className={`button ${tone}`} aria-busy={isBusy}>
          {submit}
        </button>
        {beside}
      </div>
    </form>
  );
}
