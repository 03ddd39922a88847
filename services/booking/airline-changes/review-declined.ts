import { moneyText } from '../../runtime/kernel/money.js';
import { airlineChangeOf } from '../model/airline-change.js';
import { type Booking, itineraryOf } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { refundableOf } from '../model/purchase.js';
import { isOpen, withNote } from '../model/review-case.js';
import { noteAgreed } from './note-agreed.js';

/** The traveller has declined a great change, and the order is still live. */
export const isRefundAwaited = ({ declinedAt, status }: Booking): boolean =>
  declinedAt !== undefined && status === 'CONFIRMED';

export function reviewDeclined(draft: Draft, note?: string): void {
  if (!isRefundAwaited(draft.booking)) return;
  draft.resolveCases(['AIRLINE_CHANGE'], 'The traveller declined it.');
  const detail = 'The traveller declined a great change, and the supplier has not cancelled.';
  const { cases, declinedAt } = draft.booking;
  const earlier = cases.filter(({ cause }) => cause === 'AIRLINE_CHANGE_DECLINED');
  if (earlier.some(isOpen)) return;
  draft.openCase(
    'AIRLINE_CHANGE_DECLINED',
    withNote(detail, note),
    `${declinedAt}:${earlier.length}`,
  );
}

/** An agent's refund ends a case, but the order is still live, and more may be due. */
export function reviewAfterRefund(draft: Draft): void {
  const left = refundableOf(draft.booking);
  reviewDeclined(
    draft,
    left.minorUnits > 0
      ? `${moneyText(left)} has not gone back yet.`
      : 'The traveller has been refunded, so only the supplier’s repayment is missing.',
  );
}

/** An agent says that the traveller will fly after all. */
export function withdrawDecline(draft: Draft): void {
  const { booking } = draft;
  const change = airlineChangeOf(booking);
  booking.declinedAt = undefined;
  if (change) noteAgreed(draft, itineraryOf(booking), change.id);
  draft.announce('airline_change_accepted');
}
