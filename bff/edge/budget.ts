import type { FastifyReply, FastifyRequest } from 'fastify';
import { Call, callerGone } from '../../services/runtime/call-context.js';
import { invalidField } from '../../services/runtime/kernel/errors.js';
import { readOrigin } from '../../services/runtime/trace-parent.js';
import type { Edge } from './edge.js';

export const BUDGETS_MS = { default: 2000, section: 500, supplier: 10_000, quote: 25_000 };

/** Nginx's status for a client that left before its answer. */
const CLIENT_GONE = 499;

function serverTiming({ timings = [] }: Call): string {
  return timings
    .map(
      ({ name, outcome, durationMs }) => `${name};dur=${durationMs.toFixed(1)};desc="${outcome}"`,
    )
    .join(', ');
}

/** Gives each request its ids, its deadline and its one log line, and notices when the client leaves. */
export function addBudgets(edge: Edge): void {
  const { log, settings } = edge.runtime;

  function finish(request: FastifyRequest, reply: FastifyReply, startedAt: number): void {
    const { call, method, routeOptions } = request;
    const isAnswered = reply.raw.writableFinished;
    if (isAnswered) call.close();
    else call.abort(callerGone());
    // The route's pattern, because a URL can hold what a user typed.
    const line = {
      method,
      route: routeOptions.url ?? 'unmatched',
      status: isAnswered || reply.raw.headersSent ? reply.statusCode : CLIENT_GONE,
      durationMs: Math.round(performance.now() - startedAt),
    };
    const isProbe = line.route === '/healthz' || line.route === '/readyz';
    call.enter(() => log[isProbe ? 'debug' : 'info'](line, 'request'));
  }

  edge.decorateRequest('call');
  edge.addHook('onRequest', (request, reply, done) => {
    const startedAt = performance.now();
    const asked = request.headers['x-request-timeout-ms'];
    const askedMs = typeof asked === 'string' && /^\d+$/.test(asked) ? Number(asked) : 0;
    const routeMs = request.routeOptions.config.budgetMs ?? BUDGETS_MS.default;
    const origin = readOrigin((name) => request.headers[name]);
    const call = (request.call = new Call(Math.min(routeMs, askedMs || Infinity), origin));
    if (settings.serverTiming) call.timings = [];
    reply.header('x-request-id', call.requestId);
    // Not `request.signal`, which aborts as soon as a body has been read.
    reply.raw.once('close', () => finish(request, reply, startedAt));
    const refusal =
      asked === undefined || askedMs > 0
        ? undefined
        : invalidField('X-Request-Timeout-Ms', 'Must be a whole number of milliseconds, above 0.');
    call.enter(() => done(refusal));
  });

  if (!settings.serverTiming) return;
  edge.addHook('onSend', (request, reply, payload, done) => {
    if (request.call.timings?.length) reply.header('server-timing', serverTiming(request.call));
    done(null, payload);
  });
}
