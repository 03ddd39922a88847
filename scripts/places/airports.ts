/** Which airports the table has, and what each source knows of them. */
import type { Airport } from '../../services/flight/places/place-table.js';
import { keyOf } from '../../services/flight/places/words.js';
import { CITIES, MAJOR_AIRPORTS } from './hubs.js';
import { kmBetween, nearbyAmong } from './nearby.js';
import type {
  ClassifiedAirport,
  DescribedAirport,
  ListedAirport,
  OlderAirport,
  Point,
  Sources,
  Town,
} from './sources.js';

interface Records {
  listed: ListedAirport;
  older?: OlderAirport;
  described?: DescribedAirport;
  classified?: ClassifiedAirport;
  /** A source says that it has no scheduled flights, or the newest list lacks it. */
  isDoubtful: boolean;
}

export interface KnownAirport extends Records {
  airport: Airport;
  /** The usual name is first. */
  cityNames: string[];
  /** The towns that those names stand for. */
  towns: Town[];
  nearestTown?: Town;
}

/** Sources that put a code further apart than this mean different airports. */
const SAME_PLACE_KM = 30;
const SAME_FIELD_KM = 3;
const CITY_KM = 100;
const TYPE_SIZES: Record<string, number> = {
  large_airport: 4,
  medium_airport: 2,
  small_airport: 1,
};

function asListed(older: OlderAirport): ListedAirport {
  return {
    code: older.iata_code,
    ident: older.ident,
    name: older.name,
    type: older.type,
    city: older.municipality,
    country: older.iso_country,
    region: older.iso_region,
    latitude: Number(older.latitude_deg),
    longitude: Number(older.longitude_deg),
    longRunways: 0,
  };
}

function* scheduledAirports(sources: Sources): Generator<Records> {
  const olderByCode = new Map(sources.older.map((each) => [each.iata_code, each]));
  const olderByIdent = new Map(sources.older.map((each) => [each.ident, each]));
  const classifiedByCode = new Map(sources.classified.map((each) => [each.iata, each]));
  const listedCodes = new Set(sources.listed.map(({ code }) => code));
  const listedNear = nearbyAmong(sources.listed);

  function recordsOf(listed: ListedAirport): Records {
    const ifHere = <Record extends Point>(record: Record | undefined): Record | undefined =>
      record && kmBetween(listed, record) < SAME_PLACE_KM ? record : undefined;
    const older = [olderByIdent.get(listed.ident), olderByCode.get(listed.code)].find(
      (each) => each && ifHere(asListed(each)),
    );
    const classified = ifHere(classifiedByCode.get(listed.code));
    const isDoubtful =
      older?.scheduled_service === 'no' || classified?.scheduled_service === 'FALSE';
    const described = ifHere(sources.described[listed.code]);
    return { listed, older, classified, described, isDoubtful };
  }

  for (const records of sources.listed.map(recordsOf)) {
    const { listed, older, described } = records;
    // This source misplaces some airports, so a third may vouch for the code.
    const classified = described ? classifiedByCode.get(listed.code) : records.classified;
    const isNew = listed.type === 'large_airport' && !older;
    const isServed = older?.scheduled_service === 'yes' || classified?.scheduled_service === 'TRUE';
    const isOfCity = CITIES.some(({ airports }) => airports.includes(listed.code));
    if (isNew || isServed || isOfCity) yield records;
  }

  for (const { iata: code, scheduled_service, type } of classifiedByCode.values()) {
    const [older, described] = [olderByCode.get(code), sources.described[code]];
    if (listedCodes.has(code) || scheduled_service !== 'TRUE' || !described) continue;
    const [here] = listedNear(described, SAME_FIELD_KM);
    // The newest list has gaps. And a large airport may have a code that is newer than that list.
    if (!here && older?.scheduled_service === 'yes') {
      yield { ...recordsOf(asListed(older)), isDoubtful: true };
    } else if (!here && !older && described.name.endsWith(' Airport')) {
      const listed = { ...described, code, ident: code, type: '', region: null, longRunways: 0 };
      yield { listed, described, isDoubtful: true };
    } else if (!older && here?.type === type && type === 'large_airport') {
      yield recordsOf({ ...here, code });
    }
  }
}

function sizeOf({ listed, older, classified, isDoubtful }: Records, town?: Town): number {
  const points = [
    TYPE_SIZES[listed.type] ?? 0,
    older?.type === 'large_airport' ? 1 : 0,
    classified?.type === 'large_airport' ? 0.5 : 0,
    MAJOR_AIRPORTS.includes(listed.code) ? 2 : 0,
    Math.min(listed.longRunways, 4) * 0.2,
    Math.max(0, Math.log10(town?.population ?? 0) - 4) * 0.6,
    town?.isCapital ? 0.3 : 0,
    isDoubtful ? -2 : 0,
  ];
  return Number(points.reduce((sum, each) => sum + each).toFixed(1));
}

function rankOf({ listed, classified }: Records): number {
  if (MAJOR_AIRPORTS.includes(listed.code)) return 1;
  return (classified ?? listed).type === 'large_airport' ? 2 : 3;
}

/** "Bâle / Mulhouse" and "Phnom Penh (Pou Senchey)" are two names each. */
export const namesIn = (text: string | null | undefined): string[] =>
  (text ?? '')
    .split(/[/(),;]/)
    .map((name) => name.trim())
    .filter((name) => name !== '');

/** Here many towns share a name, and people tell them apart by the state's letters. */
const NAMES_STATES = ['US', 'CA', 'AU'];

export function knownAirports(sources: Sources): KnownAirport[] {
  const townsNear = nearbyAmong(sources.towns);
  const keys = new Map<Town, Set<string>>();
  function isCalled(town: Town, key: string): boolean {
    if (!keys.has(town)) keys.set(town, new Set([town.name, ...town.otherNames].map(keyOf)));
    return keys.get(town)?.has(key) ?? false;
  }

  return [...scheduledAirports(sources)]
    .map((records): KnownAirport => {
      const { listed, older, described, classified } = records;
      const { code } = listed;
      const group = CITIES.find(({ airports }) => airports.includes(code));
      const around = townsNear(listed, CITY_KM);
      const nearestTown = around.find(({ country }) => country === listed.country);
      const city = group?.name ?? described?.city ?? namesIn(listed.city)[0] ?? nearestTown?.name;
      const cityNames = [city, described?.city, listed.city, older?.municipality].flatMap(namesIn);
      const largestFirst = around.toSorted((a, b) => b.population - a.population);
      const towns = [...new Set(cityNames.map(keyOf))].flatMap(
        (key) => largestFirst.find((town) => isCalled(town, key)) ?? [],
      );
      const mainTown = largestFirst.find(
        (town) =>
          town === towns[0] || (towns.includes(town) && kmBetween(town, listed) < SAME_PLACE_KM),
      );
      const timeZone =
        (described && sources.zones[code]) ?? nearestTown?.timeZone ?? classified?.time;
      const { name, country, latitude, longitude } = described ?? listed;
      const state = NAMES_STATES.includes(country) ? listed.region?.split('-')[1] : undefined;
      const airport = {
        code,
        name,
        city: city ?? name,
        cityCode: group?.code ?? null,
        country,
        state: state && /^[A-Z]{2,3}$/.test(state) ? state : undefined,
        timeZone: timeZone ?? '',
        latitude: Number(latitude.toFixed(4)),
        longitude: Number(longitude.toFixed(4)),
        rank: rankOf(records),
        size: sizeOf(records, mainTown),
      };
      return { ...records, airport, cityNames, towns: [...new Set(towns)], nearestTown };
    })
    .sort((a, b) => (a.airport.code < b.airport.code ? -1 : 1));
}
