import type { AppError } from '../runtime/kernel/errors.js';
import { reviewDeclined } from './airline-changes/review-declined.js';
import { reviewCancellation } from './cancellation/cancel.js';
import { reviewDelayedRefunds } from './cancellation/watch-payment.js';
import { settleChangePayment } from './changes/change-payment.js';
import { reviewStuckChange } from './changes/change-saga.js';
import { reviewUnreleasedChanges } from './changes/release-changes.js';
import { settlePayment } from './checkout/await-payment.js';
import { UNSEEN_HOLD_MS } from './checkout/hold.js';
import { giveUpOldMails } from './mail/send-mail.js';
import { unpaidChangeOf } from './model/change.js';
import type { Draft, Task } from './model/draft.js';
import { withNote } from './model/review-case.js';
import { reviewUncaptured } from './ticketing/capture.js';
import { reviewUnknownOrder } from './ticketing/look-up-order.js';
import { isMerePrecaution } from './ticketing/note-order.js';

/**
 * What happens to a booking whose job keeps failing past its deadline. An alert fires for every
 * job; `undefined` means that the job owes the traveller nothing, so no case is needed.
 */
export const AFTER_DEADLINE: Record<Task, ((draft: Draft, error: AppError) => void) | undefined> = {
  awaitPayment: (draft) => settlePayment(draft, undefined),
  ticket(draft, { note }) {
    const { status, order, attempt } = draft.booking;
    if (status !== 'TICKETING') return;
    if (order) reviewUncaptured(draft, note);
    else if (attempt) reviewUnknownOrder(draft);
    else draft.fail('SUPPLIER_UNAVAILABLE', 'ticketing_broken');
  },
  release(draft, { note, message }) {
    const { hold, attempt, isPaymentClosed, checkoutOpenedAt = Infinity } = draft.booking;
    const mayHaveOrder = attempt && !isMerePrecaution(draft.booking);
    const mayHold = hold !== undefined || draft.now >= checkoutOpenedAt + UNSEEN_HOLD_MS;
    if (!mayHaveOrder && (!mayHold || isPaymentClosed)) return;
    const detail = isPaymentClosed
      ? 'The supplier cannot be asked whether this booking left an order behind.'
      : hold
        ? 'The hold on the card cannot be released.'
        : 'The checkout cannot be closed, and it may have put a hold on the card.';
    draft.openCase('RELEASE_FAILED', withNote(detail, note ?? message));
  },
  awaitChangePayment(draft) {
    const unpaid = unpaidChangeOf(draft.booking);
    if (unpaid) settleChangePayment(draft, unpaid.id, undefined);
  },
  change: (draft, { note }) => reviewStuckChange(draft, note),
  releaseChange: (draft, { note, message }) => reviewUnreleasedChanges(draft, note ?? message),
  cancelDeclined: (draft, { note }) => reviewDeclined(draft, note),
  cancel(draft, { note }) {
    if (draft.booking.status === 'CANCELLING') reviewCancellation(draft, note);
  },
  watchPayment: (draft, { note, message }) => reviewDelayedRefunds(draft, 0, note ?? message),
  sendMail: (draft, { note }) => giveUpOldMails(draft, note),
  watchOrder: undefined,
  warnOfLapse: undefined,
  // It runs only while a case is open.
  tellOfReview: undefined,
  forgetUnpaid: undefined,
  erase: undefined,
};
