import type { Cache } from '../../runtime/cache/cache.js';
import { detached } from '../../runtime/context/call-context.js';
import { type Clock, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import { hasCode } from '../../runtime/kernel/errors.js';
import type { Criteria } from '../model/criteria.js';
import type { Offer } from '../model/flight.js';
import type { OrderResult } from '../model/order.js';
import { shortHash } from '../model/short-hash.js';

/** Longer than a result is shared, so that none from before the fare went is shared again. */
const GONE_MS = 10 * MINUTE_MS;
const LIMITS = { maxLength: 200, ttlMs: GONE_MS };
/** From a quote to its order. */
const OFFER_MS = 2 * HOUR_MS;
const BUDGET_MS = 2 * SECOND_MS;

type OfferName = Pick<Offer, 'supplier' | 'id'>;

/** By day and party, and not by route: a search for LON lists the same fare as one for LHR. */
const listKey = ({ date, adults, childAges }: Criteria): string =>
  `gone-fares:${date}:${shortHash([adults, childAges])}`;
const offerKey = ({ supplier, id }: OfferName): string => `offer-fare:${shortHash([supplier, id])}`;

/** Fares that could not be bought a moment ago. A supplier's search may go on listing them. */
export interface GoneFares {
  /** Their ids. None while the cache is down. */
  list(criteria: Criteria): Promise<Set<string>>;
  // The rest never fail: a purchase must not depend on them.
  add(criteria: Criteria, fareId: string): Promise<void>;
  /** An order names only its offer, so this keeps which fare that is. */
  noteOffer(criteria: Criteria, offer: Offer): Promise<void>;
  /** Adds the offer's fare if the order was refused, unless something else was at fault. */
  noteOrder(offer: OfferName, result: OrderResult): Promise<void>;
}

/** Any other flag of a refusal names another cause, such as a field of the traveller's. */
function isFaultOfFare(result: OrderResult): boolean {
  if (result.outcome !== 'refused') return false;
  const { outcome, reason, note, soldOut, ...otherCauses } = result;
  return soldOut === true || !Object.values(otherCauses).some(Boolean);
}

export function cachedGoneFares(cache: Cache, clock: Clock): GoneFares {
  const tryTo = (work: () => Promise<void>): Promise<void> =>
    detached(BUDGET_MS, work).catch(() => undefined);
  const push = (key: string, fareId: string): Promise<void> =>
    cache.pushRecent(key, `${fareId} ${clock.now() + GONE_MS}`, LIMITS);

  return {
    async list(criteria) {
      const entries = await cache.listRecent(listKey(criteria)).catch((error: unknown) => {
        if (hasCode(error, 'UNAVAILABLE')) return [];
        throw error;
      });
      const ids = entries.flatMap((entry) => {
        const [fareId = '', until] = entry.split(' ');
        return Number(until) > clock.now() ? fareId : [];
      });
      return new Set(ids);
    },
    add: (criteria, fareId) => tryTo(() => push(listKey(criteria), fareId)),
    noteOffer: (criteria, offer) =>
      tryTo(() => cache.set(offerKey(offer), `${listKey(criteria)} ${offer.fare.id}`, OFFER_MS)),
    async noteOrder(offer, result) {
      if (!isFaultOfFare(result)) return;
      await tryTo(async () => {
        const [key, fareId] = (await cache.getText(offerKey(offer)))?.split(' ') ?? [];
        if (key && fareId) await push(key, fareId);
      });
    },
  };
}
