import { type ReactNode, useState } from 'react';
import type { Schemas } from '../../client/index.js';
import { api, MINUTE_MS } from '../api.js';
import {
  CHANGE_LOOKS,
  describeDeparture,
  describeRefund,
  explainFailure,
} from '../changes/change-words.js';
import { changedLegs } from '../changes/compare-legs.js';
import { routeName } from '../flights/journey.js';
import { formatInstant, formatMoney, formatUnlessZero } from '../format.js';
import { Form } from '../ui/form.js';
import { CardTrouble, CHECKING, StatusPanel } from './status-panel.js';
import { usePaymentCheck } from './use-payment-check.js';
import { showBooking } from './use-trip.js';

type Booking = Schemas['Booking'];
type Change = Schemas['Change'];

/** After this, a change that went as asked is only in the list of changes. */
const NEWS_MS = 24 * 60 * MINUTE_MS;
const LASTING: Change['status'][] = ['PENDING_PAYMENT', 'TICKETING', 'NEEDS_REVIEW', 'FAILED'];

const STANDS = 'Your flights stay as they were, and nothing was charged for the change.';

const isInItinerary = ({ after, slice }: Change, { itinerary }: Booking): boolean =>
  changedLegs([after], itinerary.slice(slice, slice + 1)).length === 0;

function describe(change: Change, booking: Booking): [heading: string, text: string] {
  const { after, due, refund } = change;
  const move = `your ${routeName(after)} flight to ${describeDeparture(after)}`;
  const held = formatUnlessZero(due);
  switch (change.status) {
    case 'PENDING_PAYMENT':
      return [
        'Your change awaits payment',
        `Pay ${formatMoney(due)} by ${formatInstant(change.paymentDeadline)} to move ${move}. Until then you keep your booked flight.`,
      ];
    case 'TICKETING':
      return [
        'Changing your flight',
        `We have asked the airline to move ${move}. ${held ? `${held} is held on your card. ` : ''}You may leave this page: we will email you.`,
      ];
    case 'NEEDS_REVIEW':
      if (isInItinerary(change, booking)) {
        return [
          'An agent is checking your payment',
          `The airline has moved ${move}. We could not yet take the ${formatMoney(due)} for it. You do not need to do anything.`,
        ];
      }
      return [
        'An agent is checking your change',
        `You asked to move ${move}. ${held ? `You pay ${held} only if that is confirmed. ` : ''}We will email you. If you fly soon, ask the airline which flight you are on.`,
      ];
    case 'CONFIRMED': {
      const charged = formatUnlessZero(change.charged);
      const leg = booking.itinerary[change.slice] ?? after;
      const sentences = [
        `${routeName(leg)} now leaves on ${describeDeparture(leg)}.`,
        charged && `We charged ${charged} for the change.`,
        refund && `You get ${describeRefund(refund)}.`,
      ];
      return ['Your flight is changed', sentences.filter(Boolean).join(' ')];
    }
    case 'FAILED':
      return [
        'Your flight was not changed',
        `${explainFailure(change)} ${STANDS}${held ? ' We release any hold on your card.' : ''}`,
      ];
    case 'EXPIRED':
      return ['Your flight was not changed', `The time to pay ran out. ${STANDS}`];
    case 'CANCELLING':
    case 'CANCELLED':
      return ['The change was dropped', STANDS];
  }
}

function UnpaidActions({ id, changeId }: Record<'id' | 'changeId', string>): ReactNode {
  const path = { id, changeId };
  async function pay(): Promise<void> {
    const page = await api.post('/api/bookings/{id}/changes/{changeId}/payment', { path });
    location.assign(page.checkoutUrl);
  }
  async function drop(): Promise<void> {
    await showBooking(await api.post('/api/bookings/{id}/changes/{changeId}/cancel', { path }));
  }
  return (
    <div className="answers">
      <Form label="Pay for the change" action={pay} submit="Pay now" />
      <Form label="Drop the change" tone="plain" action={drop} submit="Drop the change" />
    </div>
  );
}

/** Where the traveller's latest change stands. */
export function ChangeStatus({ booking }: { booking: Booking }): ReactNode {
  const change = booking.changes.at(-1);
  const isUnpaid = change?.status === 'PENDING_PAYMENT';
  const check = usePaymentCheck(booking.id, isUnpaid);
  const [openedAt] = useState(Date.now);
  const [overtakenId, setOvertakenId] = useState<string>();
  if (!change) return null;
  // Accepting the airline's change must not bring back the news of an older one, and of its price.
  const isOvertaken = overtakenId === change.id;
  const isMovedSince = change.status === 'CONFIRMED' && !isInItinerary(change, booking);
  if (booking.airlineChange && isMovedSince && !isOvertaken) setOvertakenId(change.id);
  const isNews =
    !booking.airlineChange && !isOvertaken && openedAt - Date.parse(change.createdAt) < NEWS_MS;
  if (!isNews && !LASTING.includes(change.status)) return null;
  const [label, text] = describe(change, booking);
  const mayPay = isUnpaid && !check.isChecking;
  return (
    <>
      {mayPay && <CardTrouble {...check} />}
      <StatusPanel
        look={check.isChecking ? CHECKING : { ...CHANGE_LOOKS[change.status], label }}
        text={check.isChecking ? 'This takes a moment.' : text}
      >
        {mayPay && <UnpaidActions id={booking.id} changeId={change.id} />}
      </StatusPanel>
    </>
  );
}
