import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { isChangeUnknown } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';

/** Most reviews end by themselves sooner, and need no mail. */
export const LONG_REVIEW_MS = HOUR_MS;

export function tellOfReviewLater(draft: Draft): void {
  draft.schedule('tellOfReview', draft.now + LONG_REVIEW_MS);
}

/** Tells a traveller who is still waiting that an agent has their booking. */
export async function tellOfReview(_ports: Ports, run: Run): NextRun {
  await run.change((draft) => {
    const { status, cases, sentMails = [], unsentMails = [] } = draft.booking;
    const cause = cases.findLast(({ resolvedAt }) => resolvedAt === undefined);
    const isWaiting =
      status === 'NEEDS_REVIEW' || status === 'CANCELLING' || isChangeUnknown(draft.booking);
    if (!cause || !isWaiting) return;
    // Named after its case, so that a job which runs twice sends one.
    const id = `Mail-${cause.id}`;
    if ([...sentMails, ...unsentMails].some((mail) => mail.id === id)) return;
    draft.record('review_lasting');
    draft.mail('inReview', {}, id);
  });
  return undefined;
}
