import type { Schemas } from '../../client/index.js';
import { ends } from '../flights/journey.js';
import type { Leg, Search } from './search-url.js';

const ADULT_FROM = 18;

function legOf({ segments }: Schemas['Slice']): Leg {
  const [{ origin, departsAt }, { destination }] = ends(segments);
  return { origin, destination, date: departsAt.slice(0, 10) };
}

function ageOn(day: string, bornOn: string): number {
  const years = parseInt(day) - parseInt(bornOn);
  return day.slice(5) < bornOn.slice(5) ? years - 1 : years;
}

/** The search for the same airports, days, cabin and party as a booking's. */
export function searchForBooking({ flight, passengers }: Schemas['Booking']): Search {
  const legs = flight.slices.map(legOf);
  const [out, last] = ends(legs);
  const isReturn =
    legs.length === 2 && last.origin === out.destination && last.destination === out.origin;
  const childAges = passengers
    .map(({ bornOn }) => ageOn(last.date, bornOn))
    .filter((age) => age < ADULT_FROM);
  return {
    ...(legs.length === 1 || isReturn ? out : { slices: legs }),
    returnDate: isReturn ? last.date : undefined,
    pax: passengers.length - childAges.length,
    childAges,
    cabinClass: flight.fares[0]?.cabinClass,
  };
}
