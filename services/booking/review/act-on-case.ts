import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { supplierOf } from '../../common/suppliers.js';
import { remainingMs } from '../../runtime/context/call-context.js';
import { AppError, hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import { reviewAfterRefund, withdrawDecline } from '../airline-changes/review-declined.js';
import { cleanNote } from '../back-office/clean-note.js';
import { endUnasked, noteNotCancelled } from '../cancellation/note-cancelled.js';
import { hasFailedPart } from '../cancellation/note-payment.js';
import { checkRefund } from '../cancellation/order-refund.js';
import { releaseChange } from '../changes/change-saga.js';
import { type Booking, orderOf } from '../model/booking.js';
import type { Draft, Task } from '../model/draft.js';
import { sumOf } from '../model/purchase.js';
import {
  actionsOf,
  exactCauseOf,
  type ReviewCase,
  type ReviewCause,
} from '../model/review-case.js';
import { tryCall } from '../ports/calls.js';
import type { Origin, Ports } from '../ports/ports.js';
import { noteOrder } from '../ticketing/note-order.js';
import { type BookingRecord, caseOf, type CaseOfBooking, getCase } from './read-cases.js';

export type Decision = { note?: string } & (
  | { action: 'RETRY' | 'RELEASE' | 'RESOLVE' }
  | { action: 'ATTACH_ORDER'; orderId: string }
  | { action: 'REFUND'; amount: Money }
);

const RETRIED_TASKS: Partial<Record<ReviewCause, Task>> = {
  ORDER_UNKNOWN: 'ticket',
  CAPTURE_FAILED: 'ticket',
  LATE_ORDER: 'release',
  RELEASE_FAILED: 'release',
  CANCELLATION_UNKNOWN: 'cancel',
  REFUND_DELAYED: 'watchPayment',
  PAYMENT_MISSING: 'watchPayment',
  ORDER_MISSING: 'watchOrder',
  ORDER_REAPPEARED: 'watchOrder',
  AIRLINE_CHANGE: 'watchOrder',
  CHANGE_UNKNOWN: 'change',
  CHANGE_CAPTURE_FAILED: 'change',
  AIRLINE_CHANGE_DECLINED: 'cancelDeclined',
};

function summaryOf(decision: Decision): string {
  if (decision.action === 'ATTACH_ORDER') return `attach_order ${decision.orderId}`;
  if (decision.action === 'REFUND') return `refund ${moneyText(decision.amount)}`;
  return decision.action.toLowerCase();
}

/** False for a repeat of the decision that was carried out. Throws if the case does not offer it. */
function isToDo(reviewCase: ReviewCase, decision: Decision): boolean {
  if (reviewCase.decision === summaryOf(decision)) return false;
  if (actionsOf(reviewCase).includes(decision.action)) return true;
  const message =
    reviewCase.resolvedAt === undefined
      ? `A case of ${exactCauseOf(reviewCase)} does not offer this action.`
      : 'This case is resolved.';
  throw new AppError('INVALID_STATE', message);
}

/** Only the booking's own attempt will do: any other order could leave it with two. */
async function readOwnOrder(
  { orders }: Ports,
  booking: Booking,
  orderId: string,
): Promise<rpc.Order> {
  const answer = await orders
    .getOrder({ orderId, supplier: supplierOf(booking.offer) })
    .catch((error: unknown) => {
      throw hasCode(error, 'NOT_FOUND')
        ? invalidField('orderId', 'The supplier has no such order.')
        : error;
    });
  const order = present(answer.order);
  const matches = [
    order.offerId && !booking.attempt?.isPresumed ? order.offerId === booking.offer.id : undefined,
    order.bookingId ? order.bookingId === booking.id : undefined,
  ];
  if (order.offerId === booking.offer.id) matches.push(true);
  if (matches.includes(true) && !matches.includes(false)) return order;
  throw invalidField('orderId', 'This order was not made from this booking’s offer.');
}

/** The traveller must not hear that a cancelled booking stands. If the supplier is silent, the agent knows best. */
async function refuseIfCancelled(ports: Ports, agent: Origin, booking: Booking): Promise<void> {
  const read = await tryCall(
    ports,
    () => ports.orders.getOrder(orderOf(booking)),
    remainingMs() / 2,
  );
  if (read instanceof AppError || !read.order?.cancelled) return;
  await ports.bookings.change(booking.id, agent, (draft) => draft.schedule('cancel'));
  throw new AppError(
    'INVALID_STATE',
    'The supplier has cancelled the order, so this case closes by itself.',
  );
}

function retry(draft: Draft, { cause, subject }: ReviewCase): void {
  const { cancellation } = draft.booking;
  // The agent has asked the supplier, so the cancellation may be sent once more.
  if (cause === 'CANCELLATION_UNKNOWN' && cancellation) cancellation.unanswered = undefined;
  const isOfChange = cause === 'RELEASE_FAILED' && subject !== '';
  draft.schedule(isOfChange ? 'releaseChange' : present(RETRIED_TASKS[cause]));
}

function release(draft: Draft, { cause, subject }: ReviewCase): void {
  if (cause === 'CHANGE_UNKNOWN' || cause === 'CHANGE_CAPTURE_FAILED') {
    releaseChange(draft, subject);
    return;
  }
  // An order that nobody knows of yet cannot be written off: if it appears, it gets a case of its own.
  if (draft.booking.order) draft.booking.isWrittenOff = true;
  if (cause === 'LATE_ORDER') draft.schedule('release');
  else if (cause === 'ORDER_UNKNOWN') draft.fail('SUPPLIER_UNAVAILABLE', 'released');
  else draft.fail('PAYMENT_FAILED', 'released');
}

function isAboutDiscretionaryRefund(booking: Booking, { cause, subject }: ReviewCase): boolean {
  const isAboutChange = booking.changes?.some(({ id }) => id === subject);
  if (cause !== 'REFUND_FAILED') return !!isAboutChange || cause === 'AIRLINE_CHANGE_DECLINED';
  const failed = booking.refunds.find(({ key }) => subject.startsWith(key));
  // One that was made at the gateway belongs to a cancellation only if that still waits for its money.
  return failed ? failed.isDiscretionary === true : booking.cancellation?.state !== 'IN_REVIEW';
}

function refund(draft: Draft, reviewCase: ReviewCase, amount: Money): void {
  checkRefund(draft.booking, amount);
  const isDiscretionary = isAboutDiscretionaryRefund(draft.booking, reviewCase);
  const cancellation = isDiscretionary ? undefined : draft.booking.cancellation;
  draft.refund(reviewCase.id, amount, isDiscretionary);
  draft.resolveCase(reviewCase, `A refund of ${moneyText(amount)} was ordered.`);
  const terms = { refundTo: 'CARD', refund: amount } as const;
  if (reviewCase.cause === 'ORDER_MISSING') {
    endUnasked(draft, 'order_missing', terms);
    present(draft.booking.order).isAssumedGone = true;
  } else if (cancellation) {
    // The parts that came out of other payments still stand.
    const parts = draft.booking.refunds.filter(
      (one) => !one.isDiscretionary && one.state !== 'FAILED',
    );
    const whole = { ...amount, minorUnits: sumOf(parts.map((part) => part.amount)) };
    cancellation.terms = { ...terms, refund: whole };
    cancellation.state = hasFailedPart(draft.booking) ? 'IN_REVIEW' : 'REFUND_PENDING';
  }
  // An order that this charge paid for is unpaid now.
  if (reviewCase.cause === 'UNEXPECTED_CHARGE' && !isDiscretionary) draft.schedule('release');
  draft.announce('refund_ordered');
  if (reviewCase.cause === 'AIRLINE_CHANGE_DECLINED') reviewAfterRefund(draft);
}

function resolve(draft: Draft, reviewCase: ReviewCase, note: string): void {
  const { cancellation, refunds } = draft.booking;
  const { cause, subject } = reviewCase;
  const wasAboutRefund =
    actionsOf(reviewCase).includes('REFUND') &&
    !isAboutDiscretionaryRefund(draft.booking, reviewCase);
  draft.resolveCase(reviewCase, note);
  if (cause === 'CANCELLATION_UNKNOWN') noteNotCancelled(draft);
  if (cause === 'AIRLINE_CHANGE_DECLINED') withdrawDecline(draft);
  const unsent = refunds.find(({ key, state }) => key === subject && state === 'DUE');
  if (cause === 'REFUND_DELAYED' && unsent) {
    // The agent has repaid it another way. Sending it once the gateway recovers would pay twice.
    unsent.isWithdrawn = true;
    draft.schedule('watchPayment');
  }
  if (wasAboutRefund && cancellation?.state === 'IN_REVIEW' && !hasFailedPart(draft.booking)) {
    cancellation.state = 'SETTLED';
    draft.announce('refund_settled');
  }
}

export async function actOnCase(
  ports: Ports,
  agentId: string,
  id: string,
  decision: Decision,
  agentName?: string,
): Promise<CaseOfBooking & BookingRecord> {
  const agent = { actor: `agent:${agentId}`, actorName: agentName };
  const note = cleanNote(decision.note, 'note');
  if (decision.action === 'RESOLVE' && !note) throw invalidField('note', 'Say how it was settled.');
  const known = await getCase(ports, id);
  if (!isToDo(known.reviewCase, decision)) return known;
  if (known.reviewCase.cause === 'CANCELLATION_UNKNOWN' && decision.action === 'RESOLVE') {
    await refuseIfCancelled(ports, agent, known.booking);
  }
  const order =
    decision.action === 'ATTACH_ORDER'
      ? await readOwnOrder(ports, known.booking, decision.orderId)
      : undefined;

  await ports.bookings.change(known.booking.id, agent, (draft) => {
    const reviewCase = caseOf(draft.booking, id);
    if (!isToDo(reviewCase, decision)) return;
    const summary = summaryOf(decision);
    draft.record('agent_decided', note ? `${summary}: ${note}` : summary);
    if (decision.action === 'RETRY') {
      retry(draft, reviewCase);
      return;
    }
    reviewCase.decision = summary;
    if (order) noteOrder(draft, order, 'order_attached');
    else if (decision.action === 'REFUND') refund(draft, reviewCase, decision.amount);
    else if (decision.action === 'RELEASE') release(draft, reviewCase);
    else resolve(draft, reviewCase, note);
  });
  return getCase(ports, id);
}
