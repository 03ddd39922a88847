import Type, { type Static } from 'typebox';
import { vendorId } from '../vendor-id.js';
import { hasQuirk } from './airline-ways.js';
import { fromUsd } from './amounts.js';
import { duffelError, invalid } from './duffel-error.js';
import { isWideBody } from './offer-json.js';
import { type LayoutRow, type LayoutSeat, seatLayout } from './seat-layout.js';
import { flightOf, freeSeatsOf } from './seats.js';
import type { Bag, Duffel, Extra, Offer } from './state.js';

// Like offers, extras are derived and never stored. An id holds its offer's, so it fits no other.

export const ChosenServices = Type.Array(
  Type.Object({ id: Type.String(), quantity: Type.Integer({ minimum: 1 }) }),
);

interface BagKind extends Bag {
  usd: number;
  most: number;
}

const FULL_SERVICE_BAGS: BagKind[] = [
  { type: 'checked', kg: 23, usd: 35, most: 2 },
  { type: 'checked', kg: 32, usd: 60, most: 1 },
];
const LOW_COST_BAGS: BagKind[] = [
  { type: 'checked', kg: 15, usd: 24, most: 2 },
  { type: 'checked', kg: 23, usd: 32, most: 2 },
  { type: 'carry_on', kg: null, cm: [56, 45, 25], usd: 18, most: 1 },
];

const idPrefix = (offer: Offer): string => `ase_${offer.id.slice(4)}`;

/** Everyone but the lap infants, each with a place in the party. */
function seatedOf({ search }: Offer): { passengerId: string; place: number }[] {
  return search.passengers.flatMap(({ id, type }, place) =>
    type === 'infant_without_seat' ? [] : { passengerId: id, place },
  );
}

function priceOf(duffel: Duffel, offer: Offer, usd: number): number {
  const moved = 1 + (duffel.faults.active.extrasPriceChangePercent ?? 0) / 100;
  return fromUsd(usd * moved, offer.search.currency);
}

/** A checked bag is sold for one slice, and a cabin bag for the whole trip. */
export function bagsOnSale(duffel: Duffel, offer: Offer): Extra[] {
  if (offer.search.trigger === 'no bags') return [];
  const trip = offer.journeys.map((_, slice) => slice);
  const kinds = offer.airline.lowCost ? LOW_COST_BAGS : FULL_SERVICE_BAGS;
  return seatedOf(offer).flatMap(({ passengerId, place }) =>
    kinds.flatMap(({ usd, most, ...bag }, kind) =>
      (bag.type === 'checked' ? trip.map((slice) => [slice]) : [trip]).map((slices, index) => ({
        id: `${idPrefix(offer)}B${index}${place}${kind}`,
        passengerId,
        slices,
        price: priceOf(duffel, offer, usd * slices.length),
        quantity: most,
        bag,
      })),
    ),
  );
}

export interface SeatPlan {
  rows: LayoutRow[];
  /** One extra for each traveller, or none if the seat is taken. */
  onSale: (seat: LayoutSeat) => Extra[];
}

/** Undefined if there is no such flight, or its airline shows no seats. */
export function seatPlanOf(
  duffel: Duffel,
  offer: Offer,
  slice: number,
  leg: number,
): SeatPlan | undefined {
  const { airline, search } = offer;
  const flown = offer.journeys[slice]?.legs[leg];
  if (!flown || hasQuirk(airline, 'no seat maps')) return undefined;
  const flight = flightOf(airline, flown);
  const isFree = freeSeatsOf(duffel, flight);
  const seated = seatedOf(offer);
  return {
    rows: seatLayout(search.cabin, isWideBody(airline, flown), duffel.faults.active.seatRows),
    onSale: ({ designator, name, disclosures, usd }) =>
      (isFree(designator) ? seated : []).map(({ passengerId, place }) => ({
        id: `${idPrefix(offer)}S${slice}${leg}${place}${designator}`,
        passengerId,
        slices: [slice],
        price: priceOf(duffel, offer, usd),
        quantity: 1,
        seat: { flight, leg, designator, name, disclosures },
      })),
  };
}

function findOnSale(duffel: Duffel, offer: Offer, id: string): Extra | undefined {
  const [, slice, leg, designator] =
    /^S(\d)(\d)\d(\w+)$/.exec(id.slice(idPrefix(offer).length)) ?? [];
  if (!designator) return bagsOnSale(duffel, offer).find((bag) => bag.id === id);
  const plan = seatPlanOf(duffel, offer, Number(slice), Number(leg));
  return plan?.rows
    .flat(2)
    .flatMap((each) =>
      each.type === 'seat' && each.designator === designator ? plan.onSale(each) : [],
    )
    .find((seat) => seat.id === id);
}

/** What an order may hold only once. */
function claimsOf({ id, passengerId, seat }: Extra): string[] {
  return seat ? [`${seat.flight} ${seat.designator}`, `${seat.flight} ${passengerId}`] : [id];
}

/** The extras of a new order, under new ids. */
export function buyExtras(
  duffel: Duffel,
  offer: Offer,
  chosen: Static<typeof ChosenServices>,
): Extra[] {
  const claimed = new Set<string>();
  return chosen.map(({ id, quantity }, index) => {
    const at = `/services/${index}`;
    if (!id.startsWith(idPrefix(offer)))
      throw invalid('not_found', `${at}/id`, 'names no service of the offer');
    const extra = findOnSale(duffel, offer, id);
    if (!extra || duffel.faults.active.extrasRefused)
      throw duffelError('ancillary_service_not_available');
    if (quantity > extra.quantity)
      throw invalid('validation_format', `${at}/quantity`, `must be at most ${extra.quantity}`);
    for (const claim of claimsOf(extra)) {
      if (claimed.has(claim))
        throw invalid('validation_format', `${at}/id`, 'clashes with an earlier service');
      claimed.add(claim);
    }
    return { ...extra, id: vendorId('ser'), quantity };
  });
}
