/** Every name that finds an airport, as the lines of names.tsv. */
import { NAME_KINDS, type NameKind } from '../../services/flight/places/name-list.js';
import { keyOf, wordsOf } from '../../services/flight/places/words.js';
import { type KnownAirport, namesIn } from './airports.js';
import { kmBetween, nearbyAmong } from './nearby.js';
import type { Sources, Town } from './sources.js';

type Entry = [kind: NameKind, name: string, code: string];

const MAX_KEY_LENGTH = 40;
const INITIALS_FROM_POPULATION = 500_000;
/** A town without an airport is listed if it is large, or known by many names. */
const NOTABLE = { population: 300_000, names: 35, km: 100, airportSize: 4 };
const KIND_OF_AREA =
  /\b(autonom\w+|provinc\w+|provinz|r[eé]gion\w*|state|oblast|krai|prefecture|governorate|county|district|department|municipality|community|territory|division|parish|canton|voivodeship)\b( (of|de|del|di)\b)?|(?<=..)[省州县県岛島]$/giu;

/** GeoNames adds machine transliterations in lower case, such as "mwskw", and codes in capitals. */
const isRealName = (name: string): boolean => !/^[a-z]|^[A-Z]{3}$/.test(name);

const namesOfTown = (town: Town): string[] => [town.name, ...town.otherNames.filter(isRealName)];

function initialsOf(name: string): string[] {
  const words = wordsOf(name);
  return words.length > 1 ? [words.map((word) => word[0]).join('')] : [];
}

/** Each word, and each pair of neighbours. */
function piecesOf(name: string): string[] {
  const words = wordsOf(name);
  const pairs = words.slice(1).map((word, index) => `${words[index] ?? ''} ${word}`);
  return [...words.filter((word) => word.length > 2 && word !== 'city'), ...pairs];
}

function* airportEntries(known: KnownAirport): Generator<Entry> {
  const { airport, listed, older, classified, cityNames, towns } = known;
  const entries = (kind: NameKind, names: string[]): Entry[] =>
    names.map((name) => [kind, name, airport.code]);
  const cityWords = new Set(cityNames.flatMap(wordsOf));
  const cityKeys = new Set([...cityNames, ...towns.flatMap(namesOfTown)].map(keyOf));
  const own = [airport.name, listed.name, older?.name, classified?.airport].flatMap(namesIn);
  const ownKeys = new Set(own.map(keyOf));
  const withoutCity = own.map((name) => wordsOf(name).filter((word) => !cityWords.has(word)));
  // Keywords of three capitals are mostly the codes of neighbours.
  const keywords = namesIn(older?.keywords).filter((keyword) => !/^\w{1,3}$/.test(keyword));
  const codes = [classified?.icao ?? '', older?.iata_code ?? ''];

  yield* entries('city', cityNames.slice(0, 1));
  yield* entries('alias', [...cityNames, ...towns.flatMap(namesOfTown)]);
  yield* entries(
    'airport',
    [
      ...withoutCity.map((words) => words.join(' ')).filter((name) => !/^[a-z]{1,3}$/.test(name)),
      ...keywords,
    ]
      .filter((name) => !cityKeys.has(keyOf(name)))
      .concat(
        [...ownKeys],
        codes.filter((code) => code !== airport.code),
      ),
  );
  yield* entries('word', [...own, ...cityNames].flatMap(piecesOf));
  yield* entries(
    'word',
    keywords.flatMap(wordsOf).filter((word) => word.length > 3),
  );
  // The longer forms of a city's name end in its island or region: "Palma de Majorca".
  const longer = towns
    .flatMap(namesOfTown)
    .filter((name) => name.startsWith(`${airport.city} `) && / \p{Lu}\S+$/u.test(name));
  yield* entries(
    'word',
    longer.flatMap((name) => piecesOf(wordsOf(name).at(-1) ?? '')),
  );
  if ((towns[0]?.population ?? 0) >= INITIALS_FROM_POPULATION) {
    yield* entries('initials', initialsOf(airport.city));
  }
}

function* regionEntries(airports: KnownAirport[], sources: Sources): Generator<Entry> {
  const areas = new Map(
    [...sources.regions, ...sources.divisions].map((each) => [each.code, each]),
  );
  for (const { airport, listed, towns, nearestTown: town } of airports) {
    const { code, country } = airport;
    const region = areas.get(listed.region ?? '');
    const localCode = listed.region?.split('-')[1] ?? '';
    // An airport may lie outside its city's region, as Cincinnati's does.
    const townRegions = [town, towns[0]].flatMap((each) => each?.region ?? []);
    const translated = (sources.translatedRegions[country]?.regions ?? []).filter(
      ({ iso, admin }) => iso === localCode || townRegions.includes(`${country}.${admin}`),
    );
    const names = [
      ...[
        region?.name,
        region?.keywords,
        ...townRegions.map((each) => areas.get(each)?.name),
      ].flatMap(namesIn),
      ...translated.flatMap((each) => Object.values(each.names).flatMap(namesIn)),
    ].filter((name) => !/[Aa]irports|unassigned|^[A-Z\d]{1,3}$/.test(name));
    for (const name of names) {
      yield ['region', name, code];
      yield ['region', name.replace(KIND_OF_AREA, ''), code];
    }
    // Many islands are districts. So are many towns' surroundings, so it counts for less.
    for (const name of namesIn(areas.get(town?.district ?? '')?.name)) {
      yield ['word', name.replace(KIND_OF_AREA, ''), code];
    }
    for (const each of [localCode, ...townRegions.map((region) => region.slice(3))]) {
      if (/^[A-Z]{2,3}$/.test(each)) yield ['abbreviation', each, code];
    }
  }
}

function* countryEntries(airports: KnownAirport[], sources: Sources): Generator<Entry> {
  const served = new Set(airports.map(({ airport }) => airport.country));
  for (const { cca2: code, cca3, name, altSpellings, translations } of sources.countries) {
    if (!served.has(code)) continue;
    const keywords = sources.countryKeywords.find((each) => each.code === code)?.keywords;
    const names = [
      name.common,
      name.official,
      ...altSpellings.filter((each) => each !== code),
      ...[name.native, translations]
        .flatMap(Object.values<{ common: string }>)
        .map((each) => each.common),
      ...namesIn(keywords).filter((each) => !/airports/i.test(each)),
    ];
    // Basel's airport is in France.
    const abroad = airports
      .filter(({ airport, towns }) => airport.country !== code && towns[0]?.country === code)
      .map(({ airport }) => airport.code);
    for (const meant of [code, ...abroad]) {
      for (const each of names) yield ['country', each, meant];
      for (const each of [code, cca3]) yield ['abbreviation', each, meant];
    }
  }
}

function* nearbyEntries(airports: KnownAirport[], { towns }: Sources): Generator<Entry> {
  const served = new Set(airports.flatMap((each) => (each.isDoubtful ? [] : each.towns)));
  const airportsNear = nearbyAmong(
    airports.map(({ airport }) => airport).filter(({ size }) => size >= NOTABLE.airportSize),
  );
  for (const town of towns) {
    const names = namesOfTown(town);
    const isNotable = town.population >= NOTABLE.population || names.length >= NOTABLE.names;
    if (served.has(town) || town.isSuburb || !(isNotable || town.isCapital)) continue;
    const around = airportsNear(town, NOTABLE.km);
    const atHome = around.filter(({ country }) => country === town.country);
    const choices = atHome.length > 0 ? atHome : around;
    const nearestKm = choices[0] ? kmBetween(town, choices[0]) : 0;
    // Only a large town keeps its other names, which would otherwise double the file.
    const kept = town.population >= NOTABLE.population ? names : [town.name];
    for (const airport of choices.filter((each) => kmBetween(town, each) < nearestKm + 20)) {
      for (const name of kept) yield ['nearby', name, airport.code];
    }
  }
}

export function nameLines(airports: KnownAirport[], sources: Sources): string[] {
  const letters = new Map(Object.entries(NAME_KINDS).map(([letter, kind]) => [kind, letter]));
  /** For each key, the kind that it has for each code. The first kind counts. */
  const names = new Map<string, Map<string, NameKind>>();
  const entries = [
    ...airports.flatMap((each) => [...airportEntries(each)]),
    ...regionEntries(airports, sources),
    ...countryEntries(airports, sources),
    ...nearbyEntries(airports, sources),
  ].sort(([a], [b]) => [...letters.keys()].indexOf(a) - [...letters.keys()].indexOf(b));
  for (const [kind, name, code] of entries) {
    const key = keyOf(name);
    if (key.length < 2 || key.length > MAX_KEY_LENGTH) continue;
    const kinds = names.get(key) ?? new Map<string, NameKind>();
    if (!kinds.has(code)) names.set(key, kinds.set(code, kind));
  }
  return [...names.keys()].sort().map((key) => {
    const codes = new Map<NameKind, string[]>();
    for (const [code, kind] of names.get(key) ?? [])
      codes.set(kind, [...(codes.get(kind) ?? []), code]);
    const meanings = [...codes].map(([kind, each]) => `${letters.get(kind) ?? ''}${each.join()}`);
    return [key, ...meanings].join('\t');
  });
}
