import { createHash } from 'node:crypto';
import { invalidField } from '../../runtime/kernel/errors.js';
import type { Cleaned } from './field-checks.js';

/** The header may come quoted or bare. */
export function cleanIdempotencyKey(typed: string): Cleaned {
  const key = typed.trim().replace(/^"(.*)"$/, '$1');
  return /^[ -~]{1,255}$/.test(key)
    ? key
    : { problem: 'Must be 1 to 255 printable ASCII characters.' };
}

/** For keeping a key in a booking: a caller may have put anything in it. */
export function hashOfKey(typed: string): string {
  const key = cleanIdempotencyKey(typed);
  if (typeof key !== 'string') throw invalidField('Idempotency-Key', key.problem);
  return createHash('sha256').update(key).digest('hex').slice(0, 32);
}
