import { CabinClass } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import type { MailChange, MailExtra } from '../../common/mail/booking-data.js';
import { moneyJson } from '../../runtime/kernel/money.js';
import type { Booking } from '../model/booking.js';
import { amountDueFor, type Change, refundOfChange } from '../model/change.js';
import type { BookingExtra } from '../model/extras.js';
import type { FailureReason } from '../model/status.js';

const FAILURES: Record<FailureReason, string> = {
  PRICE_ROSE: 'Its price became worse than the one that you accepted.',
  FLIGHT_UNAVAILABLE: 'The airline no longer offers it.',
  SUPPLIER_REFUSED: 'The airline refused it.',
  SUPPLIER_UNAVAILABLE: 'The airline did not confirm it.',
  PAYMENT_FAILED: 'The payment could not be completed.',
};

const CABINS = ['ECONOMY', 'PREMIUM_ECONOMY', 'BUSINESS', 'FIRST'] as const;

export const mailCabin = (cabinClass: CabinClass | undefined): MailChange['cabin'] =>
  CABINS.find((cabin) => CabinClass[cabin] === cabinClass);

export function mailChange(change: Change): MailChange {
  const { offer, made, charged, status, failure, paymentDeadline } = change;
  const refund = refundOfChange(change);
  return {
    before: offer.before,
    after: offer.after,
    cabin: mailCabin(offer.cabinClass),
    due: moneyJson(charged ?? (made ? amountDueFor(change, made.cost) : change.total)),
    isCharged: charged !== undefined,
    isUnpaid: status === 'CONFIRMED' && !charged,
    refund: refund && { ...refund, amount: moneyJson(refund.amount) },
    failure: failure && FAILURES[failure.reason],
    payBy: new Date(paymentDeadline).toISOString().slice(0, 16).replace('T', ' '),
  };
}

function whatText({ seat, bag, quantity }: BookingExtra): string {
  if (seat) return `Seat ${seat}`;
  const weight = bag?.maxWeightKg ? ` of ${bag.maxWeightKg} kg` : '';
  return `${quantity} extra ${bag?.checked ? 'checked' : 'cabin'} bag${quantity === 1 ? '' : 's'}${weight}`;
}

/** An extra is for flights as they were bought. */
function whereText({ offer }: Booking, { segments }: BookingExtra): string {
  return offer.flight.slices
    .map((slice, index) =>
      slice.segments.filter((_, at) =>
        segments.some((one) => one.slice === index && one.segment === at),
      ),
    )
    .filter((flown) => flown.length > 0)
    .map((flown) => `${flown[0]?.origin?.code} to ${flown.at(-1)?.destination?.code}`)
    .join(' and ');
}

export const mailExtras = (booking: Booking): MailExtra[] =>
  (booking.extras ?? []).map((extra) => ({
    traveller: extra.passenger,
    text: `${whatText(extra)}, ${whereText(booking, extra)}`,
    state: extra.state,
  }));
