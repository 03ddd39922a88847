import type { Money } from '../../runtime/kernel/money.js';
import type { Cabin } from './criteria.js';

/** Where a segment is in an itinerary. Both count from 0. */
export interface SegmentIndex {
  slice: number;
  segment: number;
}

/** Each limit is a whole number, and is absent when the airline does not say. */
export interface Bag {
  /** False for a cabin bag. */
  checked: boolean;
  maxWeightKg?: number;
  maxLengthCm?: number;
  maxHeightCm?: number;
  maxDepthCm?: number;
}

/** A seat or a bag for one traveller. It has either `seat` or `bag`. */
export interface Extra {
  /** It holds for one offer, or for one order. */
  id: string;
  /** The id of one of the offer's passengers. */
  passengerId: string;
  /** The flights that it is for. A seat has one. */
  segments: SegmentIndex[];
  /** The cost of one, in the offer's currency. It can be zero. */
  price: Money;
  /** On sale: the most that can be bought. In an order: how many were. */
  quantity: number;
  /** Its row and letter, such as `12A`. */
  seat?: string;
  bag?: Bag;
}

export const SEAT_ELEMENTS = [
  'seat',
  'empty',
  'bassinet',
  'exit_row',
  'lavatory',
  'galley',
  'closet',
  'stairs',
] as const;

/** A seat, or whatever else takes its space. */
export interface SeatElement {
  type: (typeof SEAT_ELEMENTS)[number];
  /** A seat's row and letter. It can occur twice in a map. */
  designator?: string;
  name?: string;
  /** Conditions in the airline's words, such as "adults only". */
  disclosures: string[];
  /** The extras that sell this seat, at most one for each traveller. Empty if it cannot be had. */
  extraIds: string[];
}

export interface SeatRow {
  /** From left to right, with an aisle between each two. */
  sections: { elements: SeatElement[] }[];
  overWing: boolean;
}

export interface SeatMap {
  segment: SegmentIndex;
  /** From front to back. Deck 0 is the main one. */
  cabins: { cabin?: Cabin; deck: number; rows: SeatRow[] }[];
}

/** What is on sale with an offer now. */
export interface OfferExtras {
  /** The offer's present cost. Extras in another currency are left out. */
  offerTotal: Money;
  /** Every bag, and every seat once for each traveller. A seat that is in no map is left out. */
  extras: Extra[];
  seatMaps: SeatMap[];
  /** The bags were read, and the seats could not be. */
  seatsUnread?: boolean;
}

export interface ExtraChoice {
  id: string;
  quantity: number;
}

/** A frequent-flyer number. */
export interface LoyaltyAccount {
  /** The IATA code of the airline that runs the programme. */
  airline: string;
  number: string;
}

export const inOrderFlown = (a: SegmentIndex, b: SegmentIndex): number =>
  a.slice - b.slice || a.segment - b.segment;
