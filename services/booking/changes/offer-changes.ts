import type * as rpc from '../../../proto/gen/jetway/flight/v1/change.js';
import type { Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import { DAY_MS, HOUR_MS } from '../../runtime/kernel/clock.js';
import { hasCode, invalidField } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { agreedSlicesOf, type Booking, itineraryOf, orderOf } from '../model/booking.js';
import { changedCabinOf, type ChangeOffer, refundFor } from '../model/change.js';
import { fareOf, toChangeCost } from '../model/from-supplier.js';
import { cleanDate } from '../model/passengers.js';
import { changedSlices, hasLeft, lastArrival } from '../model/schedule.js';
import type { Ports } from '../ports/ports.js';
import { catchUpWithOrder } from '../trips/watch-order.js';
import { requireChangeable, withContact } from './whom-to-contact.js';

const MAX_OFFERS = 50;
const MAX_DAYS_AHEAD = 366;
/** For an offer whose end the supplier does not state. */
const OFFER_LIFETIME_MS = HOUR_MS / 2;

const departureOf = (slice: Slice | undefined): string | undefined => slice?.segments[0]?.departsAt;

/** Today where a slice leaves, by the offset of its departure. */
function todayAt(slice: Slice, now: number): string {
  const departsAt = present(departureOf(slice));
  const offsetMs = Date.parse(`${departsAt.slice(0, 19)}Z`) - Date.parse(departsAt);
  return new Date(now + offsetMs).toISOString().slice(0, 10);
}

function checkedDate(booking: Booking, sliceIndex: number, typed: string, now: number): string {
  const slices = itineraryOf(booking);
  const slice = slices[sliceIndex];
  if (!slice) throw invalidField('slice', `Must be from 0 to ${slices.length - 1}.`);
  if (hasLeft(slice, now)) {
    throw invalidField('slice', 'This flight has left, so it cannot be changed.');
  }
  const date = cleanDate(typed);
  if (typeof date !== 'string') throw invalidField('date', date.problem);
  const arrival = slices[sliceIndex - 1]?.segments.at(-1)?.arrivesAt.slice(0, 10);
  const onward = departureOf(slices[sliceIndex + 1])?.slice(0, 10);
  const expiring = booking.passengers.find(({ passport }) => passport && passport.expiresOn < date);
  const problem =
    (date < todayAt(slice, now) && 'The new date must not be in the past.') ||
    (date > todayAt(slice, now + MAX_DAYS_AHEAD * DAY_MS) &&
      'The new date must be within a year.') ||
    (arrival && date < arrival && `The flight before this one arrives on ${arrival}.`) ||
    (onward && date > onward && `The next flight leaves on ${onward}. Change that one first.`) ||
    (expiring && `The passport of ${expiring.givenName} expires before that date.`);
  if (problem) throw invalidField('date', problem);
  return date;
}

/** Whether these are other flights, which can be flown between the slices around them. */
function fits(slices: Slice[], { sliceIndex, before, after }: ChangeOffer, now: number): boolean {
  const earliest = Math.max(now, lastArrival(slices.slice(0, sliceIndex)));
  const onward = departureOf(slices[sliceIndex + 1]);
  return (
    changedSlices([before], [after]).length > 0 &&
    Date.parse(present(departureOf(after))) > earliest &&
    (onward === undefined || lastArrival([after]) < Date.parse(onward))
  );
}

function toChangeOffer(
  { newId, clock }: Ports,
  booking: Booking,
  sliceIndex: number,
  offer: rpc.ChangeOffer,
): ChangeOffer {
  const slices = itineraryOf(booking);
  const isAirlinesDoing = changedSlices(agreedSlicesOf(booking), slices).includes(sliceIndex);
  const rule = isAirlinesDoing ? undefined : booking.offer.feeRule;
  return {
    id: newId('Cho'),
    bookingId: booking.id,
    supplierId: offer.id,
    sliceIndex,
    before: present(slices[sliceIndex]),
    after: present(offer.slice),
    cabinClass: offer.cabinClass,
    cost: toChangeCost(offer.cost, booking),
    penalty: offer.cost?.penalty,
    // The fixed part is for each booking, and was paid with it.
    feeRule: rule && { partsPerMillion: rule.partsPerMillion },
    listedAt: clock.now(),
    expiresAt: Math.min(
      offer.expireTime?.getTime() ?? clock.now() + OFFER_LIFETIME_MS,
      ...[slices[sliceIndex], offer.slice].map((slice) => Date.parse(present(departureOf(slice)))),
    ),
  };
}

/** Returns the offers, and the booking as it was when they were made. */
export async function offerChanges(
  ports: Ports,
  known: Booking,
  { slice, date: typed }: { slice: number; date: string },
): Promise<{ booking: Booking; offers: ChangeOffer[] }> {
  const booking = known.status === 'CONFIRMED' ? await catchUpWithOrder(ports, known) : known;
  requireChangeable(ports, booking);
  const date = checkedDate(booking, slice, typed, ports.clock.now());
  const cabinClass = changedCabinOf(booking, slice) ?? fareOf(booking.offer).cabinClass;
  const listed = await ports.changes
    .listChangeOffers({ ...orderOf(booking), slice, date, cabinClass })
    .catch((error: unknown) => {
      if (!hasCode(error, 'INVALID_STATE', 'NOT_FOUND')) throw error;
      throw withContact(ports, booking, 'This booking cannot be changed online.');
    });
  const offers = listed.offers
    .map((offer) => toChangeOffer(ports, booking, slice, offer))
    .filter(
      (offer) =>
        fits(itineraryOf(booking), offer, ports.clock.now()) &&
        offer.cost.total.currency === booking.total.currency &&
        refundFor(offer.cost)?.refundTo !== 'UNDECIDED',
    )
    .sort((one, other) => one.cost.total.minorUnits - other.cost.total.minorUnits)
    .slice(0, MAX_OFFERS);
  if (offers.length > 0) await ports.changeOffers.add(offers);
  return { booking, offers };
}
