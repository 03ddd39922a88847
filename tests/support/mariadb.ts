import { execFile } from 'node:child_process';
import { randomBytes } from 'node:crypto';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Certificates } from './certificates.js';
import { findProgram } from './needs.js';
import { type ServerProcess, startServer } from './server-process.js';
import { tempFolder } from './temp-folder.js';

export interface TestMariaDb extends ServerProcess {
  /** Names an empty database. */
  url: string;
}

/** Runs one statement on a connection of its own, as an operator would. */
export async function adminQuery<Row>(url: string, sql: string): Promise<Row[]> {
  const { createConnection } = await import('mysql2/promise');
  const connection = await createConnection(url);
  try {
    return (await connection.query(sql))[0] as Row[];
  } finally {
    await connection.end();
  }
}

/** Makes another empty database on the server at `url`, and gives its URL. */
export async function createDatabase(url: string): Promise<string> {
  const name = `jetway_${randomBytes(6).toString('hex')}`;
  await adminQuery(url, `create database ${name}`);
  return new URL(`/${name}`, url).href;
}

/** A private MariaDB. Commits survive `kill`, though not a power cut. */
export async function startMariaDb(
  options: { tls?: Certificates; args?: string[] } = {},
): Promise<TestMariaDb> {
  const { tls, args = [] } = options;
  const folder = tempFolder();
  const common = [
    '--no-defaults',
    `--datadir=${join(folder.path, 'data')}`,
    `--tmpdir=${folder.path}`,
    '--innodb-log-file-size=16M',
    '--innodb-flush-log-at-trx-commit=2',
    '--debug-no-sync',
    ...(process.getuid?.() === 0 ? ['--user=root'] : []),
  ];
  await promisify(execFile)(findProgram('mariadb-install-db') ?? 'mariadb-install-db', [
    ...common,
    '--auth-root-authentication-method=normal',
    '--skip-test-db',
  ]);
  const server = await startServer({
    program: 'mariadbd',
    args: (port) => [
      ...common,
      `--port=${port}`,
      '--bind-address=127.0.0.1',
      `--socket=${join(folder.path, 'socket')}`,
      '--skip-name-resolve',
      '--max-connections=1000',
      // Far from UTC, so that any reliance on the server's zone shows.
      '--default-time-zone=-08:00',
      ...(tls
        ? [`--ssl-ca=${tls.ca}`, `--ssl-cert=${tls.server.cert}`, `--ssl-key=${tls.server.key}`]
        : []),
      ...args,
    ],
    ready: /ready for connections/,
    folder,
  });
  return { ...server, url: await createDatabase(`mysql://root@127.0.0.1:${server.port}`) };
}
