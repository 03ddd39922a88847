import { afterAll, afterEach, beforeEach, onTestFinished } from 'vitest';
import { loadSettings } from '../../services/common/settings/settings.js';
import type { Criteria } from '../../services/flight/model/criteria.js';
import { CheckedSupplier } from '../../services/flight/suppliers/checked-supplier.js';
import { Trial } from '../../services/flight/suppliers/conformance/trial.js';
import { duffel } from '../../services/server.js';
import { sandboxControls } from '../support/sandbox-controls.js';
import { startStack } from '../support/stack.js';
import { silentLog } from '../support/test-log.js';

/** The Duffel adapter against the sandbox. Each `trial()` is a new adapter, so no breaker stays open. */
export async function useDuffelTrials() {
  const stack = await startStack({ parts: ['sandbox'] });
  const sandbox = sandboxControls(stack.sandboxUrl);
  beforeEach(() => sandbox.setFaults({ batchDelaysMs: [0], offersPerSearch: 4 }).then(() => {}));
  afterEach(() => sandbox.clearFaults().then(() => {}));
  afterAll(() => stack.close());
  let days = 20;

  async function trial(more: Partial<Criteria> = {}, env = {}) {
    const supplier = duffel();
    const settings = loadSettings({ ...stack.env, ...env }, []);
    await supplier.start!({ settings, parts: ['flight'], clock: stack.clock, log: silentLog });
    onTestFinished(() => supplier.stop!());
    const checked = new CheckedSupplier(supplier, silentLog);
    const trip = { origin: 'BOM', destination: 'DXB', date: stack.dateIn(days++) };
    const criteria = { ...trip, adults: 1, childAges: [], cabin: 'economy' as const, ...more };
    return new Trial(checked, criteria, async () => checked);
  }

  /** How many calls of an operation the sandbox gets from now on. */
  async function counter(operation: string) {
    const calls = async () => (await sandbox.calls())[operation].calls;
    const before = await calls();
    return async () => (await calls()) - before;
  }

  return { stack, sandbox, trial, counter };
}

export const fareOf =
  (code: string, brand: string) =>
  ({ airline, fare }) =>
    airline.code === code && fare.brand === brand;
