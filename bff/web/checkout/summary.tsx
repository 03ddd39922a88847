import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { BagFeesNote, FareTerms, fareName } from '../flights/fare-terms.js';
import { ends, tripName } from '../flights/journey.js';
import { PriceParts } from '../flights/price-parts.js';
import { Timeline } from '../flights/timeline.js';
import { formatDayAndYear } from '../format.js';
import { SimulatedNote } from '../ui/notice.js';
import { Section } from '../ui/section.js';
import type { Choice } from './choice.js';
import { type Chosen, withExtras } from './extras/choices.js';
import { ChosenList } from './extras/chosen-list.js';

type Quote = Schemas['Quote'];

export function QuotedPrice({ quote, extras }: { quote: Quote; extras: Chosen[] }): ReactNode {
  const { total, fare, breakdown } = quote;
  // A new total can come without its parts.
  const isItemised = total.amount === fare.total.amount;
  const parts = { ...breakdown, extras: withExtras(breakdown.extras, extras) };
  return (
    <PriceParts total={withExtras(total, extras)} breakdown={isItemised ? parts : undefined} />
  );
}

/** The flights and the price, beside the form. */
export function Summary({
  chosen,
  extras,
}: {
  chosen: Choice | Quote;
  extras: Chosen[];
}): ReactNode {
  const { flight, fare } = chosen;
  const quote = 'total' in chosen ? chosen : undefined;
  const names = quote?.passengers.map((_, index) => `Traveller ${index + 1}`) ?? [];
  return (
    <Section title={tripName(flight)} className="card checkout-summary">
      {flight.slices.map((slice, index) => (
        <div key={index}>
          <h3 className="eyebrow">{formatDayAndYear(ends(slice.segments)[0].departsAt)}</h3>
          <Timeline slice={slice} />
        </div>
      ))}
      <hr />
      <div>
        <h3 className="eyebrow">{fareName(fare)} fare</h3>
        <FareTerms fare={fare} />
      </div>
      <BagFeesNote />
      {extras.length > 0 && (
        <div className="summary-extras">
          <h3 className="eyebrow">Your seats and bags</h3>
          <ChosenList chosen={extras} slices={flight.slices} names={names} />
        </div>
      )}
      <hr />
      {quote ? <QuotedPrice quote={quote} extras={extras} /> : <PriceParts total={fare.total} />}
      {chosen.simulated && <SimulatedNote />}
    </Section>
  );
}
