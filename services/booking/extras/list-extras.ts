import type { ListQuoteExtrasResponse } from '../../../proto/gen/jetway/booking/v1/booking.js';
import { supplierOf } from '../../common/suppliers.js';
import { remainingMs } from '../../runtime/context/call-context.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { quoteTaken } from '../model/booking.js';
import { tryCall } from '../ports/calls.js';
import type { Ports } from '../ports/ports.js';
import { getQuote } from '../quotes/quotes.js';

/** Left for storing the list, or for saying that there is none. */
const SPARE_MS = SECOND_MS;

/**
 * What is on sale with a quote. It is stored, so that a booking knows what each id was and what it
 * cost, even if that seat has been taken by then.
 */
export async function listQuoteExtras(
  ports: Ports,
  userId: string,
  quoteId: string,
): Promise<ListQuoteExtrasResponse> {
  const { id, offer, bookingId } = await getQuote(ports, userId, quoteId);
  if (bookingId) throw quoteTaken();
  const request = { offerId: offer.id, supplier: supplierOf(offer), bagsOnly: false };
  const budgetMs = Math.max(remainingMs() - SPARE_MS, remainingMs() / 2);
  const read = await tryCall(ports, () => ports.orders.listExtras(request), budgetMs);
  if (read instanceof AppError) return { extras: [], seatMaps: [], unread: ['bags', 'seats'] };
  const slotIds = offer.places.map((slot) => slot.id);
  const extras = read.extras.filter(({ passengerId }) => slotIds.includes(passengerId));
  if (extras.length > 0) await ports.quotes.addExtras(id, extras);
  return {
    extras: extras.map((one) => ({ ...one, passengerId: `${slotIds.indexOf(one.passengerId)}` })),
    seatMaps: read.seatMaps,
    unread: read.seatsUnread ? ['seats'] : [],
  };
}
