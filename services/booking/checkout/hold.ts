import { type Payment, PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { sameMoney } from '../../runtime/kernel/money.js';
import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { PACES, waitMs } from '../model/pace.js';
import { type Purchase, purchasesOf } from '../model/purchase.js';
import { CALL_BUDGETS_MS, tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';

// The saga's first step and its undoing, which are the same for a booking and for a change.

const USUAL_HOLD_MS = 7 * DAY_MS;
/** The gateway is asked once more this long before the deadline, whatever the pace. */
export const LAST_LOOK_MS = 2 * SECOND_MS;
/** A run that is this late follows a stop, perhaps a restore, so it asks the gateway first. */
const DOWNTIME_MS = 10 * SECOND_MS;
/** A hold that was seen longer ago than this is checked before anything is ordered against it. */
export const HOLD_TRUSTED_MS = MINUTE_MS;
/** A late payment leaves a hold that its purchase never saw. Most checkouts have none, so a case waits. */
export const UNSEEN_HOLD_MS = 2 * HOUR_MS;

/** What a payment means for a purchase that awaits it. Undefined while nothing is decided. */
export function judgePayment(
  { status, paymentDeadline, total }: Purchase,
  payment: Payment | undefined,
  now: number,
): { expiredBy?: string; hold?: Purchase['hold'] } | undefined {
  if (status !== 'PENDING_PAYMENT') return undefined;
  // Money that is already taken was paid in time: this booking has been restored from a backup.
  if (now >= paymentDeadline && payment?.state !== PaymentState.CAPTURED)
    return { expiredBy: 'window_over' };
  if (!payment || payment.state === PaymentState.OPEN) return undefined;
  if (payment.state === PaymentState.RELEASED) return { expiredBy: 'checkout_closed' };
  if (!payment.authorized) return undefined;
  if (!sameMoney(payment.authorized, total)) return { expiredBy: 'wrong_amount' };
  const expiresAt = payment.holdExpireTime?.getTime() ?? now + USUAL_HOLD_MS;
  return { hold: { seenAt: now, expiresAt } };
}

export const isUnpaid = (booking: Booking, { id }: Purchase): boolean =>
  purchasesOf(booking).some((known) => known.id === id && known.status === 'PENDING_PAYMENT');

/** Asks the gateway while a checkout is open, and ends the window. It locks only to decide. */
export async function awaitHold(
  ports: Ports,
  run: Run,
  purchase: Purchase,
  settle: (draft: Draft, payment: Payment | undefined) => void,
): NextRun {
  const { clock, payments } = ports;
  const { id, checkoutOpenedAt, paymentDeadline } = purchase;
  const leftMs = paymentDeadline - clock.now();
  const sync = (): Promise<Payment | undefined> =>
    payments.syncPayment({ bookingId: id }).then(({ payment }) => payment);
  const budgetMs = leftMs > 0 ? Math.min(CALL_BUDGETS_MS.usual, leftMs + SECOND_MS) : undefined;
  const answer =
    checkoutOpenedAt !== undefined && (leftMs > 0 || leftMs < -DOWNTIME_MS)
      ? await tryCall(ports, sync, budgetMs)
      : undefined;
  // Expiring cannot be undone, so this waits for the gateway until the job's deadline.
  if (answer instanceof AppError && leftMs < 0) throw answer;
  const payment = answer instanceof AppError ? undefined : answer;
  if (judgePayment(purchase, payment, clock.now())) {
    if (!isUnpaid(await run.change((draft) => settle(draft, payment)), purchase)) return undefined;
  }
  if (checkoutOpenedAt === undefined) return paymentDeadline;
  const now = clock.now();
  const lastLookAt = paymentDeadline - LAST_LOOK_MS;
  const next = now + waitMs(PACES.checkout, now - checkoutOpenedAt);
  return Math.min(next, now < lastLookAt ? lastLookAt : paymentDeadline);
}

/** Frees the hold, and bars a payment that has not come yet. It ends RELEASED or CAPTURED, or throws. */
export async function closePayment(
  { payments }: Ports,
  { id, hold }: Purchase,
): Promise<Payment | undefined> {
  try {
    const { payment } = await payments.releasePayment({ bookingId: id });
    const final: PaymentState[] = [PaymentState.RELEASED, PaymentState.CAPTURED];
    if (!payment || final.includes(payment.state)) return payment;
    throw new AppError('UNAVAILABLE', 'The payment is not released yet.');
  } catch (error) {
    // No hold is known, and the payment service goes on asking by itself.
    if (hasCode(error, 'NOT_FOUND') && !hold) return undefined;
    throw error;
  }
}
