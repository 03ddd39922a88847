import { type ReactNode, useRef } from 'react';
import { flushSync } from 'react-dom';
import type { Schemas } from '../../client/index.js';
import { type Option, SelectField, TextField } from '../ui/field.js';
import { accountFields, readAccounts } from './person.js';
import type { Typed } from './typed.js';
import './travellers.css';

const MAX_ACCOUNTS = 10;

interface Props {
  typed: Typed;
  /** The airlines to choose from. Without them, any airline's code can be typed. */
  programmes?: [code: string, name: string][];
}

export function LoyaltyFields({ typed, programmes }: Props): ReactNode {
  const element = useRef<HTMLDivElement>(null);
  const accounts = readAccounts(typed.read);
  const unused = programmes?.filter(([code]) => !accounts.some(({ airline }) => airline === code));
  const hasRoom = accounts.length < MAX_ACCOUNTS && unused?.length !== 0;

  /** The button that was pressed may go, so the focus is given a new place. */
  function change(to: Schemas['LoyaltyAccount'][], focused: string): void {
    flushSync(() => typed.write(accountFields(to)));
    [...(element.current?.querySelectorAll<HTMLElement>(focused) ?? [])].at(-1)?.focus();
  }

  function drawAccount({ airline }: Schemas['LoyaltyAccount'], index: number): ReactNode {
    const field = (name: string) => typed.field(`loyaltyAccounts[${index}].${name}`);
    // It may have been typed for another fare.
    const isForeign = airline !== '' && !programmes?.some(([code]) => code === airline);
    const options: Option[] = [['', 'Choose'], ...(programmes ?? [])];
    if (isForeign) options.push([airline, `${airline} (not counted on this fare)`]);
    return (
      <div key={index} className="loyalty-row">
        {programmes ? (
          <SelectField label="Airline" options={options} {...field('airline')} />
        ) : (
          <TextField
            label="Airline code"
            hint="Such as BA."
            maxLength={10}
            autoCapitalize="characters"
            {...field('airline')}
          />
        )}
        <TextField label="Frequent-flyer number" {...field('number')} />
        <button
          type="button"
          className="link"
          aria-label={`Remove frequent-flyer number ${index + 1}`}
          onClick={() => change(accounts.toSpliced(index, 1), 'button')}
        >
          Remove
        </button>
      </div>
    );
  }

  const added = { airline: unused?.length === 1 ? (unused[0]?.[0] ?? '') : '', number: '' };
  return (
    <div className="stack loyalty" ref={element}>
      {accounts.map(drawAccount)}
      {hasRoom && (
        <button
          type="button"
          className="link"
          onClick={() => change([...accounts, added], '[name$=".airline"]')}
        >
          Add {accounts.length > 0 ? 'another' : 'a'} frequent-flyer number
        </button>
      )}
    </div>
  );
}
