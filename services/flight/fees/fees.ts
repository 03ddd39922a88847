import { cardStepOf, type FeeRule } from '../../common/pricing.js';
import { type Money, parseMoney } from '../../runtime/kernel/money.js';
import type { Cabin } from '../model/criteria.js';
import type { Slice } from '../model/flight.js';

export const TRIP_TYPES = ['one_way', 'return', 'multi_city'] as const;

/** What a fee may depend on. */
export interface FeeOffer {
  /** The code of the airline that sells it. */
  airline: string;
  /** The airports where the first leg begins and ends. */
  origin: string;
  destination: string;
  cabin: Cabin;
  tripType: (typeof TRIP_TYPES)[number];
  supplier: string;
  travellers: number;
  /** For the whole party. */
  cost: Money;
  slices: readonly Slice[];
}

export interface Fee {
  /** Of the cost, from 0 to 100. */
  percent?: number;
  /** For each booking, by the fare's currency: `{ USD: '3.00' }`. */
  fixed?: Record<string, string>;
}

type OneOf<Value> = Value | Value[];

/** Every key that is given must match. A place is an airport's code, or its city's. */
export interface FeeWhen {
  airline?: OneOf<string>;
  origin?: OneOf<string>;
  destination?: OneOf<string>;
  /** Such as `LON-DXB`, in either direction. */
  route?: OneOf<string>;
  cabin?: OneOf<Cabin>;
  tripType?: OneOf<FeeOffer['tripType']>;
  supplier?: OneOf<string>;
}

/**
 * Rules, of which the last that matches wins. Or a function, which must give the same fee for the
 * same offer. Replicas share its search results only if it has a `version`, and the same one.
 */
export type Fees =
  (Fee & { when?: FeeWhen })[] | (((offer: FeeOffer) => Fee | undefined) & { version?: string });

const PARTS_PER_PERCENT = 10_000;

export function isPercent(value: unknown): value is number {
  if (typeof value !== 'number' || !(value >= 0 && value <= 100)) return false;
  return Math.round(value * PARTS_PER_PERCENT) / PARTS_PER_PERCENT === value;
}

/** Undefined unless it is an amount that a card can be charged. */
export function readFixed(amount: unknown, currency: string): Money | undefined {
  const money = typeof amount === 'string' ? parseMoney(amount, currency) : undefined;
  return money && money.minorUnits % cardStepOf(currency) === 0 ? money : undefined;
}

/** Throws for what is no fee: a function of the config can return anything. */
export function ruleOf(fee: Fee | undefined, currency: string): FeeRule | undefined {
  if (fee === undefined) return undefined;
  const { percent = 0, fixed: amounts = {}, ...others } = fee;
  const amount = amounts[currency];
  const fixed = readFixed(amount, currency);
  const isFee =
    Object.getPrototypeOf(fee) === Object.prototype &&
    Object.getPrototypeOf(amounts) === Object.prototype &&
    Object.keys(others).every((key) => key === 'when') &&
    isPercent(percent) &&
    (amount === undefined || fixed !== undefined);
  if (!isFee) throw new TypeError("A fee must be such as { percent: 5, fixed: { USD: '3.00' } }.");
  return { partsPerMillion: Math.round(percent * PARTS_PER_PERCENT), fixed };
}

/** `cityOf` gives the code of an airport's city, if that has several airports. */
export function matches(
  when: FeeWhen,
  offer: FeeOffer,
  cityOf: (airport: string) => string | undefined,
): boolean {
  const namesOf = (airport: string): string[] => [airport, cityOf(airport) ?? airport];
  const values: Record<keyof FeeWhen, () => string[]> = {
    airline: () => [offer.airline],
    origin: () => namesOf(offer.origin),
    destination: () => namesOf(offer.destination),
    route: () =>
      namesOf(offer.origin).flatMap((from) =>
        namesOf(offer.destination).flatMap((to) => [`${from}-${to}`, `${to}-${from}`]),
      ),
    cabin: () => [offer.cabin],
    tripType: () => [offer.tripType],
    supplier: () => [offer.supplier],
  };
  return (Object.keys(when) as (keyof FeeWhen)[]).every((key) => {
    const wanted = when[key];
    return wanted === undefined || [wanted].flat().some((one) => values[key]().includes(one));
  });
}
