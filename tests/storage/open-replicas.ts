import { afterAll, beforeAll } from 'vitest';
import { openShared, type Shared } from '../../services/runtime/open-shared.js';
import type { Backend } from '../support/backends.js';
import { startRedis } from '../support/redis.js';
import { testClock } from '../support/test-clock.js';
import { silentLog } from '../support/test-log.js';

export const openAt = (redisUrl: string | undefined) =>
  openShared({ redisUrl, clock: testClock(), log: silentLog });

/** Two views of one shared store, for a suite: two sets of connections, or one process's memory. */
export function useReplicas(backend: Backend): { a: Shared; b: Shared } {
  const replicas = {} as { a: Shared; b: Shared };
  let redis: Awaited<ReturnType<typeof startRedis>> | undefined;
  beforeAll(async () => {
    redis = backend.name === 'servers' ? await startRedis() : undefined;
    replicas.a = await openAt(redis?.url);
    replicas.b = redis ? await openAt(redis.url) : replicas.a;
  });
  afterAll(async () => {
    await Promise.all([replicas.a.close(), replicas.b.close()]);
    await redis?.stop();
  });
  return replicas;
}
