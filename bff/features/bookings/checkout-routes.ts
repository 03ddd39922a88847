import { PassengerType } from '../../../proto/gen/jetway/flight/v1/order.js';
import { present } from '../../../services/runtime/kernel/required.js';
import type { Edge } from '../../edge/edge.js';
import { BUDGETS_MS } from '../../edge/route-policy.js';
import { IdParams } from '../../edge/schemas.js';
import { moneyInput } from './money-input.js';
import { Booking, Checkout, IdempotencyHeaders, NewBooking } from './schemas.js';
import { bookingView } from './views.js';

const tags = ['bookings'];
const config = {
  access: 'booking.create',
  budgetMs: BUDGETS_MS.supplier,
  limit: 'checkout',
  priority: 'high',
} as const;

export function checkoutRoutes(edge: Edge): void {
  const { bookings } = edge.services;

  edge.post('/api/bookings', {
    config,
    schema: {
      operationId: 'createBooking',
      summary: 'Book a quote',
      description:
        'The offer is priced again. On `PRICE_CHANGED`, send the new `total` to accept it.',
      tags,
      headers: IdempotencyHeaders,
      body: NewBooking,
      response: { 201: Booking },
    },
    async handler({ headers, body, user }, reply) {
      const request = {
        ...body,
        idempotencyKey: headers['idempotency-key'],
        total: moneyInput(body.total, 'total'),
        passengers: body.passengers.map(({ extras = [], loyaltyAccounts = [], ...one }) => ({
          ...one,
          type: PassengerType.UNSPECIFIED,
          extras: extras.map(({ id, quantity = 1 }) => ({ id, quantity })),
          loyaltyAccounts,
          ticketNumbers: [],
        })),
      };
      const booking = bookingView(present((await bookings.createBooking(request, user)).booking));
      return reply.code(201).header('location', `/api/bookings/${booking.id}`).send(booking);
    },
  });

  edge.post('/api/bookings/:id/payment', {
    config,
    schema: {
      operationId: 'startPayment',
      summary: 'Open the hosted card page',
      description: 'The browser comes back to `/trips/{id}?returned=1`, paid or not.',
      tags,
      params: IdParams,
      response: { 200: Checkout },
    },
    async handler({ params, user }) {
      const { checkoutUrl, expireTime } = await bookings.startPayment(params, user);
      return { checkoutUrl, expiresAt: present(expireTime).toISOString() };
    },
  });

  edge.post('/api/bookings/:id/payment/verify', {
    config,
    schema: {
      operationId: 'verifyPayment',
      summary: 'Ask the gateway now whether the booking, or its change, is paid for',
      description: 'Fails with `PAYMENT_DECLINED` if the last card was declined.',
      tags,
      params: IdParams,
      response: { 200: Booking },
    },
    handler: async ({ params, user }) =>
      bookingView(present((await bookings.verifyPayment(params, user)).booking)),
  });
}
