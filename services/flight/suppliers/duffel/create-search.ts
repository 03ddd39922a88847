import { remainingMs } from '../../../runtime/context/call-context.js';
import { SECOND_MS } from '../../../runtime/kernel/clock.js';
import { type FieldError, invalidFields } from '../../../runtime/kernel/errors.js';
import { type Criteria, type Leg, legsOf, pathOf } from '../../model/criteria.js';
import type { SearchPurpose } from '../supplier.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf } from './duffel-failure.js';
import { wire, type WireBatch } from './wire.js';

/** Counted with the search, so that a burst of searches meets its starter's share before it polls. */
export const PREPAID_POLLS = 3;

const MIN_SUPPLIER_TIMEOUT_MS = 2 * SECOND_MS;
const MAX_SUPPLIER_TIMEOUT_MS = 20 * SECOND_MS;
const LAST_BATCH_MS = 2 * SECOND_MS;

const UNKNOWN_PLACE = 'The airlines know no airport or city with this code.';
const UNSOLD_DATE = 'The airlines do not sell flights on this date.';
const UNSOLD_PARTY = 'The airlines do not sell to this party.';

/** Duffel's name for each of our fields, and what its refusal means. */
function fieldsByPointer(criteria: Criteria): [string, FieldError][] {
  const ofLegs = legsOf(criteria).flatMap((_, index): [string, FieldError][] => {
    const path = (field: keyof Leg): string => pathOf(criteria, index, field);
    return [
      [`/slices/${index}/origin`, { path: path('origin'), message: UNKNOWN_PLACE }],
      [`/slices/${index}/destination`, { path: path('destination'), message: UNKNOWN_PLACE }],
      [`/slices/${index}/departure_date`, { path: path('date'), message: UNSOLD_DATE }],
    ];
  });
  return [...ofLegs, ['/passengers', { path: 'pax', message: UNSOLD_PARTY }]];
}

function searchBody(criteria: Criteria): object {
  return {
    slices: legsOf(criteria).map(({ date, ...places }) => ({ ...places, departure_date: date })),
    passengers: [
      ...Array.from({ length: criteria.adults }, () => ({ type: 'adult' })),
      ...criteria.childAges.map((age) => ({ age })),
    ],
    cabin_class: criteria.cabin,
  };
}

/** Duffel silently replaces a timeout that is out of its range with the default. */
function supplierTimeoutMs(): number {
  const affordableMs = Math.floor(remainingMs() - LAST_BATCH_MS);
  return Math.max(MIN_SUPPLIER_TIMEOUT_MS, Math.min(MAX_SUPPLIER_TIMEOUT_MS, affordableMs));
}

function blameFields(error: unknown, criteria: Criteria): never {
  const pointers = failureOf(error)?.pointers ?? [];
  const fields = fieldsByPointer(criteria)
    .filter(([start]) => pointers.some((pointer) => pointer.startsWith(start)))
    .map(([, field]) => [field.path, field] as const);
  throw fields.length > 0 ? invalidFields([...new Map(fields).values()]) : error;
}

/** Starts a batch offer request. A refusal of its criteria is a VALIDATION_ERROR in our field names. */
export async function createSearch(
  client: DuffelClient,
  criteria: Criteria,
  purpose: SearchPurpose,
): Promise<WireBatch> {
  const path = `/air/batch_offer_requests?supplier_timeout=${supplierTimeoutMs()}`;
  const { data } = await client
    .send({
      lane: `${purpose}Search`,
      method: 'POST',
      path,
      data: searchBody(criteria),
      calls: 1 + PREPAID_POLLS,
    })
    .catch((error: unknown) => blameFields(error, criteria));
  return wire.offerBatch.check(data);
}
