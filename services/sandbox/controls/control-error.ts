import type { Static, TSchema } from 'typebox';
import { firstProblem } from '../first-problem.js';

/** Fastify answers with this error's status and message. */
export class ControlError extends Error {
  constructor(
    readonly statusCode: number,
    message: string,
  ) {
    super(message);
  }
}

export function checked<Schema extends TSchema>(schema: Schema, value: unknown): Static<Schema> {
  const found = firstProblem(schema, value);
  if (!found) return value as Static<Schema>;
  const { path, message } = found;
  throw new ControlError(400, `${path.join('.') || 'The body'} ${message}.`);
}
