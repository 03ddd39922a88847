import { supplierOf } from '../../common/suppliers.js';
import { remainingMs } from '../../runtime/context/call-context.js';
import { AppError } from '../../runtime/kernel/errors.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Booking, Offer } from '../model/booking.js';
import { type BookingExtra, isChosen, matchOnSale, unavailable } from '../model/extras.js';
import { CALL_BUDGETS_MS, tryCall } from '../ports/calls.js';
import type { Ports, Run } from '../ports/ports.js';

/** A seat map can lag behind the airline. After so many refusals the seats go, and then all extras. */
const REFUSALS = { withoutSeats: 2, withoutExtras: 3 };
/** The extras of a renewed offer are asked for in so many runs, and then given up. */
const MAX_READS = 3;

export const hasChosenExtras = ({ extras = [] }: Booking): boolean => extras.some(isChosen);

/** The next order is sent with no extras. */
export function giveUpExtras(booking: Booking): void {
  booking.extrasRefusals = REFUSALS.withoutExtras;
}

/** The booking's extras as they can be ordered with this offer now. None of them ever fails the trip. */
export async function priceExtras(
  ports: Ports,
  { booking, tries }: Run,
  offer: Offer,
  slotIds: string[],
): Promise<{ extras?: BookingExtra[]; offerTotal?: Money }> {
  const { extrasRefusals = 0 } = booking;
  const isGivenUp = ({ seat }: BookingExtra): boolean =>
    extrasRefusals >= (seat ? REFUSALS.withoutSeats : REFUSALS.withoutExtras);
  const extras = booking.extras?.map((extra) => (isGivenUp(extra) ? unavailable(extra) : extra));
  const wanted = extras?.filter(isChosen) ?? [];
  if (!extras || wanted.length === 0) return { extras };

  const bagsOnly = wanted.every(({ seat }) => !seat);
  const request = { offerId: offer.id, supplier: supplierOf(offer), bagsOnly };
  const budgetMs = Math.min(CALL_BUDGETS_MS.usual, remainingMs() / 2);
  const read = await tryCall(ports, () => ports.orders.listExtras(request), budgetMs);
  const hasFailed = read instanceof AppError;
  const isUnread = ({ seat }: BookingExtra): boolean => hasFailed || (!!seat && read.seatsUnread);
  // What cannot be read is ordered as it was listed, if those ids still hold. The supplier checks it.
  const holds = ({ slotId, passenger }: BookingExtra): boolean =>
    offer.id === booking.offer.id && slotId === slotIds[passenger];
  if (tries < MAX_READS && wanted.some((extra) => isUnread(extra) && !holds(extra))) {
    throw new AppError('UNAVAILABLE', 'The offer’s seats and bags cannot be read.');
  }
  const matched = matchOnSale(extras, hasFailed ? [] : read.extras, slotIds);
  return {
    extras: extras.map((extra, at) =>
      isUnread(extra) && holds(extra) ? extra : (matched[at] ?? extra),
    ),
    offerTotal: hasFailed ? undefined : read.offerTotal,
  };
}
