import type { Schemas } from '../../../client/index.js';
import { flightKey, type OnSale } from './choices.js';

export interface SeatedFlight {
  key: string;
  segment: Schemas['Segment'];
  /** Absent if the airline sells no seat on it. */
  map?: Schemas['SeatMap'];
  offers: OnSale[];
}

export const isSeatOn = (key: string, { seat, segments }: OnSale): boolean =>
  seat !== null && segments.some((one) => flightKey(one) === key);

/** Every flight of a trip, in order, with the seats that are on sale. */
export function seatedFlights(
  slices: Schemas['Slice'][],
  maps: Schemas['SeatMap'][],
  onSale: OnSale[],
): SeatedFlight[] {
  return slices.flatMap(({ segments }, slice) =>
    segments.map((segment, index) => {
      const key = flightKey({ slice, segment: index });
      const offers = onSale.filter((offer) => isSeatOn(key, offer));
      const map = offers.length > 0 ? maps.find((one) => flightKey(one) === key) : undefined;
      return { key, segment, map, offers };
    }),
  );
}

export const flightName = ({ segment }: SeatedFlight): string =>
  `${segment.origin} to ${segment.destination}`;
