import Type, { type Static } from 'typebox';
import { HOUR_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import { CABINS, type Cabin } from '../schedule/brands.js';
import { localTime } from '../schedule/local-time.js';
import { routesBetween } from '../schedule/routes.js';
import { type Journey, journeysOn } from '../schedule/timetable.js';
import { vendorId } from '../vendor-id.js';
import { hasQuirk } from './airline-ways.js';
import { converted } from './amounts.js';
import { checked, duffelError, invalid } from './duffel-error.js';
import { cabinOf, sliceId } from './offer-json.js';
import { isChangeable, isGreatlyChanged, totalOf, versionOf } from './order-standing.js';
import type { ChangeOffer, ChangeRequest, Duffel, Offer, Order } from './state.js';

const OFFER_LIFETIME_MS = 30 * MINUTE_MS;
const ONE = { minItems: 1, maxItems: 1 };

const WantedSlice = Type.Object({
  origin: Type.String(),
  destination: Type.String(),
  departure_date: Type.String({ format: 'date' }),
  cabin_class: Type.Optional(Type.Enum(CABINS)),
});
type WantedSlice = Static<typeof WantedSlice>;

const RequestBody = Type.Object({
  order_id: Type.String(),
  slices: Type.Object({
    remove: Type.Array(Type.Object({ slice_id: Type.String() }), ONE),
    add: Type.Array(WantedSlice, ONE),
  }),
});

/** By a flight's place in its day: the change's cost as a share of the order, before the penalty. */
const COST_SHARES = [0.1, 0, -0.08, 0.05, 0.2];
const OTHER_CABIN_SHARE = 0.6;

export function requireChangeable(duffel: Duffel, order: Order): void {
  if (order.cancellationId) throw duffelError('already_cancelled');
  if (!isChangeable(duffel, order)) throw duffelError('order_not_changeable');
}

/** The airline's journeys that day, on the old route if the airports are the same. */
function journeysFor({ airline }: Offer, old: Journey, wanted: WantedSlice): Journey[] {
  const { origin, destination, legs } = old;
  const isSame = wanted.origin === origin.code && wanted.destination === destination.code;
  const km = legs.reduce((sum, leg) => sum + leg.km, 0);
  const route = isSame
    ? { airline, origin, via: legs[1]?.origin, destination, km }
    : routesBetween(wanted.origin, wanted.destination, false).find(
        (each) => each.airline.code === airline.code,
      );
  return route ? journeysOn(route, wanted.departure_date) : [];
}

/** It must leave an hour after now and after the slice before, and land an hour before the next. */
function fits({ journeys }: Offer, slice: number, journey: Journey, now: number): boolean {
  const from = Math.max(now, journeys[slice - 1]?.arrivesAt ?? now) + HOUR_MS;
  const until = (journeys[slice + 1]?.departsAt ?? Infinity) - HOUR_MS;
  const isSame = journey.departsAt === journeys[slice]?.departsAt;
  return !isSame && journey.departsAt >= from && journey.arrivesAt <= until;
}

type Choice = Pick<ChangeOffer, 'journey' | 'cabin' | 'amount' | 'penalty'>;

/** The penalty is inside each amount, also where a lower fare makes up for it. */
function choicesOf(order: Order, journeys: Journey[], cabin: Cabin, wished?: Cabin): Choice[] {
  const { changePenalty, search } = order.offer;
  const isFree = isGreatlyChanged(order);
  const penalty = isFree || changePenalty === false ? 0 : changePenalty;
  const cost = (share: number): number =>
    converted(totalOf(order) * share, search.currency, search.currency) +
    (share > 0 ? (penalty ?? 0) : 0);
  const sameCabin = journeys.map((journey, place) => {
    const amount = isFree ? 0 : cost(COST_SHARES[place % COST_SHARES.length] ?? 0);
    return { journey, cabin, amount, penalty };
  });
  const usualOther = cabin === 'business' ? 'first' : 'business';
  const other = wished && wished !== cabin ? wished : usualOther;
  const otherCabin = journeys.slice(0, 1).map((journey): Choice => ({
    journey,
    cabin: other,
    amount: cost(OTHER_CABIN_SHARE),
    penalty,
  }));
  return [...sameCabin, ...otherCabin];
}

export function createChangeRequest(duffel: Duffel, data: unknown): ChangeRequest {
  const { order_id, slices } = checked(RequestBody, data);
  const order = duffel.orders.get(order_id);
  if (!order) throw invalid('not_found', '/order_id', 'names no order');
  requireChangeable(duffel, order);
  const { offer } = order;
  const now = duffel.clock.now();
  const slice = offer.journeys.findIndex(
    (_, at) => sliceId(offer, at) === slices.remove[0]?.slice_id,
  );
  const [old, wanted] = [offer.journeys[slice], slices.add[0]];
  if (!old || !wanted)
    throw invalid('not_found', '/slices/remove/0/slice_id', 'names no slice of the order');
  if (old.departsAt <= now) throw duffelError('order_not_changeable');
  const today = localTime(old.origin.timeZone, now).slice(0, 10);
  if (wanted.departure_date < today)
    throw invalid('invalid_date', '/slices/add/0/departure_date', `must be on or after ${today}`);

  const { changeTerms, offerLifetimeMs = OFFER_LIFETIME_MS } = duffel.faults.active;
  const isVoucher =
    changeTerms === 'voucher' || hasQuirk(offer.airline, 'refunds changes in vouchers');
  const request: ChangeRequest = {
    id: vendorId('ocr'),
    parentId: order.id,
    slice,
    before: { ...offer, total: totalOf(order) },
    version: versionOf(order),
    refundTo: isVoucher ? 'voucher' : 'original_form_of_payment',
    terms: changeTerms,
    createdAt: now,
    expiresAt: now + offerLifetimeMs,
  };
  duffel.changeRequests.put(request);
  const journeys = (changeTerms === 'no_offers' ? [] : journeysFor(offer, old, wanted)).filter(
    (journey) => fits(offer, slice, journey, now),
  );
  for (const choice of choicesOf(order, journeys, cabinOf(offer, slice), wanted.cabin_class)) {
    duffel.changeOffers.put({ id: vendorId('oco'), parentId: request.id, ...choice });
  }
  return request;
}

/** The airline moves the cost of each of an order's changes that is not confirmed. Returns how many. */
export function moveChangePrices(duffel: Duffel, order: Order, amount: number): number {
  const open = duffel.changeRequests
    .childrenOf(order.id)
    .flatMap(({ id }) => duffel.changeOffers.childrenOf(id))
    .filter(({ confirmedAt, dueAt }) => (confirmedAt ?? dueAt) === undefined);
  for (const offer of open) duffel.changeOffers.put({ ...offer, amount: offer.amount + amount });
  return open.length;
}
