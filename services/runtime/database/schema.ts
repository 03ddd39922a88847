import {
  type ColumnDefinitionBuilder,
  type CreateTableBuilder,
  type Expression,
  type Kysely,
  sql,
} from 'kysely';
import type { Dialect } from './database.js';
import { driverCode } from './sql-errors.js';

type ColumnType = Expression<unknown>;
type AnyTables = Record<string, Record<string, unknown>>;

/** Column types that behave alike on every database. */
export interface ColumnTypes {
  /** Text of up to 64 characters: ids, states, hashes in hex. */
  id: ColumnType;
  /** Text that can be indexed. Check its length first: MySQL refuses more, and SQLite does not. */
  string: (maxLength: number) => ColumnType;
  /** Up to 16 MB of text or JSON, with no index or default. */
  text: ColumnType;
  /** A safe integer: counts, minor units, and flags as 0 or 1. */
  integer: ColumnType;
  /** Epoch milliseconds. */
  time: ColumnType;
  /** A plain date, `1990-01-01`. */
  date: ColumnType;
  /** Up to 16 MB, read as a Buffer. */
  bytes: ColumnType;
  /** A primary key that counts up; give it no other modifier. */
  serial: ColumnType;
}

/** The steps of a migration. Each does nothing if it has been done, so a migration can resume. */
export interface Schema {
  readonly types: ColumnTypes;
  /** For moving data. Write it so that running twice does no harm. */
  readonly query: Kysely<AnyTables>;
  createTable(
    table: string,
    build: (table: CreateTableBuilder<string, string>) => CreateTableBuilder<string, string>,
  ): Promise<void>;
  createIndex(table: string, columns: string[], options?: { unique?: boolean }): Promise<void>;
  addColumn(
    table: string,
    column: string,
    type: ColumnType,
    build?: (column: ColumnDefinitionBuilder) => ColumnDefinitionBuilder,
  ): Promise<void>;
}

export const notNull = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull();

export const primaryKey = (column: ColumnDefinitionBuilder): ColumnDefinitionBuilder =>
  column.notNull().primaryKey();

const MAX_NAME_LENGTH = 64;

function columnTypes(dialect: Dialect): ColumnTypes {
  const pick = (mysql: string, sqlite: string): ColumnType =>
    sql.raw(dialect === 'mysql' ? mysql : sqlite);
  const string = (maxLength: number): ColumnType => pick(`varchar(${maxLength})`, 'text');
  return {
    id: string(64),
    string,
    text: pick('mediumtext', 'text'),
    integer: pick('bigint', 'integer'),
    time: pick('bigint', 'integer'),
    date: string(10),
    bytes: pick('mediumblob', 'blob'),
    serial: pick('bigint not null auto_increment primary key', 'integer primary key autoincrement'),
  };
}

/** `utf8mb4_bin` ignores trailing spaces, and the two servers name its exact sibling differently. */
async function mysqlTableOptions(query: Kysely<AnyTables>): Promise<ColumnType> {
  const { rows } = await sql<{ version: string }>`select version() as version`.execute(query);
  const collation = rows[0]?.version.includes('MariaDB') ? 'utf8mb4_nopad_bin' : 'utf8mb4_0900_bin';
  return sql.raw(`engine = InnoDB default character set utf8mb4 collate ${collation}`);
}

/** MySQL 8 has no IF NOT EXISTS for an index or a column: it is tried, and the refusal is read. */
async function unlessDone(step: { execute(): Promise<void> }): Promise<void> {
  try {
    await step.execute();
  } catch (error) {
    if (!['ER_DUP_KEYNAME', 'ER_DUP_FIELDNAME'].includes(driverCode(error))) throw error;
  }
}

const snakeCase = (name: string): string => name.replace(/[A-Z]/g, (c) => `_${c.toLowerCase()}`);

export async function openSchema<Tables>(
  connection: Kysely<Tables>,
  dialect: Dialect,
  service: string,
): Promise<Schema> {
  const query = connection as unknown as Kysely<AnyTables>;
  const tableOptions = dialect === 'mysql' ? await mysqlTableOptions(query) : sql``;
  const own = (table: string): string => {
    if (snakeCase(table).startsWith(`${service}_`)) return table;
    throw new TypeError(`Services may share a database: "${table}" must start with "${service}".`);
  };
  return {
    types: columnTypes(dialect),
    query,
    createTable: (table, build) =>
      build(query.schema.createTable(own(table)).ifNotExists())
        .modifyEnd(tableOptions)
        .execute(),
    createIndex(table, columns, { unique = false } = {}) {
      const name = [own(table), ...columns].map(snakeCase).join('_');
      if (name.length > MAX_NAME_LENGTH) {
        throw new TypeError(`The index name "${name}" is too long for MySQL.`);
      }
      const plain = query.schema.createIndex(name).on(table).columns(columns);
      return unlessDone(unique ? plain.unique() : plain);
    },
    addColumn: (table, column, type, build) =>
      unlessDone(query.schema.alterTable(own(table)).addColumn(column, type, build)),
  };
}
