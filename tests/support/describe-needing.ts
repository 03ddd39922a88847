import { describe, test } from 'vitest';
import { allSuitesRequired, type Need, whyLeftOut } from './needs.js';

/**
 * A suite that needs more than Node. Where something is absent, its body is never called and the
 * run says so; with REQUIRE_ALL_SUITES=1 it fails instead.
 *
 * @example describeNeeding(['chromium'], 'buying a flight', () => { test(…) });
 */
export function describeNeeding(needs: Need[], name: string, body: () => void): void {
  const reason = whyLeftOut(needs);
  if (!reason) return void describe(name, body);
  test(name, ({ skip }) => {
    if (allSuitesRequired) throw new Error(`REQUIRE_ALL_SUITES is set, but ${reason}.`);
    process.stderr.write(`Left out: ${name} (${reason}).\n`);
    skip(reason);
  });
}
