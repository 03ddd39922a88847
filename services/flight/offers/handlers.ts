import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { allow, type Handlers } from '../../common/rpc/handlers.js';
import { setVendorPriority, vendorPriority } from '../../common/vendor-calls/priority.js';
import { hasCode } from '../../runtime/kernel/errors.js';
import type { Pricer } from '../fees/pricer.js';
import { offerMessage } from '../messages.js';
import type { Offer } from '../model/flight.js';
import type { GoneFares } from '../search/gone-fares.js';
import type { SearchLimits } from '../search/search-limits.js';
import type { UserSearches } from '../search/user-searches.js';
import { supplierId, type Suppliers } from '../suppliers/suppliers.js';
import { extrasMessage } from './extras-message.js';
import { findPrivateOffer, pickFare, readAgain, type WantedFare } from './private-offers.js';
import { readRenewalToken, writeRenewalToken } from './renewal-token.js';
import { secureFlightOf } from './secure-flight.js';

export function offerHandlers(
  suppliers: Suppliers,
  userSearches: Pick<UserSearches, 'open'>,
  limits: SearchLimits,
  pricer: Pricer,
  goneFares?: GoneFares,
): Handlers<rpc.OrderServiceDefinition, 'quoteFare' | 'priceOffer' | 'renewOffer' | 'listExtras'> {
  async function privateOffer(wanted: WantedFare): Promise<{ offer: Offer; message: rpc.Offer }> {
    const supplier = suppliers.of(wanted);
    const noteIfGone = async (error: unknown): Promise<never> => {
      if (hasCode(error, 'FLIGHT_UNAVAILABLE'))
        await goneFares?.add(wanted.criteria, wanted.fareId);
      throw error;
    };
    const searched = await findPrivateOffer(limits.underCeiling(supplier), wanted).catch(
      noteIfGone,
    );
    void goneFares?.noteOffer(wanted.criteria, searched);
    const renewalToken = writeRenewalToken({ ...wanted, fareId: searched.fare.id });
    const offer = await readAgain(supplier, searched).catch(noteIfGone);
    return {
      offer,
      message: {
        ...offerMessage(offer),
        secureFlight: secureFlightOf(offer),
        renewalToken,
        simulated: !supplier.isLive,
      },
    };
  }

  return {
    quoteFare: allow('service:booking', async ({ userId, key, fareId }) => {
      setVendorPriority('quote', userId);
      const { wanted, total } = pickFare((await userSearches.open(userId, key)).search, fareId);
      const { offer, message } = await privateOffer(wanted);
      return {
        offer: message,
        searchedTotal: total,
        feeRule: pricer.ruleFor(offer, wanted.criteria),
      };
    }),

    priceOffer: allow('service:booking', async (request) => {
      const offer = await suppliers.of(request).price(supplierId(request.offerId, 'offerId'));
      const { flight, expireTime } = offerMessage(offer);
      return { total: offer.fare.total, taxes: offer.taxes, expireTime, flight };
    }),

    renewOffer: allow('service:booking', async ({ renewalToken }) => ({
      offer: (await privateOffer(readRenewalToken(renewalToken))).message,
    })),

    listExtras: allow('service:booking', async (request) => {
      const offerId = supplierId(request.offerId, 'offerId');
      // Anyone with a quote can ask, so it must not use the share of those who are paying.
      if (vendorPriority() === 'checkout') setVendorPriority('quote');
      return extrasMessage(await suppliers.of(request).listExtras(offerId, request.bagsOnly));
    }),
  };
}
