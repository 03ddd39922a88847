import type { TSchema } from 'typebox';
import { Errors } from 'typebox/schema';

export interface Problem {
  kind: 'missing' | 'unknown' | 'invalid';
  path: string[];
  message: string;
}

/** Why a value fails its schema, for each vendor to put in its own words. */
export function firstProblem(schema: TSchema, value: unknown): Problem {
  const [, errors] = Errors(schema, value);
  const error = errors.find(({ keyword }) => keyword !== 'boolean') ?? errors[0];
  const path = error?.instancePath.split('/').slice(1) ?? [];
  switch (error?.keyword) {
    case 'required': {
      const name = error.params.requiredProperties.slice(0, 1);
      return { kind: 'missing', path: [...path, ...name], message: 'is required' };
    }
    case 'additionalProperties': {
      const name = error.params.additionalProperties.slice(0, 1);
      return { kind: 'unknown', path: [...path, ...name], message: 'is not allowed' };
    }
    case 'enum': {
      const message = `must be one of ${error.params.allowedValues.join(', ')}`;
      return { kind: 'invalid', path, message };
    }
    default:
      return { kind: 'invalid', path, message: error?.message ?? 'is invalid' };
  }
}
