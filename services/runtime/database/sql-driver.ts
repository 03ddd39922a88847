import type { CompiledQuery, DatabaseConnection, Driver, QueryResult } from 'kysely';
import { currentCall, deadlineExceeded, remainingMs } from '../call-context.js';
import { wrapSqlError } from './sql-errors.js';

/** A connection, from the moment it is taken until it is given back. */
export interface Session {
  execute<Row>(query: CompiledQuery): Promise<QueryResult<Row>>;
  begin(): Promise<void>;
  commit(): Promise<void>;
  /** Never fails: a connection that cannot roll back is closed, which rolls back. */
  rollback(): Promise<void>;
  release(): void;
}

export interface SessionPool {
  acquire(): Promise<Session>;
  close(): Promise<void>;
}

async function wrapped<T>(work: () => Promise<T>): Promise<T> {
  try {
    return await work();
  } catch (error) {
    throw wrapSqlError(error);
  }
}

class SqlConnection implements DatabaseConnection {
  constructor(readonly session: Session) {}

  executeQuery<Row>(query: CompiledQuery): Promise<QueryResult<Row>> {
    return wrapped(() => this.session.execute<Row>(query));
  }

  streamQuery(): never {
    throw new TypeError('Results are not streamed: read them a page at a time.');
  }
}

/** The border between Kysely and a database: late work stops here, and errors are wrapped here. */
export function sqlDriver(pool: SessionPool): Driver {
  const sessionOf = (connection: DatabaseConnection): Session => {
    if (connection instanceof SqlConnection) return connection.session;
    throw new TypeError('The connection belongs to another driver.');
  };
  return {
    init: () => Promise.resolve(),
    async acquireConnection() {
      currentCall()?.signal.throwIfAborted();
      if (remainingMs() <= 0) throw deadlineExceeded();
      return new SqlConnection(await wrapped(() => pool.acquire()));
    },
    beginTransaction: (connection) => wrapped(() => sessionOf(connection).begin()),
    commitTransaction: (connection) => wrapped(() => sessionOf(connection).commit()),
    rollbackTransaction: (connection) => sessionOf(connection).rollback(),
    releaseConnection(connection) {
      sessionOf(connection).release();
      return Promise.resolve();
    },
    destroy: () => pool.close(),
  };
}
