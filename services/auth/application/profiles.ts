import { unauthenticated } from '../../runtime/identity/tokens.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { AppError } from '../../runtime/kernel/errors.js';
import { metrics } from '../../runtime/telemetry/telemetry.js';
import { maySignIn, type Profile, type Rights, type User } from '../domain/user.js';
import type { Auth } from './ports.js';

const CACHED_ROLES_MS = 10 * MINUTE_MS;

export interface SignedIn {
  userId: string;
  sessionId: string;
}

export const rolesKey = (userId: string): string => `roles:${userId}`;

export function signInEnded(): AppError {
  return unauthenticated('This sign-in has ended. Sign in again.');
}

/**
 * The row was read before the roles are, so a copy is never older than the version that it names.
 * A lost delete, a late write or an absent cache therefore costs a query and nothing more.
 */
export async function profileOf({ cache, store, log }: Auth, user: User): Promise<Profile> {
  const key = rolesKey(user.id);
  const cached = await cache
    .getText(key)
    .then((text) => (text ? (JSON.parse(text) as Rights & { version: number }) : undefined))
    .catch(() => undefined);
  const isHit = cached?.version === user.rolesVersion;
  metrics?.cacheLookups.inc({ cache: 'roles', result: isHit ? 'hit' : 'miss' });
  if (isHit) return { ...user, roles: cached.roles, permissions: cached.permissions };
  const rights = await store.roles.rightsOf(user);
  const copy = JSON.stringify({ version: user.rolesVersion, ...rights });
  await cache.set(key, copy, CACHED_ROLES_MS).then(
    () => log.debug({ redisKey: key, ttl: CACHED_ROLES_MS / 1000 }, 'roles cached'),
    () => undefined,
  );
  return { ...user, ...rights };
}

/** SQL decides whether the sign-in still lives. */
export async function currentProfile(auth: Auth, caller: SignedIn): Promise<Profile> {
  const user = await auth.store.users.bySession(caller.sessionId);
  if (user?.id !== caller.userId || !maySignIn(user, auth.isDemo)) throw signInEnded();
  return profileOf(auth, user);
}
