import { CabinClass, type Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import { type Offer, PassengerType } from '../../../proto/gen/jetway/flight/v1/order.js';
import type { Money } from '../../../services/runtime/kernel/money.js';

const airline = { code: 'ZZ', name: 'Duffel Airways' };

export const SLICES: Slice[] = [
  {
    durationMinutes: 190,
    stops: 0,
    segments: [
      {
        flightNo: 'ZZ501',
        origin: { code: 'BOM', name: 'Mumbai' },
        destination: { code: 'DXB', name: 'Dubai' },
        departsAt: '2027-01-20T04:30:00+05:30',
        arrivesAt: '2027-01-20T06:10:00+04:00',
        durationMinutes: 190,
        marketingAirline: airline,
        operatingAirline: airline,
      },
    ],
  },
];

/** One adult on the simulation's only flight. Its renewal token is its id. */
export function sampleOffer(id: string, total: Money, expiresAt: number): Offer {
  const fare = {
    id: 'fare',
    total,
    cabinClass: CabinClass.ECONOMY,
    checkedBags: 1,
    carryOnBags: 1,
  };
  return {
    id,
    flight: { id: 'flight', airline, slices: SLICES, fares: [fare] },
    passengers: [{ id: `pas_${id}`, type: PassengerType.ADULT }],
    passportRequired: false,
    expireTime: new Date(expiresAt),
    renewalToken: id,
    simulated: true,
  };
}
