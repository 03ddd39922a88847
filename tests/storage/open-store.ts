import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Database } from '../../services/runtime/database/database.js';
import type { Migration } from '../../services/runtime/database/migrate.js';
import { openDatabase } from '../../services/runtime/database/open-database.js';
import { type Backend, freshDatabaseUrl } from '../support/backends.js';
import { tempFolder } from '../support/temp-folder.js';
import { silentLog } from '../support/test-log.js';

export interface Tables {
  shopItems: {
    id: string;
    amount?: number;
    bornOn?: string;
    at?: number;
    json?: string;
    bytes?: Uint8Array;
  };
}

export const itemsMigration: Migration = {
  name: 'items',
  async up(schema) {
    const { id, integer, date, time, text, bytes } = schema.types;
    await schema.createTable('shopItems', (table) =>
      table
        .addColumn('id', id, (column) => column.notNull().primaryKey())
        .addColumn('amount', integer)
        .addColumn('bornOn', date)
        .addColumn('at', time)
        .addColumn('json', text)
        .addColumn('bytes', bytes),
    );
  },
};

/** Opens a database for the length of the current test. */
export async function connect(url: string | undefined, sqlitePath = ':memory:') {
  const database = await openDatabase<Tables>({ url, sqlitePath, log: silentLog });
  onTestFinished(() => database.close());
  return database;
}

/** An empty database, and the way for each replica to connect to it. */
export async function emptyStore(backend: Backend): Promise<() => Promise<Database<Tables>>> {
  const url = backend.name === 'servers' ? await freshDatabaseUrl() : undefined;
  const folder = tempFolder();
  onTestFinished(folder.remove);
  return () => connect(url, join(folder.path, 'shop.db'));
}

export async function itemIds(database: Database<Tables>): Promise<string[]> {
  const rows = await database.query.selectFrom('shopItems').select('id').orderBy('id').execute();
  return rows.map(({ id }) => id);
}

/** A promise that the test settles by hand. */
export function gate() {
  let open!: () => void;
  const opened = new Promise<void>((resolve) => (open = resolve));
  return { open, opened };
}
