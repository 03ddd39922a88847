import type { ReactNode } from 'react';
import type { Schemas } from '../../../client/index.js';
import { bagName, extraRoute } from '../../flights/extra-words.js';
import { countOf, inWords } from '../../format.js';
import { Icon } from '../../ui/icon.js';
import type { OnSale } from './choices.js';
import type { Extras } from './use-extras.js';
import { priceWords } from './words.js';

interface StepperProps {
  /** What is counted, for screen readers. */
  label: string;
  value: number;
  most: number;
  onChange: (value: number) => void;
}

/** Its buttons keep the focus at a limit, which `disabled` ones would drop. */
function Stepper({ label, value, most, onChange }: StepperProps): ReactNode {
  const step = (name: string, sign: string, to: number): ReactNode => {
    const isPastLimit = to < 0 || to > most;
    return (
      <button
        type="button"
        className="button"
        aria-label={name}
        aria-disabled={isPastLimit}
        onClick={() => !isPastLimit && onChange(to)}
      >
        {sign}
      </button>
    );
  };
  return (
    <div className="stepper" role="group" aria-label={label}>
      {step('One fewer', '−', value - 1)}
      <output>{value}</output>
      {step('One more', '+', value + 1)}
    </div>
  );
}

function sizeOf({ maxLengthCm, maxHeightCm, maxDepthCm }: Schemas['Bag']): string | undefined {
  const sides = [maxLengthCm, maxHeightCm, maxDepthCm].filter(Boolean);
  return sides.length > 0 ? `up to ${sides.join(' × ')} cm` : undefined;
}

interface Props {
  quote: Schemas['Quote'];
  names: string[];
  extras: Extras;
}

export function Bags({ quote: { fare, flight }, names, extras }: Props): ReactNode {
  const offers = extras.onSale.filter(({ bag }) => bag);
  if (offers.length === 0) return null;

  function drawOffer(offer: OnSale): ReactNode {
    const { key, bag, price, maxQuantity, passenger, segments } = offer;
    if (!bag) return null;
    const flights = extraRoute(segments, flight.slices);
    const name = inWords(bagName(bag).replace(/^1 /, ''));
    const facts = [flights, sizeOf(bag), `${maxQuantity} at most`];
    return (
      <li key={key} className="extra-row">
        <Icon name="bag" />
        <div>
          <strong>{name}</strong> · {priceWords(price)}
          {maxQuantity > 1 && ' each'}
          <p className="fine">{facts.filter(Boolean).join(' · ')}</p>
        </div>
        <Stepper
          label={`${name} for ${names[passenger]}, ${flights}`}
          value={extras.chosen.find((one) => one.key === key)?.quantity ?? 0}
          most={maxQuantity}
          onChange={(quantity) => extras.choose(offer, quantity)}
        />
      </li>
    );
  }

  const included = (count: number, kind: string): string =>
    count > 0 ? countOf(count, kind) : `no ${kind}`;
  return (
    <div className="stack">
      <div>
        <h3>Bags</h3>
        <p className="fine">
          This fare includes {included(fare.carryOnBags, 'cabin bag')} and{' '}
          {included(fare.checkedBags, 'checked bag')}. You can add more here.
        </p>
      </div>
      {names.map((name, passenger) => {
        const own = offers.filter((offer) => offer.passenger === passenger);
        return (
          own.length > 0 && (
            <div key={passenger}>
              {names.length > 1 && <h4 className="eyebrow">{name}</h4>}
              <ul className="extra-rows">{own.map(drawOffer)}</ul>
            </div>
          )
        );
      })}
    </div>
  );
}
