// The judge of the first promise. It shares no code with the services, and is meant for a system
// whose passing faults have stopped and whose work has had time to end.
import type { BookingRecord, Evidence } from './evidence.js';
import { factsOf } from './facts.js';
import { booksAgree } from './rules/books.js';
import { casesHaveCauses } from './rules/causes.js';
import {
  changeOrCancellation,
  changesAreAskedFor,
  changesArePaid,
  itineraryIsPresent,
} from './rules/changes.js';
import { extrasMatchOrder, noTripFailsForAnExtra } from './rules/extras.js';
import {
  nothingLeftHanging,
  orderTroublesHaveCases,
  paymentTroublesHaveCases,
} from './rules/loose-ends.js';
import { travellerWasTold } from './rules/mails.js';
import {
  declinedChangeIsRefunded,
  moneyMatchesTickets,
  nothingTwiceOrTooMuch,
  oneOrder,
  paymentsAreKnown,
} from './rules/money.js';
import { did, type Findings } from './rules/rule.js';
import { changeStepsInOrder, stepsInOrder } from './rules/sequence.js';

export interface Violation {
  rule: 'a' | 'b' | 'c' | 'd' | 'e' | 'f' | 'g' | 'h' | 'i';
  bookingId: string | null;
  problem: string;
}

/** Its counts leave out the healthy purchases, which would flatter them. */
export interface Verdict {
  violations: Violation[];
  bookings: number;
  /** Paid in time. */
  paid: number;
  confirmed: number;
  hadCase: number;
  /** Bookings with a case that did not close itself: it is open, or an agent acted on it. */
  neededAgent: number;
  statuses: Record<string, number>;
  causes: Record<string, number>;
  /** The latest cause of each booking that needed an agent. */
  agentCauses: Record<string, number>;
  /** Seats and bags of confirmed bookings, and changes, by how they ended. */
  extras: Record<string, number>;
  changes: Record<string, number>;
  /** How many of the airline's changes were accepted, and declined. */
  answers: Record<string, number>;
}

const RULES = [
  ['a', oneOrder],
  ['a', nothingTwiceOrTooMuch],
  ['b', paymentsAreKnown],
  ['b', declinedChangeIsRefunded],
  ['b', moneyMatchesTickets],
  ['c', nothingLeftHanging],
  ['c', paymentTroublesHaveCases],
  ['c', orderTroublesHaveCases],
  ['c', casesHaveCauses],
  ['d', travellerWasTold],
  ['e', stepsInOrder],
  ['e', changeStepsInOrder],
  ['e', changeOrCancellation],
  ['g', booksAgree],
  ['h', extrasMatchOrder],
  ['h', noTripFailsForAnExtra],
  ['i', changesAreAskedFor],
  ['i', changesArePaid],
  ['i', itineraryIsPresent],
] as const;

/** Among fewer paid bookings, one long outage could fail most. */
const ENOUGH_PAID = 100;

function tally(names: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

const withCasesOfChanges = (booking: BookingRecord): BookingRecord => ({
  ...booking,
  causes: [booking, ...booking.changes].flatMap(({ causes }) => causes),
  openCauses: [booking, ...booking.changes].flatMap(({ openCauses }) => openCauses),
});

function countsOf(records: BookingRecord[]): Omit<Verdict, 'violations'> {
  const bookings = records.map(withCasesOfChanges);
  const confirmed = bookings.filter((one) => did(one, 'confirmed'));
  const forAgents = bookings.filter(
    (one) => one.openCauses.length > 0 || did(one, 'agent_decided'),
  );
  return {
    bookings: bookings.length,
    paid: bookings.filter((one) => did(one, 'ticketing')).length,
    confirmed: confirmed.length,
    hadCase: bookings.filter(({ causes }) => causes.length > 0).length,
    neededAgent: forAgents.length,
    statuses: tally(bookings.map(({ status }) => status)),
    causes: tally(bookings.flatMap(({ causes }) => causes)),
    agentCauses: tally(
      forAgents.flatMap(({ causes, openCauses }) => [...causes, ...openCauses].slice(-1)),
    ),
    extras: tally(confirmed.flatMap(({ extras }) => extras.map(({ state }) => state))),
    changes: tally(bookings.flatMap(({ changes }) => changes.map(({ status }) => status))),
    answers: tally(
      bookings.flatMap((one) =>
        ['accepted', 'declined'].filter((answer) => did(one, `airline_change_${answer}`)),
      ),
    ),
  };
}

export function check({ bookings, ledger, acknowledged, healthy }: Evidence): Verdict {
  const violations: Violation[] = [];
  const report = (rule: Violation['rule'], bookingId: string | null, findings: Findings): void => {
    for (const problem of findings) if (problem) violations.push({ rule, bookingId, problem });
  };
  for (const booking of bookings) {
    const facts = factsOf(ledger, booking);
    for (const [name, rule] of RULES) report(name, booking.id, rule(booking, facts));
  }

  const known = new Map<string | null, BookingRecord>(bookings.map((one) => [one.id, one]));
  for (const { bookingId, status } of ledger.orders) {
    const isOrphan = !known.has(bookingId) && status !== 'cancelled';
    report('b', bookingId, [isOrphan && 'a live order with no booking']);
  }
  for (const payment of ledger.payments) {
    const { bookingId, changeId, captured, refunded, status } = payment;
    const booking = known.get(bookingId);
    if (booking && (!changeId || booking.changes.some(({ id }) => id === changeId))) continue;
    const lacking = booking ? 'change' : 'booking';
    report('b', bookingId, [captured > refunded && `money kept with no ${lacking}`]);
    report('c', bookingId, [status === 'requires_capture' && `a hold with no ${lacking}`]);
  }
  for (const id of acknowledged) report('d', id, [!known.has(id) && 'acknowledged, and then lost']);
  for (const id of healthy) {
    const booking = known.get(id);
    report('f', id, [
      !(booking && did(booking, 'confirmed')) && 'a healthy purchase was not confirmed',
      !!booking && withCasesOfChanges(booking).causes.length > 0 && 'a healthy purchase had a case',
      !!booking?.extras.some(({ state }) => state === 'UNAVAILABLE') &&
        'a healthy purchase lost an extra',
      !!booking?.changes.some(({ status }) => status !== 'CONFIRMED') &&
        'a healthy change was not made',
    ]);
  }
  return { violations, ...countsOf(bookings.filter(({ id }) => !healthy.includes(id))) };
}

/** Failing every booking that meets a fault would be safe too, and useless. */
export function checkProgress(verdicts: Pick<Verdict, 'paid' | 'confirmed'>[]): Violation[] {
  const paid = verdicts.reduce((sum, verdict) => sum + verdict.paid, 0);
  const confirmed = verdicts.reduce((sum, verdict) => sum + verdict.confirmed, 0);
  if (paid < ENOUGH_PAID || confirmed >= paid / 2) return [];
  return [
    {
      rule: 'f',
      bookingId: null,
      problem: `only ${confirmed} of ${paid} paid bookings were confirmed`,
    },
  ];
}
