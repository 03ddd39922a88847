import type { BookingServiceDefinition } from '../../../proto/gen/jetway/booking/v1/booking.js';
import type { Notices } from '../../runtime/cache/notices.js';
import { allow, type Handlers } from '../../runtime/rpc/handlers.js';
import { required } from '../../runtime/rpc/required.js';
import type { BookingApp } from '../assemble-booking.js';
import { bookingMessage, flightStatusMessage, quoteMessage, termsMessage } from './messages.js';
import { watchBooking } from './watch-booking.js';

export function bookingHandlers(
  app: BookingApp,
  notices: Notices,
): Handlers<BookingServiceDefinition> {
  return {
    createQuote: allow('booking.create', async (request, { userId }) => ({
      quote: quoteMessage(await app.createQuote(userId, request)),
    })),
    getQuote: allow('booking.create', async ({ id }, { userId }) => ({
      quote: quoteMessage(await app.getQuote(userId, id)),
    })),
    createBooking: allow('booking.create', async (request, { userId }) => {
      const total = required(request.total, 'total');
      const contact = required(request.contact, 'contact');
      return {
        booking: bookingMessage(await app.createBooking(userId, { ...request, total, contact })),
      };
    }),
    getBooking: allow('booking.read', async ({ id }, { userId }) => ({
      booking: bookingMessage(await app.getBooking(userId, id)),
    })),
    listBookings: allow('booking.read', async (page, { userId }) => {
      const { items, nextCursor } = await app.listBookings(userId, page);
      return { bookings: items.map((booking) => bookingMessage(booking)), nextCursor };
    }),
    watchBooking: allow('booking.read', ({ id }, { userId }) =>
      watchBooking(app, notices, userId, id),
    ),
    startPayment: allow('booking.create', async ({ id }, { userId }) => {
      const { checkoutUrl, expiresAt } = await app.startPayment(userId, id);
      return { checkoutUrl, expireTime: new Date(expiresAt) };
    }),
    verifyPayment: allow('booking.create', async ({ id }, { userId }) => ({
      booking: bookingMessage(await app.verifyPayment(userId, id)),
    })),
    quoteCancellation: allow('booking.cancel', async (request, { userId }) => {
      const { id, terms, expiresAt } = await app.quoteCancellation(userId, request.id);
      return { quote: { id, ...termsMessage(terms), expireTime: new Date(expiresAt) } };
    }),
    cancelBooking: allow('booking.cancel', async ({ id, cancellationQuoteId }, { userId }) => ({
      booking: bookingMessage(await app.cancelBooking(userId, id, cancellationQuoteId)),
    })),
    getFlightStatus: allow('booking.read', async ({ id }, { userId }) => ({
      flightStatus: flightStatusMessage(await app.getBooking(userId, id)),
    })),
    getCalendar: allow('booking.read', async ({ id }, { userId }) => ({
      text: await app.getCalendar(userId, id),
    })),
    receiveWebhook: allow('service:bff', async (webhook) => {
      await app.receiveWebhook(webhook);
      return {};
    }),
  };
}
