import type { Schemas } from '../../../client/index.js';
import type { Cell, Row } from './cabin-layout.js';
import type { Chosen, OnSale } from './choices.js';
import { priceWords } from './words.js';

export type Look = 'free' | 'standard' | 'dearer' | 'chosen' | 'companion' | 'unavailable';

/** What a seat is to the traveller who is choosing. */
export interface SeatState {
  look: Look;
  /** Absent if they cannot have it. */
  offer?: OnSale;
  /** The traveller on this booking who has it instead. */
  holder?: { number: number; name: string };
}

/** Seats in the upper half of a flight's range of prices look different. */
export function bandOf(offers: OnSale[]): (offer: OnSale) => Look {
  const paid = offers.map(({ price }) => Number(price.amount)).filter((amount) => amount > 0);
  const middle = (Math.min(...paid) + Math.max(...paid)) / 2;
  return ({ price }) => {
    if (Number(price.amount) === 0) return 'free';
    return Number(price.amount) > middle ? 'dearer' : 'standard';
  };
}

/** `offers` are this traveller's on this flight. */
export function seatStates(
  offers: OnSale[],
  chosen: Chosen[],
  names: string[],
): (element: Schemas['SeatElement']) => SeatState {
  const byId = new Map(offers.map((offer) => [offer.id, offer]));
  const band = bandOf(offers);
  return (element) => {
    const offer = element.offers.map(({ id }) => byId.get(id)).find(Boolean);
    const taken = chosen.find((one) => element.offers.some(({ id }) => id === one.id));
    if (!taken) return { look: offer ? band(offer) : 'unavailable', offer };
    if (taken.id === offer?.id) return { look: 'chosen', offer };
    const holder = { number: taken.passenger + 1, name: names[taken.passenger] ?? '' };
    return { look: 'companion', holder };
  };
}

/** @example describeSeat(cell, row, state) // ['12A', 'window', '$15.00', 'Adults only'] */
export function describeSeat({ element, position }: Cell, row: Row, state: SeatState): string[] {
  const { offer, holder } = state;
  const standing = holder ? `chosen for ${holder.name}` : 'not available';
  const parts = [
    element.designator ?? 'Seat',
    position,
    row.isByExit && element.name?.toLowerCase() !== 'exit row' && 'exit row',
    row.overWing && 'over the wing',
    element.name,
    offer ? priceWords(offer.price) : standing,
    ...(offer?.disclosures ?? []),
  ];
  return parts.filter((part): part is string => !!part);
}
