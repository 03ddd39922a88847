import type { Booking } from '../../services/booking/model/booking.js';

export const usd = (minorUnits: number) => ({ minorUnits, currency: 'USD' });

const EK = { code: 'EK', name: 'Emirates' };
const FZ = { code: 'FZ', name: 'flydubai' };
const BOM = {
  code: 'BOM',
  name: 'Chhatrapati Shivaji Maharaj International Airport',
  city: 'Mumbai',
  terminal: '2',
};
const DXB = { code: 'DXB', name: 'Dubai International Airport', city: 'Dubai', terminal: '3' };
const LHR = { code: 'LHR', name: 'Heathrow Airport', city: 'London' };

function segment(flightNo, origin, destination, departsAt, arrivesAt, operatingAirline = EK) {
  return {
    flightNo,
    origin,
    destination,
    departsAt,
    arrivesAt,
    marketingAirline: EK,
    operatingAirline,
  };
}

/** A confirmed return trip with a stop, a codeshare and a fee. */
export function sampleBooking(changes: object = {}): Booking {
  const slices = [
    {
      durationMinutes: 790,
      stops: 1,
      segments: [
        segment('EK2105', BOM, DXB, '2027-02-10T04:30:00+05:30', '2027-02-10T06:00:00+04:00', FZ),
        segment('EK29', DXB, LHR, '2027-02-10T08:10:00+04:00', '2027-02-10T12:10:00+00:00'),
      ],
    },
    {
      durationMinutes: 545,
      stops: 0,
      segments: [
        segment('EK44', LHR, BOM, '2027-02-20T21:00:00+00:00', '2027-02-21T11:35:00+05:30'),
      ],
    },
  ];
  const fare = {
    brand: 'Plus',
    total: usd(90_000),
    cabinClass: 'CABIN_CLASS_ECONOMY',
    checkedBags: 1,
    carryOnBags: 1,
    refund: { allowed: true, penalty: usd(15_000) },
    change: { allowed: false },
  };
  return {
    id: 'Bkg-ET02JMY436VE3AADSFZE0HDW',
    userId: 'Usr-1',
    status: 'CONFIRMED',
    version: 3,
    total: usd(94_800),
    charged: usd(94_800),
    breakdown: { extras: usd(0) },
    confirmedAt: 0,
    offer: { flight: { slices, fares: [fare] }, taxes: usd(12_050), simulated: false },
    order: {
      reference: '4QBGWC',
      total: usd(90_000),
      ticketNumbers: ['1762400000001', '1762400000002'],
      slices: structuredClone(slices),
    },
    passengers: [
      { givenName: 'Amelia', familyName: 'Earhart', type: 'ADULT', bornOn: '1990-01-01' },
      { givenName: 'Zoë', familyName: "O'Brien", type: 'CHILD', bornOn: '2019-01-01' },
    ],
    contact: { email: 'amelia@example.com' },
    refunds: [],
    cases: [],
    ...changes,
  } as unknown as Booking;
}
