import { isProblem, type Schemas } from '../../client/index.js';
import { api, noticeSignOut, outdate } from '../api.js';
import { openCardPage } from '../trips/open-card-page.js';
import { findTwins } from '../trips/use-twin-warning.js';
import { keep, keptFor } from './draft.js';

type Quote = Schemas['Quote'];

export const readQuote = (id: string): Promise<Quote | undefined> =>
  api.get('/api/quotes/{id}', { path: { id } }).catch(() => undefined);

/** The booking that an earlier try made of this fare, if its reply was lost. */
async function findEarlier(quoteId: string, fareId: string): Promise<string | undefined> {
  const path = { id: quoteId };
  const earlier = await api.get('/api/quotes/{id}', { path }).catch((error: unknown) => {
    if (!isProblem(error, 'NOT_FOUND')) throw error;
  });
  return earlier?.fare.id === fareId ? (earlier.bookingId ?? undefined) : undefined;
}

/** A booking that an earlier try made of this quote is no twin: the key leads back to it. */
async function twinsOf(quote: Quote, body: Schemas['NewBooking']): Promise<Schemas['Booking'][]> {
  const twins = await findTwins({ passengers: body.passengers, itinerary: quote.flight.slices });
  const ownId = twins.length > 0 && (await readQuote(quote.id))?.bookingId;
  return twins.filter(({ id }) => id !== ownId);
}

interface Order {
  userId: string;
  quote: Quote;
  body: Schemas['NewBooking'];
  /** Asks whether to pay although the same people have these flights. */
  goesOn: (twins: Schemas['Booking'][]) => Promise<boolean>;
  /** Says whether all who were to be saved have been. */
  saveTravellers: () => Promise<boolean>;
  showTrip: (address: string) => void;
}

/** Makes one booking however often it is tried, and leaves for the card page. */
export async function placeBooking(order: Order): Promise<void> {
  const { userId, quote, body, showTrip } = order;
  const query = location.search;

  async function resume(quoteId: string): Promise<boolean> {
    const id = await findEarlier(quoteId, quote.fare.id);
    if (!id) return false;
    keep(userId, { sentQuoteId: undefined, booked: { id, query } });
    showTrip(`/trips/${id}?earlier=1`);
    return true;
  }

  // A reload takes a new quote, and so a new key.
  const sentQuoteId = keptFor(userId)?.sentQuoteId ?? quote.id;
  if (sentQuoteId !== quote.id && (await resume(sentQuoteId))) return;
  if (!(await order.goesOn(await twinsOf(quote, body)))) return;
  keep(userId, { sentQuoteId: quote.id });
  // A quote makes one booking, so its id is the key for every try.
  const sent = api.post('/api/bookings', { body, idempotencyKey: quote.id });
  const { id } = await sent.catch(async (error: unknown) => {
    noticeSignOut(error);
    // The details have been edited since the try that worked.
    if (isProblem(error, 'IDEMPOTENCY_CONFLICT')) await resume(quote.id);
    throw error;
  });
  void outdate('/api/bookings', '/api/pages/home');
  // The booking stands either way, and its own page offers to pay again.
  const [leave, areSaved] = await Promise.all([
    openCardPage(id).catch(() => undefined),
    order.saveTravellers(),
  ]);
  keep(userId, { sentQuoteId: undefined, booked: { id, query, hasUnsavedTravellers: !areSaved } });
  showTrip(`/trips/${id}${leave ? '' : '?unpaid=1'}`);
  leave?.();
}
