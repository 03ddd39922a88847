import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link, useSearchParams } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { SignInHere } from '../account/sign-in-here.js';
import { api, queryClient } from '../api.js';
import { describeSearch, readSearch, resultsUrl, type Search } from '../search/search-url.js';
import { asAnyone, useUser } from '../session.js';
import { guestCheckout } from '../shop.js';
import { Boundary } from '../ui/boundary.js';
import { Notice } from '../ui/notice.js';
import { Page } from '../ui/page.js';
import { Loaded, Section, Skeleton } from '../ui/section.js';
import { BookingForm } from './booking-form.js';
import type { Choice } from './choice.js';
import { useExtras } from './extras/use-extras.js';
import { GuestOrAccount } from './guest-or-account.js';
import { Summary } from './summary.js';
import './checkout.css';

type Quote = Schemas['Quote'];

async function loadQuote(search: Search, fareId: string, knownKey?: string): Promise<Quote> {
  const quote = (key: string): Promise<Quote> => api.post('/api/quotes', { body: { key, fareId } });
  try {
    if (knownKey) return await quote(knownKey);
  } catch (error) {
    if (!isProblem(error, 'SEARCH_EXPIRED')) throw error;
  }
  // The key has expired, or was a guest's. Fare ids stay the same when a search is repeated.
  return quote((await api.post('/api/flights/search', { body: search })).key);
}

export function CheckoutPage(): ReactNode {
  const [params] = useSearchParams();
  const search = readSearch(params);
  const fareId = params.get('fareId') ?? '';
  const choice = history.state as Choice | null;
  const user = useUser();
  const isGuestWhoMayNot = user.data?.guest && !user.data.permissions.includes('booking.create');
  const mustSignIn = user.data === null ? !guestCheckout : isGuestWhoMayNot === true;
  const [goneQuoteId, setGoneQuoteId] = useState<string>();

  const queryKey = ['/api/quotes', search, fareId];
  const load = (): Promise<Quote> => loadQuote(search, fareId, choice?.key);
  const quoted = useQuery({
    queryKey,
    queryFn: guestCheckout ? () => asAnyone(load) : load,
    enabled: !mustSignIn,
    // Each quote costs a supplier search, and books once.
    staleTime: Infinity,
    gcTime: 0,
    refetchOnWindowFocus: false,
  });
  const chosen = quoted.data ?? choice;
  const extras = useExtras(quoted.data, user.data?.id);
  const isSoldOut = isProblem(quoted.error, 'FLIGHT_UNAVAILABLE', 'NOT_FOUND');
  const hasLapsed = goneQuoteId !== undefined && goneQuoteId === quoted.data?.id;
  const back = (
    <Link href={resultsUrl(params)} className="button">
      Back to flights
    </Link>
  );

  function content(): ReactNode {
    // The second is a sign-in that ended while the form was open.
    if (mustSignIn || (user.data === null && quoted.isSuccess))
      return <SignInHere why="You will come straight back to this flight and fare." />;
    if (isSoldOut) {
      return (
        <Notice tone="warning" title="This fare is no longer on sale">
          <p>
            Nothing has been charged, and we have kept what you typed. Go back to the flights to
            choose another.
          </p>
        </Notice>
      );
    }
    if (quoted.isLoading) {
      return (
        <Section title="Checking the price with the airline…">
          <Skeleton label="the price" rows={6} />
        </Section>
      );
    }
    if (hasLapsed) {
      const renew = (): void => void queryClient.resetQueries({ queryKey });
      const action = (
        <button type="button" className="button small primary" autoFocus onClick={renew}>
          Check the fare again
        </button>
      );
      return (
        <Notice tone="warning" title="The airline’s offer has lapsed" action={action}>
          <p>Nothing has been charged, and we have kept what you typed.</p>
        </Notice>
      );
    }
    return (
      <Loaded name="The airline’s price" source={quoted}>
        {(quote) =>
          user.data ? (
            <GuestOrAccount key={user.data.id} user={user.data}>
              <BookingForm
                user={user.data}
                quote={quote}
                extras={extras}
                seen={choice?.fare.total ?? quote.searchedTotal}
                onNewPrice={(repriced) => queryClient.setQueryData(queryKey, repriced)}
                onGone={() => setGoneQuoteId(quote.id)}
              />
            </GuestOrAccount>
          ) : (
            <Loaded name="Your account" source={user}>
              {() => null}
            </Loaded>
          )
        }
      </Loaded>
    );
  }

  return (
    <Page title="Checkout" lead={describeSearch(search)} action={back}>
      <div className="columns checkout">
        <div className="stack">{content()}</div>
        <Boundary name="Your flight" onRetry={quoted.refetch}>
          {chosen && <Summary chosen={chosen} extras={extras.chosen} />}
        </Boundary>
      </div>
    </Page>
  );
}
