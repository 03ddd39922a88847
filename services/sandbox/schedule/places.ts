import { readFileSync } from 'node:fs';
import { packagePath } from '../../runtime/kernel/package-path.js';

export interface Airport {
  code: string;
  name: string;
  city: string;
  cityCode: string | null;
  country: string;
  timeZone: string;
  latitude: number;
  longitude: number;
  /** 1 for the world's largest, 3 for regional ones. */
  rank: number;
}

export interface City {
  code: string;
  name: string;
  country: string;
  airports: string[];
}

interface Places {
  airports: Map<string, Airport>;
  cities: Map<string, City>;
}

/** Newer than Jetway's table, so only the supplier's suggestions find it. */
const NEW_AIRPORT: Airport = {
  code: 'WSI',
  name: 'Western Sydney International Airport',
  city: 'Sydney',
  cityCode: null,
  country: 'AU',
  timeZone: 'Australia/Sydney',
  latitude: -33.888,
  longitude: 150.715,
  rank: 2,
};

let loaded: Places | undefined;

/** Read on first use, to keep it out of start-up. */
export function places(): Places {
  if (loaded) return loaded;
  const text = readFileSync(packagePath('services/flight/places/data/places.json'), 'utf8');
  const { airports, cities } = JSON.parse(text) as { airports: Airport[]; cities: City[] };
  return (loaded = {
    airports: new Map([...airports, NEW_AIRPORT].map((airport) => [airport.code, airport])),
    cities: new Map(cities.map((city) => [city.code, city])),
  });
}

/** The airports that a code stands for; none if it is unknown. An airport wins over its city. */
export function airportsAt(code: string): Airport[] {
  const { airports, cities } = places();
  const codes = airports.has(code) ? [code] : (cities.get(code)?.airports ?? []);
  return codes.flatMap((each) => airports.get(each) ?? []);
}

const EARTH_RADIUS_KM = 6371;
const radians = (degrees: number): number => (degrees * Math.PI) / 180;

export function distanceKm(a: Airport, b: Airport): number {
  const north = Math.sin(radians(b.latitude - a.latitude) / 2) ** 2;
  const east = Math.sin(radians(b.longitude - a.longitude) / 2) ** 2;
  const chord = north + Math.cos(radians(a.latitude)) * Math.cos(radians(b.latitude)) * east;
  return 2 * EARTH_RADIUS_KM * Math.asin(Math.min(1, Math.sqrt(chord)));
}
