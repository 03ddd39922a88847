import { serve } from '../runtime/rpc/server.js';
import type { Runtime } from '../runtime/runtime.js';
import { authHandlers } from './api/auth-handlers.js';
import { currentProfile } from './application/profiles.js';
import { openAuth } from './open-auth.js';

export async function startAuth(runtime: Runtime): Promise<void> {
  const { auth, database } = await openAuth(runtime);
  await serve(runtime, [authHandlers(auth)], {
    checkReady: () => database.ping(),
    lookUpPermissions: async (caller) => (await currentProfile(auth, caller)).permissions,
  });
}
