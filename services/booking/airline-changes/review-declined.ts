import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { withNote } from '../model/review-case.js';

/** The traveller has declined a great change, and the order is still live. */
export const isRefundAwaited = ({ declinedAt, status }: Booking): boolean =>
  declinedAt !== undefined && status === 'CONFIRMED';

export function reviewDeclined(draft: Draft, note?: string): void {
  if (!isRefundAwaited(draft.booking)) return;
  draft.resolveCases(['AIRLINE_CHANGE'], 'The traveller declined it.');
  const detail = 'The traveller declined a great change, and the supplier has not cancelled.';
  draft.openCase('AIRLINE_CHANGE_DECLINED', withNote(detail, note), `${draft.booking.declinedAt}`);
}
