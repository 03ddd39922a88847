import { readFileSync } from 'node:fs';
import { packagePath } from '../../runtime/kernel/package-path.js';
import type { TimeZoneOf } from '../model/criteria.js';
import { NameList } from './name-list.js';
import { PlaceIndex } from './place-index.js';
import type { PlaceTable } from './place-table.js';
import { rankPlaces, type TableMatches } from './rank-places.js';

const read = (file: string): string =>
  readFileSync(packagePath(`services/flight/places/data/${file}`), 'utf8');

// Each is read on first use, to keep the start quick. A search for flights needs no names.
let index: PlaceIndex | undefined;
let names: NameList | undefined;

const places = (): PlaceIndex =>
  (index ??= new PlaceIndex(JSON.parse(read('places.json')) as PlaceTable));

export const findPlaces = (query: string): TableMatches =>
  rankPlaces(query, places(), (names ??= new NameList(read('names.tsv'))));

/** Whether a code stands for all the airports of a city. */
export const isCityCode = (code: string): boolean =>
  !!places().city(code) && !places().airport(code);

export const timeZoneOf: TimeZoneOf = (code) =>
  code.length === 3 ? places().airportsAt(code)[0]?.timeZone : undefined;

/** The code of an airport's city, if that has several airports. */
export const cityOf = (airport: string): string | undefined =>
  places().airport(airport)?.cityCode ?? undefined;

export const countryOf = (airport: string): string | undefined =>
  places().airport(airport)?.country;
