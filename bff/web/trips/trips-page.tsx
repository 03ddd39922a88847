import type { ReactNode } from 'react';
import { Link } from 'wouter';
import type { Schemas } from '../../client/index.js';
import { api } from '../api.js';
import { useAccount } from '../session.js';
import { guestCheckout } from '../shop.js';
import { MoreButton } from '../ui/more-button.js';
import { Empty, Page } from '../ui/page.js';
import { Loaded, Section } from '../ui/section.js';
import { useCursorPages } from '../ui/use-cursor-pages.js';
import { TripList } from './trip-list.js';
import { orderTrips } from './trip-order.js';

/** The API lists by day of purchase, so as many as it gives at once are read, and put in order here. */
const LIMIT = 100;

function OrderedTrips({ trips }: { trips: Schemas['Booking'][] }): ReactNode {
  const { upcoming, over } = orderTrips(trips);
  return Object.entries({ Upcoming: upcoming, 'Past and cancelled': over })
    .filter(([, group]) => group.length > 0)
    .map(([title, group]) => (
      <Section key={title} title={title} className="plain">
        <TripList trips={group} />
      </Section>
    ));
}

export function TripsPage(): ReactNode {
  const list = useCursorPages(['/api/bookings'], (cursor) =>
    api.get('/api/bookings', { query: { cursor, limit: LIMIT } }),
  );
  const account = useAccount();
  const guestNote = account === null && (
    <>
      These were booked in this browser, without an account.{' '}
      <Link href="/sign-in?returnTo=%2Ftrips">Sign in</Link> to see those of your account.
    </>
  );
  return (
    <Page title="Your trips" lead={guestNote} width="medium">
      <Loaded name="Your trips" source={list}>
        {(pages) =>
          pages[0]?.bookings.length ? (
            <OrderedTrips trips={pages.flatMap((page) => page.bookings)} />
          ) : (
            <Empty icon="bag" title="No trips yet">
              <p>Flights that you book will be here.</p>
              <Link href="/" className="button primary">
                Search flights
              </Link>
            </Empty>
          )
        }
      </Loaded>
      <MoreButton pages={list} />
      {guestCheckout && (
        <p>
          Is a trip missing?{' '}
          {account?.emailProven === false && (
            <>
              <Link href="/account">Verify your address</Link> to get those that you booked as a
              guest.{' '}
            </>
          )}
          <Link href="/find-trip">Find it by its reference</Link>.
        </p>
      )}
    </Page>
  );
}
