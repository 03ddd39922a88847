import type { BookingEventName } from '../../common/event-types.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { Booking } from '../model/booking.js';
import { type Change, isToRelease, unpaidChangeOf } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import type { ReviewCause } from '../model/review-case.js';
import { checkMove, type FailureReason, isUnsettled, type Status } from '../model/status.js';
import type { Run } from '../ports/ports.js';
import { askForReview } from '../ticketing/send-to-review.js';

const EVENTS = {
  TICKETING: 'changing',
  NEEDS_REVIEW: 'change_needs_review',
  CONFIRMED: 'changed',
  FAILED: 'change_failed',
  EXPIRED: 'change_expired',
  CANCELLED: 'change_cancelled',
} satisfies Partial<Record<Status, BookingEventName>>;

export function changeOf({ changes }: Booking, id: string): Change {
  const change = changes?.find((known) => known.id === id);
  if (!change) throw new AppError('NOT_FOUND', 'There is no such change.');
  return change;
}

/** A change has a booking's states, and each commits with the job that takes it on. */
export function moveChange(
  draft: Draft,
  change: Change,
  status: keyof typeof EVENTS,
  detail?: string,
): void {
  checkMove(change.status, status);
  change.status = status;
  draft.announce(EVENTS[status], detail);
  if (status === 'TICKETING') draft.schedule('change');
  if (isToRelease(change)) draft.schedule('releaseChange');
}

/** The old flights stand. `code` is for the history and the event. */
export function failChange(
  draft: Draft,
  change: Change,
  reason: FailureReason,
  code = reason.toLowerCase(),
): void {
  change.failure = { reason, at: draft.now };
  moveChange(draft, change, 'FAILED', code);
  if (change.attempt) draft.schedule('releaseChange');
  draft.resolveCases(['CHANGE_UNKNOWN'], 'The change failed.', change.id);
  draft.mail('changeFailed', { changeId: change.id });
}

export function sendChangeToReview(
  draft: Draft,
  change: Change,
  cause: ReviewCause,
  detail: string,
): void {
  if (change.status !== 'TICKETING') return;
  moveChange(draft, change, 'NEEDS_REVIEW', cause.toLowerCase());
  askForReview(draft, cause, detail, change.id);
  // The order itself may show the change.
  draft.schedule('watchOrder');
}

/** For whatever takes its place: another change, or the end of the booking. */
export function cancelUnpaidChange(draft: Draft, why: string): void {
  const unpaid = unpaidChangeOf(draft.booking);
  if (unpaid) moveChange(draft, unpaid, 'CANCELLED', why);
}

export type ChangeEdit = (draft: Draft, change: Change) => void;

/** An agent may have released a change in review while a call was under way. */
export function editIfUnsettled(run: Run, id: string, edit: ChangeEdit): Promise<Booking> {
  return run.change((draft) => {
    const change = changeOf(draft.booking, id);
    if (isUnsettled(change.status)) edit(draft, change);
  });
}
