import { expect, onTestFinished, test, vi } from 'vitest';
import { runEpisode } from '../../scripts/proof/simulation/episode.js';
import { JobStore } from '../../services/runtime/jobs/job-store.js';

const sound = { verdict: { violations: [] }, bugs: [] };
const SHORT = { seed: 1, travellers: 25 };
const SLOW = { timeout: 240_000 };

test('travellers among faults end with no violation, the same on a replay', SLOW, async () => {
  const episode = await runEpisode(SHORT);
  expect(episode).toMatchObject(sound);
  expect(episode.verdict.bookings).toBeGreaterThanOrEqual(25);
  expect(episode.verdict.statuses.CONFIRMED).toBeGreaterThan(0);
  expect(Object.keys(episode.crashPoints)).not.toEqual([]);
  expect(await runEpisode(SHORT)).toEqual(episode);
});

test('one crash in a purchase or its cancellation leaves no violation', SLOW, async () => {
  const calm = await runEpisode({ seed: 1, onlyCrashAt: 0 });
  expect(calm.verdict.statuses).toEqual({ CANCELLED: 1 });
  // `npm run simulate -- --sweep` tries every step.
  for (let step = 5; step <= calm.steps; step += 23) {
    const episode = await runEpisode({ seed: 1, onlyCrashAt: step });
    expect(episode, `step ${step}`).toMatchObject(sound);
    expect(Object.values(episode.crashPoints)).toEqual([1]);
  }
});

test('the simulation notices a product that loses its release jobs', SLOW, async () => {
  const { add } = JobStore.prototype;
  const broken = vi.spyOn(JobStore.prototype, 'add');
  broken.mockImplementation(async function (this: JobStore<unknown>, ...args) {
    if (args[1] !== 'release') await add.apply(this, args);
  });
  onTestFinished(() => broken.mockRestore());
  const { verdict } = await runEpisode(SHORT);
  expect(verdict.violations.map(({ problem }) => problem).join()).toContain('a hold left open');
});
