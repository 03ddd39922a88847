import { setTimeout as sleep } from 'node:timers/promises';
import { openDatabase } from '../../../services/runtime/database/open-database.js';
import { JobStore } from '../../../services/runtime/jobs/job-store.js';
import { systemClock } from '../../../services/runtime/kernel/clock.js';
import { randomId } from '../../../services/runtime/kernel/ids.js';
import { silentLog } from '../../../tests/support/test-log.js';
import { elapsedMs, expectReply, figure, ratio, repeat, report, spread } from '../figures.js';
import { type Load, wrk } from '../load.js';
import type { Rig } from '../rig.js';
import { tripLoad } from './trip.js';

const SIZES = [100_000, 1_000_000];
const CLAIMS = 300;
/** No worker knows this type, so only the benchmark claims it. */
const JOB_TYPE = 'benchmark';
const SETTLE_MS = 3000;

/** The same work over a table, and then over one ten times its size. */
export async function growth(rig: Rig) {
  const database = await openDatabase({ url: rig.databaseUrl, sqlitePath: '', log: silentLog });
  const jobs = new JobStore({
    database,
    table: 'booking_jobs',
    clock: systemClock,
    newId: randomId,
  });

  /** A worker's two steps: which types are due, then the claim. */
  async function claimMs() {
    await repeat(CLAIMS, () => database.transaction((tx) => jobs.add(tx, JOB_TYPE, null, {})));
    const claimed = [];
    const ms = await elapsedMs(() =>
      repeat(CLAIMS, async () => {
        await jobs.overdueMs([JOB_TYPE, 'watchOrder']);
        claimed.push(...(await jobs.claim((due) => due.where('type', '=', JOB_TYPE).limit(1))));
      }),
    );
    expectReply(claimed.length === CLAIMS);
    for (const job of claimed) await jobs.finish(job);
    return ms / CLAIMS;
  }

  const pageMs = (load: Load) => async () => 1000 / (await wrk(rig.fleet.url, load, 2)).perSecond;
  const lists = rig.users.map(({ token }) => ({ path: '/api/bookings', token }));
  const works = {
    listing: pageMs({ requests: lists, connections: 16 }),
    'trip page': pageMs({ ...(await tripLoad(rig)), connections: 16 }),
    'claiming a job': claimMs,
  };
  for (const work of Object.values(works)) await repeat(2, work);
  const first = {};
  for (const size of SIZES) {
    await rig.bookings.growTo(size);
    await sleep(SETTLE_MS);
    for (const [name, work] of Object.entries(works)) {
      const [, ...ms] = await repeat(4, work);
      first[name] ??= ms;
      report(`${name}, ${figure(size)} bookings`, `${spread(ms, 'ms')}, ${ratio(ms, first[name])}`);
    }
  }
  await database.close();
}
