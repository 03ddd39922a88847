import type { ReactNode } from 'react';
import { Link, useLocation } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { ChangeFlight } from '../changes/change-flight.js';
import { tripName } from '../flights/journey.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/section.js';
import { TripNotFound } from './trip-not-found.js';
import { refreshTrip, useTrip } from './use-trip.js';
import { WhomToContact } from './whom-to-contact.js';

export function ChangePage({ id }: { id: string }): ReactNode {
  const [, navigate] = useLocation();
  const trip = useTrip(id);
  if (isProblem(trip.error, 'NOT_FOUND')) return <TripNotFound />;
  const path = { id };

  async function buy(body: Schemas['NewChange'], idempotencyKey: string): Promise<void> {
    const { checkoutUrl } = await api.post('/api/bookings/{id}/changes', {
      path,
      body,
      idempotencyKey,
    });
    await refreshTrip(id);
    // Back from the card page then leads to the trip, which offers to pay again.
    navigate(`/trips/${id}`, { replace: true });
    if (checkoutUrl) location.assign(checkoutUrl);
  }

  const booking = trip.data?.booking;
  const lead = booking && [tripName({ slices: booking.itinerary }), booking.reference];
  return (
    <Page
      title="Change a flight"
      lead={lead?.filter(Boolean).join(' · ')}
      action={<Link href={`/trips/${id}`}>Back to the trip</Link>}
    >
      <Loaded name="This trip" source={trip}>
        {(page) => (
          <ChangeFlight
            booking={page.booking}
            findOffers={(body) => api.post('/api/bookings/{id}/change-offers', { path, body })}
            buy={buy}
            payLabel="Continue to payment"
            contact={<WhomToContact booking={page.booking} purpose="To ask for a change" />}
          />
        )}
      </Loaded>
    </Page>
  );
}
