import { AppError } from '../kernel/errors.js';

const DUPLICATE = /^(ER_DUP_ENTRY|SQLITE_CONSTRAINT_(UNIQUE|PRIMARYKEY))$/;
// MySQL's 1213, 1020 and 3101 (a replication group refused the commit), and SQLite's "another process is writing".
const CONFLICT =
  /^(ER_LOCK_DEADLOCK|ER_CHECKREAD|ER_TRANSACTION_ROLLBACK_DURING_COMMIT|SQLITE_BUSY.*)$/;
const OUTAGE =
  /^(E[A-Z]+|EAI_AGAIN|PROTOCOL_.*|POOL_.*|SQLITE_(FULL|IOERR.*|CANTOPEN.*|READONLY.*)|ER_(LOCK_WAIT_TIMEOUT|SERVER_SHUTDOWN|QUERY_INTERRUPTED|QUERY_TIMEOUT|CON_COUNT_ERROR|TOO_MANY_USER_CONNECTIONS|DISK_FULL.*|RECORD_FILE_FULL))$/;
// MariaDB's "connection was killed"; mysql2 knows the number under another name.
const CONNECTION_KILLED = 1927;
const SESSION_ENDED = /^ER_(SESSION_WAS_KILLED|CLIENT_INTERACTION_TIMEOUT)$/;
// After a failover the old primary stays up, read-only. Only a new connection finds the new one.
const READ_ONLY =
  /^ER_(OPTION_PREVENTS_STATEMENT|READ_ONLY_MODE|CANT_EXECUTE_IN_READ_ONLY_TRANSACTION)$/;

/** The driver's own code, such as `ER_DUP_ENTRY`, whether or not the error has been wrapped. */
export function driverCode(error: unknown): string {
  if (error instanceof AppError) return driverCode(error.cause);
  return error instanceof Error && 'code' in error ? String(error.code) : '';
}

/** Whether the connection that gave this error is of no further use. */
export function isConnectionLost(error: unknown): boolean {
  const { fatal, errno } = error as { fatal?: boolean; errno?: number };
  const code = driverCode(error);
  return (
    fatal === true ||
    errno === CONNECTION_KILLED ||
    SESSION_ENDED.test(code) ||
    READ_ONLY.test(code)
  );
}

export function isConflict(error: unknown): boolean {
  return CONFLICT.test(driverCode(error));
}

/** @example if (isDuplicateKey(error)) return findByIdempotencyKey(key); */
export function isDuplicateKey(error: unknown): boolean {
  return DUPLICATE.test(driverCode(error));
}

export function databaseUnavailable(cause: unknown): AppError {
  return new AppError('UNAVAILABLE', 'The database is unavailable.', { cause });
}

export function wrapSqlError(cause: unknown): AppError {
  if (cause instanceof AppError) return cause;
  if (isConnectionLost(cause) || isConflict(cause) || OUTAGE.test(driverCode(cause))) {
    return databaseUnavailable(cause);
  }
  return new AppError('INTERNAL', 'Something went wrong on our side.', { cause });
}
