import type { Event } from '../../../proto/gen/jetway/events/v1/event.js';
import { type Payment, PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { Booking } from '../model/booking.js';
import type { Draft, Task } from '../model/draft.js';
import { PACES, waitMs } from '../model/pace.js';
import { isUnsettled } from '../model/status.js';
import type { NextRun, Ports, SupplierHint } from '../ports/ports.js';

// An event or a webhook only brings forward a job that would have run anyway, and that job asks for
// the present state. So one that is lost, late or repeated changes the pace and never the result.

/** A webhook can overtake the reply that tells us its order's id, so an unmatched one waits a while. */
const UNMATCHED_WAIT_MS = 10 * MINUTE_MS;

function taskForPayment(booking: Booking, payment: Payment): Task | undefined {
  const { changeId } = payment;
  const purchase = changeId ? booking.changes?.find(({ id }) => id === changeId) : booking;
  const { status, charged } = purchase ?? {};
  if (payment.disputed || payment.refunds.length > 0) return charged && 'watchPayment';
  if (status === 'PENDING_PAYMENT' && payment.state !== PaymentState.OPEN)
    return changeId ? 'awaitChangePayment' : 'awaitPayment';
  if (status !== 'NEEDS_REVIEW' || payment.state === PaymentState.AUTHORIZED) return undefined;
  return changeId ? 'change' : 'ticket';
}

export async function takePaymentEvent({ bookings }: Ports, { id, payment }: Event): Promise<void> {
  const booking = payment && (await bookings.find(payment.bookingId));
  const task = booking && taskForPayment(booking, payment);
  if (!task) return;
  const origin = { actor: 'system', causationId: id };
  await bookings.change(booking.id, origin, (draft) => draft.schedule(task));
}

function wakeForSupplier(draft: Draft, hint: SupplierHint): void {
  const { status, attempt, order, offer, confirmedAt } = draft.booking;
  if (!attempt) return;
  if (hint.kind === 'failed' && hint.offerId === offer.id && !order && !attempt.isReportedFailed) {
    attempt.isReportedFailed = true;
    draft.record('order_reported_failed', hint.id);
  }
  if (isUnsettled(status)) draft.schedule('ticket');
  else draft.schedule(confirmedAt === undefined ? 'release' : 'watchOrder');
}

export async function takeSupplierHint(
  { bookings, clock }: Ports,
  hint: SupplierHint,
  receivedAt: number,
): NextRun {
  const booking = await bookings.findByHint(hint);
  if (booking && hint.kind !== 'changed' && booking.order) return undefined;
  if (booking && (hint.kind !== 'changed' || !isUnsettled(booking.status))) {
    const origin = { actor: 'system', causationId: hint.id };
    await bookings.change(booking.id, origin, (draft) => wakeForSupplier(draft, hint));
    return undefined;
  }
  const ageMs = clock.now() - receivedAt;
  return ageMs < UNMATCHED_WAIT_MS ? clock.now() + waitMs(PACES.supplier, ageMs) : undefined;
}
