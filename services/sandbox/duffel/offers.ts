import type { Brand, Cabin, Penalty } from '../schedule/brands.js';
import { type Fare, planFares } from '../schedule/plan-fares.js';
import type { Journey } from '../schedule/timetable.js';
import { fromUsd } from './amounts.js';
import { duffelError, found } from './duffel-error.js';
import { cabinOf } from './offer-json.js';
import type { Duffel, Offer, Search } from './state.js';

const SHARE_OF_ADULT_FARE = { adult: 1, child: 0.75, infant_without_seat: 0.1 };
const TAX_SHARE = 0.18;
const RISE_PER_READ_USD = 10;
const INDEX_DIGITS = 4;

function faresOf(duffel: Duffel, search: Search): Fare[] {
  const fares = duffel.plans.get(search.id) ?? planFares(search);
  duffel.plans.set(search.id, fares);
  return fares;
}

function worsened(brand: Brand): Brand {
  return { ...brand, checkedBags: 0, refund: false, change: false };
}

function brandIn(search: Search, brand: Brand): Brand {
  if (search.worseTerms) return worsened(brand);
  return search.trigger === 'no bags' ? { ...brand, checkedBags: 0 } : brand;
}

function offerFor(duffel: Duffel, search: Search, fare: Fare, index: number): Offer {
  const id = `off_${search.id.slice(4)}${String(index).padStart(INDEX_DIGITS, '0')}`;
  const brand = brandIn(search, fare.brand);
  const adults = search.passengers.reduce((sum, { type }) => sum + SHARE_OF_ADULT_FARE[type], 0);
  const listUsd = fare.adultUsd * adults;
  const moved = 1 + (duffel.faults.active.priceChangePercent ?? 0) / 100;
  const usd = listUsd * moved + (search.reads[id] ?? 0) * RISE_PER_READ_USD;
  // Penalties follow the list price, so that moving a price leaves the terms as they were.
  const fee = (share: Penalty): Penalty =>
    typeof share === 'number' ? fromUsd(Math.round(listUsd * share), search.currency) : share;
  return {
    id,
    search,
    airline: fare.airline,
    journeys: fare.journeys,
    brand,
    total: fromUsd(usd, search.currency),
    tax: fromUsd(usd * TAX_SHARE, search.currency),
    refundPenalty: fee(brand.refund),
    changePenalty: fee(brand.change),
  };
}

/** The offers of the airlines in batches `from` up to `to`, less those that answer too late. */
export function offersInBatches(duffel: Duffel, search: Search, from: number, to: number): Offer[] {
  const { batchDelaysMs, supplierTimeoutMs } = search;
  const fares = faresOf(duffel, search);
  const airlines = [...new Set(fares.map(({ airline }) => airline))];
  const answering = airlines.filter((_, place) => {
    const batch = place % batchDelaysMs.length;
    return batch >= from && batch < to && (batchDelaysMs[batch] ?? 0) <= supplierTimeoutMs;
  });
  return fares.flatMap((fare, index) =>
    answering.includes(fare.airline) ? offerFor(duffel, search, fare, index) : [],
  );
}

export function findOffer(duffel: Duffel, id: string): Offer | undefined {
  const [, key, digits] = /^off_(\w+)(\d{4})$/.exec(id) ?? [];
  const search = key === undefined ? undefined : duffel.searches.get(`orq_${key}`);
  const fare = search && faresOf(duffel, search)[Number(digits)];
  if (!fare) return undefined;
  const brand = duffel.faults.active.worseTermsOnRead ? worsened(fare.brand) : fare.brand;
  return offerFor(duffel, search, { ...fare, brand }, Number(digits));
}

export function requireOnSale(duffel: Duffel, { search }: Offer): void {
  if (duffel.clock.now() >= search.expiresAt) throw duffelError('offer_expired');
  if (duffel.faults.active.fareGone || search.trigger === 'offer gone') {
    throw duffelError('offer_no_longer_available');
  }
}

/** Asks the airline for an offer's present price. */
export function priceOffer(duffel: Duffel, id: string): Offer {
  const offer = found(findOffer(duffel, id));
  const { search } = offer;
  requireOnSale(duffel, offer);
  if (search.trigger !== 'price rises') return offer;
  duffel.searches.put({ ...search, reads: { ...search.reads, [id]: (search.reads[id] ?? 0) + 1 } });
  return found(findOffer(duffel, id));
}

/** An order's offer after one of its slices has changed. */
export function withJourney(
  offer: Offer,
  slice: number,
  journey: Journey,
  cabin: Cabin = cabinOf(offer, slice),
): Offer {
  const count = (offer.revisions?.[slice]?.count ?? 0) + 1;
  return {
    ...offer,
    journeys: offer.journeys.with(slice, journey),
    revisions: { ...offer.revisions, [slice]: { count, cabin } },
  };
}
