import type { Airline } from '../schedule/airlines.js';

// Airlines differ in what their systems can do. Each quirk has one airline, so that it can be tried.

const QUIRKS = {
  'no seat maps': 'WY',
  'no changes online': 'EY',
  'refunds changes in vouchers': 'QR',
  'one change only': 'ZZ',
  'no loyalty programme': 'U2',
} as const;

export const hasQuirk = ({ code }: Airline, quirk: keyof typeof QUIRKS): boolean =>
  QUIRKS[quirk] === code;

/** The airlines whose frequent-flyer numbers this one takes. */
export const loyaltyAirlinesOf = (airline: Airline): string[] =>
  hasQuirk(airline, 'no loyalty programme') ? [] : [airline.code];
