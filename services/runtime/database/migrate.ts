import { type Kysely, sql } from 'kysely';
import { StartupError } from '../kernel/errors.js';
import type { Database } from './database.js';
import { notNull, openSchema, primaryKey, type Schema } from './schema.js';

/** Its version is its place in the list, from 1. Once released, it is never changed or moved. */
export interface Migration {
  name: string;
  up(schema: Schema): Promise<void>;
}

const LOCK_WAIT_SECONDS = 600;

/**
 * Brings a service's tables up to date. Replicas may call it together, and may be killed during it.
 *
 * @example
 * await migrate(database, 'auth', [
 *   {
 *     name: 'users',
 *     async up(schema) {
 *       const { id, string, time } = schema.types;
 *       await schema.createTable('authUsers', (table) =>
 *         table
 *           .addColumn('id', id, primaryKey)
 *           .addColumn('email', string(254), notNull)
 *           .addColumn('createdAt', time, notNull),
 *       );
 *       await schema.createIndex('authUsers', ['email'], { unique: true });
 *     },
 *   },
 *   jobsMigration('auth_jobs'),
 * ]);
 */
export async function migrate<Tables>(
  database: Database<Tables>,
  service: string,
  migrations: readonly Migration[],
): Promise<void> {
  const run = async (connection: Kysely<Tables>): Promise<void> =>
    applyMissing(await openSchema(connection, database.dialect, service), service, migrations);
  // SQLite's DDL is transactional, and its write lock keeps other processes out.
  if (database.dialect === 'sqlite') return database.transaction(run);
  await database.query.connection().execute(async (connection) => {
    // The lock belongs to the connection that does the work: if we die, it outlives our last statement.
    // A lock's name has at most 64 characters, and the newest MySQL has no MD5.
    const lock = sql`sha2(concat(database(), '.', ${service}), 256)`;
    const { rows } = await sql<{
      locked: number | null;
    }>`select get_lock(${lock}, ${LOCK_WAIT_SECONDS}) as locked`.execute(connection);
    if (rows[0]?.locked !== 1) {
      throw new StartupError(`Another replica is still migrating the ${service} tables.`);
    }
    try {
      await run(connection);
    } finally {
      await sql`do release_lock(${lock})`.execute(connection);
    }
  });
}

async function applyMissing(
  schema: Schema,
  service: string,
  migrations: readonly Migration[],
): Promise<void> {
  const table = `${service}_migrations`;
  await schema.createTable(table, (columns) =>
    columns
      .addColumn('version', schema.types.integer, primaryKey)
      .addColumn('name', schema.types.string(255), notNull),
  );
  const applied = await schema.query.selectFrom(table).select('version').execute();
  if (applied.length > migrations.length) {
    throw new StartupError(
      `The ${service} tables are at version ${applied.length}, and this Jetway knows only version ${migrations.length}. Run a newer Jetway.`,
    );
  }
  for (const [index, migration] of migrations.entries()) {
    if (index < applied.length) continue;
    await migration.up(schema);
    await schema.query
      .insertInto(table)
      .values({ version: index + 1, name: migration.name })
      .execute();
  }
}
