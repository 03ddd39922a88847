import { present } from '../../../../services/runtime/kernel/required.js';
import type { Slice, Step } from '../schemas.js';
import { firstOfEach, type Trip } from './rank-trips.js';
import { type Filter, suitsAirline } from './read-filter.js';
import { flightOf, type Row, type ShapedResult } from './shape-result.js';

/** The chosen legs, as far as some trip has them all. */
function chosenSlices({ sorted }: ShapedResult, chosen: string[]): Slice[] {
  for (let count = chosen.length; count > 0; count--) {
    const hasThem = ({ legs }: Row): boolean =>
      legs.every(({ id }, at) => at >= count || id === chosen[at]);
    const row = sorted.price.find(hasThem);
    if (row) return flightOf(row).slices.slice(0, count);
  }
  return [];
}

/** A page's `step`, as JSON. */
export function describeStep(
  result: ShapedResult,
  candidates: Trip[],
  filter: Filter,
  leg: number,
): string {
  const affordable = candidates.filter(({ price }) => price <= filter.maxPrice);
  const ofAirlines = candidates.filter(({ row }) => suitsAirline(filter, row));
  const listed = firstOfEach(ofAirlines, ({ legs }) => legs[leg]);
  const step: Omit<Step, 'legs'> = {
    leg,
    chosen: chosenSlices(result, filter.chosen),
    airlines: firstOfEach(affordable, ({ airline }) => airline.code).map(({ row, price }) => ({
      ...row.airline,
      minPrice: price,
    })),
    price: listed[0] ? { min: listed[0].price, max: present(listed.at(-1)).price } : null,
  };
  return `{"legs":${result.legRangesJson},${JSON.stringify(step).slice(1)}`;
}
