import type { SavedTravellerServiceDefinition } from '../../../proto/gen/jetway/booking/v1/traveller.js';
import { requirePermission } from '../../common/identity/access.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { required } from '../../runtime/kernel/required.js';
import type { Ports } from '../ports/ports.js';
import { MAX_SAVED_TRAVELLERS, replaceTraveller, saveTraveller } from './saved-travellers.js';

export function travellerHandlers(ports: Ports): Handlers<SavedTravellerServiceDefinition> {
  return {
    listTravellers: allow('account.manage', async ({ userId }, caller) => {
      if (userId !== undefined) requirePermission(caller, 'privacy.manage');
      const travellers = await ports.travellers.list(userId ?? caller.userId);
      return { travellers, limit: MAX_SAVED_TRAVELLERS };
    }),

    saveTraveller: allow('account.manage', async ({ details }, { userId }) => ({
      traveller: await saveTraveller(ports, userId, required(details, 'details')),
    })),

    replaceTraveller: allow('account.manage', async ({ id, details }, { userId }) => ({
      traveller: await replaceTraveller(ports, userId, {
        id,
        details: required(details, 'details'),
      }),
    })),

    removeTraveller: allow('account.manage', async ({ id }, { userId }) => {
      await ports.travellers.change(userId, (list) => list.filter((one) => one.id !== id));
      return {};
    }),
  };
}
