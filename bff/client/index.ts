export { type Client, createClient } from './create-client.js';
export type { ServerEvent } from './event-stream.js';
export type { Reply, Schemas } from './operations.js';
export { isProblem, type ProblemCode, ProblemError } from './problem-error.js';
export type { paths } from './schema.js';
export type { ClientOptions } from './transport.js';
