import fc, { type Arbitrary } from 'fast-check';

const AWKWARD_TEXT = [
  '',
  ' ',
  '\0',
  '\ud800',
  '../..',
  '__proto__',
  'constructor',
  "' or 1=1 --",
  '%_\\',
  '<b>x</b>',
  'a\r\nBcc: b@example.com',
  '李🛫',
  '1e400',
  '0000-00-00',
  '9999-12-31',
  'x'.repeat(300),
];

const text = fc.oneof(
  fc.constantFrom(...AWKWARD_TEXT),
  fc.string({ unit: 'binary', maxLength: 20 }),
);
const anything = fc.oneof(fc.jsonValue({ maxDepth: 2 }), text, fc.constantFrom(-1, 0.5, 2 ** 53));

export interface Sources {
  schemas: Record<string, object>;
  /** Values that the running stack knows, by field name. Without them, few requests would get far. */
  known: Record<string, unknown[]>;
}

function ofType(schema, sources: Sources): Arbitrary<unknown> {
  if (schema.enum) return fc.constantFrom(...schema.enum);
  if (schema.anyOf) return fc.oneof(...schema.anyOf.map((one) => ofType(one, sources)));
  const range = {
    min: schema.minimum ?? -1000,
    max: Math.min(schema.maximum ?? 1000, 2 ** 31 - 1),
  };
  switch (schema.type) {
    case 'object': {
      const fields = Object.entries(schema.properties ?? {});
      const model = fields.map(([name, field]) => [name, valuesOf(field, sources, name)]);
      return fc.record(Object.fromEntries(model), { requiredKeys: schema.required ?? [] });
    }
    case 'array':
      return fc.array(valuesOf(schema.items, sources), {
        minLength: schema.minItems,
        maxLength: 2,
      });
    case 'integer':
    case 'number':
      return fc.integer(range);
    case 'boolean':
      return fc.boolean();
    default:
      return text;
  }
}

/** Mostly values that fit the schema; now and then, anything at all. */
export function valuesOf(given, sources: Sources, name = ''): Arbitrary<unknown> {
  const schema = given.$ref ? sources.schemas[given.$ref.split('/').at(-1)] : given;
  const known = sources.known[name] ?? (schema.type === 'string' ? schema.examples : undefined);
  return fc.oneof(
    { weight: 1, arbitrary: anything },
    { weight: known ? 4 : 24, arbitrary: ofType(schema, sources) },
    ...(known ? [{ weight: 20, arbitrary: fc.constantFrom(...known) }] : []),
  );
}
