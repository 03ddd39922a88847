import { Ajv2020 } from 'ajv/dist/2020.js';
import addFormats from 'ajv-formats';
import fc from 'fast-check';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import document from '../../bff/client/openapi.json' with { type: 'json' };
import { PASSWORD } from '../support/api.js';
import { backends } from '../support/backends.js';
import { startStack } from '../support/stack.js';
import { gatherCast } from './cast.js';
import { valuesOf } from './schema-values.js';

const SEED = Number(process.env.SEED ?? 1);
const RUNS = Number(process.env.RUNS ?? 25);

const operations = Object.entries(document.paths).flatMap(([path, methods]) =>
  Object.entries(methods).map(([method, operation]) => ({ path, method, operation })),
);

const ajv = addFormats(new Ajv2020({ strict: false }));
const { components } = structuredClone(document);
// The document lets a reply grow; here, a field that it does not name is a leak.
const close = (_: string, node) =>
  node?.type === 'object' && node.properties ? { ...node, additionalProperties: false } : node;
const closed = (schema: object) =>
  JSON.parse(JSON.stringify(schema, close).replaceAll('"#/components/', '"api#/components/'));
// Added once, so that each named schema is compiled once.
ajv.addSchema(closed({ components }), 'api');
const validators = new Map();

function faultsOf(schema: object, body: unknown) {
  const text = JSON.stringify(schema);
  if (!validators.has(text)) validators.set(text, ajv.compile(closed(schema)));
  const validate = validators.get(text);
  return validate(body) ? [] : validate.errors;
}

const inUrl = (value: unknown) => encodeURIComponent(JSON.stringify(value).replace(/^"|"$/g, ''));
const asText = (value) =>
  typeof value === 'string' ? encodeURIComponent(value.toWellFormed()) : inUrl(value);

describe.each(backends)('on $name', (backend) => {
  let stack, cast;
  beforeAll(async () => {
    stack = await startStack({ backend });
    cast = await gatherCast(stack);
  });
  afterAll(() => stack.close());

  function requestsFor(path: string, { parameters = [], requestBody }) {
    const { confirmedId, pendingId, caseId, bystanderId, quote, choice } = cast;
    const ids = { users: [bystanderId], cases: [caseId], quotes: [quote.id] };
    const known = {
      id: ids[/(\w+)\/\{id\}/.exec(path)?.[1]] ?? [confirmedId, pendingId],
      key: [choice.key],
      fareId: [choice.fareId],
      quoteId: [quote.id],
      total: [quote.total],
      origin: ['BOM', ' lon '],
      destination: ['DXB', 'NYC'],
      date: [cast.date],
      returnDate: [stack.dateIn(40)],
      cabinClass: ['business'],
      password: [PASSWORD],
      include: ['trips', 'payment'],
    };
    const sources = { schemas: components.schemas, known };
    const fields = parameters.filter((parameter) => parameter.in !== 'header');
    const body = requestBody?.content['application/json']?.schema;
    return fc.record({
      fields: fc.record(
        Object.fromEntries(
          fields.map(({ name, schema }) => [name, valuesOf(schema, sources, name)]),
        ),
        { requiredKeys: fields.filter(({ required }) => required).map(({ name }) => name) },
      ),
      body: body ? valuesOf(body, sources) : fc.constant(undefined),
      key: fc.stringMatching(/^[!-~]{1,12}$/),
    });
  }

  it.each(operations)('$method $path never fails, and matches the document', async (route) => {
    const { path, method, operation } = route;
    const actor = path.startsWith('/api/admin') ? 'admin' : 'owner';
    const api = await cast.apiOf(actor);
    const requests = fc.sample(requestsFor(path, operation), {
      seed: SEED,
      numRuns: operation.parameters || operation.requestBody ? RUNS : 2,
    });
    for (const { fields, body, key } of requests) {
      const query = Object.entries(fields).filter(([name]) => !path.includes(`{${name}}`));
      const url = `${path.replace(/\{(\w+)\}/g, (_, name) => asText(fields[name]))}?${query
        .map(([name, value]) => `${name}=${asText(value)}`)
        .join('&')}`;
      const sent = `${url} ${JSON.stringify(body)}`;
      if (path.endsWith('/events')) {
        const { response, close: stop } = await api.stream(url);
        stop();
        expect([200, 400, 404], sent).toContain(response.status);
        continue;
      }
      const headers = { 'x-csrf': '1', 'idempotency-key': key };
      const reply = await api.send(method.toUpperCase(), url, body, headers);
      expect(reply.status, sent).not.toBe(500);
      const documented = operation.responses[reply.status < 400 ? reply.status : 'default'];
      expect(documented, `${reply.status} for ${sent}`).toBeDefined();
      if (reply.body === '') continue;
      const { schema } = documented.content[reply.headers.get('content-type').split(';')[0]];
      expect(faultsOf(schema, reply.body), sent).toEqual([]);
    }
    if (path.includes('logout')) cast.signOut(actor);
  });
});
