import type { Static, TSchema } from 'typebox';
import Value from 'typebox/value';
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
  if (Value.Check(schema, value)) return value;
  const { path, message } = firstProblem(schema, value);
  throw new ControlError(400, `${path.join('.') || 'The body'} ${message}.`);
}
