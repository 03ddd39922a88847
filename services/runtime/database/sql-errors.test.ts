import { expect, test } from 'vitest';
import { isConnectionLost, wrapSqlError } from './sql-errors.js';

test.each([
  ['ER_OPTION_PREVENTS_STATEMENT', true, 'UNAVAILABLE'],
  ['ER_READ_ONLY_MODE', true, 'UNAVAILABLE'],
  ['ER_CANT_EXECUTE_IN_READ_ONLY_TRANSACTION', true, 'UNAVAILABLE'],
  ['ER_LOCK_WAIT_TIMEOUT', false, 'UNAVAILABLE'],
  ['ER_DUP_ENTRY', false, 'INTERNAL'],
])('%s ends its connection: %s, and is %s', (code, isLost, wrappedCode) => {
  const error = Object.assign(new Error('From the server.'), { code });
  expect([isConnectionLost(error), wrapSqlError(error).code]).toEqual([isLost, wrappedCode]);
});
