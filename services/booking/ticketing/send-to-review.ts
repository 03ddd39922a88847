import { tellOfReviewLater } from '../mail/tell-of-review.js';
import { type Booking, holdAtRiskUntil } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { HOLD_WARNING_MS, type ReviewCause } from '../model/review-case.js';
import { isUnsettled } from '../model/status.js';
import type { Edit, NextRun, Ports, Run } from '../ports/ports.js';

/** An agent may have released a booking in review while a call was under way. */
export function changeIfUnsettled(run: Run, edit: Edit): Promise<Booking> {
  return run.change((draft) => {
    if (isUnsettled(draft.booking.status)) edit(draft);
  });
}

export function sendToReview(draft: Draft, cause: ReviewCause, detail: string): void {
  if (draft.booking.status !== 'TICKETING') return;
  draft.move('NEEDS_REVIEW', cause.toLowerCase());
  askForReview(draft, cause, detail);
}

/** For a purchase that has just become NEEDS_REVIEW. */
export function askForReview(
  draft: Draft,
  cause: ReviewCause,
  detail: string,
  subject?: string,
): void {
  draft.openCase(cause, detail, subject);
  tellOfReviewLater(draft);
  const lapsesAt = holdAtRiskUntil(draft.booking);
  if (lapsesAt !== undefined) draft.schedule('warnOfLapse', lapsesAt - HOLD_WARNING_MS);
}

export async function warnOfLapse(_ports: Ports, run: Run): NextRun {
  await run.change((draft) => {
    if (holdAtRiskUntil(draft.booking) !== undefined) draft.announce('hold_lapsing');
  });
  return undefined;
}
