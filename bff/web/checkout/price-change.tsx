import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { formatMoney } from '../format.js';
import { Notice } from '../ui/notice.js';
import { TickBox } from '../ui/tick-box.js';

type Money = Schemas['Money'];

export const ACCEPT_PRICE = 'acceptPrice';

interface Props {
  /** Absent if it has moved and then come back. */
  fareBefore?: Money;
  fare: Money;
  /** The total to accept, with seats and bags. Absent while it can still be changed. */
  toAccept?: Money;
}

export function PriceChange({ fareBefore, fare, toAccept }: Props): ReactNode {
  return (
    <Notice tone="warning" title="The price has changed">
      <p>
        {fareBefore &&
          `This fare was ${formatMoney(fareBefore)}, and is now ${formatMoney(fare)}. Check its terms too. `}
        Nothing has been charged.
      </p>
      {toAccept && (
        <TickBox key={toAccept.amount} name={ACCEPT_PRICE}>
          <strong>I accept the new price of {formatMoney(toAccept)}</strong>
          {toAccept.amount !== fare.amount && ', with seats and bags'}
        </TickBox>
      )}
    </Notice>
  );
}
