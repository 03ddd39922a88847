import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { createPool } from 'mysql2/promise';
import type { FaultChanges } from '../../../services/sandbox/faults.js';
import { type Fleet, startFleet } from '../../../tests/support/fleet.js';
import { startMariaDb } from '../../../tests/support/mariadb.js';
import { startRedis } from '../../../tests/support/redis.js';
import { sandboxControls } from '../../../tests/support/sandbox-controls.js';
import { tempFolder } from '../../../tests/support/temp-folder.js';
import { check, type Verdict } from '../checker.js';
import { Dice } from '../dice.js';
import { FEES } from '../fee.js';
import { readBookings, type Select } from '../read-bookings.js';
import type { Counts } from '../report.js';
import { chaosTraveller, insistent, type Travel } from './travellers.js';
import { STEADY } from './vendor-faults.js';
import { type ChaosVictims, chaosVictims, type Victim, WORKERS } from './victims.js';

export interface ChaosOptions {
  bookings: number;
  /** Who is killed, in order. */
  victims: Victim[];
  /** The sandbox's faults take turns, one for each kill. */
  faults: FaultChanges[];
  seed: number;
  /** The payment window, and the time before an unknown order goes to review. */
  windowMs: number;
  onProgress?: (line: string) => void;
}

export interface ChaosResult extends Pick<ChaosVictims, 'resumeMs' | 'errorLines'> {
  verdict: Verdict;
  kills: Counts;
  /** From the last fault to the verdict. */
  convergedMs: number;
  /** The request id of each reply with status 500. */
  internalErrors: string[];
}

const TRAVELLERS = 6;
/** Long enough for an order's 130 s to run out. */
const CONVERGE_MS = 240_000;

/** Books and cancels against real processes while killing them, then asks the checker. */
export async function runChaos(options: ChaosOptions): Promise<ChaosResult> {
  const closers: (() => unknown)[] = [];
  try {
    const mariadb = await startMariaDb();
    closers.push(() => mariadb.stop());
    const redis = await startRedis();
    closers.push(() => redis.stop());
    const windowMs = String(options.windowMs);
    const times = { PAYMENT_WINDOW_MS: windowMs, ORDER_SETTLE_MS: windowMs };
    const folder = tempFolder();
    closers.push(() => folder.remove());
    const config = join(folder.path, 'jetway.config.mjs');
    writeFileSync(config, `export default ${JSON.stringify({ fees: FEES })};`);
    const fleet = await startFleet(
      { DATABASE_URL: mariadb.url, REDIS_URL: redis.url, JETWAY_CONFIG: config, ...times },
      WORKERS,
    );
    closers.push(fleet.close);
    const pool = createPool({ uri: mariadb.url, connectionLimit: 1 });
    closers.push(() => pool.end());
    const select: Select = async <Row>(sql: string) => (await pool.query(sql))[0] as Row[];
    return await torment(options, fleet, chaosVictims(fleet, { mariadb, redis }, select), select);
  } finally {
    for (const close of closers.reverse()) await close();
  }
}

async function torment(
  { bookings, victims, faults, seed, onProgress }: ChaosOptions,
  fleet: Fleet,
  processes: ChaosVictims,
  select: Select,
): Promise<ChaosResult> {
  const dice = new Dice(seed);
  const sandbox = sandboxControls(fleet.sandboxUrl);
  const { insist, internalErrors } = insistent();
  const acknowledged: string[] = [];
  const kills: Counts = {};
  let [begun, killed, isOver] = [0, 0, false];

  // Bookings and kills keep pace with each other, so that every kill meets work in flight.
  const allowed = () => Math.min(bookings, Math.ceil((bookings * (killed + 1)) / victims.length));
  async function keepTravelling(travel: Travel) {
    while (begun < bookings && !isOver) {
      if (begun < allowed()) {
        begun++;
        await travel((id) => acknowledged.push(id));
      } else await sleep(50);
    }
  }
  async function keepKilling() {
    for (const victim of victims) {
      await sandbox.clearFaults();
      await sandbox.setFaults({ ...STEADY, ...faults[killed % faults.length] });
      const due = dice.between(Math.ceil((bookings * killed) / victims.length) + 1, allowed());
      while (acknowledged.length < Math.min(due, bookings) && !isOver) await sleep(20);
      await sleep(dice.between(0, 800));
      if (isOver) return;
      await processes.kill(victim, dice.between(0, 1));
      kills[victim] = (kills[victim] ?? 0) + 1;
      killed++;
      onProgress?.(`${killed} killed, ${victim} last; ${acknowledged.length} bookings`);
    }
  }

  const travellers = await Promise.all(
    Array.from({ length: TRAVELLERS }, () => chaosTraveller(fleet, dice, insist)),
  );
  const actors = [keepKilling(), ...travellers.map(keepTravelling)];
  await Promise.all(actors).finally(() => {
    isOver = true;
    return Promise.allSettled(actors);
  });

  await sandbox.clearFaults();
  await sandbox.setFaults(STEADY);
  const calmAt = performance.now();
  const healthy: string[] = [];
  await travellers[0]?.((id) => healthy.push(id), 'pays');
  const judge = async () =>
    check({
      bookings: await readBookings(select, select),
      ledger: await sandbox.ledger(),
      acknowledged,
      healthy,
    });
  let verdict = await judge();
  while (verdict.violations.length > 0 && performance.now() - calmAt < CONVERGE_MS) {
    await sleep(500);
    verdict = await judge();
  }
  const convergedMs = Math.round(performance.now() - calmAt);
  for (const part of ['flight', 'auth', 'bff', ...WORKERS] as const) processes.keepErrors(part);
  for (const part of WORKERS) processes.keepErrors(part, 1);
  const { resumeMs, errorLines } = processes;
  return { verdict, kills, resumeMs, convergedMs, internalErrors, errorLines };
}
