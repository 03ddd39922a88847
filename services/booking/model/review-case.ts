import { DAY_MS } from '../../runtime/kernel/clock.js';

export type ReviewAction = 'RETRY' | 'ATTACH_ORDER' | 'RELEASE' | 'REFUND' | 'RESOLVE';

/**
 * Each cause has an action that ends its case with no help from a vendor: RESOLVE, or RELEASE for a
 * case that keeps its booking or a change in NEEDS_REVIEW.
 */
export const ACTIONS_BY_CAUSE = {
  ORDER_UNKNOWN: ['RETRY', 'ATTACH_ORDER', 'RELEASE'],
  CAPTURE_FAILED: ['RETRY', 'RELEASE'],
  LATE_ORDER: ['RETRY', 'RELEASE', 'RESOLVE'],
  RELEASE_FAILED: ['RETRY', 'RESOLVE'],
  UNEXPECTED_CHARGE: ['REFUND', 'RESOLVE'],
  CANCELLATION_UNKNOWN: ['RETRY', 'RESOLVE'],
  REFUND_UNCLEAR: ['REFUND', 'RESOLVE'],
  AIRLINE_CREDIT: ['RESOLVE'],
  REFUND_DELAYED: ['RETRY', 'RESOLVE'],
  REFUND_FAILED: ['REFUND', 'RESOLVE'],
  EXTRA_REFUND: ['RESOLVE'],
  DISPUTE: ['RESOLVE'],
  DISPUTE_LOST: ['RESOLVE'],
  PAYMENT_MISSING: ['RETRY', 'RESOLVE'],
  ORDER_MISSING: ['RETRY', 'REFUND', 'RESOLVE'],
  ORDER_REAPPEARED: ['RETRY', 'RESOLVE'],
  AIRLINE_CHANGE: ['RETRY', 'RESOLVE'],
  CANCELLED_BY_SUPPLIER: ['REFUND', 'RESOLVE'],
  MAIL_UNDELIVERED: ['RESOLVE'],
  ORDER_COST_ROSE: ['RESOLVE'],
  CHANGE_UNKNOWN: ['RETRY', 'RELEASE'],
  CHANGE_CAPTURE_FAILED: ['RETRY', 'RELEASE'],
  CHANGE_UNPAID: ['RESOLVE'],
  CHANGE_REFUND_UNCLEAR: ['REFUND', 'RESOLVE'],
  AIRLINE_CHANGE_DECLINED: ['RETRY', 'REFUND', 'RESOLVE'],
} as const satisfies Record<string, readonly ReviewAction[]>;

export type ReviewCause = keyof typeof ACTIONS_BY_CAUSE;

export const HOLD_WARNING_MS = DAY_MS;

/** Begins the subject of every dispute but the first, whose subject is empty. */
export const LATER_DISPUTE = 'dispute:';

export interface ReviewCase {
  id: string;
  /** Read it with `exactCauseOf`. */
  cause: ReviewCause;
  /** Tells apart cases of one cause, such as the refund that failed. */
  subject: string;
  detail: string;
  openedAt: number;
  resolvedAt?: number;
  resolution?: string;
  /** The agent's decision that was carried out, by which a repeat of it is known. */
  decision?: string;
  /** Its cause has passed. If it comes again, that is a new case. */
  isOver?: boolean;
}

/** The first release stored an EXTRA_REFUND as a DISPUTE whose subject is that refund. */
export function exactCauseOf({ cause, subject }: ReviewCase): ReviewCause {
  const isRefund = cause === 'DISPUTE' && subject !== '' && !subject.startsWith(LATER_DISPUTE);
  return isRefund ? 'EXTRA_REFUND' : cause;
}

export const isOpen = ({ resolvedAt }: ReviewCase): boolean => resolvedAt === undefined;

export function actionsOf(reviewCase: ReviewCase): readonly ReviewAction[] {
  return isOpen(reviewCase) ? ACTIONS_BY_CAUSE[reviewCase.cause] : [];
}

/** Whether an agent has closed such a case as "leave it as it is". */
export function isAccepted(cases: ReviewCase[], cause: ReviewCause, subject?: string): boolean {
  return cases
    .filter((known) => known.cause === cause && known.subject === (subject ?? known.subject))
    .some(({ decision, isOver }) => decision === 'resolve' && !isOver);
}

/** A case's detail, followed by what the vendor said. */
export const withNote = (detail: string, note: string | undefined): string =>
  note ? `${detail} ${note}` : detail;

/** Closed with a note where money may have been due, so it may have been repaid outside the gateway. */
export function isSettledByHand({ cause, decision }: ReviewCase): boolean {
  const owing: ReviewCause[] = [
    'REFUND_FAILED',
    'REFUND_DELAYED',
    'REFUND_UNCLEAR',
    'CANCELLED_BY_SUPPLIER',
    'UNEXPECTED_CHARGE',
    'CHANGE_REFUND_UNCLEAR',
    'AIRLINE_CHANGE_DECLINED',
  ];
  return decision === 'resolve' && owing.includes(cause);
}
