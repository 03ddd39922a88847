import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { ends, routeName } from '../flights/journey.js';
import { PriceParts } from '../flights/price-parts.js';
import { formatDate, formatDateIn, formatMoney, formatUnlessZero } from '../format.js';
import { SupportLinks } from '../seller.js';
import { brand, logo, shopName } from '../shop.js';
import { Facts } from '../ui/facts.js';
import { SimulatedNote } from '../ui/notice.js';
import { Empty, Page } from '../ui/page.js';
import { Loaded, Section } from '../ui/section.js';
import { STATUS_LOOKS } from './status-looks.js';
import { otherTickets, TravellerList } from './travellers.js';
import { TripNotFound } from './trip-not-found.js';

type Receipt = Schemas['Receipt'];

const LINES: Record<Schemas['ReceiptLine']['kind'], [label: string, sign: string]> = {
  PAYMENT: ['Paid by card', ''],
  REFUND: ['Refunded to the card', '−'],
  REFUND_REVERSED: ['Refund not completed', ''],
  CHARGEBACK: ['Returned by your bank', '−'],
  CHARGEBACK_REVERSED: ['Return undone by your bank', ''],
};

function Seller({ seller }: Pick<Receipt, 'seller'>): ReactNode {
  return (
    <div className="receipt-seller">
      <address>
        <strong>{seller?.legalName ?? shopName}</strong>
        {seller?.legalName && seller.legalName !== seller.name && (
          <span>Trading as {seller.name}</span>
        )}
        {seller?.address && <span className="lines">{seller.address}</span>}
        <SupportLinks />
      </address>
      <img src={logo} alt="" height="40" className={brand?.logo ? 'logo' : undefined} />
    </div>
  );
}

function Payments({ receipt: { lines, paid, seller } }: { receipt: Receipt }): ReactNode {
  const timeZone = seller?.timeZone ?? 'UTC';
  return (
    <Section title="Payments and refunds" className="plain">
      <table className="receipt-lines">
        <thead>
          <tr>
            <th>Date</th>
            <th>What</th>
            <th>Amount</th>
          </tr>
        </thead>
        <tbody>
          {lines.map(({ kind, amount, at }, index) => (
            <tr key={index}>
              <td>{formatDateIn(timeZone, at)}</td>
              <td>{LINES[kind][0]}</td>
              <td>{LINES[kind][1] + formatMoney(amount)}</td>
            </tr>
          ))}
        </tbody>
      </table>
      <p className="spread">
        {lines.length > 1 ? 'Paid after refunds' : 'Paid'}{' '}
        <span className="price">{formatMoney(paid)}</span>
      </p>
      <p className="fine">
        Amounts are in {paid.currency}, and dates in the time zone {timeZone.replaceAll('_', ' ')}.
        This receipt is not a ticket.
      </p>
    </Section>
  );
}

/** Explains what did not go back to the card. */
function Cancelled({ terms }: { terms: NonNullable<Receipt['cancellation']> }): ReactNode {
  const facts = {
    'The airline’s penalty': formatUnlessZero(terms.penalty),
    'Service fee kept': formatUnlessZero(terms.feeKept),
    'Given as airline credit':
      terms.refundTo === 'AIRLINE_CREDIT' && (formatUnlessZero(terms.refund) ?? 'Amount not known'),
  };
  if (!Object.values(facts).some(Boolean)) return null;
  return (
    <>
      <Section title="Cancellation" className="plain">
        <Facts facts={facts} />
      </Section>
      <hr />
    </>
  );
}

function Sheet({ receipt, booking }: { receipt: Receipt; booking: Schemas['Booking'] }): ReactNode {
  const flights = receipt.itinerary.map((slice, index) => (
    <p key={index}>
      {routeName(slice)}, {formatDate(ends(slice.segments)[0].departsAt)}{' '}
      <span className="muted">{slice.segments.map(({ flightNo }) => flightNo).join(', ')}</span>
    </p>
  ));
  return (
    <div className="card stack receipt">
      <Seller seller={receipt.seller} />
      <hr />
      <Facts
        facts={{
          Booking: <span className="code">{receipt.bookingId}</span>,
          'Airline reference': receipt.reference,
          Status: <strong>{STATUS_LOOKS[receipt.status].label}</strong>,
          Flights: flights,
          Tickets: otherTickets(booking),
        }}
      />
      <hr />
      {booking.passengers.length > 0 && (
        <>
          <Section title="Travellers" className="plain">
            <TravellerList booking={booking} hidesDocuments />
          </Section>
          <hr />
        </>
      )}
      <Section title="Price" className="plain">
        <PriceParts breakdown={receipt.breakdown} total={receipt.charged} label="Total charged" />
      </Section>
      <hr />
      {receipt.status === 'CANCELLED' && receipt.cancellation && (
        <Cancelled terms={receipt.cancellation} />
      )}
      <Payments receipt={receipt} />
      {receipt.simulated && <SimulatedNote />}
    </div>
  );
}

export function ReceiptPage({ id }: { id: string }): ReactNode {
  const receipt = useQuery({
    queryKey: [`/api/bookings/${id}/receipt`],
    queryFn: () =>
      Promise.all([
        api.get('/api/bookings/{id}/receipt', { path: { id } }),
        api.get('/api/bookings/{id}', { path: { id } }),
      ]),
    // An old one must not be printed while the present one loads.
    gcTime: 0,
  });
  if (isProblem(receipt.error, 'NOT_FOUND')) return <TripNotFound />;
  const actions = (
    <div className="actions">
      <Link href={`/trips/${id}`} className="button">
        Back to the trip
      </Link>
      {receipt.data && (
        <button type="button" className="button primary" onClick={() => print()}>
          Print
        </button>
      )}
    </div>
  );
  return (
    <Page title="Receipt" width="medium" action={actions}>
      {isProblem(receipt.error, 'INVALID_STATE') ? (
        <Empty icon="info" title="Nothing has been charged for this trip">
          <p>So there is no receipt.</p>
        </Empty>
      ) : (
        <Loaded name="The receipt" source={receipt}>
          {([data, booking]) => <Sheet receipt={data} booking={booking} />}
        </Loaded>
      )}
    </Page>
  );
}
