import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { IANAZone } from 'luxon';
import { expect, test } from 'vitest';
import { packagePath } from '../../runtime/kernel/package-path.js';
import { findPlaces, timeZoneOf } from './places.js';
import { keyOf } from './words.js';

const data = (file) => readFileSync(packagePath(`services/flight/places/data/${file}`), 'utf8');
const { airports, cities } = JSON.parse(data('places.json'));
const codesFor = (text) => findPlaces(text).places.map(({ code }) => code);

test.each([
  ['Goa', 'GOI', false],
  ['goa', 'GOI', false],
  ['GOA', 'GOA', false],
  ['bali', 'DPS', true],
  ['Roma', 'ROM', false],
  ['LA', 'LAX', false],
  ['Paris, France', 'PAR', true],
  ['Portland', 'PDX', false],
  ['Portland, OR', 'PDX', true],
  ['Portland, ME', 'PWM', true],
  ['Cincinnati, OH', 'CVG', true],
  ['Paris, Texas', 'PAR', false],
  ['Ft Lauderdale', 'FLL', true],
  ['Londn', 'LON', true],
  ['Lodnon', 'LON', false],
  ['lond', 'LON', false],
  ['Москва', 'MOW', true],
  ['دبي', 'DXB', true],
  ['Bombay', 'BOM', true],
  ['maldives', 'MLE', false],
  ['Sicily', 'PMO', false],
  ['Milos', 'MLO', true],
  ['Lukla', 'LUA', true],
  ['Bishkek', 'BSZ', true],
  ['BSZ', 'BSZ', true],
  ['FRU', 'BSZ', true],
  ['Kyoto', 'ITM', false],
  ['USA', 'USA', false],
])('%s finds %s first, and certain is %s', (text, code, certain) => {
  expect({ code: codesFor(text)[0], certain: findPlaces(text).certain }).toEqual({ code, certain });
});

test('the choices include the other places that a text may mean', () => {
  expect(codesFor('Goa').slice(0, 3)).toEqual(['GOI', 'GOX', 'GOA']);
  expect(codesFor('Sicily')).toEqual(expect.arrayContaining(['PMO', 'CTA', 'TPS']));
  expect(codesFor('London').slice(0, 3)).toEqual(['LON', 'LHR', 'LGW']);
});

test('a code that has moved has its present place', () => {
  expect(findPlaces('BSZ').places[0]).toMatchObject({ city: 'Bishkek', country: 'KG' });
  expect(timeZoneOf('BSZ')).toBe('Asia/Bishkek');
});

test.each([
  ' são  PAULO ',
  'Sa\u0303o\u00a0Paulo',
  'Ｓａｏ Ｐａｕｌｏ',
  '\u200fSao-Paulo.',
  'saopaulo',
])('%j is São Paulo', (text) => {
  expect(findPlaces(text)).toMatchObject({ certain: true, places: { 0: { code: 'SAO' } } });
});

test('a code in capitals finds its own place first', () => {
  const codes = [...airports, ...cities].map(({ code }) => code);
  expect(codes.filter((code) => codesFor(code)[0] !== code)).toEqual([]);
});

test('every airport has a time zone that exists', () => {
  const zones = [...new Set<string>(airports.map(({ timeZone }) => timeZone))];
  expect(zones.filter((zone) => !IANAZone.isValidZone(zone))).toEqual([]);
});

test('the names are sorted, and were made by the present rules', () => {
  const keys = data('names.tsv')
    .trimEnd()
    .split('\n')
    .map((line) => line.split('\t')[0]);
  expect(keys.filter((key, at) => at > 0 && key <= keys[at - 1])).toEqual([]);
  const listed = new Set(keys);
  const names = airports.filter(({ name }) => !/[/(),;]/.test(name)).map(({ name }) => keyOf(name));
  expect(names.filter((key) => key.length <= 40 && !listed.has(key))).toEqual([]);
});

test('any text gets at most ten different places, and none is certain without a place', () => {
  const word = fc.oneof(
    fc.string({ unit: 'binary', maxLength: 6 }),
    fc.constantFrom('san', 'us', 'airport', 'london', 'constructor', '東京', '\t', 's'),
  );
  const property = fc.property(fc.array(word, { maxLength: 12 }), (words) => {
    const { places, certain } = findPlaces(words.join(' '));
    expect(new Set(places.map(({ code }) => code)).size).toBe(places.length);
    expect(places.length).toBeLessThanOrEqual(10);
    expect(certain && places.length === 0).toBe(false);
  });
  fc.assert(property, { seed: 1, numRuns: 200 });
});

test('towns of one name are told apart by their state', () => {
  expect(findPlaces('Portland').places.slice(0, 2)).toMatchObject([
    { state: 'OR' },
    { state: 'ME' },
  ]);
});
