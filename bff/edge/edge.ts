import type { TypeBoxTypeProvider } from '@fastify/type-provider-typebox';
import type {
  FastifyBaseLogger,
  FastifyInstance,
  RawReplyDefaultExpression,
  RawRequestDefaultExpression,
  RawServerDefault,
} from 'fastify';
import type { Call } from '../../services/runtime/call-context.js';
import type { Access, UserCaller } from '../../services/runtime/identity/access.js';
import type { Authorize } from '../../services/runtime/identity/authorizer.js';
import type { Runtime } from '../../services/runtime/runtime.js';
import type { Priority } from './admission.js';

/** The Fastify instance that features add their routes to. */
export type Edge = FastifyInstance<
  RawServerDefault,
  RawRequestDefaultExpression,
  RawReplyDefaultExpression,
  FastifyBaseLogger,
  TypeBoxTypeProvider
>;

export type LimitName =
  'default' | 'search' | 'quote' | 'signIn' | 'newAccount' | 'guest' | 'mail' | 'webhook';

declare module 'fastify' {
  interface FastifyInstance {
    runtime: Runtime;
    authorize: Authorize;
  }

  interface FastifyRequest {
    call: Call;
    /** The signed-in caller. It is absent on a route whose access is `anyone`. */
    user: UserCaller;
  }

  /** What a route declares under `config`. */
  interface FastifyContextConfig {
    /** `user` unless given: a route is closed until it opts out. */
    access?: Access;
    /** 2 s unless given. */
    budgetMs?: number;
    limit?: LimitName;
    /** Under overload `low` is shed first and `high` last. */
    priority?: Priority;
    /** The `Cache-Control` of a good reply; `no-store` unless given here or by the handler. */
    cacheControl?: string;
  }
}
