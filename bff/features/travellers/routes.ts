import { present } from '../../../services/runtime/kernel/required.js';
import type { Edge } from '../../edge/edge.js';
import { IdParams, NoContent } from '../../edge/schemas.js';
import { noContent } from '../no-content.js';
import { NewSavedTraveller, SavedTraveller, SavedTravellers } from './schemas.js';
import { travellerView } from './views.js';

const tags = ['saved travellers'];
const config = { access: 'account.manage' } as const;

export function travellerRoutes(edge: Edge): void {
  const { travellers } = edge.services;

  edge.get('/api/account/travellers', {
    config,
    schema: {
      operationId: 'listSavedTravellers',
      summary: 'The people whom the caller has saved',
      tags,
      response: { 200: SavedTravellers },
    },
    async handler({ user }) {
      const list = await travellers.listTravellers({}, user);
      return { travellers: list.travellers.map(travellerView), limit: list.limit };
    },
  });

  edge.post('/api/account/travellers', {
    config,
    schema: {
      operationId: 'saveTraveller',
      summary: 'Save a person, or update the one with the same names and date of birth',
      description:
        'Their saved numbers with other airlines stay. Fails with `INVALID_STATE` if the list is full.',
      tags,
      body: NewSavedTraveller,
      response: { 200: SavedTraveller },
    },
    async handler({ body, user }) {
      const details = { loyaltyAccounts: [], ...body };
      return travellerView(present((await travellers.saveTraveller({ details }, user)).traveller));
    },
  });

  edge.put('/api/account/travellers/:id', {
    config,
    schema: {
      operationId: 'replaceSavedTraveller',
      summary: 'Replace all of a saved traveller’s details',
      tags,
      params: IdParams,
      body: NewSavedTraveller,
      response: { 200: SavedTraveller },
    },
    async handler({ params: { id }, body, user }) {
      const details = { loyaltyAccounts: [], ...body };
      const { traveller } = await travellers.replaceTraveller({ id, details }, user);
      return travellerView(present(traveller));
    },
  });

  edge.delete('/api/account/travellers/:id', {
    config,
    schema: {
      operationId: 'removeSavedTraveller',
      summary: 'Remove a saved traveller, if the caller has one with this id',
      tags,
      params: IdParams,
      response: { 204: NoContent },
    },
    handler: ({ params, user }, reply) =>
      noContent(reply, travellers.removeTraveller(params, user)),
  });
}
