import { inject } from 'vitest';
import { SERVERS, whyLeftOut } from './needs.js';
import { startRedis } from './redis.js';

export interface OpenBackend {
  env: { DATABASE_URL?: string; REDIS_URL?: string };
  close(): Promise<void>;
}

export interface Backend {
  name: 'embedded' | 'servers';
  open(): Promise<OpenBackend>;
}

/** An empty database on the run's shared MariaDB. To kill or freeze one, use `startMariaDb`. */
export async function freshDatabaseUrl(): Promise<string> {
  const response = await fetch(inject('databaseDesk'), { method: 'POST' });
  const text = await response.text();
  if (!response.ok) throw new Error(text);
  return text;
}

export const embeddedBackend: Backend = {
  name: 'embedded',
  open: async () => ({ env: {}, close: async () => undefined }),
};

/** An empty database and an empty Redis each time. */
export const serversBackend: Backend = {
  name: 'servers',
  async open() {
    const DATABASE_URL = await freshDatabaseUrl();
    const redis = await startRedis();
    return { env: { DATABASE_URL, REDIS_URL: redis.url }, close: redis.stop };
  },
};

/** @example describe.each(backends)('$name', (backend) => { beforeAll(() => backend.open()) }); */
export const backends = whyLeftOut(SERVERS) ? [embeddedBackend] : [embeddedBackend, serversBackend];
