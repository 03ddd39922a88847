import fc from 'fast-check';
import { expect, test } from 'vitest';
import { AppError, invalidField } from '../kernel/errors.js';
import { describeError } from './describe-error.js';

function thrownBy(work: () => unknown): unknown {
  try {
    return work();
  } catch (error) {
    return error;
  }
}

test('a bug keeps its message and its frames', () => {
  expect(describeError(thrownBy(() => JSON.parse('{}').booking.total))).toMatchObject({
    type: 'TypeError',
    message: "Cannot read properties of undefined (reading 'total')",
    stack: expect.stringContaining('describe-error.test.ts'),
  });
});

test('a driver’s error keeps its codes, beneath our own words', () => {
  const facts = { code: 'ER_DUP_ENTRY', errno: 1062, sqlState: '23000' };
  const cause = Object.assign(new Error("Duplicate entry 'a@b.c'"), facts, {
    sql: "values ('a@b.c')",
  });
  const described = describeError(new AppError('INTERNAL', 'Ours.', { cause }));
  expect(described).toMatchObject({ code: 'INTERNAL', message: 'Ours.', cause: facts });
  expect(JSON.stringify(described)).not.toContain('a@b.c');
});

test('whatever an error quotes of its input is left out', () => {
  const failures: ((text: string) => unknown)[] = [
    (text) => JSON.parse(`x${text}`),
    (text) => BigInt(text),
    (text) => new URL(`/${text}`),
    (text) => new Intl.DateTimeFormat('en', { timeZone: text }),
    (text) => new Headers({ name: `${text}\0.` }),
    (text) => Buffer.alloc(text as never),
    (text) => new Error(`Refused:\n    at ${text}`),
    (text) => new AggregateError([new Error(text)], text),
    (text) => invalidField('name', text),
    (text) => text,
  ];
  const leavesNoTrace = (before: string, fail: (text: string) => unknown) =>
    !JSON.stringify(describeError(thrownBy(() => fail(`${before}zqxj`)))).includes('zqxj');
  const property = fc.property(fc.string(), fc.constantFrom(...failures), leavesNoTrace);
  expect(fc.check(property, { seed: 7, numRuns: 500 }).counterexample).toBeNull();
});

test('a cause that leads back to itself ends', () => {
  const error = new Error('round');
  error.cause = error;
  expect(JSON.stringify(describeError(error)).match(/"type"/g)).toHaveLength(6);
});
