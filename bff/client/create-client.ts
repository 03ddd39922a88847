import { createFinalURL, createQuerySerializer, defaultPathSerializer } from 'openapi-fetch';
import { eventStream, type ServerEvent } from './event-stream.js';
import type {
  CallOptions,
  InputArgument,
  Method,
  PathOf,
  Reply,
  StreamPath,
} from './operations.js';
import { noAnswer } from './problem-error.js';
import { type ClientOptions, createTransport, randomId } from './transport.js';

type Call<M extends Method> = <P extends PathOf<M>>(
  path: P,
  ...input: InputArgument<M, P>
) => Promise<Reply<M, P>>;

export interface Client {
  get: Call<'get'>;
  post: Call<'post'>;
  put: Call<'put'>;
  patch: Call<'patch'>;
  delete: Call<'delete'>;
  /** Server-sent events. The stream reconnects by itself; leave the loop or abort to end it. */
  events: <P extends StreamPath>(
    path: P,
    ...input: InputArgument<'get', P>
  ) => AsyncGenerator<ServerEvent<Reply<'get', P>>, void>;
}

interface AnyInput extends CallOptions {
  path?: Record<string, unknown>;
  query?: Record<string, unknown>;
  body?: unknown;
}

/** The POSTs that the API promises to answer alike when they are repeated. */
const REPEATABLE_POSTS: readonly string[] = [
  '/api/flights/search',
  '/api/bookings',
  '/api/bookings/{id}/payment',
  '/api/bookings/{id}/payment/verify',
];

/**
 * A client whose paths, inputs and replies are typed from the OpenAPI document.
 *
 * @example
 * const jetway = createClient({ baseUrl: 'http://127.0.0.1:4000' });
 * const booking = await jetway.get('/api/bookings/{id}', { path: { id } });
 */
export function createClient(options: ClientOptions = {}): Client {
  const { baseUrl, send } = createTransport(options);
  const serializers = {
    querySerializer: createQuerySerializer(),
    pathSerializer: defaultPathSerializer,
  };

  function request(method: Method, route: string, input: AnyInput): Promise<Response> {
    const { path, query, body, signal, idempotencyKey } = input;
    const url = createFinalURL(route, {
      baseUrl: baseUrl(),
      params: { path, query },
      ...serializers,
    });
    const headers = new Headers(input.headers);
    if (body !== undefined) headers.set('content-type', 'application/json');
    if (method === 'post') headers.set('idempotency-key', idempotencyKey ?? randomId());
    const init = { headers, signal, body: JSON.stringify(body), method: method.toUpperCase() };
    const isRepeatable = method !== 'post' || REPEATABLE_POSTS.includes(route);
    return send({ url, ...init }, isRepeatable);
  }

  const call =
    (method: Method) =>
    async (route: string, input: AnyInput = {}): Promise<unknown> => {
      const response = await request(method, route, input);
      const text = await response.text().catch((cause: unknown) => {
        input.signal?.throwIfAborted();
        throw noAnswer(response.headers.get('x-request-id') ?? '', cause);
      });
      if (text === '') return undefined;
      return response.headers.get('content-type')?.includes('json') ? JSON.parse(text) : text;
    };

  const events = (route: string, input: AnyInput = {}): AsyncGenerator =>
    eventStream(async (signal, lastEventId) => {
      const headers: Record<string, string> = { ...input.headers, accept: 'text/event-stream' };
      if (lastEventId) headers['last-event-id'] = lastEventId;
      const { body } = await request('get', route, { ...input, headers, signal });
      return body as ReadableStream<Uint8Array>;
    }, input.signal);

  return {
    get: call('get'),
    post: call('post'),
    put: call('put'),
    patch: call('patch'),
    delete: call('delete'),
    events,
  } as Client;
}
