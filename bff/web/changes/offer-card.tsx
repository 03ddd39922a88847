import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { Timeline } from '../flights/timeline.js';
import { formatMoney, formatUnlessZero, inWords } from '../format.js';
import { describeDeparture, describeRefund, REFUND_FORMS } from './change-words.js';

type Offer = Schemas['ChangeOffer'];
type Booking = Schemas['Booking'];

export const newLeg = ({ slices, slice }: Offer): Schemas['Slice'] =>
  slices[slice] as Schemas['Slice'];

/** The cabin of the leg that an offer replaces. An earlier change may have moved it from the fare's. */
export function presentCabin({ slice }: Offer, { changes, fare }: Booking): string {
  const made = changes.findLast((one) => one.slice === slice && one.status === 'CONFIRMED');
  return inWords(made?.cabinClass ?? fare.cabinClass);
}

/** The offer's cabin, if it differs from that one. */
export function otherCabin(offer: Offer, booking: Booking): string | undefined {
  const cabin = offer.cabinClass && inWords(offer.cabinClass);
  return cabin && cabin !== presentCabin(offer, booking) ? cabin : undefined;
}

function describeFees({ due, refund, penalty, serviceFee }: Offer): string {
  const fees = [
    penalty && formatUnlessZero(penalty) && `the airline’s ${formatMoney(penalty)} penalty`,
    formatUnlessZero(serviceFee) && `our ${formatMoney(serviceFee)} service fee`,
  ].filter(Boolean);
  const counted = `${refund && !formatUnlessZero(due) ? 'After' : 'Includes'} ${fees.join(' and ')}.`;
  const none = penalty ? !formatUnlessZero(penalty) && 'No penalty.' : 'Any penalty is included.';
  return [fees.length > 0 && counted, none].filter(Boolean).join(' ');
}

function OfferPrice({ offer: { due, refund } }: { offer: Offer }): ReactNode {
  const isRefund = refund && !formatUnlessZero(due);
  return (
    <p>
      <strong className={`price ${isRefund ? 'gain' : ''}`}>
        {formatMoney(isRefund ? refund.amount : due)}
      </strong>{' '}
      <span className="fine">
        {isRefund ? REFUND_FORMS[refund.refundTo] : 'to pay'}
        {refund && !isRefund && `, and ${describeRefund(refund)}`}
      </span>
    </p>
  );
}

interface Props {
  offer: Offer;
  booking: Booking;
  onChoose: () => void;
}

export function OfferCard({ offer, booking, onChoose }: Props): ReactNode {
  const leg = newLeg(offer);
  const cabin = otherCabin(offer, booking);
  return (
    <li className="card change-offer">
      <div className="stack">
        <Timeline slice={leg} />
        <p className="fine">
          {cabin && <span className="badge warning">Other cabin: {cabin}</span>}{' '}
          {describeFees(offer)}
        </p>
      </div>
      <div className="change-offer-price">
        <OfferPrice offer={offer} />
        <button type="button" className="button primary" onClick={onChoose}>
          Select<span className="visually-hidden"> {describeDeparture(leg)}</span>
        </button>
      </div>
    </li>
  );
}
