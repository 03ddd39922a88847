import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

// Tests assert outcomes, never speed: these only stop one that hangs.
export const patience = {
  testTimeout: 60_000,
  hookTimeout: 90_000,
  expect: { poll: { timeout: 30_000, interval: 100 } },
};

/** These change the process or weigh its heap, so each needs a process of its own. */
const ALONE = [
  'services/runtime/telemetry/*.test.ts',
  'tests/booking/create.test.ts',
  'tests/edge/streams.test.ts',
  'tests/proof/simulation.test.ts',
  'tests/storage/{claim-plan,database}.test.ts',
];

const RUNS_A_FLEET = /\/tests\/(fleet\/|proof\/chaos)/;
const FILES_BETWEEN_FLEETS = 8;

/**
 * With no timings yet, Vitest starts long files first. Short ones that run whole fleets would end
 * the run alone, so they start early. They start apart, since together they starve every other test.
 */
class FleetsEarly extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files);
    const alone = sorted.filter(({ project }) => project.name === 'alone');
    const fleets = sorted.filter(({ moduleId }) => RUNS_A_FLEET.test(moduleId));
    const rest = sorted.filter((file) => !alone.includes(file) && !fleets.includes(file));
    fleets.forEach((fleet, index) => rest.splice(index * (FILES_BETWEEN_FLEETS + 1), 0, fleet));
    return [...alone, ...rest];
  }
}

/** The examples import the package. Here they must get the source, which the tests run. */
const resolve = { alias: { 'jetway/server': join(import.meta.dirname, 'services/server.ts') } };

export default defineConfig({
  test: {
    ...patience,
    globalSetup: ['memory-folder', 'joined-command', 'global-setup'].map(
      (name) => `tests/support/${name}.ts`,
    ),
    // More than the cores, since a test often waits for a job or a socket.
    maxWorkers: Math.min(availableParallelism() + 2, 8),
    sequence: { sequencer: FleetsEarly },
    projects: [
      { test: { ...patience, name: 'alone', include: ALONE } },
      {
        resolve,
        test: {
          ...patience,
          name: 'shared',
          include: ['{bff,services,scripts,tests}/**/*.test.ts'],
          exclude: [...ALONE, 'tests/release/**'],
          // Loading the product afresh for every file would take longer than most of the tests.
          isolate: false,
        },
      },
    ],
  },
});
