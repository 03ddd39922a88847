import { hash } from 'node:crypto';
import { present } from '../../../../services/runtime/kernel/required.js';
import type { LegRange, Slice } from '../schemas.js';

/** One way to fly one leg. All the trips of a result that fly it share this object. */
export interface Leg {
  id: string;
  origin: string;
  destination: string;
  departsAt: number;
  /** Of the local day. */
  departureMinute: number;
  arrivalMinute: number;
  durationMinutes: number;
  stops: number;
}

const ID_LENGTH = 12;

/** @example minuteOfDay('01:30') // 90 */
export function minuteOfDay(time: string): number {
  return Number(time.slice(0, 2)) * 60 + Number(time.slice(3));
}

const airportList = (names: Map<string, string>): LegRange['origins'] =>
  [...names].map(([code, name]) => ({ code, name })).sort((a, b) => (a.code < b.code ? -1 : 1));

/** Collects the different ways to fly one leg of a search. */
export class LegOptions {
  readonly #legs = new Map<string, Leg>();
  readonly #origins = new Map<string, string>();
  readonly #destinations = new Map<string, string>();

  get size(): number {
    return this.#legs.size;
  }

  add({ segments, durationMinutes, stops }: Slice): Leg {
    const flown = segments
      .map(
        (one) =>
          `${one.flightNo} ${one.origin} ${one.destination} ${one.departsAt} ${one.arrivesAt}`,
      )
      .join();
    const known = this.#legs.get(flown);
    if (known) return known;
    const { origin, originAirport, departsAt } = present(segments[0]);
    const { destination, destinationAirport, arrivesAt } = present(segments.at(-1));
    const leg = {
      id: hash('sha256', flown).slice(0, ID_LENGTH),
      origin,
      destination,
      departsAt: Date.parse(departsAt),
      departureMinute: minuteOfDay(departsAt.slice(11, 16)),
      arrivalMinute: minuteOfDay(arrivesAt.slice(11, 16)),
      durationMinutes,
      stops,
    };
    this.#legs.set(flown, leg);
    this.#origins.set(origin, originAirport.name);
    this.#destinations.set(destination, destinationAirport.name);
    return leg;
  }

  range(): LegRange {
    const minutes = [...this.#legs.values()]
      .map((leg) => leg.durationMinutes)
      .sort((a, b) => a - b);
    const [min] = minutes;
    return {
      origins: airportList(this.#origins),
      destinations: airportList(this.#destinations),
      durationMinutes: min === undefined ? null : { min, max: present(minutes.at(-1)) },
    };
  }
}
