import type { Payment } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { awaitHold, judgePayment } from '../checkout/hold.js';
import { openCardPage } from '../checkout/open-card-page.js';
import type { Booking } from '../model/booking.js';
import { type Change, unpaidChangeOf } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import { routeOf } from '../model/schedule.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { changeOf, moveChange } from './move-change.js';

/** Decided under the booking's lock, so a payment and a cancellation never both win. */
export function settleChangePayment(draft: Draft, id: string, payment: Payment | undefined): void {
  const change = changeOf(draft.booking, id);
  const verdict = judgePayment(change, payment, draft.now);
  if (verdict?.expiredBy) moveChange(draft, change, 'EXPIRED', verdict.expiredBy);
  if (!verdict?.hold) return;
  change.hold = verdict.hold;
  moveChange(draft, change, 'TICKETING', 'authorized');
}

/** The job of a change that is PENDING_PAYMENT. */
export async function awaitChangePayment(ports: Ports, run: Run): NextRun {
  const change = unpaidChangeOf(run.booking);
  if (!change) return undefined;
  return awaitHold(ports, run, change, (draft, payment) =>
    settleChangePayment(draft, change.id, payment),
  );
}

/** Undefined unless the change still awaits payment. */
export async function cardPageOf(
  ports: Ports,
  booking: Booking,
  change: Change,
): Promise<string | undefined> {
  if (change.status !== 'PENDING_PAYMENT' || change.paymentDeadline <= ports.clock.now())
    return undefined;
  const what = `change of flight ${routeOf([change.offer.after])}`;
  return openCardPage(ports, booking, change, { userId: booking.userId, what });
}

export function cancelChange(draft: Draft, id: string): void {
  const change = changeOf(draft.booking, id);
  if (change.status === 'PENDING_PAYMENT') moveChange(draft, change, 'CANCELLED', 'before_payment');
  else if (!['CANCELLED', 'EXPIRED', 'FAILED'].includes(change.status)) {
    throw new AppError('INVALID_STATE', 'This change has gone ahead, so it cannot be dropped.');
  }
}
