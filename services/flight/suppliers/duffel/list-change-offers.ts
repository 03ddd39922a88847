import type { Clock } from '../../../runtime/kernel/clock.js';
import { type AppError, invalidField } from '../../../runtime/kernel/errors.js';
import type { Log } from '../../../runtime/telemetry/log.js';
import { type ChangeOffer, notChangeable, type WantedChange } from '../../model/change.js';
import { passing } from '../ask.js';
import { malformed } from '../shape.js';
import type { DuffelClient } from './duffel-client.js';
import { failureOf, onRefusal } from './duffel-failure.js';
import { fetchOrder } from './duffel-orders.js';
import { readChangeOffer } from './read-change.js';
import { readOrder } from './read-order.js';
import { changesWire } from './wire-changes.js';

function refusalOf(error: unknown): AppError {
  const isDate = failureOf(error)?.pointers.some((pointer) => pointer.endsWith('/departure_date'));
  return isDate
    ? invalidField('date', 'The airline does not take this date.')
    : notChangeable(error);
}

/** The order is read first, because a slice gets a new id whenever anyone changes it. */
export async function listChangeOffers(
  { client, clock, log }: { client: DuffelClient; clock: Clock; log: Log },
  { orderId, slice, date, cabin }: WantedChange,
): Promise<ChangeOffer[]> {
  const order = await fetchOrder(client, orderId);
  const { changeable, total } = readOrder(order);
  const slices: unknown[] = Array.isArray(order.slices) ? order.slices : [];
  if (!changeable || slices.length === 0) throw notChangeable();
  if (slice >= slices.length) throw invalidField('slice', 'The order has no such slice.');
  const old = slices[slice];
  if (!changesWire.sliceEnds.fits(old)) throw notChangeable();

  const origin = old.segments[0]?.origin.iata_code;
  const destination = old.segments.at(-1)?.destination.iata_code;
  const add = [{ origin, destination, departure_date: date, cabin_class: cabin }];
  const data = { order_id: orderId, slices: { remove: [{ slice_id: old.id }], add } };
  const reply = await client
    .send({ lane: 'changeOffers', method: 'POST', path: '/air/order_change_requests', data })
    .catch(onRefusal(refusalOf));

  function usable(json: unknown): ChangeOffer {
    const offer = readChangeOffer(json);
    const { segments } = offer.slice;
    if (segments[0]?.origin.code !== origin || segments.at(-1)?.destination.code !== destination)
      throw malformed('a change offer joins other airports');
    if (offer.cost.total.currency !== total.currency)
      throw malformed('a change offer is in another currency than its order');
    return offer;
  }
  const offers = changesWire.request.check(reply.data).order_change_offers ?? [];
  return passing(offers, usable, (err) => log.warn({ err }, 'change offer dropped')).filter(
    ({ expiresAt }) => expiresAt > clock.now(),
  );
}
