import { setTimeout as sleep } from 'node:timers/promises';
import { newCustomer } from '../../../tests/support/api.js';
import { startJetway } from '../../../tests/support/command.js';
import { reservePorts } from '../../../tests/support/ports.js';
import { sandboxControls } from '../../../tests/support/sandbox-controls.js';
import { tempFolder } from '../../../tests/support/temp-folder.js';
import { figure, repeat, report, spread } from '../figures.js';
import { type Request, type Run, reportRuns, wrk } from '../load.js';
import { discardLog, liveMemoryMb, residentMb, WITH_MEMORY_PROBE } from '../processes.js';
import { dateIn, newUsers } from '../rig.js';
import { FARES, randomPages, searchAll, SEARCHES } from './browsing.js';
import { buy } from './purchases.js';

const IDLE_MS = 2000;
const SOAK_MINUTES = 10;

/** `jetway up` on a new data folder, so its time includes the migrations, keys and demo users. */
async function withUp<T>(env: Record<string, string>, work: (up) => Promise<T>): Promise<T> {
  const [folder, { base, release }] = [tempFolder(), await reservePorts()];
  const startedAt = performance.now();
  const { child, stop } = await startJetway(['up'], {
    PORT: `${base}`,
    DATA_DIR: folder.path,
    ...env,
  });
  const readyMs = performance.now() - startedAt;
  discardLog(child);
  try {
    const sandbox = sandboxControls(`http://127.0.0.1:${base + 5}`);
    return await work({ child, readyMs, sandbox, url: `http://127.0.0.1:${base}` });
  } finally {
    await stop('SIGKILL');
    await release();
    folder.remove();
  }
}

export async function start() {
  const runs = await repeat(3, () =>
    withUp({}, async ({ child, readyMs, url }) => {
      await sleep(IDLE_MS);
      const idleMb = residentMb(child.pid);
      await buy(await newCustomer(url), dateIn(30));
      await sleep(IDLE_MS);
      return { readyMs, idleMb, usedMb: residentMb(child.pid) };
    }),
  );
  report(
    'ready',
    spread(
      runs.map(({ readyMs }) => readyMs),
      'ms',
    ),
  );
  report(
    'resident, idle',
    spread(
      runs.map(({ idleMb }) => idleMb),
      'MB',
    ),
  );
  report(
    'resident, after one purchase',
    spread(
      runs.map(({ usedMb }) => usedMb),
      'MB',
    ),
  );
}

/** Every half minute: all users search, ten buy, and the rest of the time they browse and read trips. */
export function soak() {
  return withUp({ RATE_LIMIT_SCALE: '1000', ...WITH_MEMORY_PROBE }, async (up) => {
    await up.sandbox.setFaults({ offersPerSearch: FARES, batchDelaysMs: [0] });
    const users = await newUsers(up.url);
    const dates = Array.from({ length: SEARCHES }, (_, index) => dateIn(30 + index));
    const trips: Request[] = [];
    const runs: Run[] = [];
    const startedAt = performance.now();
    for (let round = 1; round <= 2 * SOAK_MINUTES; round++) {
      const pages = randomPages(await searchAll(users, dates));
      for (const user of users.slice(10 * (round - 1), 10 * round)) {
        trips.push({ path: `/api/pages/trips/${await buy(user, dates[0])}`, token: user.token });
      }
      const leftSeconds = Math.round(round * 30 - (performance.now() - startedAt) / 1000);
      const load = { requests: [...pages, ...trips.slice(-50)], connections: 64 };
      runs.push(await wrk(up.url, load, Math.max(1, leftSeconds)));
      if (round % 2 === 1) continue;
      const [live, resident] = [await liveMemoryMb(up.child), residentMb(up.child.pid)];
      report(`minute ${round / 2}`, `${figure(live)} MB live, ${figure(resident)} MB resident`);
    }
    reportRuns('load', runs);
  });
}
