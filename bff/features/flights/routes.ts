import Type from 'typebox';
import { present } from '../../../services/runtime/kernel/required.js';
import type { Edge } from '../../edge/edge.js';
import { sendNetwork } from '../../edge/overload/network.js';
import { BUDGETS_MS } from '../../edge/route-policy.js';
import { Input } from '../../edge/schemas.js';
import { createResultCache } from './result-cache/index.js';
import { DetailsQuery, SearchEvent, SearchKey, SearchPage, SearchRequest } from './schemas.js';
import { criteriaOf, failureFor } from './search-request.js';
import { searchEventView } from './views.js';

const tags = ['flights'];

export function flightRoutes(edge: Edge): void {
  const { flights } = edge.services;
  const results = createResultCache(edge);

  edge.post('/api/flights/search', {
    // The flight service counts the rate of searches: only it knows which go to a supplier.
    config: { access: 'flight.search', budgetMs: BUDGETS_MS.supplier, priority: 'low' },
    schema: {
      operationId: 'searchFlights',
      summary: 'Search for flights, and get the first page',
      tags,
      headers: Type.Object({
        prefer: Type.Optional(
          Type.String({ maxLength: 200, description: '`respond-async` answers at once.' }),
        ),
      }),
      body: SearchRequest,
      response: { 200: SearchPage },
    },
    async handler({ body, headers, user }, reply) {
      const respondAsync = /(^|,)\s*respond-async\s*($|[,;])/i.test(headers.prefer ?? '');
      const started = await flights
        .startSearch({ criteria: criteriaOf(body), respondAsync }, user)
        .catch((error: unknown) => {
          throw failureFor(body, error);
        });
      if (respondAsync) reply.header('preference-applied', 'respond-async');
      return results.sendFirstPage(reply, started);
    },
  });

  edge.get('/api/flights/details', {
    config: { access: 'flight.search' },
    schema: {
      operationId: 'getFlights',
      summary: 'Sort, filter and page a search',
      tags,
      querystring: DetailsQuery,
      response: { 200: SearchPage },
    },
    handler: ({ query }, reply) => results.sendPage(reply, query),
  });

  edge.get('/api/flights/events', {
    config: { access: 'flight.search' },
    schema: {
      operationId: 'watchSearch',
      summary: 'Follow a search: `progress` as airlines answer, then `complete`',
      tags,
      querystring: Input({ key: SearchKey }),
      response: {
        200: {
          description: 'Server-sent events, the present state first.',
          content: { 'text/event-stream': { schema: SearchEvent } },
        },
      },
    },
    async handler(request, reply) {
      sendNetwork(request);
      await edge.sendEvents(request, reply, async function* () {
        for await (const message of flights.watchSearch(request.query, request.user)) {
          const search = present(message.search);
          const event = search.complete ? 'complete' : 'progress';
          yield { event, id: `${search.id}.${search.revision}`, data: searchEventView(search) };
        }
      });
    },
  });
}
