import { type ReactNode, useEffect, useRef } from 'react';
import type { Schemas } from '../../client/index.js';
import { formatMoney, formatUnlessZero } from '../format.js';
import { NamedExtras } from '../trips/travellers.js';
import { Facts } from '../ui/facts.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Section } from '../ui/section.js';
import { describeRefund } from './change-words.js';
import { LegComparison } from './leg-comparison.js';
import { newLeg, otherCabin, presentCabin } from './offer-card.js';

type Offer = Schemas['ChangeOffer'];

/** What is left of the price without the penalty and the fee. Below zero for a cheaper flight. */
function fareDifference({ due, refund, penalty, serviceFee }: Offer): Schemas['Money'] {
  const decimals = due.amount.split('.')[1]?.length ?? 0;
  const units = (money?: Schemas['Money'] | null): number =>
    Math.round(Number(money?.amount ?? 0) * 10 ** decimals);
  const rest = units(due) - units(refund?.amount) - units(penalty) - units(serviceFee);
  return { ...due, amount: (rest / 10 ** decimals).toFixed(decimals) };
}

function ChangePrice({ offer }: { offer: Offer }): ReactNode {
  const { due, refund, penalty, serviceFee } = offer;
  return (
    <div className="price-parts">
      <Facts
        facts={{
          [penalty ? 'Fare difference' : 'Difference, with any penalty']: formatMoney(
            fareDifference(offer),
          ),
          'The airline’s penalty': penalty && formatMoney(penalty),
          'Service fee': formatUnlessZero(serviceFee),
        }}
      />
      <p className="spread">
        To pay <span className="price">{formatMoney(due)}</span>
      </p>
      {refund && (
        <Notice tone={refund.refundTo === 'CARD' ? 'good' : 'info'} title={describeRefund(refund)}>
          {refund.refundTo === 'AIRLINE_CREDIT' && <p>No money goes back to the card.</p>}
        </Notice>
      )}
    </div>
  );
}

interface Props {
  offer: Offer;
  booking: Schemas['Booking'];
  /** The button's words when something is due. */
  payLabel: string;
  onConfirm: () => Promise<void>;
  onBack: () => void;
}

/** All that a change does, before it is paid for. */
export function ChangeReview({ offer, booking, payLabel, onConfirm, onBack }: Props): ReactNode {
  const top = useRef<HTMLDivElement>(null);
  // The button that led here is gone, and may have been far down the list.
  useEffect(() => {
    top.current?.focus({ preventScroll: true });
    scrollTo(0, 0);
  }, []);
  const before = booking.itinerary[offer.slice] as Schemas['Slice'];
  const cabin = otherCabin(offer, booking);
  const isDue = Number(offer.due.amount) > 0;
  const back = (
    <button type="button" className="button" onClick={onBack}>
      Back to the flights
    </button>
  );
  return (
    <div ref={top} tabIndex={-1} className="columns change-review">
      <Section title="Check the change">
        <LegComparison before={before} after={newLeg(offer)} headings={['Booked', 'New']} />
        {cabin && (
          <Notice tone="warning" title={`The new flight is in another cabin: ${cabin}`}>
            <p>The booked flight is in {presentCabin(offer, booking)}.</p>
          </Notice>
        )}
        {offer.lostExtras.length > 0 && (
          <Notice tone="warning" title="These seats and bags will be lost">
            <NamedExtras extras={offer.lostExtras} booking={booking} />
            <p>They go with the old flight, and are not refunded. The airline may sell new ones.</p>
          </Notice>
        )}
        <p className="fine">
          {booking.passengers.length > 1 && 'The change is for every traveller. '}
          {booking.itinerary.length > 1 && 'The rest of the trip stays as it is.'}
        </p>
      </Section>
      <Section title="Price of the change">
        <ChangePrice offer={offer} />
        <Form
          label="Confirm the change"
          action={onConfirm}
          submit={isDue ? payLabel : 'Confirm the change'}
          beside={back}
        >
          <p className="fine">
            {isDue
              ? 'The card is charged only once the airline has confirmed. Until then the booked flight stays valid.'
              : 'The change goes to the airline at once.'}{' '}
            It cannot be undone.
          </p>
        </Form>
      </Section>
    </div>
  );
}
