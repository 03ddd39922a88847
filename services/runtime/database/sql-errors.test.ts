import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { isConflict, isConnectionLost, wrapSqlError } from './sql-errors.js';

// The names that the driver gives to the server's numbers.
const driverErrors = createRequire(createRequire(import.meta.url).resolve('mysql2'))(
  './lib/constants/errors.js',
);

test.each([
  ['ER_OPTION_PREVENTS_STATEMENT', true, 'UNAVAILABLE'],
  ['ER_READ_ONLY_MODE', true, 'UNAVAILABLE'],
  ['ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', true, 'UNAVAILABLE'],
  ['ER_CLIENT_INTERACTION_TIMEOUT', true, 'UNAVAILABLE'],
  ['ER_SESSION_WAS_KILLED', true, 'UNAVAILABLE'],
  ['ER_QUERY_TIMEOUT', false, 'UNAVAILABLE'],
  ['ER_DISK_FULL_NOWAIT', false, 'UNAVAILABLE'],
  ['ER_LOCK_WAIT_TIMEOUT', false, 'UNAVAILABLE'],
  ['ER_DUP_ENTRY', false, 'INTERNAL'],
])('%s ends its connection: %s, and is %s', (code, isLost, wrappedCode) => {
  const error = Object.assign(new Error('From the server.'), { code });
  expect([isConnectionLost(error), wrapSqlError(error).code]).toEqual([isLost, wrappedCode]);
});

test.each([
  [1213, true],
  [1020, true],
  [3101, true],
  [1062, false],
])("a transaction that meets MySQL's error %i runs again: %s", (errno, runsAgain) => {
  const code = driverErrors[errno];
  expect(isConflict(wrapSqlError(Object.assign(new Error('From the server.'), { code })))).toBe(
    runsAgain,
  );
});
