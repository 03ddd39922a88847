import type { Offer } from '../../proto/gen/jetway/flight/v1/order.js';
import { randomId } from '../../services/runtime/kernel/ids.js';

export const totalOf = (offer: Offer) => offer.flight!.fares[0]!.total!;

/** A CreateOrder request for an offer's whole party, with no extras. */
export function orderFor(offer: Offer) {
  const infant = offer.passengers.find(({ type }) => type === 'PASSENGER_TYPE_INFANT');
  const passengers = offer.passengers.map(({ id, age }, index) => ({
    id,
    title: 'ms',
    gender: 'f',
    givenName: ['Ada', 'Bea', 'Cleo'][index]!,
    familyName: 'Rao',
    loyaltyAccounts: [],
    bornOn: `${2026 - (age ?? 40)}-12-01`,
    infantId: index === 0 ? infant?.id : undefined,
    passport: offer.passportRequired
      ? { number: `Z123456${index}`, country: 'IN', expiresOn: '2034-01-01' }
      : undefined,
  }));
  const contact = { email: 'ada@example.com', phone: '+442079460958' };
  return {
    bookingId: randomId('Bkg'),
    offerId: offer.id,
    total: totalOf(offer),
    passengers,
    extras: [],
    ...contact,
  };
}
