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

/** With no timings yet, Vitest starts long files first. Short ones that run whole fleets would end the run alone. */
class FleetsFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const rank = ({ project, moduleId }: TestSpecification) =>
      project.name === 'alone' ? 0 : /\/tests\/(fleet|proof)\//.test(moduleId) ? 1 : 2;
    return (await super.sort(files)).sort((one, other) => rank(one) - rank(other));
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
    sequence: { sequencer: FleetsFirst },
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
