import type { Schemas } from '../../client/index.js';
import { countOf } from '../format.js';
import { ends } from './journey.js';

type Extra = Schemas['BookingExtra'];
type Bag = Pick<Schemas['Bag'], 'type' | 'maxWeightKg'>;

/** @example bagName(bag, 2) // '2 checked bags, up to 23 kg each' */
export function bagName({ type, maxWeightKg }: Bag, quantity = 1): string {
  const bags = countOf(quantity, type === 'CHECKED' ? 'checked bag' : 'cabin bag');
  return maxWeightKg ? `${bags}, up to ${maxWeightKg} kg${quantity > 1 ? ' each' : ''}` : bags;
}

export function extraName({ seat, bag, quantity }: Extra): string {
  return bag ? bagName(bag, quantity) : `Seat ${seat ?? ''}`;
}

/** The flights that an extra is for, such as `LIS–SIN, SIN–DOH`. A whole leg is named by its ends. */
export function extraRoute(indexes: Extra['segments'], slices: Schemas['Slice'][]): string {
  const routes = slices.flatMap(({ segments }, slice) => {
    const covered = segments.filter((_, segment) =>
      indexes.some((index) => index.slice === slice && index.segment === segment),
    );
    const runs = covered.length === segments.length ? [covered] : covered.map((one) => [one]);
    return runs.map(ends).map(([first, last]) => `${first.origin}–${last.destination}`);
  });
  return routes.join(', ');
}
