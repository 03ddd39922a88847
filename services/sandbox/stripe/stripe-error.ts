import type { Static, TSchema } from 'typebox';
import { Refusal } from '../answer.js';
import { firstProblem } from '../first-problem.js';

interface Details {
  type?: string;
  code?: string;
  param?: string;
}

export function stripeError(status: number, message: string, details: Details = {}): Refusal {
  const type =
    status >= 500 ? 'api_error' : status === 402 ? 'card_error' : 'invalid_request_error';
  return new Refusal({ status, body: { error: { type, message, ...details } } });
}

/** A refusal before any work began, which an idempotency key does not remember. */
export class InvalidParameter extends Refusal {
  constructor(param: string, message: string, code?: string) {
    super(stripeError(400, message, { param, code }).answer);
  }
}

export function checked<Schema extends TSchema>(schema: Schema, value: unknown): Static<Schema> {
  const found = firstProblem(schema, value);
  if (!found) return value as Static<Schema>;
  const { kind, path, message } = found;
  const param = path.map((part, depth) => (depth ? `[${part}]` : part)).join('');
  if (kind === 'invalid') throw new InvalidParameter(param, `Invalid ${param}: ${message}`);
  const problem = kind === 'missing' ? 'Missing required param' : 'Received unknown parameter';
  throw new InvalidParameter(param, `${problem}: ${param}`, `parameter_${kind}`);
}

export function found<Item>(records: { get(id: string): Item | undefined }, id: string): Item {
  const item = records.get(id);
  if (item) return item;
  throw stripeError(404, `No such object: '${id}'`, { code: 'resource_missing', param: 'id' });
}
