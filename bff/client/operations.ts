import type { components, paths } from './schema.js';

/** The named types of the API, such as `Schemas['Booking']`. */
export type Schemas = components['schemas'];

export type Method = 'get' | 'post' | 'put' | 'patch' | 'delete';

type Operation<M extends Method, P extends keyof paths> = NonNullable<paths[P][M]>;

export type PathOf<M extends Method> = {
  [P in keyof paths]: paths[P] extends Record<M, object> ? P : never;
}[keyof paths];

type Success<Op> = Op extends { responses: infer All }
  ? All[keyof All & (200 | 201 | 202 | 204)]
  : never;

type Content<Response> = Response extends { content: infer Types } ? Types[keyof Types] : undefined;

/** What a call gives; for an event stream, the data of one event. */
export type Reply<M extends Method, P extends keyof paths> = Content<Success<Operation<M, P>>>;

export type StreamPath = {
  [P in PathOf<'get'>]: Success<Operation<'get', P>> extends {
    content: { 'text/event-stream': unknown };
  }
    ? P
    : never;
}[PathOf<'get'>];

type Body<Op> = Op extends { requestBody?: { content: { 'application/json': infer Json } } }
  ? unknown extends Json
    ? { body?: never }
    : object extends Json
      ? { body?: Json }
      : { body: Json }
  : { body?: never };

type UrlParts<Op> = Op extends { parameters: infer All }
  ? Pick<All, keyof All & ('path' | 'query')>
  : never;

export interface CallOptions {
  signal?: AbortSignal;
  headers?: Record<string, string>;
  /** Every POST gets one, kept across its retries. Give your own to keep it across calls too. */
  idempotencyKey?: string;
}

type Input<Op> = UrlParts<Op> & Body<Op> & CallOptions;

/** The input may be left out when nothing in it is required. */
export type InputArgument<M extends Method, P extends keyof paths> =
  object extends Input<Operation<M, P>>
    ? [input?: Input<Operation<M, P>>]
    : [input: Input<Operation<M, P>>];
