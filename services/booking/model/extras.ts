import type { Bag, Extra, SegmentIndex } from '../../../proto/gen/jetway/flight/v1/extras.js';
import type { Money } from '../../runtime/kernel/money.js';

/** A seat or a bag that a traveller chose. It is sold at cost. */
export interface BookingExtra {
  /** An index into the booking's passengers. */
  passenger: number;
  segments: SegmentIndex[];
  seat?: string;
  bag?: Bag;
  quantity: number;
  /** Of one. It can fall before the order, and never rises. */
  price: Money;
  state: 'CHOSEN' | 'BOOKED' | 'UNAVAILABLE' | 'LOST';
  /** The supplier's ids for it and for its traveller, which hold for one offer. */
  id: string;
  slotId: string;
}

export const isChosen = ({ state }: BookingExtra): boolean => state === 'CHOSEN';

export const unavailable = (extra: BookingExtra): BookingExtra => ({
  ...extra,
  state: 'UNAVAILABLE',
});

/** In minor units. One that was lost with its flight stays paid for. */
export const costOfExtras = (extras: BookingExtra[] = []): number =>
  extras
    .filter(({ state }) => state !== 'UNAVAILABLE')
    .reduce((sum, { price, quantity }) => sum + price.minorUnits * quantity, 0);

const flightKey = (index: SegmentIndex | undefined): string => `${index?.slice}.${index?.segment}`;

export const flightsKey = ({ segments }: { segments: SegmentIndex[] }): string =>
  segments.map(flightKey).join();

function isSameThing(extra: BookingExtra, other: Extra): boolean {
  return (
    flightsKey(extra) === flightsKey(other) &&
    extra.seat === other.seat &&
    extra.bag?.checked === other.bag?.checked &&
    extra.bag?.maxWeightKg === other.bag?.maxWeightKg
  );
}

/**
 * Finds each chosen extra among those on sale now, by traveller, flights and seat or weight, since
 * ids change with the offer. One that has gone, or costs more, becomes UNAVAILABLE.
 */
export function matchOnSale(
  extras: BookingExtra[],
  onSale: Extra[],
  slotIds: string[],
): BookingExtra[] {
  const left = new Set(onSale);
  return extras.map((extra) => {
    if (!isChosen(extra)) return extra;
    const fitting = [...left].filter(
      (other) =>
        other.passengerId === slotIds[extra.passenger] &&
        isSameThing(extra, other) &&
        other.quantity >= extra.quantity &&
        other.price?.currency === extra.price.currency &&
        other.price.minorUnits <= extra.price.minorUnits,
    );
    const found = fitting.find(({ id }) => id === extra.id) ?? fitting[0];
    if (!found?.price) return unavailable(extra);
    left.delete(found);
    return { ...extra, id: found.id, slotId: found.passengerId, price: found.price };
  });
}

/**
 * Settles the chosen extras by what the order has. If its supplier does not say, it has what was
 * sent. `isOwnOffer` is false after a restore, when the order's travellers may have other ids.
 */
export function matchOrdered(
  extras: BookingExtra[],
  ordered: Extra[] | undefined,
  isOwnOffer: boolean,
): BookingExtra[] {
  const left = (ordered ?? []).map((item) => ({ ...item }));
  function take(extra: BookingExtra): number {
    const fitting = left.filter(
      (item) =>
        (!isOwnOffer || item.passengerId === extra.slotId) &&
        item.seat === extra.seat &&
        // An order can list a bag for each flight, and without its weight.
        item.segments.some((one) => flightKey(one) === flightKey(extra.segments[0])) &&
        item.bag?.checked === extra.bag?.checked &&
        (item.bag?.maxWeightKg ?? extra.bag?.maxWeightKg) === extra.bag?.maxWeightKg,
    );
    return fitting.reduce((taken, item) => {
      const more = Math.min(item.quantity, extra.quantity - taken);
      item.quantity -= more;
      return taken + more;
    }, 0);
  }
  return extras.flatMap((extra) => {
    if (!isChosen(extra)) return [extra];
    const quantity = ordered ? take(extra) : extra.quantity;
    const parts: BookingExtra[] = [
      { ...extra, quantity, state: 'BOOKED' },
      unavailable({ ...extra, quantity: extra.quantity - quantity }),
    ];
    return parts.filter((part) => part.quantity > 0);
  });
}

/** The booked extras that go when a slice is changed, each with only that slice's flights. */
export function extrasOnSlice(extras: BookingExtra[] = [], sliceIndex: number): BookingExtra[] {
  return extras
    .filter(({ state }) => state === 'BOOKED')
    .map((extra) => ({
      ...extra,
      segments: extra.segments.filter((one) => one.slice === sliceIndex),
    }))
    .filter(({ segments }) => segments.length > 0);
}

/** A bag for the whole trip stays for its other flights. */
export function withoutSlice(extras: BookingExtra[], sliceIndex: number): BookingExtra[] {
  return extras.map((extra) => {
    if (extra.state !== 'BOOKED') return extra;
    const segments = extra.segments.filter(({ slice }) => slice !== sliceIndex);
    return segments.length > 0 ? { ...extra, segments } : { ...extra, state: 'LOST' };
  });
}
