import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { check, type Verdict } from '../checker.js';
import type { Evidence } from '../evidence.js';
import type { Counts } from '../report.js';
import { Agent } from './agent.js';
import { buildSystem, type System } from './system.js';
import { EVERY_STEP, somePlan, Travellers } from './travellers.js';
import { virtualFetch } from './virtual-fetch.js';
import { replaceMembers, virtualizeGlobals } from './virtual-globals.js';
import { World, type WorldOptions } from './world.js';

export interface Episode {
  verdict: Verdict;
  bugs: string[];
  faults: Counts;
  crashPoints: Counts;
  /** How many moments, while there were faults, a process could have died at. */
  steps: number;
  fingerprint: string;
}

export type EpisodeOptions = WorldOptions & { travellers?: number };

/** Once the faults have stopped, workers look for due jobs this seldom. */
const DAILY_MS = DAY_MS - HOUR_MS;

async function play(
  world: World,
  system: System,
  { onlyCrashAt, isHarsh, travellers: count = 1 }: EpisodeOptions,
): Promise<Evidence & { steps: number }> {
  const { time, dice } = world;
  const travellers = new Travellers(world, system);
  system.vendors.onMail = (bookingId, subject) => travellers.readMail(bookingId, subject);
  const agent = new Agent(world, system);
  const healthy: Evidence['healthy'] = [];
  const pass = (spanMs: number, pollGapMs: number): Promise<void> => {
    system.setPollGap(pollGapMs);
    return time.runFor(spanMs);
  };

  world.spawn(0, async () => (travellers.fareId = await system.flight.search()));
  await time.runFor(SECOND_MS);

  if (onlyCrashAt === undefined) {
    world.isCalm = false;
    for (let made = 0; made < count; made++) {
      // After the rush, a worker is likely to outlive a call that takes minutes.
      const lateMs = isHarsh && made % 5 === 4 ? 10 * MINUTE_MS : 0;
      world.spawn(lateMs + dice.between(1, 10 * MINUTE_MS), () =>
        travellers.travel(somePlan(dice)),
      );
    }
    if (isHarsh) world.spawn(MINUTE_MS, () => agent.meddle());
  } else world.spawn(1, () => travellers.travel(EVERY_STEP));
  await time.runFor((onlyCrashAt === undefined ? 25 : 4) * MINUTE_MS);

  const { steps } = world;
  world.isCalm = true;
  await pass(5 * MINUTE_MS, 30 * SECOND_MS);
  await pass(HOUR_MS, 10 * MINUTE_MS);
  await pass(3 * DAY_MS, DAILY_MS);
  if (onlyCrashAt === undefined) {
    healthy.push(null);
    world.spawn(1, async () => (healthy[0] = (await travellers.travel(EVERY_STEP)) ?? null));
  }
  world.spawn(2 * MINUTE_MS, () => agent.review());
  await pass(4 * MINUTE_MS, SECOND_MS);
  // A hold that cannot be released lapses after a week, and the mail about it is given up after another.
  await pass((isHarsh ? 14 : 2) * DAY_MS, DAILY_MS);
  await pass(MINUTE_MS, 10 * SECOND_MS);
  return {
    ...(await system.evidence()),
    acknowledged: [...travellers.acknowledged],
    healthy,
    steps,
  };
}

/**
 * One world, from empty databases to the checker's verdict, decided by its options alone. With
 * `onlyCrashAt` it has one traveller, who buys a seat and a bag, pays for a change, cancels and is
 * refunded. It takes over the process's clocks and `fetch`, so only one can run at a time.
 */
export async function runEpisode(options: EpisodeOptions): Promise<Episode> {
  const world = new World(options);
  const system = await buildSystem(world);
  const undos = [
    virtualizeGlobals(world.time, options.seed),
    replaceMembers(globalThis, { fetch: virtualFetch(world, system.vendors) }),
  ];
  try {
    const { steps, ...evidence } = await play(world, system, options);
    const { bugs, faults, crashPoints } = world;
    return {
      verdict: check(evidence),
      bugs,
      faults,
      crashPoints,
      steps,
      fingerprint: world.fingerprint(),
    };
  } finally {
    for (const undo of undos) undo();
    await system.close();
  }
}
