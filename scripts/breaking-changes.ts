interface Schema {
  $ref?: string;
  anyOf?: Schema[];
  type?: string;
  enum?: unknown[];
  properties?: Record<string, Schema>;
  required?: string[];
  additionalProperties?: unknown;
  items?: Schema;
  [keyword: string]: unknown;
}

interface Message {
  content?: Record<string, { schema?: Schema }>;
}

interface Operation {
  parameters?: { name: string; in: string; required?: boolean; schema?: Schema }[];
  requestBody?: Message;
  responses?: Record<string, Message>;
  security?: unknown[];
}

export interface ApiDocument {
  paths: Record<string, Record<string, Operation>>;
  components?: { schemas?: Record<string, Schema> };
}

/** The server may come to take more in a request, and to promise more in a reply; never less. */
type Direction = 'request' | 'reply';

const UPPER_LIMITS = ['maxLength', 'maxItems', 'maximum'];
const LOWER_LIMITS = ['minLength', 'minItems', 'minimum'];

/** The forms that a value may take, with every `$ref` followed. */
function formsOf(schema: Schema, document: ApiDocument): Schema[] {
  const named = document.components?.schemas?.[schema.$ref?.split('/').at(-1) ?? ''];
  if (named) return formsOf(named, document);
  if (schema.anyOf) return schema.anyOf.flatMap((form) => formsOf(form, document));
  return [{ ...schema, type: schema.type ?? (schema.enum ? typeof schema.enum[0] : 'anything') }];
}

const isAmong = (kind: Schema, wider: Schema): boolean =>
  [kind.type, 'anything', kind.type === 'integer' && 'number'].includes(wider.type);

function* tightenings(was: Schema, now: Schema, at: string): Generator<string> {
  const limit = (schema: Schema, name: string, none: number): number =>
    Number(schema[name] ?? none);
  const tighter = [
    ...UPPER_LIMITS.filter((name) => limit(now, name, Infinity) < limit(was, name, Infinity)),
    ...LOWER_LIMITS.filter((name) => limit(now, name, -Infinity) > limit(was, name, -Infinity)),
    ...['pattern', 'format'].filter((name) => now[name] !== undefined && now[name] !== was[name]),
  ];
  for (const name of tighter) yield `${at} has a stricter ${name}`;
  if (now.enum && !was.enum?.every((value) => now.enum?.includes(value))) {
    yield `${at} takes fewer values`;
  }
}

/** Parameters are compared as the fields of one object. */
function parametersOf({ parameters = [] }: Operation): Schema {
  const named = parameters.map((one) => ({ ...one, name: `${one.in}.${one.name}` }));
  return {
    type: 'object',
    properties: Object.fromEntries(named.map(({ name, schema = {} }) => [name, schema])),
    required: named.filter(({ required }) => required).map(({ name }) => name),
  };
}

/** What in `current` would break a client that was built from `released`, a sentence each. */
export function breakingChanges(released: ApiDocument, current: ApiDocument): string[] {
  function* inFields(was: Schema, now: Schema, at: string, way: Direction): Generator<string> {
    for (const [name, field] of Object.entries(was.properties ?? {})) {
      const present = now.properties?.[name];
      if (present) yield* inSchema(field, present, `${at}.${name}`, way);
      else yield `${at}.${name} is gone`;
    }
    const [needs, gives] = way === 'request' ? [now, was] : [was, now];
    for (const name of needs.required ?? []) {
      if (gives.required?.includes(name) || !now.properties?.[name]) continue;
      yield `${at}.${name} is now ${way === 'request' ? 'required' : 'optional'}`;
    }
  }

  function* inSchema(was: Schema, now: Schema, at: string, way: Direction): Generator<string> {
    const [before, after] = [formsOf(was, released), formsOf(now, current)];
    const [sent, understood] = way === 'request' ? [before, after] : [after, before];
    for (const form of sent) {
      const match = understood.find((other) => isAmong(form, other));
      if (!match) {
        yield `${at} ${way === 'request' ? 'may no longer' : 'may now'} be ${form.type ?? ''}`;
        continue;
      }
      const [old, next] = way === 'request' ? [form, match] : [match, form];
      if (way === 'request') yield* tightenings(old, next, at);
      if (old.items && next.items) yield* inSchema(old.items, next.items, `${at}[]`, way);
      yield* inFields(old, next, at, way);
    }
  }

  function* inMessage(was: Message, now: Message, at: string, way: Direction): Generator<string> {
    for (const [type, { schema = {} }] of Object.entries(was.content ?? {})) {
      const present = now.content?.[type];
      if (present) yield* inSchema(schema, present.schema ?? {}, at, way);
      else yield `${at} is no longer ${type}`;
    }
  }

  function* inOperation(was: Operation, now: Operation, at: string): Generator<string> {
    if (!was.security?.length && now.security?.length) yield `${at} now needs a sign-in`;
    yield* inSchema(parametersOf(was), parametersOf(now), `${at} parameters`, 'request');
    const noBody = { content: { 'application/json': { schema: { type: 'object' } } } };
    const [before, after] = [was.requestBody ?? noBody, now.requestBody ?? noBody];
    yield* inMessage(before, after, `${at} body`, 'request');
    for (const [status, reply] of Object.entries(was.responses ?? {})) {
      const present = now.responses?.[status];
      if (present) yield* inMessage(reply, present, `${at} reply ${status}`, 'reply');
      else yield `${at} no longer answers ${status}`;
    }
  }

  return Object.entries(released.paths).flatMap(([path, operations]) =>
    Object.entries(operations).flatMap(([method, was]) => {
      const now = current.paths[path]?.[method];
      const at = `${method.toUpperCase()} ${path}`;
      return now ? [...inOperation(was, now, at)] : [`${at} is gone`];
    }),
  );
}
