import type { Schemas } from '../../client/index.js';

const STATES = {
  OPEN: 'Not paid',
  AUTHORIZED: 'Held on your card',
  CAPTURED: 'Paid',
  RELEASED: 'Not charged',
};

/** `payment` is the checkout's alone. Once a change is paid for too, only the booking has the sums. */
export function describePayment(payment: Schemas['Payment'], booking: Schemas['Booking']): string {
  if (payment.refunds.some(({ status }) => status === 'PENDING')) return 'Refund on its way';
  const { refunded } = booking.changes.some(({ charged }) => charged) ? booking : payment;
  if (!Number(refunded?.amount)) return STATES[payment.status];
  const charged = booking.charged ?? payment.captured;
  return refunded?.amount === charged?.amount ? 'Refunded' : 'Partly refunded';
}
