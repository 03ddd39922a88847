import { tidy } from '../../runtime/kernel/tidy.js';
import type { Place } from './place-table.js';
import { findPlaces } from './places.js';
import { type Matches, MAX_PLACES } from './rank-places.js';
import type { SupplierPlaces } from './supplier-places.js';
import { wordsOf } from './words.js';

export type PlaceList = Matches & { incomplete: boolean };

const MAX_QUERY_LENGTH = 100;
const MIN_ASKED_LENGTH = 3;

function fits({ code, name, city }: Place, words: string[]): boolean {
  const own = wordsOf(`${code} ${name} ${city}`);
  return words.every((word) => own.some((each) => each.startsWith(word)));
}

/** The table's matches. Where it can only guess, the suppliers are asked too. */
export async function listPlaces(query: string, suppliers: SupplierPlaces): Promise<PlaceList> {
  const text = tidy(query.slice(0, MAX_QUERY_LENGTH).normalize('NFKC'));
  const words = wordsOf(text);
  const { places, certain, isKnown } = findPlaces(text);
  const isOtherCode = /^[A-Z]{3}$/.test(text) && !certain && places[0]?.code !== text;
  if ((isKnown && !isOtherCode) || words.join('').length < MIN_ASKED_LENGTH) {
    return { places, certain, incomplete: false };
  }

  const { places: suggested, incomplete } = await suppliers.suggest(text.toLowerCase());
  const coded = suggested.filter(({ code }) => code === text.toUpperCase());
  const fitting = suggested.filter((place) => fits(place, words));
  const merged = [...coded, ...fitting, ...places, ...suggested].filter(
    (place, at, all) => all.findIndex(({ code }) => code === place.code) === at,
  );
  return { places: merged.slice(0, MAX_PLACES), certain: coded.length > 0, incomplete };
}
