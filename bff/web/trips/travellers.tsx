import type { ReactNode } from 'react';
import type { Schemas } from '../../client/index.js';
import { extraName, extraRoute } from '../flights/extra-words.js';
import { formatDate, formatUnlessZero, inWords } from '../format.js';
import { describeAccount } from '../travellers/person.js';
import { Notice } from '../ui/notice.js';
import './travellers.css';

type Booking = Schemas['Booking'];
type Extra = Schemas['BookingExtra'];
type Passenger = Schemas['Passenger'];

const NOT_HELD: Partial<Record<Extra['state'], [tone: string, label: string]>> = {
  UNAVAILABLE: ['warning', 'Unavailable, not charged'],
  LOST: ['quiet', 'Lost with the old flight'],
};

const fullName = ({ givenName, familyName }: Passenger): string =>
  `${givenName} ${familyName}`.trim() || 'Name erased';

/** Seats and bags are bought with the first flights, so those are the ones that they name. */
const routeOf = (extra: Extra, { flight }: Booking): string =>
  extraRoute(extra.segments, flight.slices);

/** The tickets that the supplier has not tied to a traveller. */
export function otherTickets({ ticketNumbers, passengers }: Booking): string {
  const known = passengers.flatMap((passenger) => passenger.ticketNumbers);
  return ticketNumbers.filter((number) => !known.includes(number)).join(', ');
}

function ExtraLine({ extra, booking }: { extra: Extra; booking: Booking }): ReactNode {
  const [tone, label] = NOT_HELD[extra.state] ?? [];
  return (
    <li data-held={!label}>
      <span>
        <span className="extra-name">{extraName(extra)}</span>{' '}
        <span className="fine">{routeOf(extra, booking)}</span>
      </span>
      {label && <span className={`badge ${tone ?? ''}`}>{label}</span>}
      {extra.state !== 'UNAVAILABLE' && <span>{formatUnlessZero(extra.price) ?? 'Free'}</span>}
    </li>
  );
}

function describeDocuments(passenger: Passenger): string {
  const { type, bornOn, passport, redressNumber, knownTravellerNumber } = passenger;
  const parts = [
    inWords(type),
    bornOn && `Born ${formatDate(bornOn)}`,
    passport && `Passport ${passport.number}`,
    redressNumber && `Redress ${redressNumber}`,
    knownTravellerNumber && `Known traveller ${knownTravellerNumber}`,
  ];
  return parts.filter(Boolean).join(' · ');
}

function describeNumbers({ ticketNumbers, loyaltyAccounts }: Passenger, booking: Booking): string {
  const refusal = booking.loyaltyRefused ? ' (not on the ticket)' : '';
  return [
    ...ticketNumbers.map((number) => `Ticket ${number}`),
    ...loyaltyAccounts.map((account) => describeAccount(account) + refusal),
  ].join(' · ');
}

interface ListProps {
  booking: Booking;
  /** A receipt is handed to others, so it has no birthdays or passports. */
  hidesDocuments?: boolean;
}

/** Each traveller with their ticket, frequent-flyer numbers, seats and bags. */
export function TravellerList({ booking, hidesDocuments }: ListProps): ReactNode {
  return (
    <ul className="rows" aria-label="Travellers">
      {booking.passengers.map((passenger, index) => {
        const extras = booking.extras.filter((extra) => extra.passenger === index);
        const numbers = describeNumbers(passenger, booking);
        return (
          <li key={index}>
            <strong>
              {inWords(passenger.title)} {fullName(passenger)}
            </strong>
            {!hidesDocuments && <p className="fine">{describeDocuments(passenger)}</p>}
            {numbers && <p className="fine">{numbers}</p>}
            {extras.length > 0 && (
              <ul className="held-extras" aria-label="Seats and bags">
                {extras.map((extra, at) => (
                  <ExtraLine key={at} extra={extra} booking={booking} />
                ))}
              </ul>
            )}
          </li>
        );
      })}
    </ul>
  );
}

/** Some seats and bags, each with its traveller. */
export function NamedExtras({ extras, booking }: { extras: Extra[]; booking: Booking }): ReactNode {
  return (
    <ul className="named-extras">
      {extras.map((extra, index) => {
        const passenger = booking.passengers[extra.passenger];
        return (
          <li key={index}>
            {passenger && `${fullName(passenger)}: `}
            {extraName(extra)} ({routeOf(extra, booking)})
          </li>
        );
      })}
    </ul>
  );
}

/** What was asked for at checkout and is not on the tickets. */
export function NotBookedNotices({ booking }: { booking: Booking }): ReactNode {
  if (booking.status !== 'CONFIRMED') return null;
  const unavailable = booking.extras.filter(({ state }) => state === 'UNAVAILABLE');
  return (
    <>
      {unavailable.length > 0 && (
        <Notice tone="warning" title="A seat or a bag was not available">
          <NamedExtras extras={unavailable} booking={booking} />
          <p>
            {unavailable.length > 1 ? 'These were' : 'This was'} not charged. The flights are
            booked. Ask the airline for another seat or bag at check-in.
          </p>
        </Notice>
      )}
      {booking.loyaltyRefused && (
        <Notice tone="warning" title="The airline refused a frequent-flyer number">
          <p>So none is on the tickets. Numbers can be given to the airline at check-in.</p>
        </Notice>
      )}
    </>
  );
}
