import type { BookingServiceDefinition } from '../../../proto/gen/jetway/booking/v1/booking.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { listQuoteExtras } from '../extras/list-extras.js';
import { quoteMessage } from '../model/messages.js';
import type { Ports } from '../ports/ports.js';
import { createQuote, getQuote } from './quotes.js';

export function quoteHandlers(
  ports: Ports,
): Handlers<BookingServiceDefinition, 'createQuote' | 'getQuote' | 'listQuoteExtras'> {
  return {
    createQuote: allow('booking.create', async (request, { userId }) => ({
      quote: quoteMessage(await createQuote(ports, userId, request)),
    })),
    listQuoteExtras: allow('booking.create', ({ id }, { userId }) =>
      listQuoteExtras(ports, userId, id),
    ),
    getQuote: allow('booking.create', async ({ id }, { userId }) => ({
      quote: quoteMessage(await getQuote(ports, userId, id)),
    })),
  };
}
