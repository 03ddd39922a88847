import { expect, onTestFinished, test, vi } from 'vitest';
import { runEpisode } from '../../scripts/proof/simulation/episode.js';
import { JobStore } from '../../services/runtime/jobs/job-store.js';

const sound = { verdict: { violations: [] }, bugs: [] };
const SHORT = { seed: 1, travellers: 10, isHarsh: true };
const SLOW = { timeout: 240_000 };

test('travellers among faults end with no violation, the same on a replay', SLOW, async () => {
  const episode = await runEpisode(SHORT);
  expect(episode).toMatchObject(sound);
  expect(episode.verdict.bookings).toBeGreaterThanOrEqual(SHORT.travellers);
  expect(episode.verdict.confirmed).toBeGreaterThan(0);
  expect(Object.keys(episode.crashPoints)).not.toEqual([]);
  expect(await runEpisode(SHORT)).toEqual(episode);
});

test(
  'one crash in a purchase, its change or its cancellation leaves no violation',
  SLOW,
  async () => {
    const calm = await runEpisode({ seed: 1, onlyCrashAt: 0 });
    expect(calm).toMatchObject({
      bugs: [],
      verdict: { violations: [], statuses: { CANCELLED: 1 } },
    });
    expect(calm.verdict).toMatchObject({ extras: { LOST: 2 }, changes: { CONFIRMED: 1 } });
    // `npm run simulate -- --sweep` tries every step.
    for (let step = 5; step <= calm.steps; step += 101) {
      const episode = await runEpisode({ seed: 1, onlyCrashAt: step });
      expect(episode, `step ${step}`).toMatchObject(sound);
      expect(Object.values(episode.crashPoints)).toEqual([1]);
    }
  },
);

test('the simulation notices a product that loses its ticket jobs', SLOW, async () => {
  const { add } = JobStore.prototype;
  const broken = vi.spyOn(JobStore.prototype, 'add');
  broken.mockImplementation(async function (this: JobStore<unknown>, ...args) {
    if (args[1] !== 'ticket') await add.apply(this, args);
  });
  onTestFinished(() => broken.mockRestore());
  const { verdict } = await runEpisode({ seed: 1, travellers: 1 });
  const problems = verdict.violations.map(({ problem }) => problem);
  expect(problems).toContain('a healthy purchase was not confirmed');
  expect(problems).toContain('TICKETING with a hold left open');
});

test('an episode gives the process its clocks and its fetch back', SLOW, async () => {
  const globals = () => [fetch, setTimeout, Date.now, performance.now, Math.random];
  const before = globals();
  await runEpisode({ seed: 1, onlyCrashAt: 0 });
  expect(globals()).toEqual(before);
});
