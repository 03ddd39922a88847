import { AppError } from '../../runtime/kernel/errors.js';
import { settleChangePayment } from '../changes/change-payment.js';
import type { Booking } from '../model/booking.js';
import { PACES } from '../model/pace.js';
import { purchasesOf } from '../model/purchase.js';
import { routeOf } from '../model/schedule.js';
import { invalidState } from '../model/status.js';
import type { Edit, Ports } from '../ports/ports.js';
import { changeOwnBooking } from '../trips/change-own-booking.js';
import { getBooking } from '../trips/read-bookings.js';
import { settlePayment } from './await-payment.js';
import { isUnpaid, judgePayment } from './hold.js';
import { openCardPage } from './open-card-page.js';

export async function startPayment(
  ports: Ports,
  userId: string,
  id: string,
): Promise<{ checkoutUrl: string; expiresAt: number }> {
  const booking = await changeOwnBooking(ports, userId, id, (draft) => {
    settlePayment(draft, undefined);
    if (draft.booking.status !== 'PENDING_PAYMENT') return;
    if (draft.booking.checkoutOpenedAt === undefined) draft.record('checkout_opened');
    draft.booking.checkoutOpenedAt = draft.now;
    draft.schedule('awaitPayment', draft.now + PACES.checkout.minMs);
  });
  if (booking.status !== 'PENDING_PAYMENT') throw invalidState(booking.status, 'be paid for');
  const what = `flight ${routeOf(booking.offer.flight.slices)}`;
  const checkoutUrl = await openCardPage(ports, booking, booking, { userId, what });
  return { checkoutUrl, expiresAt: booking.paymentDeadline };
}

/** Asks about whichever purchase awaits payment: the booking, or a change to it. */
export async function verifyPayment(ports: Ports, userId: string, id: string): Promise<Booking> {
  const known = await getBooking(ports, userId, id);
  const unpaid = purchasesOf(known).find(({ status }) => status === 'PENDING_PAYMENT');
  if (!unpaid) return known;
  const { payment } = await ports.payments.syncPayment({ bookingId: unpaid.id });
  const settle: Edit = (draft) =>
    unpaid === known
      ? settlePayment(draft, payment)
      : settleChangePayment(draft, unpaid.id, payment);
  const booking = judgePayment(unpaid, payment, ports.clock.now())
    ? await changeOwnBooking(ports, userId, id, settle)
    : known;
  if (isUnpaid(booking, unpaid) && payment?.declineCode) {
    throw new AppError('PAYMENT_DECLINED', 'The card was declined. Try another one.');
  }
  return booking;
}
