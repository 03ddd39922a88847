import type { Booking } from '../model/booking.js';
import type { Purchase } from '../model/purchase.js';
import type { Ports } from '../ports/ports.js';

/** Returns the page's address. If the purchase ends before this call lands, its release has barred it. */
export async function openCardPage(
  { payments, choices, settings }: Ports,
  booking: Booking,
  { id, total, paymentDeadline }: Purchase,
  { userId, what }: { userId: string; what: string },
): Promise<string> {
  const seller = choices.brand?.name.trim();
  const { checkoutUrl } = await payments.startCheckout({
    bookingId: id,
    changedBookingId: id === booking.id ? undefined : booking.id,
    userId,
    amount: total,
    liveFare: !booking.offer.simulated,
    description: seller ? `${seller}: ${what}` : what.charAt(0).toUpperCase() + what.slice(1),
    returnUrl: `${settings.publicUrl}/trips/${booking.id}?returned=1`,
    expireTime: new Date(paymentDeadline),
    bookingTraceparent: booking.traceparent,
  });
  return checkoutUrl;
}
