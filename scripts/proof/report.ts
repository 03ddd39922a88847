import type { Verdict, Violation } from './checker.js';

export type Counts = Record<string, number>;

export function addCounts(...all: Counts[]): Counts {
  const sums: Counts = {};
  for (const [name, count] of all.flatMap((counts) => Object.entries(counts))) {
    sums[name] = (sums[name] ?? 0) + count;
  }
  return sums;
}

export function listCounts(counts: Counts): string {
  const largestFirst = Object.entries(counts).sort(([, a], [, b]) => b - a);
  return largestFirst.map(([name, count]) => `${name} ${count}`).join(', ') || 'none';
}

/** The verdicts of one or more runs, and any violations of them as a whole, as text. */
export function describeVerdicts(verdicts: Verdict[], ofTheWhole: Violation[]): string {
  const sum = (name: 'bookings' | 'paid' | 'confirmed' | 'hadCase' | 'neededAgent'): number =>
    verdicts.reduce((total, verdict) => total + verdict[name], 0);
  const list = (
    name: 'statuses' | 'causes' | 'agentCauses' | 'extras' | 'changes' | 'answers',
  ): string => listCounts(addCounts(...verdicts.map((verdict) => verdict[name])));
  const share = (count: number, whole = sum('bookings')): string =>
    `${count} (${((100 * count) / Math.max(1, whole)).toFixed(1)}%)`;
  const violations = [...verdicts.flatMap((one) => one.violations), ...ofTheWhole];
  return [
    `Bookings: ${sum('bookings')} (${list('statuses')})`,
    `Paid: ${sum('paid')}, of which confirmed: ${share(sum('confirmed'), sum('paid'))}`,
    `Seats and bags: ${list('extras')}`,
    `Changes: ${list('changes')}`,
    `Airline's changes: ${list('answers')}`,
    `Had a case: ${share(sum('hadCase'))}: ${list('causes')}`,
    `Needed an agent: ${share(sum('neededAgent'))}: ${list('agentCauses')}`,
    `Violations: ${violations.length}`,
    ...violations.map(
      ({ rule, bookingId, problem }) => `  (${rule}) ${bookingId ?? 'the run'}: ${problem}`,
    ),
  ].join('\n');
}

/** Reads a whole number from the command line, or ends the program with one line. */
export function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  console.error(`--${option} must be a whole number of at least ${least}, not "${text}".`);
  process.exit(2);
}
