import { CABINS } from '../../model/criteria.js';
import {
  type Extra,
  type OfferExtras,
  SEAT_ELEMENTS,
  type SeatElement,
  type SeatMap,
  type SegmentIndex,
} from '../../model/extras.js';
import type { Trip } from './read-services.js';
import { readMoney } from './read-values.js';
import { extrasWire, type WireSeatMap } from './wire-extras.js';

type Seats = Pick<OfferExtras, 'extras' | 'seatMaps'>;

function readSeat(json: unknown, seat: string, segment: SegmentIndex, trip: Trip): Extra[] {
  if (!extrasWire.seatService.fits(json)) return [];
  const { id, passenger_id: passengerId } = json;
  const price = readMoney(json.total_amount, json.total_currency);
  if (price?.currency !== trip.currency || trip.travellers?.has(passengerId) === false) return [];
  return [{ id, passengerId, segments: [segment], price, quantity: 1, seat }];
}

/** Whatever cannot be read still takes its space, so that the seats beside it stay in line. */
function readElement(
  json: unknown,
  sell: (service: unknown, seat: string) => Extra[],
): SeatElement {
  if (!extrasWire.element.fits(json)) return { type: 'empty', disclosures: [], extraIds: [] };
  const isRestricted = json.type === 'restricted_seat_general';
  const type = isRestricted ? 'seat' : SEAT_ELEMENTS.find((known) => known === json.type);
  const designator = json.designator || undefined;
  const sold =
    json.type === 'seat' && designator
      ? json.available_services?.flatMap((service) => sell(service, designator))
      : [];
  return {
    type: type ?? 'empty',
    designator,
    name: json.name || undefined,
    disclosures: json.disclosures ?? [],
    extraIds: sold?.map(({ id }) => id) ?? [],
  };
}

function readCabins(
  { cabins }: WireSeatMap,
  read: (element: unknown) => SeatElement,
): SeatMap['cabins'] {
  return cabins.map(({ cabin_class, deck, wings, rows }) => ({
    cabin: CABINS.find((cabin) => cabin === cabin_class),
    deck: deck ?? 0,
    rows: rows.map(({ sections }, row) => ({
      sections: sections.map(({ elements }) => ({ elements: elements?.map(read) ?? [] })),
      overWing: row >= (wings?.first_row_index ?? Infinity) && row <= (wings?.last_row_index ?? -1),
    })),
  }));
}

/** Maps come in any order, and some segments have none, so each is placed by its segment's id. */
export function readSeatMaps(maps: unknown[], trip: Trip): Seats {
  const extras: Extra[] = [];
  const seatMaps = maps.flatMap((map): SeatMap[] => {
    if (!extrasWire.seatMap.fits(map)) return [];
    const segment = trip.segments.get(map.segment_id);
    if (!segment || map.cabins.length === 0) return [];
    const sell = (service: unknown, seat: string): Extra[] => {
      const sold = readSeat(service, seat, segment, trip);
      extras.push(...sold);
      return sold;
    };
    return [{ segment, cabins: readCabins(map, (element) => readElement(element, sell)) }];
  });
  return { extras, seatMaps };
}
