import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { refundableOf } from '../model/purchase.js';
import { withNote } from '../model/review-case.js';

/** The traveller has declined a great change, and the order is still live. */
export const isRefundAwaited = ({ declinedAt, status }: Booking): boolean =>
  declinedAt !== undefined && status === 'CONFIRMED';

/** Keeps one case open while the order is live: for the traveller's refund, and then for the seller's. */
export function reviewDeclined(draft: Draft, note?: string): void {
  if (!isRefundAwaited(draft.booking)) return;
  if (refundableOf(draft.booking).minorUnits === 0) {
    const claim = 'The traveller declined a great change, and has had their money back.';
    draft.openCase(
      'AIRLINE_CHANGE',
      `${claim} The supplier has yet to cancel and repay.`,
      'unrepaid',
    );
    return;
  }
  draft.resolveCases(['AIRLINE_CHANGE'], 'The traveller declined it.');
  const detail = 'The traveller declined a great change, and the supplier has not cancelled.';
  draft.openCase('AIRLINE_CHANGE_DECLINED', withNote(detail, note), `${draft.booking.declinedAt}`);
}
