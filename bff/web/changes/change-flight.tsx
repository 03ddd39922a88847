import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { isProblem, type Schemas } from '../../client/index.js';
import { noticeSignOut } from '../api.js';
import { routeName } from '../flights/journey.js';
import { newIdempotencyKey } from '../idempotency-key.js';
import { Failure, Notice } from '../ui/notice.js';
import { Empty } from '../ui/page.js';
import { Loaded } from '../ui/section.js';
import { daysFor, hasLeft, readDay } from './change-days.js';
import { ChangeReview } from './change-review.js';
import { ChangeSearch, NearbyDays, type Search } from './change-search.js';
import { describeDeparture, hasUnpaidChange, isBeingChanged } from './change-words.js';
import { OfferCard } from './offer-card.js';

type Booking = Schemas['Booking'];
type Choice = Schemas['ChangeOffer'] & { idempotencyKey: string };

interface Props {
  booking: Booking;
  /** A traveller and an agent call different routes. */
  findOffers: (body: Schemas['ChangeSearch']) => Promise<Schemas['ChangeOffers']>;
  buy: (body: Schemas['NewChange'], idempotencyKey: string) => Promise<void>;
  payLabel: string;
  /** Whom to turn to when it cannot be changed here. */
  contact: ReactNode;
}

/** The search is in the address, so that Back and a reload keep it. */
function readSearch(params: URLSearchParams, { itinerary }: Booking): Search {
  const asked = Number(params.get('slice') ?? NaN);
  const firstToLeave = itinerary.findIndex((leg) => !hasLeft(leg));
  return {
    slice: itinerary[asked] ? asked : Math.max(firstToLeave, 0),
    date: readDay(params.get('date') ?? ''),
  };
}

/** Why an offer can no longer be bought, if searching again is the cure. */
function whyStale(error: unknown): string | undefined {
  if (isProblem(error, 'PRICE_CHANGED')) return 'The price of that change has moved';
  return isProblem(error, 'FLIGHT_UNAVAILABLE') ? 'That flight is no longer on offer' : undefined;
}

const lastMade = ({ changes }: Booking): Schemas['Change'] | undefined =>
  changes.findLast(({ status }) => status === 'CONFIRMED');

/** From picking a leg to buying its new flights. */
export function ChangeFlight({ booking, findOffers, buy, payLabel, contact }: Props): ReactNode {
  const [params, setParams] = useSearchParams();
  const search = readSearch(params, booking);
  const { slice, date = '' } = search;
  const [stale, setStale] = useState<string>();
  const [madeBefore] = useState(() => lastMade(booking)?.id);
  const offers = useQuery({
    // Offers are made against an itinerary, so a new one needs new offers.
    queryKey: [`/api/bookings/${booking.id}/change-offers`, slice, date, booking.itinerary],
    // Each offer has one key, so that confirming it again after a lost reply buys once.
    queryFn: async (): Promise<Choice[]> =>
      (await findOffers({ slice, date })).offers.map((offer) => ({
        ...offer,
        idempotencyKey: newIdempotencyKey(),
      })),
    enabled: booking.changeable && date !== '',
    staleTime: Infinity,
    gcTime: 0,
  });

  function show(next: Search, offer?: Choice): void {
    setStale(undefined);
    const entries = Object.entries({ ...next, slice: String(next.slice), offer: offer?.id });
    setParams(entries.filter((entry): entry is [string, string] => entry[1] !== undefined));
  }

  function searchFor(next: Search): void {
    if (next.slice === slice && next.date === date) void offers.refetch();
    else show(next);
  }

  async function confirm({ id, due, idempotencyKey }: Choice): Promise<void> {
    try {
      await buy({ offerId: id, due }, idempotencyKey);
    } catch (error) {
      noticeSignOut(error);
      const why = whyStale(error);
      if (!why) throw error;
      await offers.refetch();
      show(search);
      setStale(why);
    }
  }

  if (isBeingChanged(booking)) {
    return (
      <Notice title="A change is under way">
        <p>Another can be made once the airline has answered.</p>
      </Notice>
    );
  }
  // Its reply may have been lost, and fresh offers would invite a second change.
  const made = lastMade(booking);
  if (made && made.id !== madeBefore) {
    return (
      <Notice tone="good" title="The flight is changed">
        <p>
          {routeName(made.after)} now leaves on {describeDeparture(made.after)}.
        </p>
      </Notice>
    );
  }
  const refusal = (
    <Notice title="This trip cannot be changed here">
      {booking.status === 'CONFIRMED' ? contact : <p>Only a confirmed trip can be changed.</p>}
    </Notice>
  );
  if (!booking.changeable) return refusal;

  const chosen = offers.data?.find(({ id }) => id === params.get('offer'));
  if (chosen) {
    return (
      <ChangeReview
        offer={chosen}
        booking={booking}
        payLabel={payLabel}
        onConfirm={() => confirm(chosen)}
        onBack={() => show(search)}
      />
    );
  }

  function results(): ReactNode {
    if (isProblem(offers.error, 'INVALID_STATE')) return refusal;
    if (isProblem(offers.error, 'VALIDATION_ERROR')) return <Failure error={offers.error} />;
    // Old prices must not stay up during a new search, or after it has failed.
    const data = offers.isFetching || offers.isError ? undefined : offers.data;
    return (
      <Loaded name="The flights" source={{ ...offers, data }}>
        {(list) =>
          list.length === 0 ? (
            <Empty icon="calendar" title="The airline offers no other flight on this day">
              <p>Try the day before or the day after.</p>
            </Empty>
          ) : (
            <ul className="cards" aria-label="Other flights">
              {list.map((offer) => (
                <OfferCard
                  key={offer.id}
                  offer={offer}
                  booking={booking}
                  onChoose={() => show(search, offer)}
                />
              ))}
            </ul>
          )
        }
      </Loaded>
    );
  }

  return (
    <>
      {hasUnpaidChange(booking) && (
        <Notice title="An earlier change awaits payment">
          <p>Confirming another one drops it.</p>
        </Notice>
      )}
      <ChangeSearch itinerary={booking.itinerary} search={search} onSearch={searchFor} />
      {stale && (
        <Notice tone="warning" title={stale}>
          <p>Nothing was changed or charged. These are the airline’s present offers.</p>
        </Notice>
      )}
      {date && (
        <>
          <NearbyDays
            date={date}
            days={daysFor(booking.itinerary, slice)}
            onPick={(day) => show({ slice, date: day })}
          />
          {results()}
        </>
      )}
    </>
  );
}
