import { AuthServiceDefinition } from '../../../proto/gen/jetway/auth/v1/auth.js';
import { addLogFields } from '../call-context.js';
import { AppError } from '../kernel/errors.js';
import { connect } from '../rpc/client.js';
import type { Runtime } from '../runtime.js';
import {
  type Access,
  ACCESS_NOTICES,
  type Caller,
  type Grant,
  PRIVILEGED_PERMISSIONS,
} from './access.js';
import { type LookUpPermissions, PermissionCache } from './permission-cache.js';
import { createTokenVerifier, unauthenticated } from './tokens.js';

/** Gives the caller, or throws UNAUTHENTICATED or FORBIDDEN. Under `anyone` it reads no token. */
export type Authorize = (token: string | undefined, access: Access) => Promise<Caller | undefined>;

const privileged = new Set<string>(PRIVILEGED_PERMISSIONS);

export function bearerToken(authorization: string | undefined): string | undefined {
  return /^Bearer +(\S+) *$/i.exec(authorization ?? '')?.[1];
}

function askAuthService(runtime: Runtime): LookUpPermissions {
  const auth = connect(runtime, 'auth', AuthServiceDefinition);
  return async (user) => (await auth.getAccess({}, user)).permissions;
}

/** The one access check, which the BFF and every service each make for themselves. */
export function createAuthorizer(runtime: Runtime, lookUp = askAuthService(runtime)): Authorize {
  const verify = createTokenVerifier(runtime, runtime.part);
  const cache = new PermissionCache(lookUp, runtime.clock);
  runtime.onClose(
    runtime.shared.notices.subscribe(ACCESS_NOTICES, (userId) => cache.forget(userId)),
  );

  return async (token, access) => {
    if (access === 'anyone') return undefined;
    if (!token) throw unauthenticated('Sign in first.');
    const grants: readonly Grant[] = typeof access === 'string' ? [access] : access;
    const identity = await verify(token);
    if (identity.kind === 'service') {
      if (grants.includes(`service:${identity.service}`)) return identity;
    } else {
      addLogFields({ userId: identity.userId });
      const known = await cache.get(identity, !grants.every((grant) => privileged.has(grant)));
      const permissions = known.isStale
        ? known.permissions.filter((permission) => !privileged.has(permission))
        : known.permissions;
      if (grants.some((grant) => grant === 'user' || permissions.includes(grant))) {
        return { ...identity, permissions };
      }
    }
    throw new AppError('FORBIDDEN', 'You do not have permission to do this.');
  };
}
