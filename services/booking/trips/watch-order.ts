import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { remainingMs } from '../../runtime/context/call-context.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { noteCancelledOutside } from '../cancellation/note-cancelled.js';
import { noteOrderEnded } from '../cancellation/terms.js';
import { catchUpWithChanges } from '../changes/changes-in-order.js';
import { noteOutsideCost } from '../changes/outside-change.js';
import { agreedSlicesOf, type Booking, type Order, orderOf } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { missingWaitMs, PACES, waitMs } from '../model/pace.js';
import { withNote } from '../model/review-case.js';
import { changedSlices, DROPPED_FLIGHTS, droppedRoutes, nextDeparture } from '../model/schedule.js';
import { tryCall } from '../ports/calls.js';
import type { NextRun, Ports, Run } from '../ports/ports.js';

/** Undefined once every flight has left. */
export function nextScheduleCheck({ slices }: Order, now: number): number | undefined {
  const departsAt = nextDeparture(slices, now);
  return departsAt === undefined ? undefined : now + waitMs(PACES.schedule, departsAt - now);
}

function noteCancelledBySupplier(draft: Draft, final: rpc.Cancellation | undefined): void {
  const { cancellation } = draft.booking;
  const { quote, unanswered } = cancellation ?? {};
  if (cancellation && quote && (quote.supplierId === final?.id || unanswered)) {
    // The traveller's own cancellation took effect after all, so it ends in the usual way.
    cancellation.state = 'REQUESTED';
    draft.move('CANCELLING', 'confirmed_late');
  } else noteCancelledOutside(draft, final);
}

/** Keeps one case open for each. Returns whether any is new to the traveller. */
function noteDisruptions(draft: Draft, latest: rpc.Order): boolean {
  const order = present(draft.booking.order);
  const known = order.disruptions ?? [];
  const booked = agreedSlicesOf(draft.booking);
  const hasDropped = latest.slices.length < booked.length;
  // A supplier can be slow to show that a change was accepted.
  const { openChangeIds: ids } = latest;
  const open = ids.slice(ids.findIndex((id) => id === draft.booking.acceptedChangeId) + 1);
  const current = [...(hasDropped ? [DROPPED_FLIGHTS] : []), ...open];
  // The first release kept no list, and has mailed every change that shows in the flights.
  const wasTold =
    !order.disruptions && !hasDropped && changedSlices(booked, order.slices).length > 0;
  const newest = known.findLast((each) => each !== DROPPED_FLIGHTS);
  order.answeredChangeId = open.length === 0 ? (newest ?? order.answeredChangeId) : undefined;
  order.disruptions = current;
  order.isChangeAcceptable = open.length > 0 ? latest.changeAcceptable : undefined;
  for (const ended of known.filter((each) => !current.includes(each))) {
    draft.resolveCases(['AIRLINE_CHANGE'], 'The supplier no longer shows it.', ended);
  }
  const added = current.filter((each) => !known.includes(each));
  for (const each of added) {
    const detail =
      each === DROPPED_FLIGHTS
        ? `The order no longer shows these flights: ${droppedRoutes(booked, latest.slices).join(', ')}.`
        : `The airline's change ${each} must be accepted or declined${latest.changeAcceptable ? '. The traveller can do that on the trip’s page' : ' at the supplier'}.`;
    draft.openCase('AIRLINE_CHANGE', detail, each);
  }
  return added.length > 0 && !wasTold;
}

function noteReappeared(draft: Draft, { id, cancelled, cancellation }: rpc.Order): void {
  if (!cancelled) {
    draft.openCase('ORDER_REAPPEARED', `Order ${id} was refunded as missing, and is live.`);
    return;
  }
  noteOrderEnded(draft, cancellation);
  present(draft.booking.order).isAssumedGone = undefined;
  draft.resolveCases(['ORDER_REAPPEARED'], 'The order was cancelled.');
}

const isOver = ({ isCancelled, isAssumedGone }: Order): boolean => isCancelled && !isAssumedGone;

export function refreshOrder(draft: Draft, latest: rpc.Order): void {
  const order = present(draft.booking.order);
  if (order.isAssumedGone) noteReappeared(draft, latest);
  if (order.isCancelled) return;
  draft.resolveCases(['ORDER_MISSING'], 'The supplier shows the order again.');
  if (latest.cancelled) {
    // While the booking is CANCELLING, the `cancel` job settles what a cancelled order means.
    if (draft.booking.status === 'CANCELLING') draft.schedule('cancel');
    else noteCancelledBySupplier(draft, latest.cancellation);
    return;
  }
  if (!catchUpWithChanges(draft, latest)) return;
  order.checkedAt = draft.now;
  order.isChangeable = latest.changeable;
  if (
    draft.booking.erasedAt === undefined &&
    latest.ticketNumbers.length > 0 &&
    latest.ticketNumbers.join() !== order.ticketNumbers.join()
  ) {
    order.ticketNumbers = latest.ticketNumbers;
    order.ticketHolders = latest.ticketHolders;
    draft.announce('tickets_issued');
  }
  // With no flights to show, the last known ones stay.
  const slices = latest.slices.length > 0 ? latest.slices : order.slices;
  const isChanged =
    slices.length !== order.slices.length || changedSlices(order.slices, slices).length > 0;
  const before = order.slices;
  order.slices = slices;
  // An airline does not charge for its own changes, so these are flights that someone asked for.
  const isPaidFor = noteOutsideCost(draft, latest) && latest.openChangeIds.length === 0;
  if (isPaidFor && slices.length === before.length) {
    const moved = changedSlices(before, slices);
    draft.booking.agreedSlices = agreedSlicesOf(draft.booking).map((slice, index) =>
      moved.includes(index) ? present(slices[index]) : slice,
    );
  }
  const isDisrupted = noteDisruptions(draft, latest);
  // To accept that change now would agree to flights that it did not have.
  if (isChanged) order.answeredChangeId = undefined;
  if (!isChanged && !isDisrupted) return;
  // The traveller may be owed more now than it says.
  draft.booking.cancellationQuote = undefined;
  draft.announce(isChanged ? 'schedule_changed' : 'disrupted');
  if (isChanged) draft.mail('rescheduled', { before });
  else draft.mail('disrupted');
}

/** For a decision that rests on the schedule, since a webhook can be lost. If the read fails, the known one stands. */
export async function catchUpWithOrder(ports: Ports, known: Booking): Promise<Booking> {
  const read = await tryCall(ports, () => ports.orders.getOrder(orderOf(known)), remainingMs() / 3);
  if (read instanceof AppError) return known;
  return ports.bookings.change(known.id, { actor: 'system' }, (draft) => {
    // The job may have read it meanwhile, and later than this did.
    if (draft.booking.order?.checkedAt === known.order?.checkedAt)
      refreshOrder(draft, present(read.order));
  });
}

function nextCheck({ order }: Booking, now: number): number | undefined {
  return !order || isOver(order) ? undefined : nextScheduleCheck(order, now);
}

/** The job of a confirmed order: keeps its schedule fresh in SQL until the last flight leaves. */
export async function watchOrder({ orders, clock }: Ports, run: Run): NextRun {
  const { order: known, confirmedAt } = run.booking;
  if (!known || isOver(known) || confirmedAt === undefined) return undefined;
  try {
    const { order } = await orders.getOrder(orderOf(run.booking));
    return nextCheck(await run.change((draft) => refreshOrder(draft, present(order))), clock.now());
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    const detail = withNote(`The supplier does not know the paid order ${known.id}.`, error.note);
    const booking = await run.change((draft) => {
      if (draft.booking.status !== 'CANCELLED') draft.openCase('ORDER_MISSING', detail);
    });
    const now = clock.now();
    return nextCheck(booking, now) && now + missingWaitMs(booking.cases, 'ORDER_MISSING', now);
  }
}
