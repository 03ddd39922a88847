import { afterAll, afterEach, beforeAll } from 'vitest';
import { OrderServiceDefinition } from '../../proto/gen/jetway/flight/v1/order.js';
import type { Api } from '../support/api.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import { type StackOptions, startStack } from '../support/stack.js';

const FLIGHT_PARTS = ['sandbox', 'auth', 'flight', 'bff'] as const;

export type FlightStack = Awaited<ReturnType<typeof startFlightStack>>;

export async function startFlightStack(options: StackOptions = {}) {
  const stack = await startStack({ parts: FLIGHT_PARTS, ...options });
  const sandbox = sandboxControls(stack.sandboxUrl);
  let days = 10;
  return {
    ...stack,
    sandbox,
    user: await stack.newCustomer(),
    orders: stack.rpcAs('booking', 'flight', OrderServiceDefinition),
    /** A search that nobody has made yet. */
    fresh: (more: object = {}) => ({
      origin: 'BOM',
      destination: 'DXB',
      date: stack.dateIn(days++),
      ...more,
    }),
    supplierSearches: async () => (await sandbox.ledger()).searches,
  };
}

/** One stack for the enclosing suite, with the sandbox's faults cleared after each test. */
export function useFlightStack(options: StackOptions = {}): FlightStack {
  const stack = {} as FlightStack;
  beforeAll(async () => void Object.assign(stack, await startFlightStack(options)));
  afterEach(() => stack.sandbox.clearFaults());
  afterAll(() => stack.close());
  return stack;
}

export const AT_ONCE = { prefer: 'respond-async' };

export const search = (api: Api, body: object, headers?: Record<string, string>) =>
  api.post('/api/flights/search', body, headers);

export const details = (api: Api, key: string, query = '', headers?: Record<string, string>) =>
  api.get(`/api/flights/details?key=${encodeURIComponent(key)}&${query}`, headers);

export const watch = (api: Api, key: string) =>
  api.stream(`/api/flights/events?key=${encodeURIComponent(key)}`);

export async function eventsUntilComplete(api: Api, key: string) {
  const seen = [];
  for await (const event of (await watch(api, key)).events) seen.push(event);
  return seen;
}

export async function allFlights(api: Api, key: string, query = '') {
  const flights = [];
  for (;;) {
    const { body } = await details(api, key, `${query}&limit=100&offset=${flights.length}`);
    flights.push(...body.flights);
    if (flights.length >= body.total) return flights;
  }
}
