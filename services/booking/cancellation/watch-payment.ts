import { DAY_MS } from '../../runtime/kernel/clock.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { missingWaitMs, PACES, waitMs } from '../model/pace.js';
import { type Purchase, purchasesOf, type Refund, refundsOf } from '../model/purchase.js';
import { withNote } from '../model/review-case.js';
import { earliestOf, isOverdue, tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { notePayment, noteRefund } from './note-payment.js';

/** A bank can return a refund for 30 days. */
const REFUND_WATCH_MS = 35 * DAY_MS;
/** Card networks allow a dispute for about this long after the flight. */
const DISPUTE_WATCH_MS = 120 * DAY_MS;
/** A refund is usually pending for minutes, or for days while the seller's balance is too low. */
export const REFUND_PENDING_MS = 5 * DAY_MS;

const refundOf = ({ booking }: Draft, key: string): Refund =>
  present(booking.refunds.find((known) => known.key === key));

/** Opens a case for each refund that has waited too long. */
export function reviewDelayedRefunds(draft: Draft, unsentMs: number, note?: string): void {
  for (const { key, amount, state, createdAt } of draft.booking.refunds) {
    const ageMs = draft.now - createdAt;
    const refund = `A refund of ${moneyText(amount)}`;
    if (state === 'DUE' && ageMs >= unsentMs) {
      draft.openCase('REFUND_DELAYED', withNote(`${refund} cannot be sent.`, note), key);
    } else if (state === 'PENDING' && ageMs >= REFUND_PENDING_MS) {
      draft.openCase('REFUND_DELAYED', withNote(`${refund} has been pending for days.`, note), key);
    }
  }
}

/** A refund that is stuck must not hide a dispute, or a refund made by hand. */
async function readBesideRefund(ports: Ports, run: Run, bookingId: string): Promise<void> {
  const synced = await tryCall(ports, () => ports.payments.syncPayment({ bookingId }));
  const payment = synced instanceof AppError ? undefined : synced.payment;
  if (!payment) return;
  // The payment service calls a refund PENDING before it is sent, too.
  const refunds = payment.refunds.filter(
    ({ key }) => !run.booking.refunds.some((own) => own.key === key && own.state === 'DUE'),
  );
  await run.change((draft) => notePayment(draft, { ...payment, refunds }));
}

async function sendRefund(
  ports: Ports,
  run: Run,
  { key, amount, createdAt, changeId }: Refund,
): Promise<Booking> {
  const bookingId = changeId ?? run.booking.id;
  try {
    const { payment } = await ports.payments.refundPayment({ bookingId, key, amount });
    return await run.change((draft) => notePayment(draft, present(payment)));
  } catch (error) {
    if (!hasCode(error, 'INVALID_STATE', 'VALIDATION_ERROR', 'IDEMPOTENCY_CONFLICT')) {
      if (isOverdue(ports, run, createdAt)) await readBesideRefund(ports, run, bookingId);
      throw error;
    }
    return run.change((draft) => {
      noteRefund(draft, refundOf(draft, key), 'FAILED', error.message);
      // A refund that was made by hand may be the reason.
      draft.schedule('watchPayment');
    });
  }
}

async function withdrawRefund(
  { payments }: Ports,
  run: Run,
  { key, changeId }: Refund,
): Promise<Booking> {
  const { payment } = await payments.withdrawRefund({ bookingId: changeId ?? run.booking.id, key });
  return run.change((draft) => {
    if (payment?.refunds.some((known) => known.key === key)) notePayment(draft, payment);
    else noteRefund(draft, refundOf(draft, key), 'FAILED');
  });
}

async function readPayment(
  { payments, settings }: Ports,
  run: Run,
  { id }: Purchase,
): Promise<Booking> {
  const { payment } = await payments.syncPayment({ bookingId: id });
  if (!payment) throw new AppError('NOT_FOUND', 'The payment service has no such payment.');
  return run.change((draft) => {
    notePayment(draft, payment);
    reviewDelayedRefunds(draft, settings.orderSettleMs);
  });
}

function nextCheck(booking: Booking, purchase: Purchase, now: number): number | undefined {
  const { order, disputes = {} } = booking;
  const { createdAt } = purchase;
  const refunds = refundsOf(booking, purchase);
  if (refunds.some(({ state }) => state === 'DUE')) return now + PACES.refund.minMs;
  const refund = refunds.findLast(
    ({ state, createdAt: at }) =>
      state === 'PENDING' || (state === 'SUCCEEDED' && now < at + REFUND_WATCH_MS),
  );
  if (refund) return now + waitMs(PACES.refund, now - refund.createdAt);
  const lastArrival = order?.slices.at(-1)?.segments.at(-1)?.arrivesAt;
  const endsAt = (lastArrival ? Date.parse(lastArrival) : createdAt) + DISPUTE_WATCH_MS;
  const isWatched = now < endsAt || Object.values(disputes).includes('OPEN');
  return isWatched ? now + waitMs(PACES.dispute, now - createdAt) : undefined;
}

async function watchPurchase(ports: Ports, run: Run, purchase: Purchase): NextRun {
  const { clock, settings } = ports;
  const due = refundsOf(run.booking, purchase).filter(({ state }) => state === 'DUE');
  const withdrawn = due.find(({ isWithdrawn }) => isWithdrawn);
  try {
    const booking = await (withdrawn
      ? withdrawRefund(ports, run, withdrawn)
      : due[0]
        ? sendRefund(ports, run, due[0])
        : readPayment(ports, run, purchase));
    return nextCheck(booking, purchase, clock.now());
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    const booking = await run.change((draft) => {
      const detail = 'The gateway does not know this booking’s payment.';
      draft.openCase(
        'PAYMENT_MISSING',
        withNote(detail, error.note ?? error.message),
        purchase.id === draft.booking.id ? '' : purchase.id,
      );
      reviewDelayedRefunds(draft, settings.orderSettleMs, error.note);
    });
    const now = clock.now();
    return (
      nextCheck(booking, purchase, now) &&
      now + missingWaitMs(booking.cases, 'PAYMENT_MISSING', now)
    );
  }
}

/** The job of money that was taken: sends refunds, and notices failed or extra ones and disputes. */
export function watchPayment(ports: Ports, run: Run): NextRun {
  const paid = purchasesOf(run.booking).filter((each) => each === run.booking || each.charged);
  return earliestOf(paid.map((purchase) => watchPurchase(ports, run, purchase)));
}
