import type { Verdict } from './checker.js';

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

/** The verdicts of one or more runs, as text. */
export function describeVerdicts(verdicts: Verdict[]): string {
  const { bookings = 0, neededPerson = 0 } = addCounts(
    ...verdicts.map((one) => ({ bookings: one.bookings, neededPerson: one.neededPerson })),
  );
  const violations = verdicts.flatMap((one) => one.violations);
  const share = ((100 * neededPerson) / Math.max(1, bookings)).toFixed(1);
  return [
    `Bookings: ${bookings} (${listCounts(addCounts(...verdicts.map((one) => one.statuses)))})`,
    `Needed a person: ${neededPerson} (${share}%)`,
    `Open cases: ${listCounts(addCounts(...verdicts.map((one) => one.openCauses)))}`,
    `Violations: ${violations.length}`,
    ...violations.map(
      ({ rule, bookingId, problem }) => `  (${rule}) ${bookingId ?? '?'}: ${problem}`,
    ),
  ].join('\n');
}

/** Reads a whole number from the command line, or ends the program with one line. */
export function wholeNumber(option: string, text: string, least: number): number {
  if (/^\d{1,9}$/.test(text.trim()) && Number(text) >= least) return Number(text);
  console.error(`--${option} must be a whole number of at least ${least}, not "${text}".`);
  process.exit(2);
}
