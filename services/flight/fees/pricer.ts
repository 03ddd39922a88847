import { asCost, type FeeRule, priceOf } from '../../common/pricing.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { randomId } from '../../runtime/kernel/ids.js';
import { present } from '../../runtime/kernel/required.js';
import type { Log } from '../../runtime/telemetry/log.js';
import type { Criteria } from '../model/criteria.js';
import type { Offer } from '../model/flight.js';
import { shortHash } from '../model/short-hash.js';
import { cityOf } from '../places/places.js';
import type { Searcher } from '../search/search-limits.js';
import { type FeeOffer, type Fees, matches, ruleOf } from './fees.js';

/** From the search, since a return between two cities may use four airports. */
function tripTypeOf({ slices, returnDate }: Criteria): FeeOffer['tripType'] {
  if (slices) return 'multi_city';
  return returnDate ? 'return' : 'one_way';
}

function feeOfferOf(offer: Offer, criteria: Criteria): FeeOffer {
  const { airline, slices, fare, supplier, passengers } = offer;
  const { segments } = present(slices[0]);
  return {
    airline: airline.code,
    origin: present(segments[0]).origin.code,
    destination: present(segments.at(-1)).destination.code,
    cabin: fare.cabin,
    tripType: tripTypeOf(criteria),
    supplier,
    travellers: passengers.length,
    cost: { ...fare.total },
    slices,
  };
}

/** Applies the config's fees to suppliers' offers. */
export class Pricer {
  /** Replicas share a result only if this is the same. Absent when flights are sold at cost. */
  readonly id: string | undefined;

  constructor(
    private readonly fees: Fees = [],
    private readonly log: Log,
  ) {
    // Two functions with the same text can still differ in what they close over.
    if (typeof fees === 'function') this.id = fees.version ?? randomId('Fee');
    else if (fees.length > 0) this.id = shortHash(fees);
  }

  /** Throws UNAVAILABLE if the config's function fails: nothing is sold at an unknown price. */
  ruleFor(offer: Offer, criteria: Criteria): FeeRule | undefined {
    const { fees } = this;
    const subject = feeOfferOf(offer, criteria);
    try {
      const fee =
        typeof fees === 'function'
          ? fees(subject)
          : fees.findLast(({ when = {} }) => matches(when, subject, cityOf));
      return ruleOf(fee, offer.fare.total.currency);
    } catch (cause) {
      throw new AppError('UNAVAILABLE', 'This fare cannot be priced just now.', { cause });
    }
  }

  /** The supplier, with prices in place of costs. Sorting and filters then see only prices. */
  withFees(supplier: Searcher): Searcher {
    if (this.id === undefined) return supplier;
    const { log } = this;
    const priced = (offer: Offer, criteria: Criteria): Offer => {
      const total = priceOf(asCost(offer.fare.total), this.ruleFor(offer, criteria));
      return { ...offer, fare: { ...offer.fare, total } };
    };
    return {
      name: supplier.name,
      sellsMultiCity: supplier.sellsMultiCity,
      async *search(criteria, purpose) {
        let unpriced = 0;
        for await (const batch of supplier.search(criteria, purpose)) {
          const offers = batch.offers.flatMap((offer) => {
            try {
              return [priced(offer, criteria)];
            } catch (err) {
              if (unpriced++ === 0) log.error({ err }, 'the fees function failed; offer dropped');
              return [];
            }
          });
          yield { ...batch, offers, droppedOffers: batch.droppedOffers + unpriced };
        }
      },
    };
  }
}
