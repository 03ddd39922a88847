// The judge of the first promise. It shares no code with the services, and is meant for a system
// whose faults have stopped and whose work has had time to end.
import type { BookingRecord, Evidence } from './evidence.js';
import { cashDue, type Facts, factsOf, isCredit } from './facts.js';

export interface Violation {
  rule: 'a' | 'b' | 'c' | 'd';
  bookingId: string | null;
  problem: string;
}

export interface Verdict {
  violations: Violation[];
  bookings: number;
  /** Bookings that are in review, or that an agent has acted on. */
  neededPerson: number;
  statuses: Record<string, number>;
  openCauses: Record<string, number>;
}

/** A problem, or false when the rule is kept in that respect. */
type Findings = (string | false)[];
type Rule = (booking: BookingRecord, facts: Facts) => Findings;

const AT_REST = ['CONFIRMED', 'CANCELLED', 'EXPIRED', 'FAILED'];

/** A case excuses nothing unless the vendors' records bear its cause out. */
const CAUSES: Partial<Record<string, (facts: Facts, booking: BookingRecord) => boolean>> = {
  ORDER_UNKNOWN: ({ orders }, { status }) => orders.length === 0 && status === 'NEEDS_REVIEW',
  CAPTURE_FAILED: ({ liveOrder, captured, isHeld }) => !!liveOrder && captured === 0 && !isHeld,
  LATE_ORDER: ({ liveOrder }, { status }) => !!liveOrder && status === 'FAILED',
  UNEXPECTED_CHARGE: ({ captured }, { status }) => captured > 0 && status === 'FAILED',
  REFUND_UNCLEAR: (facts, booking) =>
    !!facts.cancelledOrder && cashDue(facts, booking) === undefined,
  AIRLINE_CREDIT: ({ cancelledOrder }) => isCredit(cancelledOrder),
  REFUND_FAILED: ({ hasFailedRefund, isDisputed }) => hasFailedRefund || isDisputed,
  DISPUTE: ({ isDisputed }) => isDisputed,
  CANCELLED_BY_SUPPLIER: ({ cancelledOrder }) => !!cancelledOrder,
};

const OWES_MONEY = [
  'UNEXPECTED_CHARGE',
  'REFUND_UNCLEAR',
  'REFUND_FAILED',
  'CANCELLED_BY_SUPPLIER',
];

function inReview({ openCauses }: BookingRecord, ...causes: string[]): boolean {
  return openCauses.some((cause) => causes.includes(cause));
}

const nothingTwiceOrTooMuch: Rule = ({ accepted, currency }, facts) => {
  const { orders, captures, captured, refunded, capturedCurrencies } = facts;
  return [
    orders.length > 1 && `${orders.length} orders`,
    captures > 1 && `${captures} captures`,
    captured > accepted && `${captured} captured, but only ${accepted} accepted`,
    capturedCurrencies.some((other) => other !== currency) && 'captured in another currency',
    refunded > captured && `${refunded} refunded, but only ${captured} captured`,
  ];
};

const moneyMatchesTickets: Rule = (booking, facts) => {
  const { status, orderId, accepted } = booking;
  const { liveOrder, captured, refunded } = facts;
  const recorded = booking.captured !== captured && `our record of the capture is not ${captured}`;
  if (status === 'CONFIRMED') {
    const price = Math.min(liveOrder?.total ?? accepted, accepted);
    return [
      recorded,
      liveOrder?.id !== orderId && 'CONFIRMED without its live order',
      captured - refunded !== price && `CONFIRMED with ${captured - refunded} paid of ${price}`,
    ];
  }
  const due = status === 'CANCELLED' ? cashDue(facts, booking) : captured;
  const isOwed = refunded < (due ?? captured) && !inReview(booking, ...OWES_MONEY);
  return [
    recorded,
    !!liveOrder &&
      !inReview(booking, 'CAPTURE_FAILED', 'LATE_ORDER') &&
      `${status} with a live order`,
    isOwed && `${status}, with ${refunded} refunded of ${due ?? captured} due`,
    due !== undefined && refunded > due && `${refunded} refunded, but only ${due} due`,
  ];
};

const nothingLeftHanging: Rule = (booking, facts) => {
  const { status, openCauses } = booking;
  const isWaiting =
    status === 'NEEDS_REVIEW' && inReview(booking, 'ORDER_UNKNOWN', 'CAPTURE_FAILED');
  return [
    facts.isHeld && !isWaiting && `${status} with a hold left open`,
    facts.isPageOpen && `${status} with its card page open`,
    !AT_REST.includes(status) && !isWaiting && `left ${status}`,
    facts.isDisputed && !inReview(booking, 'DISPUTE') && 'a dispute that nobody was told of',
    ...openCauses.map(
      (cause) => !CAUSES[cause]?.(facts, booking) && `in review for ${cause} without that cause`,
    ),
  ];
};

const travellerWasTold: Rule = ({ status }, { captured, wasToldConfirmed }) => {
  const wasConfirmed = status === 'CONFIRMED' || (status === 'CANCELLED' && captured > 0);
  return [wasConfirmed && !wasToldConfirmed && 'no e-mail of its confirmation'];
};

const RULES = [
  ['a', nothingTwiceOrTooMuch],
  ['b', moneyMatchesTickets],
  ['c', nothingLeftHanging],
  ['d', travellerWasTold],
] as const;

function tally(names: string[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const name of names) counts[name] = (counts[name] ?? 0) + 1;
  return counts;
}

export function check({ bookings, ledger, acknowledged }: Evidence): Verdict {
  const violations: Violation[] = [];
  const report = (rule: Violation['rule'], bookingId: string | null, findings: Findings): void => {
    for (const problem of findings) if (problem) violations.push({ rule, bookingId, problem });
  };
  for (const booking of bookings) {
    const facts = factsOf(ledger, booking.id);
    for (const [name, rule] of RULES) report(name, booking.id, rule(booking, facts));
  }

  const known = new Set<string | null>(bookings.map(({ id }) => id));
  for (const id of new Set([...ledger.orders, ...ledger.payments].map((one) => one.bookingId))) {
    if (known.has(id)) continue;
    const { liveOrder, captured, refunded, isHeld } = factsOf(ledger, id);
    report('b', id, [
      !!liveOrder && 'a live order with no booking',
      captured > refunded && 'money kept with no booking',
    ]);
    report('c', id, [isHeld && 'a hold with no booking']);
  }
  for (const id of acknowledged) report('d', id, [!known.has(id) && 'acknowledged, and then lost']);

  return {
    violations,
    bookings: bookings.length,
    neededPerson: bookings.filter((one) => one.openCauses.length > 0 || one.wasHandledByAgent)
      .length,
    statuses: tally(bookings.map(({ status }) => status)),
    openCauses: tally(bookings.flatMap(({ openCauses }) => openCauses)),
  };
}
