import { type ReactNode, useEffect, useState } from 'react';
import { Link, useLocation } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { api, outdate } from '../api.js';
import { searchForBooking } from '../search/search-for-booking.js';
import { writeSearch } from '../search/search-url.js';
import { useUser } from '../session.js';
import { Form } from '../ui/form.js';
import { Notice } from '../ui/notice.js';
import { forgetDraft, type Kept, keptFor } from './draft.js';

type Booking = Schemas['Booking'];

/** The checkout that made this booking, if it was in this tab. */
function useOwnCheckout({ id }: Booking): Kept['booked'] {
  const userId = useUser().data?.id;
  const booked = userId ? keptFor(userId)?.booked : undefined;
  return booked?.id === id ? booked : undefined;
}

/** For a booking that failed or expired. What was typed for it fills the next checkout. */
export function BookAgain({ booking }: { booking: Booking }): ReactNode {
  const query = useOwnCheckout(booking)?.query;
  const wasMistyped = !!booking.failureDetail?.field;
  const isFareGone =
    !wasMistyped &&
    ['FLIGHT_UNAVAILABLE', 'SUPPLIER_REFUSED'].includes(booking.failureReason ?? '');
  const checkout = query && !isFareGone ? `/checkout${query}` : undefined;
  return (
    <Link href={checkout ?? `/search?${writeSearch(searchForBooking(booking))}`} className="button">
      {checkout || wasMistyped ? 'Book again' : 'Find another flight'}
    </Link>
  );
}

/** On a trip's page: the way back to the form while it is unpaid, and the form's end once it is confirmed. */
export function AfterCheckout({ booking }: { booking: Booking }): ReactNode {
  const [, navigate] = useLocation();
  const checkout = useOwnCheckout(booking);
  const [hasUnsavedTravellers] = useState(checkout?.hasUnsavedTravellers);
  const isDone = checkout !== undefined && booking.status === 'CONFIRMED';
  useEffect(() => {
    if (isDone) forgetDraft();
  }, [isDone]);

  async function goBack(): Promise<void> {
    // It closes the card page, so that the wrong details cannot be paid for in another tab.
    await api.post('/api/bookings/{id}/cancel', { path: { id: booking.id }, body: {} });
    void outdate('/api/bookings', '/api/pages/home');
    navigate(`/checkout${checkout?.query}`, { replace: true });
  }

  const effect = <p className="fine">This cancels the unpaid booking, and opens its form again.</p>;
  return (
    <>
      {checkout && booking.status === 'PENDING_PAYMENT' && (
        <Form
          label="Correct"
          tone="plain"
          action={goBack}
          submit="Correct the details"
          beside={effect}
        />
      )}
      {hasUnsavedTravellers && (
        <Notice tone="warning" title="We could not save every traveller for next time">
          <p>
            This trip is not affected. You can add them on{' '}
            <Link href="/account">your account’s page</Link>.
          </p>
        </Notice>
      )}
    </>
  );
}
