import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { countOf, formatMoney, inWords } from '../format.js';
import { Icon } from '../ui/icon.js';

type Fare = Schemas['Fare'];
type Term = [icon: 'check' | 'cross' | 'dash', text: string];

export function fareName({ brand, cabinClass }: Fare): string {
  return brand ?? inWords(cabinClass);
}

function bags(count: number, kind: string): Term {
  return count > 0 ? ['check', countOf(count, kind)] : ['cross', `No ${kind}`];
}

function condition(terms: Fare['refund'], noun: string, adjective: string): Term {
  if (!terms) return ['dash', `${noun} terms not stated`];
  if (!terms.allowed) return ['cross', `Not ${adjective.toLowerCase()}`];
  if (!terms.penalty) return ['check', `${adjective}, fee not stated`];
  if (Number(terms.penalty.amount) === 0) return ['check', `${adjective}, no airline fee`];
  return ['check', `${noun} fee ${formatMoney(terms.penalty)}`];
}

const bagsOf = (fare: Fare): Term[] => [
  bags(fare.carryOnBags, 'cabin bag'),
  bags(fare.checkedBags, 'checked bag'),
];

function Terms({ terms }: { terms: Term[] }): ReactNode {
  return (
    <ul className="terms">
      {terms.map(([icon, text]) => (
        <li key={text} data-included={icon === 'check'}>
          <Icon name={icon} />
          {text}
        </li>
      ))}
    </ul>
  );
}

export function FareBags({ fare }: { fare: Fare }): ReactNode {
  return <Terms terms={bagsOf(fare)} />;
}

export function FareTerms({ fare }: { fare: Fare }): ReactNode {
  const change = condition(fare.change, 'Change', 'Changeable');
  const refund = condition(fare.refund, 'Refund', 'Refundable');
  return <Terms terms={[...bagsOf(fare), change, refund]} />;
}

export function BagFeesNote(): ReactNode {
  return (
    <p className="bag-note">
      <Icon name="bag" />
      Bag fees may apply. Each fare shows the bags that it includes, and the airline charges for
      others.
    </p>
  );
}

/** A fare's rules are the airline's, and say nothing of the seller's own fee. */
export function KeptFeeNote({ fee }: { fee: Schemas['Money'] }): ReactNode {
  if (Number(fee.amount) === 0) return null;
  return (
    <p className="fine">
      If you choose to cancel, we keep our service fee of {formatMoney(fee)}, even on a refundable
      fare. It goes back if the airline or we are at fault.
    </p>
  );
}
