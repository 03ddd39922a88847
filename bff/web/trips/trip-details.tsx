import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { PriceParts } from '../flights/price-parts.js';
import { formatInstant, formatUnlessZero } from '../format.js';
import { Facts } from '../ui/facts.js';
import { Notice } from '../ui/notice.js';
import { Section } from '../ui/section.js';
import { describePayment } from './describe-payment.js';
import { otherTickets, TravellerList } from './travellers.js';

/** The price as it was charged, or else as it was accepted. */
export function TripPrice({ booking }: { booking: Schemas['Booking'] }): ReactNode {
  const refunded = formatUnlessZero(booking.refunded);
  return (
    <>
      <PriceParts
        breakdown={booking.chargedBreakdown ?? booking.breakdown}
        total={booking.charged ?? booking.total}
        label={booking.charged ? 'Charged' : 'Total'}
      />
      {booking.changes.some(({ charged }) => formatUnlessZero(charged)) && (
        <p className="fine">This includes what you paid for changes.</p>
      )}
      {refunded && <Facts facts={{ Refunded: refunded }} />}
      <hr />
    </>
  );
}

interface PaymentProps {
  payment: Schemas['Payment'] | null;
  booking: Schemas['Booking'];
}

export function PaymentDetails({ payment, booking }: PaymentProps): ReactNode {
  if (!payment) return <p className="muted">No payment has been started.</p>;
  const { status, refunds, disputed } = payment;
  const hasFailedRefund = refunds.at(-1)?.status === 'FAILED';
  return (
    <>
      <Facts facts={{ Status: describePayment(payment, booking) }} />
      {status === 'RELEASED' && payment.authorized && (
        <p className="fine">The hold is released. Your bank may show it for a few more days.</p>
      )}
      {hasFailedRefund && (
        <Notice>A refund did not reach your card. An agent is working on it.</Notice>
      )}
      {disputed && <Notice>This charge is disputed with your bank.</Notice>}
    </>
  );
}

/** Any change is in the booking's `airlineChange`, at the top of the page. */
export function ScheduleNews({ status }: { status: Schemas['FlightStatus'] }): ReactNode {
  if (status.state !== 'ON_SCHEDULE') return null;
  return <p className="fine">These are the latest times that we have from the airline.</p>;
}

export function Travellers({ booking }: { booking: Schemas['Booking'] }): ReactNode {
  return (
    <Section title="Travellers">
      <TravellerList booking={booking} />
      <hr />
      <Facts
        facts={{
          Email: booking.contact.email,
          Phone: booking.contact.phone,
          Tickets: otherTickets(booking),
          'Terms accepted': booking.acceptance?.terms && formatInstant(booking.acceptance.at),
          Booking: <span className="code">{booking.id}</span>,
        }}
      />
    </Section>
  );
}
