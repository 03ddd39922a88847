import type { ReactNode } from 'react';
import { Icon } from '../../ui/icon.js';
import type { OnSale } from './choices.js';
import { bandOf, type Look } from './seat-states.js';
import { priceRange } from './words.js';

interface MarkProps {
  look: Look;
  hasConditions?: boolean;
  children?: ReactNode;
}

/** A seat as it is drawn. Each look has a shape or a sign of its own, as well as a colour. */
export function SeatMark({ look, hasConditions, children }: MarkProps): ReactNode {
  const sign = { chosen: <Icon name="check" />, unavailable: <Icon name="cross" /> };
  return (
    <span className="seat" data-look={look} data-conditions={hasConditions} aria-hidden="true">
      {look === 'chosen' || look === 'unavailable' ? sign[look] : children}
    </span>
  );
}

/** `companion` is the number of another traveller who has a seat on this flight. */
export function SeatLegend(props: { offers: OnSale[]; companion?: number }): ReactNode {
  const { offers, companion } = props;
  const band = bandOf(offers);
  const bands = (['free', 'standard', 'dearer'] as const).flatMap((look) => {
    const prices = offers.filter((offer) => band(offer) === look).map(({ price }) => price);
    return prices.length > 0
      ? { look, words: look === 'free' ? 'No charge' : priceRange(prices) }
      : [];
  });
  return (
    <ul className="seat-legend" aria-label="Legend">
      {bands.map(({ look, words }) => (
        <li key={look}>
          <SeatMark look={look} /> {words}
        </li>
      ))}
      {offers.some(({ disclosures }) => disclosures.length > 0) && (
        <li>
          <SeatMark look="standard" hasConditions /> Has conditions
        </li>
      )}
      <li>
        <SeatMark look="chosen" /> Chosen
      </li>
      {companion && (
        <li>
          <SeatMark look="companion">{companion}</SeatMark> With you
        </li>
      )}
      <li>
        <SeatMark look="unavailable" /> Not available
      </li>
    </ul>
  );
}
