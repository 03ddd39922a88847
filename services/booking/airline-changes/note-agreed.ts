import type { Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import { present } from '../../runtime/kernel/required.js';
import type { Draft } from '../model/draft.js';

/** The traveller will fly these flights. That answers the airline's change, and all before it. */
export function noteAgreed(draft: Draft, slices: Slice[], changeId: string): void {
  const { booking } = draft;
  const order = present(booking.order);
  booking.acceptedChangeId = changeId;
  booking.agreedSlices = slices;
  // It may promise the full refund that the traveller has just given up.
  booking.cancellationQuote = undefined;
  const open = order.disruptions ?? [];
  const answered = open.slice(0, open.indexOf(changeId) + 1);
  order.disruptions = open.slice(answered.length);
  for (const each of answered)
    draft.resolveCases(['AIRLINE_CHANGE'], 'The traveller accepted it.', each);
}
