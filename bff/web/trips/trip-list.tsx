import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { tripDays, tripName } from '../flights/journey.js';
import { formatMoney } from '../format.js';
import { describePayment, STATUS_LOOKS } from './trip-status.js';

type Trip = Schemas['Booking'] & { payment?: Schemas['Payment'] | null };

export function StatusBadge({ status }: { status: Trip['status'] }): ReactNode {
  const { tone, label } = STATUS_LOOKS[status];
  return <span className={`badge ${tone}`}>{label}</span>;
}

export function TripList({ trips }: { trips: Trip[] }): ReactNode {
  return (
    <ul className="cards">
      {trips.map(({ id, flight, status, reference, total, payment }) => (
        <li key={id}>
          <Link href={`/trips/${id}`} className="card list-row">
            <span>
              <strong>{tripName(flight)}</strong>
              <span className="fine">
                {[tripDays(flight), flight.airline, reference].filter(Boolean).join(' · ')}
              </span>
            </span>
            <span>
              {formatMoney(total)}{' '}
              {payment && <span className="fine">{describePayment(payment)}</span>}
            </span>
            <StatusBadge status={status} />
          </Link>
        </li>
      ))}
    </ul>
  );
}
