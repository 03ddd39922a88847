import { type Fit, isFullName, matchText, pointsOf } from './match-text.js';
import type { NameList } from './name-list.js';
import type { PlaceIndex } from './place-index.js';
import type { Airport, Place } from './place-table.js';
import { wordsOf } from './words.js';

export interface Matches {
  /** Best first. */
  places: Place[];
  /** The first may be searched without asking. */
  certain: boolean;
}

export interface TableMatches extends Matches {
  /** Some place has the text as its name or code, or as the start of its name. */
  isKnown: boolean;
}

interface Candidate {
  place: Place;
  /** For a city, its main airport. */
  airport: Airport;
  fit: Fit;
  score: number;
}

export const MAX_PLACES = 10;
/** A place this far behind the first is not worth showing. */
const MAX_LAG = 10;
/** How far the first must lead to be certain: a place elsewhere, and another airport of its city. */
const LEADS = { elsewhere: 3.5, sameCity: 2 };
/** A smaller airport may have no scheduled flights. */
const MIN_CERTAIN_SIZE = 1;
const NEVER_CERTAIN: Fit['kind'][] = ['nearby', 'initials', 'abbreviation'];

const placeOf = ({ code, name, city, country, state }: Airport): Place => ({
  code,
  isCity: false,
  name,
  city,
  country,
  state,
});

/** A city's airports that fit equally well come together: all of them first, then each in order. */
function candidatesOf(fits: Map<Airport, Fit>, index: PlaceIndex): Candidate[] {
  let best = 0;
  for (const [{ size }, fit] of fits) best = Math.max(best, size + pointsOf(fit));
  const close = [...fits].filter(
    ([{ size, cityCode }, fit]) =>
      cityCode !== null || fit.kind === 'code' || size + pointsOf(fit) >= best - MAX_LAG,
  );
  return close.flatMap(([airport, fit]): Candidate[] => {
    const points = pointsOf(fit);
    const city = index.city(airport.cityCode ?? '');
    const equals = (city?.airports ?? [])
      .flatMap((code) => index.airport(code) ?? [])
      .filter((each) => {
        const its = fits.get(each);
        return its && pointsOf(its) === points;
      });
    const position = Math.max(0, equals.indexOf(airport));
    const score =
      points + Math.max(airport.size, ...equals.map(({ size }) => size)) - position / 100;
    const own = { place: placeOf(airport), airport, fit, score };
    // Where a city has the code of one of its airports, the airport stands for both.
    if (!city || position > 0 || equals.length < 2 || index.airport(city.code)) return [own];
    const { code, name, country } = city;
    const place = { code, isCity: true, name, city: name, country };
    return [{ ...own, place, score: score + 0.01 }, own];
  });
}

/** Whether the traveller may well mean the other place. */
function isRival(first: Candidate, other: Candidate): boolean {
  const [a, b] = [first.airport, other.airport];
  const lead = first.score - other.score;
  // The first stands for its whole city.
  if (a.cityCode !== null && a.cityCode === b.cityCode && lead < 0.1) return false;
  if (!isFullName(first.fit) || !isFullName(other.fit)) return lead < LEADS.elsewhere;
  const [kind, otherKind] = [first.fit.kind, other.fit.kind];
  // A country or a region with several airports is a question, however large the first.
  if (kind === otherKind && (kind === 'country' || kind === 'region')) return true;
  // Roma is Rome in Italian, but it is also what a town in Australia is called.
  if (otherKind === 'city' && kind === 'alias') return true;
  const isSameCity = a.city === b.city && a.country === b.country;
  return (
    Math.min(lead, a.size - b.size + (kind === otherKind ? 0 : 1)) <
    (isSameCity ? LEADS.sameCity : LEADS.elsewhere)
  );
}

function isCertain(first: Candidate, others: Candidate[]): boolean {
  const { kind, reading } = first.fit;
  if (reading !== 'whole' || NEVER_CERTAIN.includes(kind)) return false;
  if (first.airport.size < MIN_CERTAIN_SIZE && kind !== 'code') return false;
  return !others.some((other) => isRival(first, other));
}

/** Scores each airport by how well the text fits it and how large it is. */
export function rankPlaces(typed: string, index: PlaceIndex, names: NameList): TableMatches {
  const words = wordsOf(typed);
  const fits = matchText(words, index, names);
  const ranked = candidatesOf(fits, index).sort((a, b) => b.score - a.score);

  const code = words.join(' ').toUpperCase();
  const inCapitals = typed.normalize('NFKC').includes(code);
  const coded = ranked.find(({ place }) => place.code === code);
  // A code goes before every guess. In capitals it also goes before a name: GOA is Genoa.
  const before = ranked.filter(
    (each) => !coded || (!inCapitals && isFullName(each.fit) && each.score > coded.score),
  );
  const [first, ...others] = new Set([...before, ...(coded ? [coded] : []), ...ranked]);
  if (!first) return { places: [], certain: false, isKnown: false };

  const isLargeNamesake = ({ fit, airport }: Candidate): boolean =>
    isFullName(fit) && fit.kind !== 'alias' && airport.size > first.airport.size - 1;
  const rivals = coded && inCapitals ? others.filter(isLargeNamesake) : others;
  return {
    places: [first, ...others].slice(0, MAX_PLACES).map(({ place }) => place),
    // Two Latin letters stand for too much: LA is also Louisiana and Laos.
    certain: !/^[a-z]{1,2}$/.test(words.join('')) && isCertain(first, rivals),
    isKnown: ranked.some(({ fit }) => fit.reading === 'whole' || fit.reading === 'begun'),
  };
}
