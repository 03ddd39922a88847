import type { UserCaller } from '../../services/runtime/identity/access.js';
import { bearerToken } from '../../services/runtime/identity/authorizer.js';
import type { Edge } from './edge.js';

/** Checks each request against its route's `access`, before its body is read. */
export function addIdentity(edge: Edge): void {
  edge.decorateRequest('user');
  edge.addHook('onRequest', async (request) => {
    const { access = 'user' } = request.routeOptions.config;
    const token = bearerToken(request.headers.authorization);
    request.user = (await edge.authorize(token, access)) as UserCaller;
  });
}
