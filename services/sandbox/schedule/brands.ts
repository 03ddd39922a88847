import type { Airline } from './airlines.js';

export const CABINS = ['economy', 'premium_economy', 'business', 'first'] as const;
export type Cabin = (typeof CABINS)[number];

/** The share of the total that the airline keeps, false when not allowed, null when unknown. */
export type Penalty = number | false | null;

export interface Brand {
  name: string;
  priceFactor: number;
  checkedBags: number;
  refund: Penalty;
  change: Penalty;
}

const FULL_SERVICE: Brand[] = [
  { name: 'Basic', priceFactor: 1, checkedBags: 0, refund: false, change: false },
  { name: 'Standard', priceFactor: 1.18, checkedBags: 1, refund: false, change: 0.2 },
  { name: 'Plus', priceFactor: 1.45, checkedBags: 1, refund: 0.25, change: 0.1 },
  { name: 'Flex', priceFactor: 1.9, checkedBags: 2, refund: 0, change: 0 },
];

const LOW_COST: Brand[] = [
  { name: 'Light', priceFactor: 0.8, checkedBags: 0, refund: false, change: 0.4 },
  { name: 'Regular', priceFactor: 1.02, checkedBags: 1, refund: null, change: null },
  { name: 'Flex', priceFactor: 1.5, checkedBags: 1, refund: 0, change: 0 },
];

const CABIN_FACTORS = { premium_economy: 1.6, business: 3.2, first: 5.5 };

export function brandsOf(airline: Airline, cabin: Cabin): Brand[] {
  if (cabin === 'economy') return airline.lowCost ? LOW_COST : FULL_SERVICE;
  if (airline.lowCost) return [];
  return FULL_SERVICE.slice(1).map((brand) => ({
    ...brand,
    priceFactor: brand.priceFactor * CABIN_FACTORS[cabin],
    checkedBags: brand.checkedBags + 1,
  }));
}
