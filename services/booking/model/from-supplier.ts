import type { ChangeCost as ChangeCostMessage } from '../../../proto/gen/jetway/flight/v1/change.js';
import type { Fare } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { asCost, type FeeRule } from '../../common/pricing.js';
import { present } from '../../runtime/kernel/required.js';
import type { Booking, Offer } from './booking.js';
import type { ChangeCost } from './change.js';
import { filledIn, termsAreNoWorse } from './fare-terms.js';
import type { PassengerSlot } from './party.js';
import type { SupplierRefund } from './refund-terms.js';
import { changedSlices } from './schedule.js';

const PASSENGER_TYPES: Partial<Record<rpc.PassengerType, PassengerSlot['type']>> = {
  [rpc.PassengerType.CHILD]: 'CHILD',
  [rpc.PassengerType.INFANT]: 'INFANT',
};

const REFUND_FORMS: Partial<Record<rpc.RefundForm, SupplierRefund['form']>> = {
  [rpc.RefundForm.CASH]: 'CASH',
  [rpc.RefundForm.AIRLINE_CREDIT]: 'AIRLINE_CREDIT',
};

export function toOffer(message: rpc.Offer | undefined, feeRule: FeeRule | undefined): Offer {
  const { flight, passengers, expireTime, ...rest } = present(message);
  return {
    ...rest,
    feeRule,
    flight: present(flight),
    places: passengers.map(({ id, type, age }) => ({
      id,
      age,
      type: PASSENGER_TYPES[type] ?? 'ADULT',
    })),
    expiresAt: present(expireTime).getTime(),
  };
}

/** Undefined unless the offer's flights touch the US. */
export const secureFlightOf = (
  offer: Offer & Pick<rpc.Offer, 'secureFlight'>,
): rpc.SecureFlight | undefined => offer.secureFlight;

export const fareOf = (offer: Offer): Fare => present(offer.flight.fares[0]);

export function repriced(
  offer: Offer,
  { total, taxes, expireTime, flight }: rpc.PriceOfferResponse,
): Offer {
  const known = fareOf(offer);
  const read = flight?.fares[0] ?? { ...known, total: present(total) };
  return {
    ...offer,
    taxes,
    flight: { ...(flight ?? offer.flight), fares: [filledIn(read, known)] },
    expiresAt: expireTime?.getTime() ?? offer.expiresAt,
  };
}

/** The same flights, on terms that are no worse. The price is judged apart. */
export function isAsGood(offer: Offer, accepted: Offer): boolean {
  const isSameTrip = changedSlices(accepted.flight.slices, offer.flight.slices).length === 0;
  // Learning a condition of the accepted offer changes nothing, however strict it turns out to be.
  const terms =
    offer.id === accepted.id ? filledIn(fareOf(accepted), fareOf(offer)) : fareOf(accepted);
  return isSameTrip && termsAreNoWorse(fareOf(offer), terms);
}

export function toSupplierRefund(cancellation: rpc.Cancellation | undefined): SupplierRefund {
  return {
    amount: cancellation?.refund,
    form: cancellation && REFUND_FORMS[cancellation.refundForm],
  };
}

export function toChangeCost(cost: ChangeCostMessage | undefined, { total }: Booking): ChangeCost {
  const { minorUnits, currency } = present(cost?.total);
  return {
    // Nothing is nothing in any currency.
    total: asCost({ minorUnits, currency: minorUnits === 0 ? total.currency : currency }),
    refundForm: cost && minorUnits < 0 ? REFUND_FORMS[cost.refundForm] : undefined,
  };
}
