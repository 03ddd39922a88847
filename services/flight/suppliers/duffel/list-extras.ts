import { remainingMs, withBudget } from '../../../runtime/context/call-context.js';
import { type Clock, SECOND_MS } from '../../../runtime/kernel/clock.js';
import type { OfferExtras } from '../../model/extras.js';
import { fareGone } from '../../model/flight.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf, onRefusal } from './duffel-failure.js';
import { readOffer } from './read-offer.js';
import { readSeatMaps } from './read-seat-maps.js';
import { readBagsOnSale, readSegmentIds, type Trip } from './read-services.js';
import { extrasWire } from './wire-extras.js';
import { wire } from './wire.js';

/** Kept back from waiting for the seat maps, to answer with the bags. */
const ANSWER_MS = 400;
const SEAT_MAPS_BUDGET_MS = 20 * SECOND_MS;

async function fetchOffer(client: DuffelClient, offerId: string): Promise<unknown> {
  const path = `/air/offers/${encodeURIComponent(offerId)}`;
  try {
    return await client.get('bags', `${path}?return_available_services=true`);
  } catch (error) {
    if (!failureOf(error)?.isRefusal) throw error;
    // It may be the bags that were refused, and that must not pass for a fare that has gone.
    return client.get('read', path).catch(onRefusal(fareGone));
  }
}

/** Undefined if they cannot be read. A refusal means that the airline has none. */
function fetchSeatMaps(client: DuffelClient, offerId: string): Promise<unknown[] | undefined> {
  const path = `/air/seat_maps?offer_id=${encodeURIComponent(offerId)}`;
  const budgetMs = Math.min(SEAT_MAPS_BUDGET_MS, remainingMs() - ANSWER_MS);
  return withBudget(budgetMs, () => client.get('seatMaps', path))
    .then((maps) => extrasWire.seatMaps.check(maps))
    .catch((error: unknown) => (failureOf(error)?.isRefusal ? [] : undefined));
}

/** Reads the offer with its bags, and its seat maps, side by side. */
export async function listExtras(
  client: DuffelClient,
  clock: Clock,
  offerId: string,
  bagsOnly: boolean,
): Promise<OfferExtras> {
  const maps = bagsOnly ? [] : fetchSeatMaps(client, offerId);
  const json = wire.offer.check(await fetchOffer(client, offerId));
  const { fare, passengers, expiresAt } = readOffer(json);
  if (expiresAt <= clock.now()) throw fareGone();
  const trip: Trip = {
    currency: fare.total.currency,
    segments: readSegmentIds(json.slices),
    travellers: new Set(passengers.map(({ id }) => id)),
  };
  const seated = new Set(passengers.flatMap(({ id, type }) => (type === 'infant' ? [] : id)));
  const fetched = await maps;
  const seats = readSeatMaps(fetched ?? [], { ...trip, travellers: seated });
  return {
    offerTotal: fare.total,
    extras: readBagsOnSale(json.available_services, trip).concat(seats.extras),
    seatMaps: seats.seatMaps,
    seatsUnread: !fetched,
  };
}
