import type { ReactNode } from 'react';
import type { Schemas } from '../../../client/index.js';
import { extraName, extraRoute } from '../../flights/extra-words.js';
import { formatMoney } from '../../format.js';
import { Notice } from '../../ui/notice.js';
import { times } from './amounts.js';
import { type Chosen, inOrder } from './choices.js';
import type { Extras } from './use-extras.js';
import { priceWords } from './words.js';

interface Context {
  slices: Schemas['Slice'][];
  names: string[];
}

const nameOf = (one: Chosen): string => extraName({ ...one, state: 'CHOSEN' });

const whose = (one: Chosen, { slices, names }: Context): string =>
  `${names[one.passenger]}, ${extraRoute(one.segments, slices)}`;

/** Each seat and bag with its price. */
export function ChosenList(props: Context & { chosen: Chosen[]; withTerms?: boolean }): ReactNode {
  return (
    <ul className="chosen-extras">
      {inOrder(props.chosen).map((one) => (
        <li key={one.key}>
          <div>
            {nameOf(one)}
            <p className="fine">{whose(one, props)}</p>
            {props.withTerms && <p className="fine">{one.disclosures.join(' · ')}</p>}
          </div>
          <span>{priceWords(times(one.price, one.quantity))}</span>
        </li>
      ))}
    </ul>
  );
}

/** Says what became of earlier choices when the airline's list was read again. */
export function ChoiceNews({ extras, ...context }: Context & { extras: Extras }): ReactNode {
  const { lost, repriced, waiting, acknowledge } = extras;
  const name = (one: Chosen): string => `${nameOf(one)} (${whose(one, context)})`;
  const changes = [
    ...lost.map((one) => `${name(one)}: no longer on sale, and taken off the price.`),
    ...repriced.map(
      ({ now, was }) =>
        `${name(now)}: was ${formatMoney(was)}, and is now ${formatMoney(now.price)}.`,
    ),
  ];
  const seen = (
    <button type="button" className="button small" onClick={acknowledge}>
      OK
    </button>
  );
  return (
    <>
      {changes.length > 0 && (
        <Notice tone="warning" title="Your seats or bags have changed" action={seen}>
          {changes.map((change, index) => (
            <p key={index}>{change}</p>
          ))}
        </Notice>
      )}
      {waiting.length > 0 && (
        <Notice title="Your earlier choices are not in the price yet">
          <p>
            We have not heard from the airline about these: {waiting.map(name).join('; ')}. If you
            go on now, you book without them.
          </p>
        </Notice>
      )}
    </>
  );
}
