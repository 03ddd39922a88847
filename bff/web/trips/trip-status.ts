import type { Schemas } from '../../client/index.js';
import { formatInstant, formatMoney, formatUnlessZero } from '../format.js';

type Booking = Schemas['Booking'];

const FAILURES: Record<Schemas['FailureReason'], string> = {
  PRICE_ROSE: 'The airline raised the price above what you had accepted.',
  FLIGHT_UNAVAILABLE: 'The fare sold out before we could book it.',
  SUPPLIER_REFUSED: 'The airline did not accept the booking.',
  SUPPLIER_UNAVAILABLE: 'We could not get an answer from the airline.',
  PAYMENT_FAILED: 'Your bank did not complete the payment.',
};

const NOT_CHARGED = 'You have not been charged, and we release any hold on your card.';

const unpaid = ({ charged }: Booking): string =>
  charged
    ? `Your card was charged ${formatMoney(charged)}, so one of our agents takes this over.`
    : NOT_CHARGED;

function afterCancelling(booking: Booking): string {
  const { cancellation } = booking;
  if (!cancellation) return unpaid(booking);
  const refund = cancellation.refund ? formatMoney(cancellation.refund) : 'The refund';
  const byState: Partial<Record<typeof cancellation.state, string>> = {
    REFUND_PENDING: `${refund} is on its way back to your card.`,
    REFUNDED: `${refund} was refunded to your card. Banks can take up to 10 working days to show it.`,
    NO_REFUND: formatUnlessZero(booking.refunded)
      ? 'Nothing more goes back to your card.'
      : 'Nothing goes back to your card.',
    SETTLED: 'One of our agents has settled the refund with you.',
  };
  const deadline = cancellation.refundDueAt
    ? ` It is due by ${formatInstant(cancellation.refundDueAt)}.`
    : '';
  const outcome =
    cancellation.refundTo === 'AIRLINE_CREDIT'
      ? `${refund} comes as credit with the airline, and not to your card.`
      : (byState[cancellation.state] ?? `One of our agents is settling your refund.${deadline}`);
  const codes = cancellation.creditCodes?.join(', ');
  return codes ? `${outcome} Your credit’s code is ${codes}.` : outcome;
}

/** What has happened to the booking, and to the money. */
export function explainStatus(booking: Booking): string {
  const total = formatMoney(booking.total);
  switch (booking.status) {
    case 'PENDING_PAYMENT':
      return `Pay ${total} by ${formatInstant(booking.paymentDeadline)} to book this flight. Nothing has been charged yet.`;
    case 'TICKETING':
      return `${total} is held on your card while the airline confirms. You may leave this page: we will email you.`;
    case 'CONFIRMED':
      if (booking.airlineChange)
        return 'The airline has changed this trip since it was booked. Please read the notice above.';
      return `You are booked. We charged ${formatMoney(booking.charged ?? booking.total)}, and your confirmation goes to ${booking.contact.email}.`;
    case 'NEEDS_REVIEW':
      return `One of our agents is checking this booking with the airline. You pay ${total} only if it is confirmed. Please do not book it again: we will email you.`;
    case 'FAILED':
      return `${booking.failureDetail?.message ?? FAILURES[booking.failureReason ?? 'SUPPLIER_REFUSED']} ${unpaid(booking)}`;
    case 'EXPIRED':
      return `The time to pay ran out. ${unpaid(booking)}`;
    case 'CANCELLING':
      return 'We have asked the airline to cancel. Any refund follows as soon as it agrees.';
    case 'CANCELLED':
      return afterCancelling(booking);
  }
}
