import swagger from '@fastify/swagger';
import swaggerUi from '@fastify/swagger-ui';
import type { FastifySchema } from 'fastify';
import { VERSION } from '../../../services/runtime/kernel/package-path.js';
import type { Edge } from '../edge.js';
import { Problem } from '../schemas.js';
import { escapeHtml } from './brand/brand-page.js';
import { shopView } from './brand/shop.js';

const PROBLEM_RESPONSE = {
  description: 'A problem. Branch on its `code`.',
  content: { 'application/problem+json': { schema: Problem } },
};

/** Moves each schema that has a `title` into `named`, so that generated clients get named types. */
function nameSchemas(node: unknown, named: Record<string, unknown>): unknown {
  if (Array.isArray(node)) return node.map((item) => nameSchemas(item, named));
  if (typeof node !== 'object' || node === null) return node;
  const entries = Object.entries(node).map(([key, value]) => [key, nameSchemas(value, named)]);
  const copy = Object.fromEntries(entries) as Record<string, unknown>;
  if (typeof copy.title !== 'string') return copy;
  named[copy.title] = copy;
  return { $ref: `#/components/schemas/${copy.title}` };
}

/** The OpenAPI document at `/docs/json`, and Swagger UI at `/docs`. */
export async function addOpenApi(edge: Edge): Promise<void> {
  const { name } = shopView(edge.runtime.choices);
  await edge.register(swagger, {
    convertConstToEnum: false,
    openapi: {
      openapi: '3.1.0',
      info: {
        title: name,
        version: VERSION,
        description:
          'Search, book and pay for flights. With cookies, unsafe methods need `X-CSRF: 1`.',
      },
      // Swagger UI shows these first, in the order of a purchase.
      tags: ['auth', 'flights', 'bookings', 'changes', 'pages'].map((name) => ({ name })),
      components: {
        securitySchemes: { bearer: { type: 'http', scheme: 'bearer', bearerFormat: 'JWT' } },
      },
    },
    transform({ schema, url, route }) {
      const declared = schema as FastifySchema | undefined;
      if (!declared) return { url, schema: { hide: true } };
      const security = route.config?.access === 'anyone' ? [] : [{ bearer: [] }];
      const response = { ...(declared.response as object), default: PROBLEM_RESPONSE };
      return { url, schema: { ...declared, security, response } };
    },
    transformObject(document) {
      if (!('openapiObject' in document)) return document.swaggerObject;
      const { paths, components, ...rest } = document.openapiObject;
      const schemas = {};
      const named = { paths: nameSchemas(paths, schemas), components: { ...components, schemas } };
      return { ...rest, ...named } as typeof document.openapiObject;
    },
  });
  const theme = { title: `${escapeHtml(name)} API` };
  await edge.register(swaggerUi, { routePrefix: '/docs', theme });
}
