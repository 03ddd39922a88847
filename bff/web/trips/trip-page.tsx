import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { ChangeList } from '../changes/change-list.js';
import { isBeingChanged } from '../changes/change-words.js';
import { fareName, FareTerms, KeptFeeNote } from '../flights/fare-terms.js';
import { Itinerary } from '../flights/itinerary.js';
import { tripDays, tripName } from '../flights/journey.js';
import { Icon } from '../ui/icon.js';
import { SimulatedNote } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loaded, optional, Section } from '../ui/section.js';
import { AirlineChange } from './airline-change.js';
import { CancelTrip } from './cancel-trip.js';
import { ChangeStatus } from './change-status.js';
import { GuestNote } from './guest-note.js';
import { StatusCard } from './status-card.js';
import { NotBookedNotices } from './travellers.js';
import { PaymentDetails, ScheduleNews, Travellers, TripPrice } from './trip-details.js';
import { TripNotFound } from './trip-not-found.js';
import { useTrip } from './use-trip.js';
import { WhomToContact } from './whom-to-contact.js';

function ItineraryActions({ booking }: { booking: Schemas['Booking'] }): ReactNode {
  const { id, changeable, airlineChange } = booking;
  return (
    <>
      <div className="actions">
        {changeable && (
          <Link href={`/trips/${id}/change`} className="button">
            <Icon name="swap" /> Change a flight
          </Link>
        )}
        <a className="button" href={`/api/bookings/${id}/calendar.ics`}>
          <Icon name="calendar" /> Add to calendar
        </a>
      </div>
      {!changeable && !airlineChange && !isBeingChanged(booking) && (
        <WhomToContact
          booking={booking}
          purpose="This trip cannot be changed here. To ask for a change"
        />
      )}
    </>
  );
}

export function TripPage({ id }: { id: string }): ReactNode {
  const trip = useTrip(id);
  if (isProblem(trip.error, 'NOT_FOUND')) return <TripNotFound />;
  const flight = trip.data && { slices: trip.data.booking.itinerary };
  return (
    <Page title={flight ? tripName(flight) : 'Your trip'} lead={flight && tripDays(flight)}>
      <Loaded name="This trip" source={trip}>
        {({ booking, payment, flightStatus }) => {
          const isConfirmed = booking.status === 'CONFIRMED';
          // After a great change by the airline, the full refund above is the way to cancel.
          const mayCancel = isConfirmed && !booking.airlineChange?.great;
          return (
            <>
              {isConfirmed && <ChangeStatus booking={booking} />}
              <AirlineChange booking={booking} />
              <StatusCard booking={booking} payment={payment?.data} />
              <NotBookedNotices booking={booking} />
              <div className="columns">
                <div className="stack">
                  <Section title="Itinerary">
                    {isConfirmed && !booking.airlineChange && (
                      <Loaded
                        name="Schedule changes"
                        source={optional(trip, flightStatus)}
                        rows={1}
                      >
                        {(status) => status && <ScheduleNews status={status} />}
                      </Loaded>
                    )}
                    <Itinerary slices={booking.itinerary} />
                    {isConfirmed && <ItineraryActions booking={booking} />}
                  </Section>
                  <Travellers booking={booking} />
                  <ChangeList changes={booking.changes} />
                </div>
                <div className="stack">
                  <Section title="Payment">
                    <TripPrice booking={booking} />
                    <Loaded name="The payment" source={optional(trip, payment)} rows={2}>
                      {(data) => <PaymentDetails payment={data} booking={booking} />}
                    </Loaded>
                    {booking.charged && (
                      <Link href={`/trips/${booking.id}/receipt`} className="button">
                        Receipt
                      </Link>
                    )}
                  </Section>
                  <Section title={`${fareName(booking.fare)} fare`}>
                    <FareTerms fare={booking.fare} />
                    {mayCancel && (
                      <KeptFeeNote
                        fee={(booking.chargedBreakdown ?? booking.breakdown).serviceFee}
                      />
                    )}
                    {(mayCancel || booking.status === 'PENDING_PAYMENT') && (
                      <CancelTrip booking={booking} />
                    )}
                  </Section>
                  <GuestNote booking={booking} />
                  {booking.simulated && <SimulatedNote />}
                </div>
              </div>
            </>
          );
        }}
      </Loaded>
    </Page>
  );
}
