import { type ReactNode, use, useId } from 'react';
import type { Schemas } from '../../client/index.js';
import { formatMoney } from '../format.js';
import { FieldErrorsContext } from '../ui/form.js';
import { Notice } from '../ui/notice.js';

export const ACCEPT_PRICE = 'acceptPrice';

interface Props {
  seen: Schemas['Money'];
  total: Schemas['Money'];
}

export function PriceChange({ seen, total }: Props): ReactNode {
  const id = useId();
  const error = use(FieldErrorsContext)[ACCEPT_PRICE];
  return (
    <Notice tone="warning" title="The price has changed">
      <p>
        This fare was {formatMoney(seen)}, and the airline now asks {formatMoney(total)}. Check its
        terms too. Nothing has been charged.
      </p>
      <label className="choice">
        <input
          type="checkbox"
          name={ACCEPT_PRICE}
          required
          aria-invalid={!!error}
          aria-describedby={error && id}
        />
        <strong>I accept the new price of {formatMoney(total)}</strong>
      </label>
      {error && (
        <p id={id} className="field-error">
          {error}
        </p>
      )}
    </Notice>
  );
}
