import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { present } from '../../runtime/kernel/required.js';
import { closePayment } from '../checkout/hold.js';
import type { Booking } from '../model/booking.js';
import type { Ports, Run } from '../ports/ports.js';
import { presumeAttempt } from './note-order.js';

/** Frees the hold, and bars a payment that has not come yet. */
export async function releaseHold(ports: Ports, run: Run): Promise<Booking> {
  const { checkoutOpenedAt, isPaymentClosed } = run.booking;
  if (checkoutOpenedAt === undefined || isPaymentClosed) return run.booking;
  const payment = await closePayment(ports, run.booking);
  const isCaptured = payment?.state === PaymentState.CAPTURED;
  return run.change((draft) => {
    const { booking } = draft;
    booking.isPaymentClosed = true;
    if (isCaptured) {
      presumeAttempt(draft, present(payment.captured));
      draft.openCase('UNEXPECTED_CHARGE', 'The money was taken before its hold could be released.');
      return;
    }
    draft.record('payment_released');
    if (!payment?.authorized || booking.hold) return;
    // A hold that this booking never saw is usually just late. After a restore, it may have bought an order.
    presumeAttempt(draft);
    // Someone whose card was accepted believes that they have a booking.
    draft.mail(booking.status === 'EXPIRED' ? 'expired' : 'cancelled');
  });
}
