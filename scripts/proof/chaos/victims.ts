import { setTimeout as sleep } from 'node:timers/promises';
import type { Part } from '../../../services/common/parts.js';
import type { Fleet } from '../../../tests/support/fleet.js';
import type { ServerProcess } from '../../../tests/support/server-process.js';
import type { Select } from '../read-bookings.js';

export const WORKERS = ['booking', 'payment'] as const;
export const VICTIMS = [...WORKERS, 'flight', 'auth', 'bff', 'mariadb', 'redis'] as const;
export type Victim = (typeof VICTIMS)[number];

export interface ChaosVictims {
  kill(victim: Victim, replica: number): Promise<void>;
  /** Adds what a process has logged as errors to `errorLines`. */
  keepErrors(part: Part, replica?: number): void;
  /** For each death that left jobs leased, how long until the last of them was taken over. */
  resumeMs: number[];
  errorLines: string[];
}

const AIM_MS = 3000;
const GIVE_UP_MS = 60_000;

/** Kills and restarts the run's own processes, each through the handle that started it. */
export function chaosVictims(
  fleet: Fleet,
  servers: Record<'mariadb' | 'redis', ServerProcess>,
  select: Select,
): ChaosVictims {
  const resumeMs: number[] = [];
  const errorLines: string[] = [];

  /** Each names its end, so a living worker's lease changes when it is renewed. */
  const leases = async (service: string) =>
    (
      await select<{ lease: string }>(
        `select concat(lease, ' ', run_at) as lease from ${service}_jobs where lease is not null`,
      )
    ).map(({ lease }) => lease);

  /** A lease that the dead worker held ends only when another worker claims its job. */
  async function measureTakeOver(service: string, diedAt: number) {
    const held = await leases(service);
    let left = held;
    while (left.length > 0 && performance.now() - diedAt < GIVE_UP_MS) {
      await sleep(100);
      left = (await leases(service)).filter((lease) => held.includes(lease));
    }
    if (held.length > 0) resumeMs.push(Math.round(performance.now() - diedAt));
  }

  function keepErrors(part: Part, replica = 0) {
    const lines = fleet.processOf(part, replica).output().split('\n');
    errorLines.push(...lines.filter((line) => /"level":"(error|fatal)"/.test(line)));
  }

  async function kill(victim: Victim, replica: number) {
    if (victim === 'mariadb' || victim === 'redis') return servers[victim].restart();
    const isWorker = WORKERS.some((worker) => worker === victim);
    const which = isWorker ? replica : 0;
    // A worker is worth killing most while jobs are running.
    const aimUntil = performance.now() + AIM_MS;
    while (isWorker && performance.now() < aimUntil && (await leases(victim)).length === 0) {
      await sleep(10);
    }
    const diedAt = performance.now();
    await fleet.processOf(victim, which).stop('SIGKILL');
    keepErrors(victim, which);
    await Promise.all([isWorker && measureTakeOver(victim, diedAt), fleet.start(victim, which)]);
  }

  return { kill, keepErrors, resumeMs, errorLines };
}
