import type { Schemas } from '../../client/index.js';
import { ends } from '../flights/journey.js';

type Trip = Pick<Schemas['Booking'], 'status' | 'itinerary'>;

const ENDED: Trip['status'][] = ['FAILED', 'EXPIRED', 'CANCELLED'];

const flightsOf = ({ itinerary }: Trip): Schemas['Segment'][] =>
  itinerary.flatMap(({ segments }) => segments);

/** When the first flight that has not landed leaves. NaN if there is none. */
function nextDeparture(trip: Trip, now: number): number {
  const next = flightsOf(trip).find(({ arrivesAt }) => Date.parse(arrivesAt) > now);
  return next && !ENDED.includes(trip.status) ? Date.parse(next.departsAt) : NaN;
}

const firstDeparture = (trip: Trip): number => Date.parse(ends(flightsOf(trip))[0].departsAt);

/** The trips that are still to be flown, the next one first, and the rest, the latest first. */
export function orderTrips<Item extends Trip>(
  trips: Item[],
  now = Date.now(),
): { upcoming: Item[]; over: Item[] } {
  const isOver = (trip: Trip): boolean => Number.isNaN(nextDeparture(trip, now));
  return {
    upcoming: trips
      .filter((trip) => !isOver(trip))
      .sort((one, other) => nextDeparture(one, now) - nextDeparture(other, now)),
    over: trips.filter(isOver).sort((one, other) => firstDeparture(other) - firstDeparture(one)),
  };
}

export function nextFirst<Item extends Trip>(trips: Item[]): Item[] {
  const { upcoming, over } = orderTrips(trips);
  return [...upcoming, ...over];
}
