import { refundDueAt } from '../model/airline-change.js';
import { type Booking, itineraryOf } from '../model/booking.js';
import { refundableOf } from '../model/purchase.js';
import { actionsOf, isOpen, type ReviewCase, type ReviewCause } from '../model/review-case.js';
import { hasLeft } from '../model/schedule.js';

/** What an agent does about these depends on whether someone can still fly. */
const ABOUT_THE_TICKET: ReviewCause[] = ['CAPTURE_FAILED', 'UNEXPECTED_CHARGE', 'DISPUTE_LOST'];

function ticketState({ order, attempt }: Booking): string {
  if (order?.isCancelled) return `No ticket is live: the order ${order.id} is cancelled.`;
  if (order) return `A ticket is live: order ${order.id}, airline reference ${order.reference}.`;
  return attempt?.emptySince === undefined
    ? 'It is not known whether a ticket is live.'
    : 'No ticket is live, as far as the supplier lists.';
}

/** These can stand between a traveller who declined a great change and their refund. */
const IN_THE_WAY_OF_A_REFUND: ReviewCause[] = [
  'AIRLINE_CHANGE_DECLINED',
  'CANCELLATION_UNKNOWN',
  'CANCELLED_BY_SUPPLIER',
  'REFUND_UNCLEAR',
  'REFUND_DELAYED',
  'REFUND_FAILED',
];

export function refundDeadlineOf(reviewCase: ReviewCase, booking: Booking): number | undefined {
  const { declinedAt } = booking;
  const isInTheWay = isOpen(reviewCase) && IN_THE_WAY_OF_A_REFUND.includes(reviewCase.cause);
  const isRepaid =
    reviewCase.cause === 'AIRLINE_CHANGE_DECLINED' && refundableOf(booking).minorUnits === 0;
  return isInTheWay && !isRepaid && declinedAt !== undefined ? refundDueAt(declinedAt) : undefined;
}

/** What was stored when the case opened, then what an agent must know of the booking now. */
export function detailOf(reviewCase: ReviewCase, booking: Booking): string {
  const { cause, detail } = reviewCase;
  const isAboutRefund = cause === 'REFUND_DELAYED' || actionsOf(reviewCase).includes('REFUND');
  const isDisputed = Object.values(booking.disputes ?? {}).includes('OPEN');
  const dueAt = refundDeadlineOf(reviewCase, booking);
  const hasFlown = hasLeft(itineraryOf(booking)[0], booking.declinedAt ?? 0);
  return [
    detail,
    dueAt !== undefined &&
      `${hasFlown ? 'A refund for the flights not flown' : 'The full refund'} is due by ${new Date(dueAt).toISOString().slice(0, 10)}, whether or not the supplier repays.`,
    ABOUT_THE_TICKET.includes(cause) && ticketState(booking),
    isAboutRefund &&
      booking.erasedAt !== undefined &&
      'The traveller was erased here. The gateway may still have their address.',
    isAboutRefund &&
      isDisputed &&
      'A dispute is open, so the bank may return this money. Wait for its decision.',
  ]
    .filter(Boolean)
    .join(' ');
}
