import type { Schemas } from '../../client/index.js';
import { tripDays, tripName } from '../flights/journey.js';
import { formatDate } from '../format.js';

export function routeOf(slices: Schemas['Slice'][]): string {
  return slices.length > 0 ? tripName({ slices }) : 'No flights';
}

/** With their years: an agent sees old trips too. */
export function datesOf(itinerary: Schemas['Slice'][]): string {
  return tripDays({ slices: itinerary }, formatDate);
}

export function namesOf(passengers: { givenName: string; familyName: string }[]): string {
  const names = passengers.map(({ givenName, familyName }) => `${givenName} ${familyName}`.trim());
  return names.filter(Boolean).join(', ') || 'Names erased';
}
