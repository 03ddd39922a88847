import type { UserCaller } from '../../../services/common/identity/access.js';
import { SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import type { Edge } from '../../edge/edge.js';
import { IdParams, NoContent } from '../../edge/schemas.js';
import { bearerToken } from '../../../services/common/identity/authorizer.js';
import { clearSignInCookies } from '../../edge/security/cookies.js';
import { noContent } from '../no-content.js';
import { recentSearchView } from '../pages/views.js';
import { travellerView } from '../travellers/views.js';
import { Address, Erased, OwnErasure, PersonalData } from './schemas.js';
import { accountDataView, bookingDataView } from './views.js';

const tags = ['personal data'];
const exporting = { budgetMs: 60 * SECOND_MS, limit: 'quote', priority: 'low' } as const;
const erasing = { budgetMs: 10 * SECOND_MS };
const WHILE_OPEN = 'Fails with `INVALID_STATE` while a trip, refund or case is open.';

export function personalDataRoutes(edge: Edge): void {
  const { personalData, bookingData, flights, travellers } = edge.services;

  /** It fails if any service does: a file with a part missing would pass for a whole one. */
  async function gather(user: UserCaller, email?: string): Promise<PersonalData> {
    const account = accountDataView(await personalData.exportAccount({ email }, user));
    const person = email === undefined ? undefined : { userId: account?.id, email };
    const bookings = [];
    for await (const one of bookingData.exportBookings({ person }, user)) {
      bookings.push(bookingDataView(one));
    }
    const recent = account && (await flights.exportSearches({ userId: account.id }, user));
    const saved = account && (await travellers.listTravellers({ userId: person?.userId }, user));
    return {
      exportedAt: new Date(edge.runtime.clock.now()).toISOString(),
      account,
      bookings,
      savedTravellers: saved?.travellers.map(travellerView) ?? [],
      recentSearches: recent?.searches.map(recentSearchView) ?? [],
    };
  }

  edge.get('/api/account/export', {
    config: { ...exporting, access: 'account.manage' },
    schema: {
      operationId: 'exportOwnData',
      summary: 'All that is held on the caller',
      tags,
      response: { 200: PersonalData },
    },
    handler: ({ user }) => gather(user),
  });

  edge.post('/api/account/erase', {
    config: { ...erasing, access: 'account.manage', limit: 'signIn', hashesPassword: true },
    schema: {
      operationId: 'eraseOwnData',
      summary: 'Erase the caller’s account, and the people in its bookings',
      description: WHILE_OPEN,
      tags,
      body: OwnErasure,
      response: { 204: NoContent },
    },
    async handler({ body, headers, user }, reply) {
      await personalData.eraseAccount(body, user);
      if (!bearerToken(headers.authorization)) clearSignInCookies(reply);
      return reply.code(204).send(null);
    },
  });

  // The address is in the body, because URLs reach logs.
  edge.post('/api/admin/personal-data/export', {
    config: { ...exporting, access: 'privacy.manage' },
    schema: {
      operationId: 'exportPersonalData',
      summary: 'All that is held on an address: its account, and guests’ bookings',
      tags,
      body: Address,
      response: { 200: PersonalData },
    },
    handler: ({ body, user }) => gather(user, body.email),
  });

  edge.post('/api/admin/personal-data/erase', {
    config: { ...erasing, access: 'privacy.manage' },
    schema: {
      operationId: 'erasePersonalData',
      summary: 'Erase an address’s account, and the people in its own and guests’ bookings',
      description: WHILE_OPEN,
      tags,
      body: Address,
      response: { 200: Erased },
    },
    handler: ({ body, user }) => personalData.eraseAddress(body, user),
  });

  edge.post('/api/admin/bookings/:id/erase', {
    config: { access: 'privacy.manage' },
    schema: {
      operationId: 'eraseBooking',
      summary: 'Erase the people in one booking, and take it from its account',
      description: WHILE_OPEN,
      tags,
      params: IdParams,
      response: { 204: NoContent },
    },
    handler: ({ params, user }, reply) =>
      noContent(reply, bookingData.eraseBooking({ bookingId: params.id }, user)),
  });
}
