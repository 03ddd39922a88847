import type { Answer } from '../answer.js';
import type { Operation } from '../faults.js';
import { invalid } from './duffel-error.js';
import type { Duffel } from './state.js';

export interface Call {
  id: string;
  query: URLSearchParams;
  /** What the body holds under `data`. */
  data: unknown;
}

/** `act` runs in a transaction until its first wait. */
export interface Endpoint {
  method: 'GET' | 'POST';
  url: string;
  operation: Operation | ((query: URLSearchParams) => Operation);
  act(duffel: Duffel, call: Call): Answer | Promise<Answer>;
}

export function get(url: string, operation: Endpoint['operation'], act: Endpoint['act']): Endpoint {
  return { method: 'GET', url, operation, act };
}

export function post(url: string, operation: Operation, act: Endpoint['act']): Endpoint {
  return { method: 'POST', url, operation, act };
}

export function ok(data: object, status = 200): Answer {
  return { status, body: { data } };
}

export function page<Item extends { id: string }>(
  items: Item[],
  query: URLSearchParams,
  toJson: (item: Item) => object,
): Answer {
  const limit = Number(query.get('limit') ?? 50);
  if (!Number.isInteger(limit) || limit < 1 || limit > 200) {
    throw invalid('validation_inclusion', '/limit', 'must be between 1 and 200');
  }
  const cursor = query.get('after');
  const start = items.findIndex(({ id }) => id === cursor) + 1;
  if (cursor && start === 0) throw invalid('validation_format', '/after', 'is not a cursor');
  const shown = items.slice(start, start + limit);
  const after = start + limit < items.length ? shown.at(-1)?.id : null;
  return { status: 200, body: { data: shown.map(toJson), meta: { limit, before: null, after } } };
}
