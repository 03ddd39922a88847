import type { Bag, Extra, SegmentIndex } from '../../model/extras.js';
import { readMoney } from './read-values.js';
import { extrasWire, type WireService } from './wire-extras.js';

/** What the services of one offer or order are read against. */
export interface Trip {
  currency: string;
  /** By Duffel's id. */
  segments: Map<string, SegmentIndex>;
  /** Those of an offer who may have a seat or a bag. Absent for an order, which has what it has. */
  travellers?: Set<string>;
}

export function readSegmentIds(slices: unknown): Trip['segments'] {
  const found: Trip['segments'] = new Map();
  if (!extrasWire.sliceIds.fits(slices)) return found;
  slices.forEach(({ segments }, slice) => {
    segments.forEach(({ id }, segment) => id && found.set(id, { slice, segment }));
  });
  return found;
}

const whole = (limit: number | null | undefined): number | undefined =>
  Math.floor(limit ?? 0) || undefined;

function readBag({ type, ...limits }: WireService['metadata']): Bag | undefined {
  if (type !== 'checked' && type !== 'carry_on') return undefined;
  return {
    checked: type === 'checked',
    maxWeightKg: whole(limits.maximum_weight_kg),
    maxLengthCm: whole(limits.maximum_length_cm),
    maxHeightCm: whole(limits.maximum_height_cm),
    maxDepthCm: whole(limits.maximum_depth_cm),
  };
}

/** Its price is the amount on the wire. Undefined unless it is a seat or a bag that can be placed. */
function readService(
  json: unknown,
  count: 'maximum_quantity' | 'quantity',
  trip: Trip,
): Extra | undefined {
  if (!extrasWire.service.fits(json)) return undefined;
  const { id, type, metadata, segment_ids, passenger_ids } = json;
  const [passengerId, ...others] = passenger_ids;
  const price = readMoney(json.total_amount, json.total_currency);
  const segments = segment_ids.flatMap((segmentId) => trip.segments.get(segmentId) ?? []);
  const quantity = json[count];
  if (!passengerId || others.length > 0 || trip.travellers?.has(passengerId) === false)
    return undefined;
  // In an order, a bag for the whole trip may still name a segment that a change has replaced.
  const needed = count === 'quantity' ? 1 : segment_ids.length;
  if (!quantity || price?.currency !== trip.currency || segments.length < needed) return undefined;
  const common = { id, passengerId, segments, price, quantity };
  if (type === 'seat' && metadata.designator) return { ...common, seat: metadata.designator };
  const bag = type === 'baggage' ? readBag(metadata) : undefined;
  return bag && { ...common, bag };
}

/** Seats can be listed here too, but are sold from their maps. */
export function readBagsOnSale(services: unknown, trip: Trip): Extra[] {
  return (Array.isArray(services) ? services : []).flatMap((json) => {
    const extra = readService(json, 'maximum_quantity', trip);
    return extra?.bag ? extra : [];
  });
}

/** A seat or a bag on one of the order's flights, in a form that `readService` cannot place. */
function isUnreadable(json: unknown, trip: Trip): boolean {
  const { type, segment_ids: ids } = (json ?? {}) as { type?: unknown; segment_ids?: unknown };
  const isReplaced = Array.isArray(ids) && !ids.some((id) => trip.segments.has(id as string));
  const isExtra = type === 'seat' || type === 'baggage';
  return isExtra && !isReplaced && !readService(json, 'quantity', trip);
}

/**
 * Undefined if the order does not list them all: a short list would say that the rest were not
 * booked. In an order, an amount already includes the quantity.
 */
export function readBoughtExtras(services: unknown, trip: Trip): Extra[] | undefined {
  if (!Array.isArray(services) || trip.segments.size === 0) return undefined;
  if (services.some((json) => isUnreadable(json, trip))) return undefined;
  return services.flatMap((json) => {
    const extra = readService(json, 'quantity', trip);
    if (!extra) return [];
    const minorUnits = Math.round(extra.price.minorUnits / extra.quantity);
    return { ...extra, price: { ...extra.price, minorUnits } };
  });
}
