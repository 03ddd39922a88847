import { Ajv, type DefinedError } from 'ajv';
import type { TSchema } from 'typebox';

export interface Problem {
  kind: 'missing' | 'unknown' | 'invalid';
  path: string[];
  message: string;
}

/** `Date` turns 30 February into March, so a real date is one that it gives back. */
function isDate(text: string): boolean {
  const date = new Date(text);
  return !Number.isNaN(date.getTime()) && date.toISOString().slice(0, 10) === text;
}

/** It compiles each schema once, and keeps it. */
const ajv = new Ajv({
  strict: false,
  meta: false,
  validateSchema: false,
  formats: { date: isDate },
});

/** Why a value fails its schema, if it does, for each vendor to put in its own words. */
export function firstProblem(schema: TSchema, value: unknown): Problem | undefined {
  const validate = ajv.compile(schema);
  if (validate(value)) return undefined;
  const error = validate.errors?.[0] as DefinedError | undefined;
  const path = error?.instancePath.split('/').slice(1) ?? [];
  switch (error?.keyword) {
    case 'required':
      return {
        kind: 'missing',
        path: [...path, error.params.missingProperty],
        message: 'is required',
      };
    case 'additionalProperties': {
      const name = error.params.additionalProperty;
      return { kind: 'unknown', path: [...path, name], message: 'is not allowed' };
    }
    case 'enum': {
      const message = `must be one of ${error.params.allowedValues.join(', ')}`;
      return { kind: 'invalid', path, message };
    }
    default:
      return { kind: 'invalid', path, message: error?.message ?? 'is invalid' };
  }
}
