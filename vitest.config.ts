import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';

export default defineConfig({
  test: {
    include: ['{bff,services,scripts,tests}/**/*.test.ts'],
    globalSetup: ['tests/support/global-setup.ts'],
    // Most suites spend half their time waiting on sockets and servers.
    maxWorkers: Math.min(availableParallelism(), 8),
    // Tests assert outcomes, never speed: these only stop one that hangs.
    testTimeout: 60_000,
    hookTimeout: 90_000,
    expect: { poll: { timeout: 30_000, interval: 50 } },
  },
});
