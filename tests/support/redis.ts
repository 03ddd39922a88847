import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Certificates } from './certificates.js';
import { type ServerProcess, startServer } from './server-process.js';
import { tempFolder } from './temp-folder.js';

export interface TestRedis extends ServerProcess {
  url: string;
}

export interface RedisOptions {
  /** More lines for redis.conf. */
  config?: string[];
  /** Speaks only TLS, and asks for a client certificate. */
  tls?: Certificates;
  /** A cluster node's bus is on the next port. */
  role?: 'sentinel' | 'cluster-node';
}

function listening(port: number, tls: Certificates | undefined): string[] {
  if (!tls) return [`port ${port}`];
  return [
    'port 0',
    'tls-replication yes',
    'tls-cluster yes',
    `tls-port ${port}`,
    `tls-ca-cert-file ${tls.ca}`,
    `tls-cert-file ${tls.server.cert}`,
    `tls-key-file ${tls.server.key}`,
  ];
}

/** A private Redis that saves nothing: `restart` also wipes it. */
export async function startRedis(options: RedisOptions = {}): Promise<TestRedis> {
  const { config = [], tls, role } = options;
  const sentinel = role === 'sentinel';
  const folder = tempFolder();
  const server = await startServer({
    program: 'redis-server',
    args(port) {
      const file = join(folder.path, 'redis.conf');
      const own = ['bind 127.0.0.1', `dir ${folder.path}`, ...(sentinel ? [] : ['save ""'])];
      if (role === 'cluster-node') own.push('cluster-enabled yes', `cluster-port ${port + 1}`);
      writeFileSync(file, [...listening(port, tls), ...own, ...config, ''].join('\n'));
      return sentinel ? [file, '--sentinel'] : [file];
    },
    ready: /Ready to accept connections|\+monitor/,
    folder,
  });
  const url = tls
    ? `rediss://localhost:${server.port}?sslCa=${tls.ca}&sslCert=${tls.client.cert}&sslKey=${tls.client.key}`
    : `redis://127.0.0.1:${server.port}`;
  return { ...server, url };
}
