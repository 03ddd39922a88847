import type { BookingEventName } from '../../common/event-types.js';
import type { NewId } from '../../runtime/kernel/ids.js';
import type { Money } from '../../runtime/kernel/money.js';
import { lowerCase } from '../../runtime/kernel/tidy.js';
import { type Booking, type FailureDetail, type HistoryEntry, progressOf } from './booking.js';
import type { MailFacts, MailKind } from './mails.js';
import { spreadRefund } from './purchase.js';
import { exactCauseOf, isOpen, type ReviewCase, type ReviewCause } from './review-case.js';
import { checkMove, type FailureReason, type Status } from './status.js';

/** A booking has at most one job of each type. Together they are its reconciler. */
export type Task =
  | 'awaitPayment'
  | 'ticket'
  | 'release'
  | 'awaitChangePayment'
  | 'change'
  | 'releaseChange'
  | 'cancel'
  | 'cancelDeclined'
  | 'watchPayment'
  | 'watchOrder'
  | 'warnOfLapse'
  | 'tellOfReview'
  | 'sendMail'
  | 'forgetUnpaid'
  | 'erase';

/** The job that takes a booking on from a status. It commits with the move, so none is left behind. */
const TASK_BY_STATUS: Partial<Record<Status, Task>> = {
  TICKETING: 'ticket',
  CANCELLING: 'cancel',
  EXPIRED: 'release',
  FAILED: 'release',
};

/** A locked booking, and all that must commit together with the changes made to it. */
export class Draft {
  readonly entries: HistoryEntry[] = [];
  readonly tasks: { task: Task; runAt: number }[] = [];
  readonly changedCases = new Set<ReviewCase>();

  constructor(
    readonly booking: Booking,
    readonly now: number,
    private readonly by: Pick<HistoryEntry, 'actor' | 'actorName'>,
    private readonly newId: NewId,
  ) {}

  /** Adds to the history. Only an agent's own note may hold personal data. */
  record(action: string, detail?: string): HistoryEntry {
    const { actor, actorName } = this.by;
    const entry = { at: this.now, actor, actorName, action, status: this.booking.status, detail };
    this.entries.push(entry);
    return entry;
  }

  /** Also makes a new version, for those who watch, and the event `booking.<action>`. */
  announce(action: BookingEventName, detail?: string): void {
    this.booking.version++;
    this.record(action, detail).progress = progressOf(this.booking);
  }

  move(
    status: Exclude<Status, 'PENDING_PAYMENT'>,
    detail?: string,
    action: BookingEventName = lowerCase(status),
  ): void {
    checkMove(this.booking.status, status);
    this.booking.status = status;
    this.announce(action, detail);
    const task = TASK_BY_STATUS[status];
    if (task) this.schedule(task);
  }

  /** `code` is for the history and the event, and `detail` for the traveller. */
  fail(reason: FailureReason, code = reason.toLowerCase(), detail?: FailureDetail): void {
    this.booking.failure = { reason, at: this.now, detail };
    this.move('FAILED', code);
    this.resolveCases(['ORDER_UNKNOWN', 'CAPTURE_FAILED'], 'The booking failed.');
    this.mail('failed');
  }

  mail(kind: MailKind, facts: MailFacts = {}, id = this.newId('Mail')): void {
    if (this.booking.erasedAt !== undefined) return;
    const unsent = (this.booking.unsentMails ??= []);
    if (!unsent.some((known) => known.id === id))
      unsent.push({ ...facts, id, kind, createdAt: this.now });
    this.schedule('sendMail');
  }

  /** A job that is already waiting keeps the earlier of the two times. */
  schedule(task: Task, runAt = this.now): void {
    this.tasks.push({ task, runAt });
  }

  /** It becomes one refund for each payment that it comes out of. */
  refund(key: string, amount: Money, isDiscretionary?: boolean): void {
    for (const part of spreadRefund(this.booking, key, amount)) {
      this.booking.refunds.push({ ...part, state: 'DUE', createdAt: this.now, isDiscretionary });
    }
    // Its terms counted on this money.
    this.booking.cancellationQuote = undefined;
    this.schedule('watchPayment');
  }

  /** Does nothing if this case is open, or an agent has resolved it and its cause has not passed since. */
  openCase(cause: ReviewCause, detail: string, subject = ''): void {
    const { cases } = this.booking;
    const same = cases.filter(
      (known) => exactCauseOf(known) === cause && known.subject === subject,
    );
    if (same.some((known) => isOpen(known) || (known.decision !== undefined && !known.isOver)))
      return;
    const opened = { id: this.newId('Case'), cause, subject, detail, openedAt: this.now };
    cases.push(opened);
    this.changedCases.add(opened);
    this.announce('case_opened', cause.toLowerCase());
  }

  resolveCase(open: ReviewCase, resolution: string): void {
    open.resolvedAt = this.now;
    open.resolution = resolution;
    this.changedCases.add(open);
    this.record('case_resolved', `${exactCauseOf(open).toLowerCase()}: ${resolution}`);
  }

  /** Says that these causes have passed: for every subject, unless one is given. */
  resolveCases(causes: ReviewCause[], resolution: string, subject?: string): void {
    for (const known of this.booking.cases) {
      if (!causes.includes(exactCauseOf(known)) || known.subject !== (subject ?? known.subject))
        continue;
      if (isOpen(known)) this.resolveCase(known, resolution);
      known.isOver = true;
    }
  }
}
