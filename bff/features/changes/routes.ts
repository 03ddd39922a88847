import type { CreateChangeRequest } from '../../../proto/gen/jetway/booking/v1/change.js';
import { present } from '../../../services/runtime/kernel/required.js';
import type { Edge } from '../../edge/edge.js';
import { BUDGETS_MS } from '../../edge/route-policy.js';
import { IdParams } from '../../edge/schemas.js';
import { moneyInput } from '../bookings/money-input.js';
import { Booking, Checkout, IdempotencyHeaders } from '../bookings/schemas.js';
import { bookingView } from '../bookings/views.js';
import * as contract from './schemas.js';
import { changeOffersView, createdChangeView } from './views.js';

const tags = ['changes'];
const searching = { budgetMs: BUDGETS_MS.quote, limit: 'quote' } as const;
const buying = { budgetMs: BUDGETS_MS.supplier, limit: 'checkout', priority: 'high' } as const;

const offersSchema = {
  params: IdParams,
  body: contract.ChangeSearch,
  response: { 200: contract.ChangeOffers },
};

const changeSchema = {
  params: IdParams,
  headers: IdempotencyHeaders,
  body: contract.NewChange,
  response: { 201: contract.CreatedChange },
};

const answerSchema = {
  tags,
  params: IdParams,
  body: contract.AirlineChangeAnswer,
  response: { 200: Booking },
};

function changeRequest(request: {
  params: { id: string };
  headers: { 'idempotency-key': string };
  body: contract.NewChange;
}): CreateChangeRequest {
  const { params, headers, body } = request;
  const due = moneyInput(body.due, 'due');
  return { id: params.id, idempotencyKey: headers['idempotency-key'], offerId: body.offerId, due };
}

export function changeRoutes(edge: Edge): void {
  const { changes } = edge.services;

  edge.post('/api/bookings/:id/change-offers', {
    config: { access: 'booking.cancel', ...searching },
    schema: {
      ...offersSchema,
      operationId: 'offerChanges',
      summary: 'Find other flights for one slice of a confirmed booking',
      description: 'If it cannot be changed here, `INVALID_STATE` says whom to contact.',
      tags,
    },
    handler: async ({ params, body, user }) =>
      changeOffersView(await changes.offerChanges({ ...params, ...body }, user)),
  });

  edge.post('/api/bookings/:id/changes', {
    config: { access: 'booking.cancel', ...buying },
    schema: {
      ...changeSchema,
      operationId: 'createChange',
      summary: 'Change to an offer’s flights',
      description:
        'With nothing due it goes ahead at once. It ends any unpaid change. Follow it in the booking’s `changes`.',
      tags,
    },
    async handler(request, reply) {
      const created = await changes.createChange(changeRequest(request), request.user);
      return reply.code(201).send(createdChangeView(created));
    },
  });

  edge.post('/api/bookings/:id/changes/:changeId/payment', {
    config: { access: 'booking.cancel', ...buying },
    schema: {
      operationId: 'startChangePayment',
      summary: 'Open a change’s card page again',
      tags,
      params: contract.ChangeParams,
      response: { 200: Checkout },
    },
    async handler({ params, user }) {
      const { checkoutUrl, expireTime } = await changes.startChangePayment(params, user);
      return { checkoutUrl, expiresAt: present(expireTime).toISOString() };
    },
  });

  edge.post('/api/bookings/:id/changes/:changeId/cancel', {
    config: { access: 'booking.cancel' },
    schema: {
      operationId: 'cancelChange',
      summary: 'End an unpaid change, and keep the present flights',
      tags,
      params: contract.ChangeParams,
      response: { 200: Booking },
    },
    handler: async ({ params, user }) =>
      bookingView(present((await changes.cancelChange(params, user)).booking)),
  });

  edge.post('/api/bookings/:id/airline-change/accept', {
    config: { access: 'booking.cancel', budgetMs: BUDGETS_MS.supplier, limit: 'quote' },
    schema: {
      ...answerSchema,
      operationId: 'acceptAirlineChange',
      summary: 'Accept the airline’s change',
      description: 'Fails with `INVALID_STATE` if the airline has made a newer one.',
    },
    async handler({ params, body, user }) {
      const { booking } = await changes.acceptAirlineChange({ ...params, ...body }, user);
      return bookingView(present(booking));
    },
  });

  edge.post('/api/bookings/:id/airline-change/decline', {
    config: { access: 'booking.cancel', budgetMs: BUDGETS_MS.supplier, limit: 'quote' },
    schema: {
      ...answerSchema,
      operationId: 'declineAirlineChange',
      summary: 'Decline a great change, and cancel for a full refund',
      description: 'If the supplier does not cancel and repay, an agent takes over.',
    },
    async handler({ params, body, user }) {
      const { booking } = await changes.declineAirlineChange({ ...params, ...body }, user);
      return bookingView(present(booking));
    },
  });

  edge.post('/api/admin/bookings/:id/airline-change/accept', {
    config: { access: 'desk.cancel', budgetMs: BUDGETS_MS.supplier, limit: 'quote' },
    schema: {
      ...answerSchema,
      operationId: 'acceptAirlineChangeForTraveller',
      summary: 'Accept the airline’s change for a traveller who has agreed to it',
      tags: ['back office'],
    },
    async handler({ params, body, user }) {
      const { booking } = await changes.acceptAirlineChangeForTraveller(
        { ...params, ...body },
        user,
      );
      return bookingView(present(booking));
    },
  });

  edge.post('/api/admin/bookings/:id/change-offers', {
    config: { access: 'desk.cancel', ...searching },
    schema: {
      ...offersSchema,
      operationId: 'offerChangesForTraveller',
      summary: 'Find other flights for one slice of anyone’s booking',
      tags: ['back office'],
    },
    async handler({ params, body, user }) {
      const request = { ...params, ...body };
      return changeOffersView(await changes.offerChangesForTraveller({ request }, user));
    },
  });

  edge.post('/api/admin/bookings/:id/changes', {
    config: { access: 'desk.cancel', ...buying },
    schema: {
      ...changeSchema,
      operationId: 'createChangeForTraveller',
      summary: 'Change a booking for its traveller',
      description: 'If something is due, the traveller gets a mail that leads to the card page.',
      tags: ['back office'],
    },
    async handler(request, reply) {
      const asked = { request: changeRequest(request) };
      const created = await changes.createChangeForTraveller(asked, request.user);
      return reply.code(201).send(createdChangeView(created));
    },
  });
}
