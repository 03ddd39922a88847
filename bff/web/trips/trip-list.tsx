import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { tripDays, tripName } from '../flights/journey.js';
import { formatMoney, formatUnlessZero } from '../format.js';
import { describePayment } from './describe-payment.js';
import { STATUS_LOOKS } from './status-looks.js';

type Trip = Schemas['Booking'] & { payment?: Schemas['Payment'] | null };

export function StatusBadge({ status }: { status: Trip['status'] }): ReactNode {
  const { tone, label } = STATUS_LOOKS[status];
  return <span className={`badge ${tone}`}>{label}</span>;
}

/** What a confirmed trip waits for. */
function newsOf({ status, airlineChange, changes }: Trip): string | undefined {
  if (status !== 'CONFIRMED') return undefined;
  if (airlineChange?.refundDueAt) return 'You declined the airline’s change. A refund is due.';
  if (airlineChange) return 'The airline has changed this trip. Please check it.';
  return changes.at(-1)?.status === 'PENDING_PAYMENT' ? 'A change awaits payment.' : undefined;
}

function TripRow({ trip }: { trip: Trip }): ReactNode {
  const { id, itinerary: slices, flight, status, reference, total, charged, payment } = trip;
  const refunded = formatUnlessZero(trip.refunded);
  const note = refunded ? `${refunded} refunded` : payment && describePayment(payment, trip);
  const news = newsOf(trip);
  return (
    <Link href={`/trips/${id}`} className="card list-row">
      <span>
        <strong>{tripName({ slices })}</strong>
        <span className="fine">
          {[tripDays({ slices }), flight.airline, reference].filter(Boolean).join(' · ')}
        </span>
        {news && <span className="trip-news">{news}</span>}
      </span>
      <span>
        {formatMoney(charged ?? total)} {note && <span className="fine">· {note}</span>}
      </span>
      <StatusBadge status={status} />
    </Link>
  );
}

export function TripList({ trips }: { trips: Trip[] }): ReactNode {
  return (
    <ul className="cards">
      {trips.map((trip) => (
        <li key={trip.id}>
          <TripRow trip={trip} />
        </li>
      ))}
    </ul>
  );
}
