import type { Static, TSchema } from 'typebox';
import { Check } from 'typebox/schema';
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
  if (Check(schema, value)) return value;
  const { path, message } = firstProblem(schema, value);
  throw new ControlError(400, `${path.join('.') || 'The body'} ${message}.`);
}
