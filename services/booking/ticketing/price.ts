import type { OrderPassenger } from '../../../proto/gen/jetway/flight/v1/order.js';
import { PaymentState } from '../../../proto/gen/jetway/payment/v1/payment.js';
import { supplierOf } from '../../common/suppliers.js';
import { remainingMs } from '../../runtime/context/call-context.js';
import { AppError, hasCode } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { HOLD_TRUSTED_MS } from '../checkout/hold.js';
import { unmaskedParty } from '../checkout/unmasked-party.js';
import { priceExtras } from '../extras/price-extras.js';
import type { Booking, Offer } from '../model/booking.js';
import type { BookingExtra } from '../model/extras.js';
import { isAtMost } from '../model/fare-terms.js';
import { isAsGood, repriced, secureFlightOf, toOffer } from '../model/from-supplier.js';
import { assignSlots, latestToday } from '../model/party.js';
import { acceptedFareOf, costOf } from '../model/prices.js';
import type { FailureReason } from '../model/status.js';
import { CALL_BUDGETS_MS, isOverdue, tryCall } from '../ports/calls.js';
import type { Edit, Ports, Run } from '../ports/ports.js';
import { findOrder } from './find-order.js';
import { noteOrder, presumeAttempt } from './note-order.js';

export interface PricedOrder {
  offer: Offer;
  passengers: OrderPassenger[];
  extras: BookingExtra[] | undefined;
}

/** What to order, or what to record instead. */
type Plan = PricedOrder | Edit;

const failure =
  (reason: FailureReason, code?: string): Edit =>
  (draft) =>
    draft.fail(reason, code);

/** For a booking that fails before its earlier order was looked for. The `release` job then looks. */
const unlookedFailure =
  (reason: FailureReason): Edit =>
  (draft) => {
    presumeAttempt(draft);
    draft.fail(reason);
  };

/** Undefined once the offer cannot be ordered any more. */
async function readOffer({ orders }: Ports, booking: Booking): Promise<Offer | undefined> {
  const { offer, expiredOfferId } = booking;
  if (offer.id === expiredOfferId) return undefined;
  try {
    return repriced(
      offer,
      await orders.priceOffer({ offerId: offer.id, supplier: supplierOf(offer) }),
    );
  } catch (error) {
    if (hasCode(error, 'FLIGHT_UNAVAILABLE')) return undefined;
    throw error;
  }
}

/** A cost that the accepted total still covers is bought, on a smaller fee. */
const isCovered = (offer: Offer, booking: Booking): boolean =>
  isAtMost(costOf(offer), acceptedFareOf(booking));

async function offerToOrder(ports: Ports, booking: Booking, read: Offer | undefined) {
  const { renewalToken, feeRule } = booking.offer;
  const renew = async (): Promise<Offer> =>
    toOffer((await ports.orders.renewOffer({ renewalToken })).offer, feeRule);
  if (!read) return renew();
  if (read.id !== booking.refusedOfferId) return read;
  // A supplier may take no second order for an offer, even after a refusal. So a new one is safer.
  const renewed = await tryCall(ports, renew, remainingMs() / 2);
  const isUsable = (offer: Offer) => isCovered(offer, booking) && isAsGood(offer, booking.offer);
  return !(renewed instanceof AppError) && isUsable(renewed) ? renewed : read;
}

/** It buys nothing, so it is safe to repeat. */
async function plan(ports: Ports, run: Run): Promise<Plan> {
  const { payments, clock } = ports;
  const { booking } = run;
  const isLate = clock.now() - present(booking.hold).seenAt > HOLD_TRUSTED_MS;
  if (isLate) {
    const { payment } = await payments.syncPayment({ bookingId: booking.id });
    if (payment?.state === PaymentState.RELEASED) return unlookedFailure('PAYMENT_FAILED');
    if (payment?.captured) return (draft) => presumeAttempt(draft, payment.captured);
  }
  const read = await readOffer(ports, booking);
  // A restored booking looks like this, and may have been ordered after its backup was made.
  const earlier = (isLate || !read) && (await findOrder(ports, booking));
  if (earlier) return (draft) => noteOrder(draft, earlier, 'order_found');
  const party = await unmaskedParty(ports, booking);
  try {
    const offer = await offerToOrder(ports, booking, read);
    if (!isCovered(offer, booking)) return failure('PRICE_ROSE');
    if (!isAsGood(offer, booking.offer)) return failure('FLIGHT_UNAVAILABLE', 'worse_terms');
    const { takesRedressNumber, takesKnownTravellerNumber } = secureFlightOf(offer) ?? {};
    const passengers = assignSlots(party, offer, latestToday(ports.clock.now())).map(
      ({ passenger, slot, infantId }) => ({
        ...passenger,
        id: slot.id,
        infantId,
        loyaltyAccounts: (passenger.loyaltyAccounts ?? []).filter(
          ({ airline }) => !booking.isLoyaltyRefused && offer.loyaltyAirlines?.includes(airline),
        ),
        passport: offer.passportRequired ? passenger.passport : undefined,
        redressNumber: takesRedressNumber ? passenger.redressNumber : undefined,
        knownTravellerNumber: takesKnownTravellerNumber
          ? passenger.knownTravellerNumber
          : undefined,
      }),
    );
    const slotIds = passengers.map(({ id }) => id);
    const { extras, offerTotal: total } = await priceExtras(ports, run, offer, slotIds);
    // Reading the extras reads the offer again, and its price can move.
    const latest = total ? repriced(offer, { total, taxes: offer.taxes }) : offer;
    return isCovered(latest, booking)
      ? { offer: latest, passengers, extras }
      : failure('PRICE_ROSE');
  } catch (error) {
    // A renewed offer may also ask for what the party has not given, such as passports.
    if (!hasCode(error, 'FLIGHT_UNAVAILABLE', 'VALIDATION_ERROR')) throw error;
    return failure('FLIGHT_UNAVAILABLE');
  }
}

export const isTooLateToOrder = (ports: Ports, run: Run): boolean =>
  isOverdue(ports, run, present(run.booking.hold).seenAt);

/** Returns what to order. Otherwise it gives the booking: failed, found ordered, or left for a later run. */
export async function priceOrder(
  ports: Ports,
  run: Run,
): Promise<PricedOrder | { booking: Booking }> {
  const { search, usual } = CALL_BUDGETS_MS;
  const planned = await tryCall(ports, () => plan(ports, run), search + usual);
  if (planned instanceof AppError) {
    if (!isTooLateToOrder(ports, run)) return run;
    const booking = await run.change((draft) => {
      draft.record('pricing_failed', planned.note ?? planned.code.toLowerCase());
      unlookedFailure('SUPPLIER_UNAVAILABLE')(draft);
    });
    return { booking };
  }
  return typeof planned === 'function' ? { booking: await run.change(planned) } : planned;
}
