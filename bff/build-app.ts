import Fastify from 'fastify';
import { Authorizer } from '../services/runtime/identity/authorizer.js';
import type { Runtime } from '../services/runtime/runtime.js';
import { addBrowserRules } from './edge/browser-rules.js';
import { addBudgets } from './edge/budget.js';
import { addCaching } from './edge/caching.js';
import type { Edge } from './edge/edge.js';
import { addHealth } from './edge/health.js';
import { addIdentity } from './edge/identity.js';
import { addOpenApi } from './edge/openapi.js';
import { addProblems, sendProblem } from './edge/problems.js';
import { addRateLimits } from './edge/rate-limits.js';
import { addShedding } from './edge/shedding.js';
import { addSite } from './edge/site.js';
import { addStreams } from './edge/streams.js';
import { addValidation } from './edge/validation.js';
import { FEATURES } from './features/features.js';

const BODY_LIMIT_BYTES = 64 * 1024;
const SLOW_CLIENT_MS = 10_000;

/** The whole HTTP edge, not yet listening. Hooks run in the order that they are added here. */
export async function buildApp(runtime: Runtime, isDraining: () => boolean): Promise<Edge> {
  const { trustedProxies } = runtime.settings;
  const edge: Edge = Fastify({
    bodyLimit: BODY_LIMIT_BYTES,
    requestTimeout: SLOW_CLIENT_MS,
    http: { headersTimeout: SLOW_CLIENT_MS, connectionsCheckingInterval: 1000 },
    trustProxy: trustedProxies.length > 0 && trustedProxies,
    return503OnClosing: false,
    exposeHeadRoutes: true,
    frameworkErrors: (error, _request, reply) => void sendProblem(reply, error),
  }).withTypeProvider();
  edge.decorate('runtime', runtime);
  edge.decorate('authorizer', new Authorizer(runtime));

  addBudgets(edge);
  await addBrowserRules(edge);
  await addCaching(edge);
  addProblems(edge);
  addValidation(edge);
  addStreams(edge);
  await addOpenApi(edge);
  addHealth(edge, isDraining);
  await edge.register(addSite);

  await edge.register(async (api: Edge) => {
    await addIdentity(api);
    addRateLimits(api);
    addShedding(api);
    for (const feature of FEATURES) await api.register(async (scope: Edge) => feature(scope));
  });
  return edge;
}
