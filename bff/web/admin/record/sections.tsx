import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { AirlineDifferences } from '../../changes/leg-comparison.js';
import { fareName, FareTerms } from '../../flights/fare-terms.js';
import { formatInstant, inWords } from '../../format.js';
import { otherTickets, TravellerList } from '../../trips/travellers.js';
import { Facts } from '../../ui/facts.js';
import { Section } from '../../ui/section.js';
import { useMay } from '../use-may.js';
import { QuoteFacts } from './quote-facts.js';
import { type BookingRecord, mailName } from './record.js';

interface Props {
  record: BookingRecord;
}

const MAIL_STATES: Partial<Record<string, [tone: string, label: string]>> = {
  SENT: ['good', 'Sent'],
  WAITING: ['info', 'Waiting'],
  REFUSED: ['bad', 'Refused'],
  GIVEN_UP: ['bad', 'Not sent'],
};

const code = (id: string | null): ReactNode => id && <span className="code">{id}</span>;

/** What an agent checks a caller against. */
export function Caller({ record: { booking } }: Props): ReactNode {
  const { reference, contact } = booking;
  return (
    <div className="caller">
      <TravellerList booking={booking} />
      <Facts
        facts={{
          Reference: reference && <strong className="code">{reference}</strong>,
          Email: contact.email,
          Phone: contact.phone,
          Tickets: otherTickets(booking),
          'People erased': booking.erasedAt && formatInstant(booking.erasedAt),
        }}
      />
    </div>
  );
}

export function AirlineChangeSection({ record: { booking } }: Props): ReactNode {
  if (!booking.airlineChange) return null;
  const { before, great, refundDueAt } = booking.airlineChange;
  return (
    <Section title="The airline’s change" className="card airline-change">
      <AirlineDifferences before={before} after={booking.itinerary} />
      <Facts
        facts={{
          'The traveller': refundDueAt ? 'Has declined it' : 'Has not answered',
          'A refund': great ? 'Is in full, as the change is large' : 'Follows the fare’s rules',
          'Refund due by': refundDueAt && formatInstant(refundDueAt),
        }}
      />
    </Section>
  );
}

export function FareSection({ record: { booking, cancellationQuote } }: Props): ReactNode {
  return (
    <Section title="Fare rules">
      <p>{fareName(booking.fare)}, as the airline stated it when it was sold.</p>
      <FareTerms fare={booking.fare} />
      {cancellationQuote ? (
        <>
          <hr />
          <h3>If it is cancelled</h3>
          <QuoteFacts quote={cancellationQuote} />
        </>
      ) : (
        booking.status === 'CONFIRMED' && (
          <p className="fine">Promise no refund before you have the supplier’s quote.</p>
        )
      )}
    </Section>
  );
}

export function MailsSection({ record: { mails } }: Props): ReactNode {
  return (
    <Section title="Mails">
      {mails.length === 0 ? (
        <p className="muted">No mail has been sent.</p>
      ) : (
        <ul className="lines-of-record">
          {mails.map(({ at, state, kind, headline }, index) => {
            const [tone, label] = MAIL_STATES[state] ?? ['quiet', inWords(state)];
            return (
              <li key={index} className="line">
                <span>
                  {headline ?? mailName(kind ?? 'mail')}
                  <span className="fine">{formatInstant(at)}</span>
                </span>
                <span className={`badge ${tone}`}>{label}</span>
              </li>
            );
          })}
        </ul>
      )}
    </Section>
  );
}

export function DetailsSection({ record }: Props): ReactNode {
  const may = useMay();
  const { booking, supplier } = record;
  const { acceptance } = booking;
  return (
    <Section title="Details">
      <Facts
        facts={{
          Made: formatInstant(booking.createdAt),
          Terms: acceptance?.terms
            ? `Accepted ${formatInstant(acceptance.at)}`
            : 'No acceptance stored',
          'Terms were at': acceptance?.termsUrl,
          'Dangerous goods': acceptance?.dangerousGoods && 'Notice acknowledged',
          Booking: code(booking.id),
          Supplier: supplier && `${inWords(supplier)}${booking.simulated ? ' (simulated)' : ''}`,
          Order: code(record.orderId),
          Offer: code(record.offerId),
          Bought: booking.boughtAsGuest && 'Without an account',
          Account: may('user.manage') && record.hasAccount && (
            <Link href={`/users?q=${record.userId}`}>Open the account</Link>
          ),
        }}
      />
    </Section>
  );
}
