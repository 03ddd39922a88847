import type { FastifyError, FastifyPluginCallback, FastifyReply, FastifyRequest } from 'fastify';
import { MINUTE_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import { Refusal, send } from '../answer.js';
import { Quota, type QuotaState } from '../quota.js';
import { vendorId } from '../vendor-id.js';
import { CHANGE_ENDPOINTS } from './change-endpoints.js';
import { duffelError, errorWithStatus } from './duffel-error.js';
import type { Call, Endpoint } from './endpoint.js';
import { OFFER_ENDPOINTS } from './offer-endpoints.js';
import { ORDER_ENDPOINTS } from './order-endpoints.js';
import { PLACE_ENDPOINTS } from './place-endpoints.js';
import { SEARCH_ENDPOINTS } from './search-endpoints.js';
import type { Duffel } from './state.js';

const ENDPOINTS = [SEARCH_ENDPOINTS, OFFER_ENDPOINTS, ORDER_ENDPOINTS, CHANGE_ENDPOINTS].flat();

/** What the headers say while no fault sets a quota. It is too large to hold any caller back. */
const NO_QUOTA: QuotaState = { limit: 1_000_000, remaining: 999_999, resetsInMs: MINUTE_MS };

function headerProblem({ headers }: FastifyRequest, token: string): Refusal | undefined {
  if (!headers.authorization) return duffelError('missing_authorization_header');
  if (headers.authorization !== `Bearer ${token}`) return duffelError('access_token_not_found');
  if (!headers['duffel-version']) return duffelError('missing_version_header');
  return headers['duffel-version'] === 'v2' ? undefined : duffelError('unsupported_version');
}

function callOf({ method, url }: Endpoint, request: FastifyRequest, query: URLSearchParams): Call {
  const { id = '' } = request.params as { id?: string };
  const { data } = (request.body ?? {}) as { data?: unknown };
  if (method === 'POST' && !url.includes('/actions/') && data === undefined) {
    throw duffelError('missing_data_param');
  }
  return { id, data, query };
}

/** Refuses calls past `duffelCallsPerMinute` or `searchesPerMinute`. The headers tell of the tighter. */
function rateLimiter({ faults, clock }: Duffel): (reply: FastifyReply, isSearch: boolean) => void {
  const [calls, searches] = [new Quota(clock, MINUTE_MS), new Quota(clock, MINUTE_MS)];
  return (reply, isSearch) => {
    const { duffelCallsPerMinute, searchesPerMinute } = faults.active;
    const ofCalls =
      duffelCallsPerMinute === undefined ? NO_QUOTA : calls.count(duffelCallsPerMinute);
    const ofSearches =
      isSearch && searchesPerMinute !== undefined && searches.count(searchesPerMinute);
    const { limit, remaining, resetsInMs } =
      ofSearches && (ofCalls === NO_QUOTA || ofSearches.remaining <= ofCalls.remaining)
        ? ofSearches
        : ofCalls;
    // Both dates are of one instant. The reset is rounded up, so that whoever waits for it is served.
    const now = Date.now();
    reply.headers({
      date: new Date(now).toUTCString(),
      'ratelimit-limit': limit,
      'ratelimit-remaining': Math.max(0, remaining),
      'ratelimit-reset': new Date(
        now + Math.ceil(resetsInMs / SECOND_MS) * SECOND_MS,
      ).toUTCString(),
    });
    if (remaining < 0) throw duffelError('rate_limit_exceeded');
  };
}

/** Duffel's API, to be mounted at `/air` and at `/places`, which share its rate limit. */
export function duffelRoutes(duffel: Duffel): FastifyPluginCallback {
  const { traffic, store, options } = duffel;
  const limitRate = rateLimiter(duffel);
  return (app, _options, done) => {
    // Actions are posted with a JSON content type and no body.
    const parseJson = app.getDefaultJsonParser('error', 'error');
    app.addContentTypeParser('application/json', { parseAs: 'string' }, (request, text, parsed) => {
      void parseJson(request, String(text) || '{}', parsed);
    });
    app.addHook('onRequest', (request, reply, next) => {
      reply.header('x-request-id', vendorId('req'));
      next(headerProblem(request, options.duffelToken));
    });
    app.addHook('preSerialization', (_request, reply, body: object, next) => {
      const meta = { status: reply.statusCode, request_id: reply.getHeader('x-request-id') };
      next(null, 'errors' in body ? { ...body, meta } : body);
    });
    app.setNotFoundHandler((_request, reply) => send(reply, duffelError('not_found').answer));
    app.setErrorHandler<FastifyError>((error, _request, reply) => {
      const refusal = error instanceof Refusal ? error : errorWithStatus(error.statusCode ?? 500);
      return send(reply, refusal.answer);
    });

    for (const endpoint of app.prefix === '/places' ? PLACE_ENDPOINTS : ENDPOINTS) {
      const { method, url, operation: named } = endpoint;
      app.route({
        method,
        url,
        handler(request, reply) {
          const query = new URL(request.url, 'http://sandbox').searchParams;
          const operation = typeof named === 'string' ? named : named(query);
          return traffic.serve(operation, reply, async ({ delayMs, error, code }) => {
            limitRate(reply, operation === 'search');
            await traffic.wait(delayMs);
            if (error) throw errorWithStatus(error, code);
            return store.atomically(() => endpoint.act(duffel, callOf(endpoint, request, query)));
          });
        },
      });
    }
    done();
  };
}
