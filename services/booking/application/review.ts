import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { addLogFields } from '../../runtime/call-context.js';
import { AppError, hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { type Money, moneyText } from '../../runtime/kernel/money.js';
import type { Page, PageRequest } from '../../runtime/kernel/paging.js';
import { present } from '../../runtime/rpc/required.js';
import { isAtMost } from '../domain/fare-terms.js';
import { actionsOf, type ReviewCase } from '../domain/review-case.js';
import { isUnsettled } from '../domain/status.js';
import type { Draft } from './draft.js';
import { noteOrder } from './note-order.js';
import type { Ports } from './ports.js';
import { noSuchBooking } from './read-bookings.js';
import { readPage } from './read-page.js';
import { type Booking, type HistoryEntry, refundableOf } from './records.js';

export type Decision = { note?: string } & (
  | { action: 'RETRY' | 'RELEASE' | 'RESOLVE' }
  | { action: 'ATTACH_ORDER'; orderId: string }
  | { action: 'REFUND'; amount: Money }
);

export interface CaseOfBooking {
  reviewCase: ReviewCase;
  booking: Booking;
}

export interface BookingRecord {
  booking: Booking;
  history: HistoryEntry[];
}

const MAX_NOTE_LENGTH = 500;

const caseOf = (booking: Booking, id: string): ReviewCase =>
  present(booking.cases.find((known) => known.id === id));

export async function listCases(
  { bookings }: Ports,
  isResolved: boolean,
  page: PageRequest,
): Promise<Page<CaseOfBooking>> {
  const found = await readPage(page, (after, limit) =>
    bookings.listCases(isResolved, after, limit),
  );
  const items = found.items.map(({ id, booking }) => ({
    booking,
    reviewCase: caseOf(booking, id),
  }));
  return { ...found, items };
}

export async function getBookingRecord({ bookings }: Ports, id: string): Promise<BookingRecord> {
  const booking = await bookings.find(id);
  if (!booking) throw noSuchBooking();
  return { booking, history: await bookings.history(id) };
}

export async function getCase(
  { bookings }: Ports,
  id: string,
): Promise<CaseOfBooking & BookingRecord> {
  const booking = await bookings.findByCase(id);
  if (!booking) throw new AppError('NOT_FOUND', 'There is no such case.');
  addLogFields({ bookingId: booking.id });
  return { booking, reviewCase: caseOf(booking, id), history: await bookings.history(booking.id) };
}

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
      ? `A case of ${reviewCase.cause} does not offer this action.`
      : 'This case is resolved.';
  throw new AppError('INVALID_STATE', message);
}

/** Only the booking's own attempt will do: any other order could leave it with two. */
async function readOwnOrder(
  { orders }: Ports,
  booking: Booking,
  orderId: string,
): Promise<rpc.Order> {
  const answer = await orders.getOrder({ orderId }).catch((error: unknown) => {
    throw hasCode(error, 'NOT_FOUND')
      ? invalidField('orderId', 'The supplier has no such order.')
      : error;
  });
  const order = present(answer.order);
  const matches = [
    order.offerId ? order.offerId === booking.offer.id : undefined,
    order.bookingId ? order.bookingId === booking.id : undefined,
  ];
  if (matches.includes(true) && !matches.includes(false)) return order;
  throw invalidField('orderId', 'This order was not made from this booking’s offer.');
}

function retry(draft: Draft): void {
  const { status } = draft.booking;
  if (isUnsettled(status)) draft.schedule('ticket');
  else draft.schedule(status === 'CANCELLING' ? 'cancel' : 'release');
}

function release(draft: Draft, { cause }: ReviewCase): void {
  // An order that nobody knows of yet cannot be written off: if it appears, it gets a case of its own.
  if (draft.booking.order) draft.booking.isWrittenOff = true;
  if (cause === 'LATE_ORDER') draft.schedule('release');
  else
    draft.fail(cause === 'ORDER_UNKNOWN' ? 'SUPPLIER_UNAVAILABLE' : 'PAYMENT_FAILED', 'released');
}

function refund(draft: Draft, reviewCase: ReviewCase, amount: Money): void {
  const { cancellation } = draft.booking;
  const refundable = refundableOf(draft.booking);
  if (amount.minorUnits <= 0 || !isAtMost(amount, refundable)) {
    throw invalidField('amount', `Must be above zero and at most ${moneyText(refundable)}.`);
  }
  draft.refund(reviewCase.id, amount);
  if (cancellation) {
    cancellation.terms = { refundTo: 'CARD', refund: amount };
    cancellation.state = 'REFUND_PENDING';
  }
  draft.resolveCase(reviewCase, `A refund of ${moneyText(amount)} was ordered.`);
  draft.announce('refund_ordered');
}

function resolve(draft: Draft, reviewCase: ReviewCase, note: string): void {
  const { cancellation } = draft.booking;
  const wasAboutRefund = actionsOf(reviewCase).includes('REFUND');
  draft.resolveCase(reviewCase, note);
  if (wasAboutRefund && cancellation?.state === 'IN_REVIEW') {
    cancellation.state = 'SETTLED';
    draft.announce('refund_settled');
  }
}

export async function actOnCase(
  ports: Ports,
  agentId: string,
  id: string,
  decision: Decision,
): Promise<CaseOfBooking & BookingRecord> {
  const note = decision.note?.trim().toWellFormed() ?? '';
  if (note.length > MAX_NOTE_LENGTH) {
    throw invalidField('note', `Must have at most ${MAX_NOTE_LENGTH} characters.`);
  }
  if (decision.action === 'RESOLVE' && !note) throw invalidField('note', 'Say how it was settled.');
  const known = await getCase(ports, id);
  if (!isToDo(known.reviewCase, decision)) return known;
  const order =
    decision.action === 'ATTACH_ORDER'
      ? await readOwnOrder(ports, known.booking, decision.orderId)
      : undefined;

  await ports.bookings.change(known.booking.id, { actor: `agent:${agentId}` }, (draft) => {
    const reviewCase = caseOf(draft.booking, id);
    if (!isToDo(reviewCase, decision)) return;
    const summary = summaryOf(decision);
    draft.record('agent_decided', note ? `${summary}: ${note}` : summary);
    if (decision.action === 'RETRY') {
      retry(draft);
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
