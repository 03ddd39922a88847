const ZONES: Record<string, string> = {
  HND: 'Asia/Tokyo',
  LAX: 'America/Los_Angeles',
  LHR: 'Europe/London',
  JFK: 'America/New_York',
};

const carrier = { iata_code: 'ZZ', name: 'Test Air' };
const airport = (code: string) => ({ iata_code: code, name: code, time_zone: ZONES[code] ?? null });

/** @example segmentJson('LHR 2027-01-20T10:00', 'JFK 2027-01-20T14:00') */
export function segmentJson(from: string, to: string, changes: object = {}) {
  return {
    origin: airport(from.slice(0, 3)),
    destination: airport(to.slice(0, 3)),
    departing_at: `${from.slice(4)}:00`,
    arriving_at: `${to.slice(4)}:00`,
    duration: null,
    marketing_carrier: carrier,
    marketing_carrier_flight_number: '1',
    ...changes,
  };
}

export const LHR_JFK = ['LHR 2027-01-20T10:00', 'JFK 2027-01-20T14:00'] as const;

let count = 0;

/** The least that Duffel says of an offer. */
export function offerJson(segments: object[] = [segmentJson(...LHR_JFK)], changes: object = {}) {
  return {
    id: `off_${count++}`,
    owner: carrier,
    total_amount: '450.00',
    total_currency: 'USD',
    expires_at: '2027-01-04T09:30:00.000000Z',
    passengers: [{ id: 'pas_1', type: 'adult' }],
    slices: [{ duration: null, segments }],
    ...changes,
  };
}
