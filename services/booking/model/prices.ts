import { asCost, type Cost, type Price, priceOf } from '../../common/pricing.js';
import type { Money } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking, Offer } from './booking.js';
import { type Breakdown, breakdownOf } from './breakdown.js';
import { type BookingExtra, costOfExtras } from './extras.js';
import { isAtMost } from './fare-terms.js';

export const costOf = ({ flight }: Offer): Cost => asCost(present(flight.fares[0]?.total));

export const quotedPriceOf = (offer: Offer): Price => priceOf(costOf(offer), offer.feeRule);

const plus = <Amount extends Money>(amount: Amount, minorUnits: number): Amount => ({
  ...amount,
  minorUnits: amount.minorUnits + minorUnits,
});

/** Extras are sold at cost, so they add the same to a price as to a cost. */
export const withExtras = <Amount extends Money>(amount: Amount, extras?: BookingExtra[]): Amount =>
  plus(amount, costOfExtras(extras));

const itemised = (parts: Breakdown, extras: BookingExtra[] | undefined): Breakdown => ({
  ...parts,
  extras: withExtras(parts.extras, extras),
});

export const quotedBreakdownOf = (offer: Offer, extras?: BookingExtra[]): Breakdown =>
  itemised(breakdownOf(quotedPriceOf(offer), costOf(offer), offer.taxes), extras);

/** What the traveller accepted for the fare alone. The money for a lost seat never covers a dearer fare. */
export const acceptedFareOf = ({ total, breakdown }: Booking): Price =>
  plus(total, -(breakdown?.extras.minorUnits ?? 0));

/** A cost that has fallen lowers the fare's price by the rule. One that has risen comes out of the fee. */
export function priceWithin(booking: Booking, cost: Cost): Price {
  const [byRule, accepted] = [priceOf(cost, booking.offer.feeRule), acceptedFareOf(booking)];
  return isAtMost(byRule, accepted) ? byRule : accepted;
}

/** The fare's cost in the order, unless the supplier states one that cannot be what was agreed. */
function agreedCostOf(booking: Booking): Cost {
  const { order, offer, extras } = booking;
  const stated = order && plus(order.total, -costOfExtras(extras));
  const isSound = stated && stated.minorUnits > 0 && isAtMost(stated, acceptedFareOf(booking));
  return isSound ? stated : costOf(offer);
}

/** What to take from the card. It is the same on every run, and never more than was accepted. */
export const amountDue = (booking: Booking): Price =>
  withExtras(priceWithin(booking, agreedCostOf(booking)), booking.extras);

/** The first release sold at cost. */
export const acceptedBreakdownOf = ({ breakdown, total }: Booking): Breakdown =>
  breakdown ??
  breakdownOf(total, asCost({ minorUnits: total.minorUnits, currency: total.currency }));

/** Of all that was taken, which is not what was accepted if a cost has moved. A change adds to the fare. */
export function chargedBreakdownOf(booking: Booking): Breakdown | undefined {
  const { charged, offer, changes = [] } = booking;
  if (!charged) return undefined;
  // Money that was taken with no order on record may not cover the extras.
  const extras = costOfExtras(booking.extras) < charged.minorUnits ? booking.extras : [];
  const forFare = plus(charged, -costOfExtras(extras));
  let parts = itemised(breakdownOf(forFare, agreedCostOf(booking), offer.taxes), extras);
  for (const { charged: taken, made, offer: chosen } of changes) {
    if (!taken) continue;
    const cost = Math.min(Math.max((made ?? chosen).cost.total.minorUnits, 0), taken.minorUnits);
    const serviceFee = plus(parts.serviceFee, taken.minorUnits - cost);
    parts = { ...parts, fare: plus(parts.fare, cost), serviceFee };
  }
  return parts;
}
