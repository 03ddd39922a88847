import type { AppError } from '../../runtime/kernel/errors.js';

/** How the search for an unanswered attempt's outcome has gone. */
export interface LookUps {
  /** What the supplier last said of the attempt or of a look-up, for an agent. */
  note?: string;
  /** Look-ups have been empty since then, not counting the time in which they failed. */
  emptySince?: number;
  lookUpsFailingSince?: number;
}

/** A look-up that fails says nothing, so the time until the next good one does not count. */
export function noteLookUp(attempt: LookUps, now: number, failure: AppError | undefined): void {
  if (failure) {
    attempt.lookUpsFailingSince ??= now;
    attempt.note ??= failure.note;
    return;
  }
  const failedMs = now - (attempt.lookUpsFailingSince ?? now);
  attempt.emptySince = attempt.emptySince === undefined ? now : attempt.emptySince + failedMs;
  attempt.lookUpsFailingSince = undefined;
}
