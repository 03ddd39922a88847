import type { Schemas } from '../../../client/index.js';
import { plus } from './amounts.js';

type Money = Schemas['Money'];

/** A seat or a bag that one traveller can buy. */
export interface OnSale extends Pick<Schemas['BookingExtra'], 'segments' | 'seat' | 'bag'> {
  id: string;
  /** Says what it is and whose. Unlike `id`, it is the same in a renewed quote. */
  key: string;
  passenger: number;
  /** For one. */
  price: Money;
  maxQuantity: number;
  disclosures: string[];
  /** The offers of one seat to different travellers share this. */
  place?: string;
}

export interface Chosen extends OnSale {
  quantity: number;
}

export const flightKey = ({ slice, segment }: Schemas['SegmentIndex']): string =>
  `${slice}.${segment}`;

/** Numbers the names that it is given, so that two things with one name stay apart. */
function numbering(): (name: string) => string {
  const counts = new Map<string, number>();
  return (name) => {
    counts.set(name, (counts.get(name) ?? 0) + 1);
    return `${name}#${counts.get(name)}`;
  };
}

function seatsOf({ slice, segment, cabins }: Schemas['SeatMap']): OnSale[] {
  const numbered = numbering();
  const segments = [{ slice, segment }];
  const sections = cabins.flatMap(({ rows }) => rows).flatMap((row) => row.sections);
  return sections
    .flatMap(({ elements }) => elements)
    .flatMap(({ designator: seat, disclosures, offers }) => {
      if (seat === null) return [];
      const place = numbered(`${flightKey({ slice, segment })} ${seat}`);
      const common = { segments, seat, bag: null, maxQuantity: 1, disclosures, place };
      return offers.map((offer) => ({ ...offer, ...common, key: `${offer.passenger} ${place}` }));
    });
}

function bagsOf(bags: Schemas['BagOffer'][]): OnSale[] {
  const numbered = numbering();
  return bags.map(({ id, price, passenger, segments, maxQuantity, ...bag }) => {
    const key = numbered(JSON.stringify([passenger, segments, bag]));
    return { id, key, price, passenger, segments, maxQuantity, bag, seat: null, disclosures: [] };
  });
}

export function listOnSale(
  { seatMaps, bags }: Pick<Schemas['Extras'], 'seatMaps' | 'bags'>,
  party: Schemas['Quote']['passengers'],
): OnSale[] {
  const seats = seatMaps.flatMap(seatsOf);
  const seated = seats.filter(({ passenger }) => party[passenger]?.type !== 'INFANT');
  return [...seated, ...bagsOf(bags)];
}

/** A quantity of 0 gives it up. A traveller has one seat on a flight, and a seat has one traveller. */
export function choose(chosen: Chosen[], offer: OnSale, quantity: number): Chosen[] {
  const isSeatOf = (one: OnSale): string | undefined =>
    one.place && `${one.passenger} ${one.segments.map(flightKey).join()}`;
  const isReplaced = (one: Chosen): boolean =>
    one.key === offer.key || (quantity > 0 && !!one.place && isSeatOf(one) === isSeatOf(offer));
  const others = chosen.filter((one) => !isReplaced(one));
  if (offer.place && others.some(({ place }) => place === offer.place)) return chosen;
  if (quantity <= 0) return others;
  return [...others, { ...offer, quantity: Math.min(quantity, offer.maxQuantity) }];
}

export interface Matched {
  chosen: Chosen[];
  /** No longer on sale, each with the quantity that went. */
  lost: Chosen[];
  repriced: { now: Chosen; was: Money }[];
}

/** Finds earlier choices among what is on sale now. */
export function matchAgain(earlier: Chosen[], onSale: OnSale[]): Matched {
  const matched: Matched = { chosen: [], lost: [], repriced: [] };
  for (const old of earlier) {
    const offer = onSale.find(({ key }) => key === old.key);
    const quantity = Math.min(old.quantity, offer?.maxQuantity ?? 0);
    if (quantity < old.quantity) matched.lost.push({ ...old, quantity: old.quantity - quantity });
    if (!offer || quantity === 0) continue;
    const now = { ...offer, quantity };
    matched.chosen.push(now);
    if (now.price.amount !== old.price.amount) matched.repriced.push({ now, was: old.price });
  }
  return matched;
}

/** With a `sign` of -1, it takes the extras out of a price that has them. */
export function withExtras(price: Money, chosen: Chosen[], sign: 1 | -1 = 1): Money {
  return plus(
    price,
    chosen.map((one) => [one.price, sign * one.quantity]),
  );
}

/** Traveller by traveller: seats in the order of the flights, then bags. */
export function inOrder(chosen: Chosen[]): Chosen[] {
  const rank = (one: Chosen): string =>
    `${one.passenger} ${Number(!one.seat)} ${one.segments.map(flightKey).join()}`;
  return chosen.toSorted((a, b) => rank(a).localeCompare(rank(b)));
}
