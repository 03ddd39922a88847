import cors from '@fastify/cors';
import helmet from '@fastify/helmet';
import type { Edge } from './edge.js';

const SELF = ["'self'"];
const NONE = ["'none'"];

/** What browsers may do with our replies: security headers, and CORS for listed origins only. */
export async function addBrowserRules(edge: Edge): Promise<void> {
  const { publicUrl, corsOrigins } = edge.runtime.settings;
  await edge.register(helmet, {
    contentSecurityPolicy: {
      useDefaults: false,
      directives: {
        defaultSrc: SELF,
        imgSrc: [...SELF, 'data:'],
        objectSrc: NONE,
        baseUri: NONE,
        formAction: SELF,
        frameAncestors: NONE,
      },
    },
    strictTransportSecurity: publicUrl.startsWith('https:'),
    xFrameOptions: { action: 'deny' },
    // These four speak only to browsers and plug-ins that are long gone.
    xDnsPrefetchControl: false,
    xDownloadOptions: false,
    xPermittedCrossDomainPolicies: false,
    xXssProtection: false,
  });
  if (corsOrigins.length === 0) return;
  await edge.register(cors, {
    origin: corsOrigins,
    credentials: true,
    methods: ['GET', 'HEAD', 'POST', 'PUT', 'PATCH', 'DELETE'],
    exposedHeaders: ['X-Request-Id', 'Retry-After', 'ETag', 'Location', 'Server-Timing'],
    maxAge: 600,
    strictPreflight: false,
  });
}
