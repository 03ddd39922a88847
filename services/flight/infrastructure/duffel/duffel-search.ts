import { setTimeout as sleep } from 'node:timers/promises';
import { remainingMs, untilAborted } from '../../../runtime/call-context.js';
import { SECOND_MS } from '../../../runtime/kernel/clock.js';
import { type FieldError, hasCode, invalidFields } from '../../../runtime/kernel/errors.js';
import type { Log } from '../../../runtime/log.js';
import { metrics } from '../../../runtime/telemetry/telemetry.js';
import type { Batch, SearchSupplier } from '../../application/ports.js';
import type { Criteria } from '../../domain/criteria.js';
import type { Offer } from '../../domain/flight.js';
import type { DuffelClient, DuffelRequest } from './duffel-client.js';
import { failureOf } from './duffel-failure.js';
import { readOffer } from './read-offer.js';
import { malformed, wire, type WireBatch } from './wire.js';

const MIN_SUPPLIER_TIMEOUT_MS = 2 * SECOND_MS;
const MAX_SUPPLIER_TIMEOUT_MS = 20 * SECOND_MS;
const LAST_BATCH_MS = 2 * SECOND_MS;
const POLL_PAUSE_MS = 100;
const MAX_POLL_FAILURES = 3;

const UNKNOWN_PLACE = 'The airlines know no airport or city with this code.';
const UNSOLD_DATE = 'The airlines do not sell flights on this date.';
const FIELDS_BY_POINTER: [string, FieldError][] = [
  ['/slices/0/origin', { path: 'origin', message: UNKNOWN_PLACE }],
  ['/slices/1/destination', { path: 'origin', message: UNKNOWN_PLACE }],
  ['/slices/0/destination', { path: 'destination', message: UNKNOWN_PLACE }],
  ['/slices/1/origin', { path: 'destination', message: UNKNOWN_PLACE }],
  ['/slices/0/departure_date', { path: 'date', message: UNSOLD_DATE }],
  ['/slices/1/departure_date', { path: 'returnDate', message: UNSOLD_DATE }],
  ['/passengers', { path: 'pax', message: 'The airlines do not sell to this party.' }],
];

function searchBody({ origin, destination, date, returnDate, ...party }: Criteria): object {
  const back = { origin: destination, destination: origin, departure_date: returnDate };
  return {
    slices: [{ origin, destination, departure_date: date }, ...(returnDate ? [back] : [])],
    passengers: [
      ...Array.from({ length: party.adults }, () => ({ type: 'adult' })),
      ...party.childAges.map((age) => ({ age })),
    ],
    cabin_class: party.cabin,
  };
}

/** Duffel silently replaces a timeout that is out of its range with the default. */
function supplierTimeoutMs(): number {
  const affordableMs = Math.floor(remainingMs() - LAST_BATCH_MS);
  return Math.max(MIN_SUPPLIER_TIMEOUT_MS, Math.min(MAX_SUPPLIER_TIMEOUT_MS, affordableMs));
}

function blameFields(error: unknown): never {
  const pointers = failureOf(error)?.pointers ?? [];
  const fields = FIELDS_BY_POINTER.filter(([start]) =>
    pointers.some((pointer) => pointer.startsWith(start)),
  ).map(([, field]) => [field.path, field] as const);
  throw fields.length > 0 ? invalidFields([...new Map(fields).values()]) : error;
}

/** Reads each of a search's offers once, and drops those that it cannot use. */
function batchReader(log: Log): (reply: WireBatch, isLast: boolean) => Batch {
  const seen = new Set<unknown>();
  let droppedOffers = 0;
  let expectedBatches = 0;
  return (reply, isLast) => {
    const offers: Offer[] = [];
    for (const json of reply.offers ?? []) {
      const id = (json as { id?: unknown } | null)?.id ?? Symbol();
      if (seen.has(id)) continue;
      seen.add(id);
      try {
        offers.push(readOffer(json));
      } catch (err) {
        if (droppedOffers++ === 0) log.warn({ err }, 'offer dropped');
      }
    }
    const remaining = reply.remaining_batches ?? 0;
    expectedBatches = Math.max(reply.total_batches ?? expectedBatches, remaining);
    const answeredBatches = expectedBatches - remaining;
    return { offers, droppedOffers, answeredBatches, expectedBatches, isLast };
  };
}

/** Searches through Duffel's batch offer requests. */
export function duffelSearch(client: DuffelClient, log: Log): SearchSupplier {
  const send = async (request: DuffelRequest): Promise<WireBatch> =>
    wire.offerBatch.check((await client.send(request)).data);

  return async function* (criteria, purpose) {
    const path = `/air/batch_offer_requests?supplier_timeout=${supplierTimeoutMs()}`;
    const data = searchBody(criteria);
    let reply = await send({ lane: `${purpose}Search`, method: 'POST', path, data }).catch(
      blameFields,
    );
    if (!reply.id) throw malformed('a search has no id');
    metrics?.supplierSearches.inc({ purpose });
    const id = encodeURIComponent(reply.id);
    const get = (resource: string): Promise<WireBatch> =>
      send({ lane: `${purpose}Poll`, method: 'GET', path: `/air/${resource}/${id}` });
    const read = batchReader(log);
    yield read(reply, false);
    // While the airlines work, so that the first flights do not wait for it.
    wire.offer.compile();

    let failures = 0;
    for (;;) {
      const remainingBefore = reply.remaining_batches;
      try {
        reply = await get('batch_offer_requests');
      } catch (error) {
        const isPassing = hasCode(error, 'UNAVAILABLE', 'DEADLINE_EXCEEDED');
        if (!isPassing || failureOf(error)?.isRefusal || ++failures > MAX_POLL_FAILURES)
          throw error;
        const pauseMs = failureOf(error)?.status === 429 ? error.retryAfterMs : undefined;
        if ((pauseMs ?? POLL_PAUSE_MS) >= remainingMs()) throw error;
        await untilAborted(sleep(pauseMs ?? POLL_PAUSE_MS * failures));
        continue;
      }
      const isDone = !reply.remaining_batches;
      if (isDone || reply.remaining_batches !== remainingBefore || reply.offers?.length) {
        yield read(reply, isDone && failures === 0);
      }
      if (isDone) break;
      if (reply.remaining_batches === remainingBefore) await untilAborted(sleep(POLL_PAUSE_MS));
    }
    // A poll that failed may have taken offers with it. The offer request still has them all.
    if (failures > 0) yield read(await get('offer_requests'), true);
  };
}
