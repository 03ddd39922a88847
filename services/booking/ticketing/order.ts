import {
  type CreateOrderResponse,
  OrderOutcome,
} from '../../../proto/gen/jetway/flight/v1/order.js';
import { supplierOf } from '../../common/suppliers.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { giveUpExtras, hasChosenExtras } from '../extras/price-extras.js';
import type { Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { isChosen } from '../model/extras.js';
import { refusalOf } from '../model/failure-detail.js';
import { costOf, withExtras } from '../model/prices.js';
import { withNote } from '../model/review-case.js';
import { CALL_BUDGETS_MS, tryCall } from '../ports/calls.js';
import type { Ports, Run } from '../ports/ports.js';
import { noteOrder } from './note-order.js';
import { isNothingBought, MAX_STALE_ATTEMPTS, outcomeOf } from './outcome.js';
import { isTooLateToOrder, type PricedOrder } from './price.js';

/** Returns whether the order can be tried again without what was refused. No extra fails a trip. */
function noteRefusedPart({ booking }: Draft, answer: CreateOrderResponse): boolean {
  if (answer.extrasRefused && hasChosenExtras(booking)) {
    booking.extrasRefusals = (booking.extrasRefusals ?? 0) + 1;
  } else if (answer.loyaltyRefused && !booking.isLoyaltyRefused) booking.isLoyaltyRefused = true;
  else return false;
  booking.refusedOfferId = booking.offer.id;
  return true;
}

/** Only the three definite answers remove the attempt, and so allow another or a release. */
function noteOutcome(draft: Draft, answer: CreateOrderResponse, isLate: boolean): void {
  const { booking } = draft;
  const { outcome, order, reason, note } = answer;
  if (outcome === OrderOutcome.CREATED && order) {
    noteOrder(draft, order, 'order_created');
    return;
  }
  if (!isNothingBought(outcome)) {
    const attempt = present(booking.attempt);
    attempt.note = note;
    if (answer.accepted) attempt.answer = 'accepted';
    else if (answer.duplicate) attempt.answer = 'duplicate';
    draft.record('order_unknown', withNote(reason, note));
    return;
  }
  booking.attempt = undefined;
  draft.record('order_not_made', withNote(reason, note));
  if (outcome === OrderOutcome.REFUSED) {
    if (noteRefusedPart(draft, answer)) return;
    draft.fail(
      answer.soldOut ? 'FLIGHT_UNAVAILABLE' : 'SUPPLIER_REFUSED',
      reason,
      refusalOf(answer.field),
    );
  } else if (outcome === OrderOutcome.OFFER_STALE) {
    if (answer.soldOut) booking.expiredOfferId = booking.offer.id;
    if (++booking.staleAttempts < MAX_STALE_ATTEMPTS) return;
    // It may be an extra's price that the supplier keeps refusing.
    if (hasChosenExtras(booking)) giveUpExtras(booking);
    else draft.fail('FLIGHT_UNAVAILABLE', reason);
  } else if (isLate) draft.fail('SUPPLIER_UNAVAILABLE', reason);
}

/**
 * Sends the order once. Nothing but the `ticket` job changes a TICKETING booking's
 * status or attempt, and its commits are fenced, so what this run read still holds in each of them.
 */
export async function placeOrder(
  ports: Ports,
  run: Run,
  { offer, passengers, extras }: PricedOrder,
): Promise<Booking> {
  const { booking } = run;
  const cost = withExtras(costOf(offer), extras);
  // From this commit on, a crash means "unknown": the next run looks the order up and sends nothing.
  await run.change((draft) => {
    // An edit runs before its lease is checked, so a run that was paused can meet its successor's.
    if (draft.booking.attempt) throw new AppError('CANCELLED', 'Another run has made the attempt.');
    if (offer.id !== booking.offer.id) draft.record('offer_renewed', offer.id);
    draft.booking.offer = offer;
    draft.booking.extras = extras;
    draft.booking.slotIds = passengers.map(({ id }) => id);
    draft.booking.attempt = { price: cost, startedAt: draft.now };
    draft.record('order_attempted', offer.id);
  });
  const chosen = (extras ?? []).filter(isChosen).map(({ id, quantity }) => ({ id, quantity }));
  const request = {
    bookingId: booking.id,
    offerId: offer.id,
    total: cost,
    passengers,
    extras: chosen,
  };
  const answer = await tryCall(
    ports,
    () => ports.orders.createOrder({ ...request, ...booking.contact, supplier: supplierOf(offer) }),
    CALL_BUDGETS_MS.order,
  );
  return run.change((draft) => noteOutcome(draft, outcomeOf(answer), isTooLateToOrder(ports, run)));
}
