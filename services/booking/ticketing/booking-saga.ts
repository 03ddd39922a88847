import { AppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking } from '../model/booking.js';
import { isAccepted, isOpen } from '../model/review-case.js';
import { isUnsettled } from '../model/status.js';
import { tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';
import { capture } from './capture.js';
import { lookUpOrder } from './look-up-order.js';
import { placeOrder } from './order.js';
import { type PricedOrder, priceOrder } from './price.js';
import { releaseHold } from './release-hold.js';
import { purchase, type Stage } from './saga.js';
import { leaveNoOrder } from './undo-order.js';

function stageOf({ status, hold, attempt, order }: Booking): Stage | undefined {
  if (!isUnsettled(status)) return undefined;
  if (order) return { next: 'capture', since: order.foundAt };
  return attempt
    ? { next: 'lookUp', since: attempt.startedAt }
    : { next: 'price', since: present(hold).seenAt };
}

/** The `ticket` job: the purchase saga, with the steps of a booking's first purchase. */
export function buyBooking(ports: Ports, run: Run): NextRun {
  return purchase<PricedOrder>(ports, run, {
    stageOf,
    price: () => priceOrder(ports, run),
    order: (priced) => placeOrder(ports, run, priced),
    lookUp: () => lookUpOrder(ports, run),
    capture: (booking) => capture(ports, run, booking),
  });
}

/** The `release` job, for a booking that ended unconfirmed: frees its hold, and leaves no order behind. */
export async function undoBooking(ports: Ports, run: Run): NextRun {
  const closed = await tryCall(ports, () => releaseHold(ports, run));
  // An unpaid order must not wait for the gateway: it can be flown, or stop being free to cancel.
  const next = await leaveNoOrder(ports, run, closed instanceof AppError ? run.booking : closed);
  if (closed instanceof AppError) {
    // An agent has seen to the hold, so it is no longer worth an alert.
    if (isAccepted(run.booking.cases, 'RELEASE_FAILED')) return next;
    throw closed;
  }
  if (closed.cases.some((known) => known.cause === 'RELEASE_FAILED' && isOpen(known))) {
    await run.change((draft) => draft.resolveCases(['RELEASE_FAILED'], 'The vendors answered.'));
  }
  return next;
}
