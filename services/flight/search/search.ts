import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, type ErrorCode, type FieldError } from '../../runtime/kernel/errors.js';
import { randomId } from '../../runtime/kernel/ids.js';
import type { Criteria } from '../model/criteria.js';
import type { Flight } from '../model/flight.js';
import { shortHash } from '../model/short-hash.js';

export const SHARED_MS = 300 * SECOND_MS;
export const KEY_MS = 300 * SECOND_MS;
/** Whoever joins in the last shared moment still gets a key's whole life. */
export const RESULT_MS = SHARED_MS + KEY_MS;

/** A result that lacks a supplier is shared too, or one outage would multiply the others' searches. */
const SHARED_IN_PART_MS = 60 * SECOND_MS;

/** One run at the suppliers. Only the replica that began it ever writes it. */
export interface Search {
  id: string;
  revision: number;
  criteria: Criteria;
  fetchedAt: number;
  /** The user whose fair share it uses. */
  startedBy?: string;
  /** `abandoned` is never stored: it is how a running search looks once its replica has gone. */
  status: 'running' | 'abandoned' | 'complete' | 'cutShort' | 'failed';
  answeredBatches: number;
  expectedBatches: number;
  droppedOffers: number;
  flights: Flight[];
  /** One supplier has finished with flights, and another is taking long. */
  isSlow?: boolean;
  /** A supplier has failed, and another has not. */
  lacksSupplier?: boolean;
  failure?: { code: ErrorCode; message: string; fields: FieldError[]; retryAfterMs?: number };
}

/** One user's right to read a search. */
export interface SearchKey {
  name: string;
  userId: string;
  searchId: string;
  expiresAt: number;
}

export interface RecentSearch {
  criteria: Criteria;
  searchedAt: number;
}

export function searchHash(criteria: Criteria): string {
  const { origin, destination, date, returnDate, adults, childAges, cabin, slices = [] } = criteria;
  const legs = slices.map((leg) => [leg.origin, leg.destination, leg.date]);
  return shortHash([origin, destination, date, returnDate, adults, childAges, cabin, ...legs]);
}

const MULTI_CITY_ID = 'Mcty';

export const newSearchId = ({ slices }: Criteria): string =>
  randomId(slices ? MULTI_CITY_ID : 'Srch');

/** The version of a stored result. An older replica would take a multi-city one for a one-way trip. */
export const formatOf = (searchId: string): number => (searchId.startsWith(MULTI_CITY_ID) ? 2 : 1);

export function keyName(userId: string, criteria: Criteria): string {
  const { origin, destination, date } = criteria;
  return `flights:${origin}:${destination}:${date}:${userId}:${searchHash(criteria)}`;
}

export function isOver({ status }: Search): boolean {
  return status !== 'running' && status !== 'abandoned';
}

/** A search that went wrong stays with those who waited for it; the next caller starts afresh. */
export function isShareable({ status, fetchedAt, lacksSupplier }: Search, now: number): boolean {
  const sharedMs = lacksSupplier ? SHARED_IN_PART_MS : SHARED_MS;
  return (status === 'running' || status === 'complete') && now < fetchedAt + sharedMs;
}

export function listsAny({ flights }: Search, fareIds: Set<string>): boolean {
  return fareIds.size > 0 && flights.some(({ fares }) => fares.some(({ id }) => fareIds.has(id)));
}

export function throwIfFailed({ failure }: Search): void {
  if (failure) throw new AppError(failure.code, failure.message, failure);
}

export function searchExpired(): AppError {
  return new AppError('SEARCH_EXPIRED', 'This search has expired. Search again.');
}

export function warningsOf(search: Search): { code: string; message: string }[] {
  const { failure, status, droppedOffers } = search;
  if (failure) return [{ code: 'SEARCH_FAILED', message: failure.message }];
  const warnings = [];
  if (status === 'cutShort') {
    const message = 'Some airlines could not be reached. Search again to include them.';
    warnings.push({ code: 'SEARCH_CUT_SHORT', message });
  }
  if (search.lacksSupplier) {
    const message = 'Some airlines could not be reached, so flights may be missing.';
    warnings.push({ code: 'SUPPLIER_UNAVAILABLE', message });
  }
  if (search.isSlow) {
    const message = 'Some airlines are slow to answer. More flights may follow.';
    warnings.push({ code: 'SUPPLIER_SLOW', message });
  }
  if (droppedOffers > 0) {
    const message = `${droppedOffers} of the airlines’ offers could not be used.`;
    warnings.push({ code: 'OFFERS_DROPPED', message });
  }
  return warnings;
}
