import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { dayOf } from '../changes/change-days.js';
import { isBeingChanged } from '../changes/change-words.js';
import { changedLegs } from '../changes/compare-legs.js';
import { AirlineDifferences } from '../changes/leg-comparison.js';
import { formatInstant, formatMoney, formatUnlessZero } from '../format.js';
import { Dialog } from '../ui/dialog.js';
import { Facts } from '../ui/facts.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { Section } from '../ui/section.js';
import { CancelDialog } from './cancel-trip.js';
import { refreshTrip, showBooking } from './use-trip.js';
import { WhomToContact } from './whom-to-contact.js';

type Booking = Schemas['Booking'];

interface Props {
  booking: Booking;
  change: Schemas['AirlineChange'];
}

async function answer({ booking, change }: Props, how: 'accept' | 'decline'): Promise<void> {
  const input = { path: { id: booking.id }, body: { changeId: change.id } };
  try {
    await showBooking(await api.post(`/api/bookings/{id}/airline-change/${how}`, input));
  } catch (error) {
    // If the airline has made a newer change, that one takes this one's place.
    if (isProblem(error, 'INVALID_STATE')) await refreshTrip(booking.id);
    throw error;
  }
}

function DeclineDialog({ onClose, ...props }: Props & { onClose: () => void }): ReactNode {
  const { charged, total, refunded } = props.booking;
  const keep = (
    <button type="button" className="button" onClick={onClose}>
      Keep my trip
    </button>
  );
  return (
    <Dialog title="Cancel for a full refund?" onClose={onClose}>
      <p tabIndex={-1}>
        Every flight of this trip is cancelled, for every traveller. All that you paid goes back,
        with no penalty and no fee. This cannot be undone.
      </p>
      <Form
        label="Decline"
        tone="danger"
        action={() => answer(props, 'decline')}
        submit="Cancel and refund"
        beside={keep}
      >
        <Facts
          facts={{
            'You paid': formatMoney(charged ?? total),
            'Already refunded': formatUnlessZero(refunded),
          }}
        />
      </Form>
    </Dialog>
  );
}

function Answers({ onAccepted, ...props }: Props & { onAccepted: () => void }): ReactNode {
  const { booking, change } = props;
  const [isRefunding, setRefunding] = useState(false);
  const close = (): void => setRefunding(false);
  const [leg] = changedLegs(change.before, booking.itinerary).filter(({ after }) => after);
  const search = leg ? `?slice=${leg.index ?? 0}&date=${dayOf(leg.before)}` : '';
  return (
    <>
      <p>
        {change.great
          ? 'This is a large change, so you can have a full refund if it does not suit you.'
          : 'This is a small change, so the fare’s own rules apply to a refund. You see the amount before you decide.'}
      </p>
      <div className="answers">
        {change.acceptable && (
          <Form
            label="Accept"
            action={() => answer(props, 'accept').then(onAccepted)}
            submit="Accept the new flights"
          />
        )}
        {booking.changeable && (
          <Link href={`/trips/${booking.id}/change${search}`} className="button">
            Pick another flight
          </Link>
        )}
        <button type="button" className="button" onClick={() => setRefunding(true)}>
          Ask for a refund
        </button>
      </div>
      {!(change.acceptable && booking.changeable) && (
        <WhomToContact
          booking={booking}
          purpose={leg && !change.acceptable ? 'To keep the new flights' : 'For another flight'}
        />
      )}
      {isRefunding && change.great && <DeclineDialog {...props} onClose={close} />}
      {isRefunding && !change.great && <CancelDialog booking={booking} onClose={close} />}
    </>
  );
}

function OpenChange(props: Props & { onAccepted: () => void }): ReactNode {
  const { booking, change } = props;
  const [firstSeen] = useState(change.id);
  return (
    <Section title="The airline has changed your schedule" className="card airline-change">
      {change.id !== firstSeen && (
        <Notice tone="warning" title="The airline has just changed it again">
          <p>These are the newest flights. Check them before you answer.</p>
        </Notice>
      )}
      <AirlineDifferences before={change.before} after={booking.itinerary} />
      {/* A newer change closes any dialog about the older one. */}
      {!isBeingChanged(booking) && <Answers key={change.id} {...props} />}
    </Section>
  );
}

/** What the airline has changed, and the traveller's answer to it. */
export function AirlineChange({ booking }: { booking: Booking }): ReactNode {
  const change = booking.airlineChange;
  const [isAccepted, setAccepted] = useState(false);
  if (change?.refundDueAt) {
    return (
      <Notice title="You declined the airline’s change">
        <p>
          Your full refund is due by {formatInstant(change.refundDueAt)}.
          {booking.status === 'CONFIRMED' &&
            ' One of our agents is asking the airline to cancel, and we will email you.'}
        </p>
      </Notice>
    );
  }
  if (booking.status !== 'CONFIRMED') return null;
  if (change) {
    return <OpenChange booking={booking} change={change} onAccepted={() => setAccepted(true)} />;
  }
  return (
    isAccepted && (
      <Notice tone="good" title="You accepted the new flights">
        <p>They are in the itinerary below.</p>
      </Notice>
    )
  );
}
