import { execFileSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'libsql';
import { createConnection } from 'mysql2/promise';

/** Every stack here starts at this time, with a key that guards nothing. */
export const RECORDED_AT = '2027-01-04T09:00:00Z';
export const SETTINGS = { PASSPORT_KEYS: Buffer.alloc(32, 7).toString('base64url') };

const sqliteFiles = (databaseUrl?: string) =>
  databaseUrl ? ['sandbox'] : ['sandbox', 'auth', 'booking', 'payment'];

function dumpSqlite(path: string): string {
  const database = new Database(path);
  const rows = (sql: string) => database.prepare(sql).raw().all() as string[][];
  const objects = rows(
    "select type, name, sql from sqlite_master where sql not null and name not like 'sqlite%'",
  );
  const statements = objects.flatMap(([type, name, sql]) => {
    if (type !== 'table') return [sql];
    const columns = rows(`select name from pragma_table_info('${name}')`);
    const values = columns.map(([column]) => `quote("${column}")`).join(', ');
    const inserts = rows(`select ${values} from "${name}"`).map(
      (row) => `insert into "${name}" values (${row.join(', ')})`,
    );
    return [sql, ...inserts];
  });
  database.close();
  return `${statements.join(';\n')};\n`;
}

/** Writes all that a stopped stack has stored into `folder`, as SQL. */
export function dump(folder: string, dataDir: string, databaseUrl?: string): void {
  for (const name of sqliteFiles(databaseUrl)) {
    writeFileSync(join(folder, `${name}.sql`), dumpSqlite(join(dataDir, `${name}.db`)));
  }
  if (!databaseUrl) return;
  const { hostname, port, username, password, pathname } = new URL(databaseUrl);
  const where = [
    `--host=${hostname}`,
    `--port=${port}`,
    `--user=${username}`,
    `--password=${password}`,
  ];
  const how = [
    '--compact',
    '--hex-blob',
    '--skip-extended-insert',
    '--default-character-set=utf8mb4',
  ];
  const sql = execFileSync('mariadb-dump', ['--no-defaults', ...where, ...how, pathname.slice(1)]);
  writeFileSync(join(folder, 'mysql.sql'), sql);
}

export async function restore(folder: string, dataDir: string, databaseUrl?: string) {
  const read = (name: string) => readFileSync(join(folder, `${name}.sql`), 'utf8');
  for (const name of sqliteFiles(databaseUrl)) {
    const database = new Database(join(dataDir, `${name}.db`));
    database.exec(`begin; ${read(name)} commit;`);
    database.close();
  }
  if (!databaseUrl) return;
  const connection = await createConnection({ uri: databaseUrl, multipleStatements: true });
  await connection.query(read('mysql'));
  await connection.end();
}
