import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { asCost, asPrice } from '../../common/pricing.js';
import type { Money } from '../../runtime/kernel/money.js';
import { noteOrderEnded } from '../cancellation/terms.js';
import type { Attempt, Booking } from '../model/booking.js';
import type { Draft } from '../model/draft.js';
import { matchOrdered } from '../model/extras.js';
import { costOf, withExtras } from '../model/prices.js';
import { isUnsettled } from '../model/status.js';

const unrecordedAttempt = ({ booking, now }: Draft): Attempt => ({
  price: withExtras(costOf(booking.offer), booking.extras),
  startedAt: now,
});

/** Records the order that came of a booking's attempt, however and whenever it was found. */
export function noteOrder(draft: Draft, order: rpc.Order, action: string): void {
  const { booking, now } = draft;
  if (booking.order) return;
  const { price } = (booking.attempt ??= unrecordedAttempt(draft));
  booking.order = {
    id: order.id,
    reference: order.reference,
    total: order.total ? asCost(order.total) : price,
    ticketNumbers: order.ticketNumbers,
    ticketHolders: order.ticketHolders,
    slices: order.slices.length > 0 ? order.slices : booking.offer.flight.slices,
    isCancelled: order.cancelled,
    foundAt: now,
    checkedAt: now,
    disruptions: [],
    isChangeable: order.changeable,
  };
  const isOwnOffer = (order.offerId ?? booking.offer.id) === booking.offer.id;
  booking.extras &&= matchOrdered(booking.extras, order.extras?.items, isOwnOffer);
  if (order.cancelled) noteOrderEnded(draft, order.cancellation);
  draft.record(action, order.id);
  if (!isUnsettled(booking.status)) draft.schedule('release');
  if (booking.status === 'NEEDS_REVIEW') {
    draft.resolveCases(['ORDER_UNKNOWN'], 'The order was found.');
    draft.move('TICKETING', 'order_found');
  }
}

/**
 * A restore can lose an order, so one is presumed wherever the card has been used without our
 * knowing for what. From here on that order is looked for, and no other is sent.
 */
export function presumeAttempt(draft: Draft, captured?: Money): void {
  const { booking } = draft;
  booking.charged ??= captured && asPrice(captured);
  if (booking.order || booking.attempt?.isPresumed) return;
  const { price, startedAt } = booking.attempt ?? unrecordedAttempt(draft);
  booking.attempt = { price, startedAt, isPresumed: true };
  draft.record('order_presumed');
}

/** Nothing says that this order exists, so one empty look-up settles it. */
export const isMerePrecaution = ({ attempt, charged, order }: Booking): boolean =>
  attempt?.isPresumed === true && !charged && !order;
