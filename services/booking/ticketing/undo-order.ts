import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { noteOrderEnded } from '../cancellation/terms.js';
import { type Booking, orderOf } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { isAtMost } from '../model/fare-terms.js';
import { toSupplierRefund } from '../model/from-supplier.js';
import { PACES, waitMs } from '../model/pace.js';
import { isAccepted, withNote } from '../model/review-case.js';
import { CALL_BUDGETS_MS, isOverdue, LATE_LOOK_UPS_MS, tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { findOrder } from './find-order.js';
import { isMerePrecaution, noteOrder } from './note-order.js';

/** An order that is cancelled, and the supplier's terms if it has stated them. */
export interface Ended {
  cancellation?: rpc.Cancellation;
}

/**
 * Cancels an order that will never be paid for, if that is free or an agent has accepted the cost.
 * It returns false if the order is still live. It reads the order first, so it is safe to repeat.
 */
export async function undoOrder({ orders }: Ports, booking: Booking): Promise<Ended | false> {
  const { total } = present(booking.order);
  const order = orderOf(booking);
  const read = (await orders.getOrder(order)).order;
  if (read?.cancelled) return read;
  try {
    const { cancellation } = await orders.quoteCancellation(order);
    const { amount, form } = toSupplierRefund(cancellation);
    const isFree = form === 'CASH' && amount !== undefined && isAtMost(total, amount);
    if (!isFree && !booking.isWrittenOff) return false;
    return await orders.confirmCancellation({
      cancellationId: present(cancellation).id,
      supplier: order.supplier,
    });
  } catch (error) {
    if (hasCode(error, 'INVALID_STATE')) return false;
    throw error;
  }
}

export function noteUndone(draft: Draft, { cancellation }: Ended): void {
  const order = present(draft.booking.order);
  if (order.isCancelled) return;
  noteOrderEnded(draft, cancellation);
  draft.record('order_cancelled', order.id);
  draft.resolveCases(['LATE_ORDER'], 'The order was cancelled.');
}

async function undoLateOrder(ports: Ports, run: Run, booking: Booking): NextRun {
  const { id, isCancelled, foundAt } = present(booking.order);
  // Its traveller has paid, and may mean to fly. It stands until an agent orders the refund.
  const isPaidFor = booking.charged && booking.refunds.length === 0 && !booking.isWrittenOff;
  if (isCancelled || isPaidFor || isAccepted(booking.cases, 'LATE_ORDER')) return undefined;
  const undone = await tryCall(ports, () => undoOrder(ports, booking), CALL_BUDGETS_MS.search);
  if (undone && !(undone instanceof AppError)) {
    await run.change((draft) => noteUndone(draft, undone));
    return undefined;
  }
  if (undone === false || isOverdue(ports, run, foundAt)) {
    const detail = `Order ${id} is live and unpaid, and could not be cancelled for free.`;
    const note = undone === false ? undefined : undone.note;
    await run.change((draft) => draft.openCase('LATE_ORDER', withNote(detail, note)));
  }
  const now = ports.clock.now();
  return now + (undone === false ? PACES.lateOrder.maxMs : waitMs(PACES.lateOrder, now - foundAt));
}

/** Looks for the order of an unconfirmed booking's attempt, and cancels it if there is one. */
export async function leaveNoOrder(ports: Ports, run: Run, booking: Booking): NextRun {
  if (!booking.attempt) return undefined;
  if (booking.order) return undoLateOrder(ports, run, booking);
  const order = await findOrder(ports, booking);
  if (order) {
    const found = await run.change((draft) => noteOrder(draft, order, 'order_found'));
    return undoLateOrder(ports, run, found);
  }
  if (isMerePrecaution(booking)) {
    await run.change((draft) => {
      if (isMerePrecaution(draft.booking)) draft.booking.attempt = undefined;
    });
    return undefined;
  }
  const now = ports.clock.now();
  if (booking.attempt.emptySince === undefined) {
    await run.change((draft) => void (present(draft.booking.attempt).emptySince ??= now));
  }
  const ageMs = now - (booking.failure?.at ?? booking.attempt.startedAt);
  return ageMs < LATE_LOOK_UPS_MS ? now + waitMs(PACES.lateOrder, ageMs) : undefined;
}
