import type { DetailsQuery, Fare, Flight } from '../schemas.js';

/** What a fare gives, or what a traveller needs of one, as a sum of these bits. */
export type Perks = number;

const CHECKED_BAG = 1;
const REFUNDABLE = 2;
const EVERY_SUM = [0, CHECKED_BAG, REFUNDABLE, CHECKED_BAG | REFUNDABLE];

export function perksOf({
  checkedBag,
  refundable,
}: Pick<DetailsQuery, 'checkedBag' | 'refundable'>): Perks {
  return (checkedBag ? CHECKED_BAG : 0) | (refundable ? REFUNDABLE : 0);
}

function gives({ checkedBags, refund }: Fare, needs: Perks): boolean {
  return (perksOf({ checkedBag: checkedBags > 0, refundable: refund?.allowed }) & needs) === needs;
}

const priceOf = (fare: Fare | undefined): number => (fare ? Number(fare.total.amount) : Infinity);

/** A flight's lowest price for each value of `Perks`. It is Infinity where no fare gives them. */
export function pricesOf({ fares }: Flight): number[] {
  return EVERY_SUM.map((needs) => priceOf(fares.find((fare) => gives(fare, needs))));
}

/** The flight with only the fares that give what is needed, at the lowest of their prices. */
export function narrowed(flight: Flight, needs: Perks): Flight {
  const fares = flight.fares.filter((fare) => gives(fare, needs));
  return { ...flight, price: priceOf(fares[0]), fares };
}
