import { type Booking, itineraryOf } from './booking.js';
import { unpaidChangeOf, unsettledChangeOf } from './change.js';
import { secretNumbersOf } from './passengers.js';
import { purchasesOf } from './purchase.js';
import { isOpen } from './review-case.js';
import { lastArrival } from './schedule.js';
import { MOVES } from './status.js';

/** The owner of every erased booking. No user has this id. */
export const NOBODY = 'erased';

function isRefundOpen(booking: Booking): boolean {
  const { refunds, cancellation } = booking;
  return (
    refunds.some(({ state }) => state === 'DUE' || state === 'PENDING') ||
    cancellation?.state === 'REFUND_PENDING' ||
    cancellation?.state === 'IN_REVIEW' ||
    purchasesOf(booking).some((each) => each.hold && !each.charged && !each.isPaymentClosed)
  );
}

/** What the seller still needs a booking's people for, if anything. */
export function openMatterOf(
  booking: Booking,
  now: number,
): 'trip' | 'refund' | 'case' | undefined {
  const { status, cases, disputes = {} } = booking;
  const hasEnded =
    status === 'CONFIRMED' ? lastArrival(itineraryOf(booking)) <= now : MOVES[status].length === 0;
  if (!hasEnded || unpaidChangeOf(booking) || unsettledChangeOf(booking)) return 'trip';
  if (isRefundOpen(booking)) return 'refund';
  return cases.some(isOpen) || Object.values(disputes).includes('OPEN') ? 'case' : undefined;
}

/** When the time for keeping its document numbers begins. Undefined if it has none. */
export function documentsIdleSince(booking: Booking): number | undefined {
  if (secretNumbersOf(booking.passengers).every((number) => number === null)) return undefined;
  // The first release kept them for ever, so its operator gets the whole time after the upgrade.
  return Math.max(lastArrival(itineraryOf(booking)), booking.upgradedAt ?? 0);
}

export function removeDocuments(booking: Booking): void {
  booking.passengers = booking.passengers.map(
    ({ passport, redressNumber, knownTravellerNumber, ...passenger }) => passenger,
  );
}

/**
 * Leaves the flights, the money and the airline's reference. All free text goes: what an agent or a
 * vendor wrote may name someone.
 */
export function removePeople(booking: Booking): void {
  const { order, attempt, failure, cancellation } = booking;
  booking.userId = NOBODY;
  booking.guest = undefined;
  booking.passengers = [];
  booking.contact = { email: '', phone: '' };
  booking.recentActions = undefined;
  if (order) Object.assign(order, { ticketNumbers: [], ticketHolders: undefined });
  for (const each of [attempt, ...(booking.changes ?? []).map((change) => change.attempt)]) {
    if (each) each.note = undefined;
  }
  if (failure) failure.detail = undefined;
  if (cancellation) cancellation.creditCodes = undefined;
  if (cancellation?.unanswered) cancellation.unanswered = {};
  for (const known of booking.cases) {
    known.detail = 'Erased.';
    known.resolution &&= 'Erased.';
  }
}
