import { Ajv, type ErrorObject, type SchemaObject } from 'ajv';
import { BOOKING_EVENTS, PAYMENT_EVENTS } from '../common/event-types.js';
import { CHANGE_METHODS } from '../flight/suppliers/checked-changes.js';
import { StartupError } from '../runtime/kernel/errors.js';
import { brandSchema } from './brand-schema.js';
import type { JetwayConfig } from './config.js';
import { feesSchema } from './fees-schema.js';
import { mailsSchema } from './mails-schema.js';
import { flag, listOf, method, objectOf } from './schema-parts.js';

const name = {
  type: 'string',
  pattern: '^[a-z][a-z0-9-]{0,31}$',
  description: 'up to 32 lower-case letters, digits and dashes, with a letter first',
};

const EVENT_PATTERNS = [
  ...['*', ...BOOKING_EVENTS].map((event) => `booking.${event}`),
  ...['*', ...PAYMENT_EVENTS].map((event) => `payment.${event}`),
  ...PAYMENT_EVENTS.map((event) => `payment.change_${event}`),
];

const listener = {
  type: 'object',
  description: 'an object with name, on and handle',
  properties: {
    name,
    on: listOf(
      { enum: EVENT_PATTERNS, description: `one of ${EVENT_PATTERNS.join(', ')}` },
      "a list of event types, such as ['booking.confirmed']",
      1,
    ),
    budgetMs: {
      type: 'integer',
      minimum: 1,
      maximum: 600_000,
      description: 'a whole number from 1 to 600000',
    },
    handle: method,
  },
  required: ['name', 'on', 'handle'],
  additionalProperties: false,
};

const SUPPLIER_METHODS = [
  'isLive',
  'search',
  'price',
  'order',
  'find',
  'read',
  'quoteCancellation',
  'cancel',
  'check',
];

const OPTIONAL_METHODS = [
  'start',
  'stop',
  'readWebhook',
  'suggestPlaces',
  'listExtras',
  ...CHANGE_METHODS,
  'acceptAirlineChange',
];

/** It may hold more, such as its own state. */
const supplier = {
  type: 'object',
  description: 'a supplier object. If a function makes it, call that function',
  properties: {
    name,
    sellsMultiCity: flag,
    ...Object.fromEntries([...SUPPLIER_METHODS, ...OPTIONAL_METHODS].map((key) => [key, method])),
  },
  required: ['name', ...SUPPLIER_METHODS],
  dependencies: Object.fromEntries(CHANGE_METHODS.map((key) => [key, CHANGE_METHODS])),
};

const days = (minimum: number): SchemaObject => ({
  type: 'number',
  minimum,
  description: `a number from ${minimum} to Infinity`,
});

const schemaFor = (config: unknown): SchemaObject =>
  objectOf(
    {
      brand: brandSchema,
      fees: feesSchema((config as JetwayConfig | null | undefined)?.fees),
      guestCheckout: flag,
      requireStaffMfa: flag,
      requireTerms: flag,
      mails: mailsSchema,
      routes: listOf(method, 'a list of functions'),
      listeners: listOf(listener, 'a list of listeners'),
      suppliers: listOf(supplier, 'a list of at least one supplier', 1),
      refuseCommonPasswords: flag,
      // A sign-in lasts for 30 days.
      retention: objectOf({ unusedAccountDays: days(31), passportDays: days(0) }, 'an object'),
    } satisfies Record<keyof JetwayConfig, SchemaObject>,
    'an object',
  );

function explain({ instancePath, params, parentSchema }: ErrorObject): string {
  const { missingProperty, additionalProperty } = params as Record<string, string | undefined>;
  const properties = (parentSchema?.properties ?? {}) as Record<string, SchemaObject>;
  const key = missingProperty ?? additionalProperty;
  const path = `${instancePath}${key === undefined ? '' : `/${key}`}`
    .replace(/\/(\d+)(?=\/|$)/g, '[$1]')
    .replaceAll('/', '.')
    .slice(1);
  if (additionalProperty !== undefined)
    return `${path} is not a known key. Known: ${Object.keys(properties).join(', ')}.`;
  const { description } = (key === undefined ? parentSchema : properties[key]) ?? {};
  return `${path || 'The config'} must be ${String(description)}.`;
}

/** Stored jobs and bookings go by these names, so two of one name would get each other's work. */
function repeatedNames(config: JetwayConfig): string[] {
  return (['listeners', 'suppliers'] as const).flatMap((key) => {
    const names = config[key]?.map((one) => one.name) ?? [];
    const index = names.findIndex((one, at) => names.indexOf(one) !== at);
    return index < 0 ? [] : `${key}[${index}].name must differ from the names before it.`;
  });
}

/** Throws one StartupError that names each wrong key by its path, and never quotes a value. */
export function checkConfig(config: unknown): JetwayConfig {
  const ajv = new Ajv({
    allErrors: true,
    verbose: true,
    strict: false,
    meta: false,
    validateSchema: false,
  });
  ajv.addKeyword({
    keyword: 'passes',
    validate: (test: (value: unknown) => boolean, value: unknown) => test(value),
  });
  const problems = ajv.validate<JetwayConfig>(schemaFor(config), config)
    ? repeatedNames(config)
    : (ajv.errors ?? []).map(explain);
  if (problems.length === 0) return config as JetwayConfig;
  throw new StartupError(`The config is wrong: ${[...new Set(problems)].join(' ')}`);
}
