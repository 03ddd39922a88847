import type { Edge } from '../../edge/edge.js';
import { BUDGETS_MS } from '../../edge/route-policy.js';
import { IdParams } from '../../edge/schemas.js';
import { Extras } from './schemas.js';
import { extrasView } from './views.js';

export function extrasRoute(edge: Edge): void {
  const { bookings } = edge.services;

  edge.get('/api/quotes/:id/extras', {
    config: { access: 'booking.create', budgetMs: BUDGETS_MS.supplier, limit: 'quote' },
    schema: {
      operationId: 'listExtras',
      summary: 'The seats and bags on sale with a quote',
      description:
        'What cannot be read is left out, with a warning. The flight can still be bought.',
      tags: ['bookings'],
      params: IdParams,
      response: { 200: Extras },
    },
    handler: async ({ params, user }) => extrasView(await bookings.listQuoteExtras(params, user)),
  });
}
