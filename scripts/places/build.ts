/** Rebuilds services/flight/places/data: `npx tsx scripts/places/build.ts`. */
import { writeFileSync } from 'node:fs';
import { packagePath } from '../../services/runtime/kernel/package-path.js';
import { knownAirports } from './airports.js';
import { CITIES, MAJOR_AIRPORTS } from './hubs.js';
import { nameLines } from './names.js';
import { readSources } from './sources.js';

const sources = readSources();
const known = knownAirports(sources);
const airports = known.map(({ airport }) => airport);
const byCode = new Map(airports.map((airport) => [airport.code, airport]));
const cities = CITIES.map(({ code, name, airports: members }) => {
  return { code, name, country: byCode.get(members[0] ?? '')?.country, airports: members };
});
const names = nameLines(known, sources);

const named = [...MAJOR_AIRPORTS, ...CITIES.flatMap((city) => city.airports)];
const missing = named.filter((code) => !byCode.has(code));
if (missing.length > 0) throw new Error(`The sources lack ${missing.join(', ')}.`);
const zoneless = airports.filter(({ timeZone }) => timeZone === '').map(({ code }) => code);
if (zoneless.length > 0) throw new Error(`No source has the time zone of ${zoneless.join(', ')}.`);

const rows = (items: unknown[]): string => items.map((item) => JSON.stringify(item)).join(',\n');
writeFileSync(
  packagePath('services/flight/places/data/places.json'),
  `{"cities":[\n${rows(cities)}\n],"airports":[\n${rows(airports)}\n]}\n`,
);
writeFileSync(packagePath('services/flight/places/data/names.tsv'), `${names.join('\n')}\n`);
console.log(
  `Wrote ${airports.length} airports, ${cities.length} cities and ${names.length} names.`,
);
