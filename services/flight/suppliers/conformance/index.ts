import assert from 'node:assert/strict';
import { loadSettings } from '../../../common/settings/settings.js';
import { detached } from '../../../runtime/context/call-context.js';
import { DAY_MS, MINUTE_MS, systemClock } from '../../../runtime/kernel/clock.js';
import { AppError } from '../../../runtime/kernel/errors.js';
import type { Variables } from '../../../runtime/settings/environment.js';
import { createLog } from '../../../runtime/telemetry/log.js';
import { cleanCriteria, type Criteria } from '../../model/criteria.js';
import { timeZoneOf } from '../../places/places.js';
import { CheckedSupplier } from '../checked-supplier.js';
import type { Supplier } from '../supplier.js';
import { CHANGE_RULES } from './change-rules.js';
import { EXTRAS_RULES } from './extras-rules.js';
import type { Samples } from './rule.js';
import { RULES } from './rules.js';
import { Trial } from './trial.js';

export interface ConformanceOptions extends Samples {
  /** A trip that the supplier sells. One adult in economy, 30 days from now, unless it says more. */
  criteria: Pick<Criteria, 'origin' | 'destination'> & Partial<Criteria>;
  /** The settings that the supplier is started with; the process's environment unless given. */
  env?: Variables;
}

const RULE_BUDGET_MS = 3 * MINUTE_MS;

/**
 * The rules that Jetway counts on, as cases for any test runner. They place orders, so they refuse
 * a live supplier. Give a function that makes the supplier: a restart then loses what it remembers.
 *
 * @example
 * const criteria = { origin: 'BOM', destination: 'DXB' };
 * for (const { name, run } of supplierConformance(() => charter(), { criteria })) test(name, run);
 */
export function supplierConformance(
  subject: Supplier | (() => Supplier),
  options: ConformanceOptions,
): { name: string; run: () => Promise<void> }[] {
  const date = new Date(Date.now() + 30 * DAY_MS).toISOString().slice(0, 10);
  const typed = { date, adults: 1, childAges: [], cabin: 'economy' as const, ...options.criteria };
  const criteria = cleanCriteria(typed, Date.now(), timeZoneOf);
  const create = typeof subject === 'function' ? subject : () => subject;
  const sample = create();
  const given = { ...options, sendsWebhooks: sample.readWebhook !== undefined };

  return Object.entries({ ...RULES, ...EXTRAS_RULES, ...CHANGE_RULES }).map(([name, rule]) => ({
    name: `${sample.name} ${name}`,
    async run() {
      // Jetway logs what it must forgive in production, such as a malformed offer. Here that fails.
      const complaints: string[] = [];
      const log = createLog({ level: 'silent', env: 'test' });
      const strictLog = { warn: ({ err }: { err: unknown }) => complaints.push(rootCause(err)) };
      const settings = loadSettings(options.env ?? process.env, []);
      let supplier = create();
      const start = async (): Promise<void> =>
        supplier.start?.({ settings, parts: ['flight', 'booking'], clock: systemClock, log });
      await start();
      try {
        assert(!supplier.isLive(), 'The suite places orders, so it never runs on a live supplier.');
        const trial = new Trial(new CheckedSupplier(supplier, strictLog), criteria, async () => {
          await supplier.stop?.();
          supplier = create();
          await start();
          return new CheckedSupplier(supplier, strictLog);
        });
        await detached(RULE_BUDGET_MS, () => rule(trial, given));
      } catch (error) {
        if (complaints.length === 0 && !(error instanceof AppError)) throw error;
        throw new Error([...complaints, rootCause(error)].join('\n'), { cause: error });
      } finally {
        await supplier.stop?.();
      }
      assert(complaints.length === 0, complaints.join('\n'));
    },
  }));
}

/** The message that a user would see says little, so this returns the one at the root. */
function rootCause(error: unknown): string {
  return error instanceof AppError && error.cause ? rootCause(error.cause) : String(error);
}
