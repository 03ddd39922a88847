import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainField } from './explain-fields.js';
import { readFilters } from './filter-url.js';
import { describeSearch, readSearch, searchName, writeSearch } from './search-url.js';

const code = fc.stringMatching(/^[A-Z]{3}$/);
const day = fc
  .date({ min: new Date('2027-01-01'), max: new Date('2030-01-01'), noInvalidDate: true })
  .map((date) => date.toISOString().slice(0, 10));

test('a search comes back from its address unchanged', () => {
  const searches = fc.record({
    origin: code,
    destination: code,
    date: day,
    returnDate: fc.option(day, { nil: undefined }),
    pax: fc.integer({ min: 1, max: 9 }),
    childAges: fc.array(fc.nat(17), { maxLength: 8 }),
    cabinClass: fc.constantFrom('ECONOMY', 'PREMIUM_ECONOMY', 'BUSINESS', 'FIRST'),
  });
  const holds = fc.property(searches, (search) => {
    expect(readSearch(new URLSearchParams(writeSearch(search)))).toEqual(search);
  });
  fc.assert(holds, { seed: 1 });
});

test('a multi-city search comes back from its address unchanged', () => {
  const legs = fc.array(fc.record({ origin: code, destination: code, date: day }), {
    minLength: 1,
    maxLength: 6,
  });
  const holds = fc.property(legs, (slices) => {
    const search = { slices, pax: 1, childAges: [], cabinClass: 'ECONOMY' };
    expect(readSearch(new URLSearchParams(writeSearch(search)))).toEqual(search);
  });
  fc.assert(holds, { seed: 1 });
});

test.each([
  ['origin=BOM&destination=DXB&returnDate=2027-01-02', 'BOM to DXB'],
  [
    'slices=bom-dxb-2027-01-01,DXB-LHR-2027-01-02,CDG-BOM-2027-01-03',
    'BOM to DXB to LHR, CDG to BOM',
  ],
  ['slices=BOM', 'Flights'],
])('%s is called %s', (query, name) => {
  expect(searchName(readSearch(new URLSearchParams(query)))).toBe(name);
});

test.each([
  ['date', 'Must be 2026-12-21 or later.', /^The departure date must be .*21.* or later\.$/],
  [
    'slices[2].origin',
    'Nobody knows it.',
    /^The place to fly from for flight 3: Nobody knows it\.$/,
  ],
  ['childAges[1]', 'Must be at most 17.', /^The age of child 2 must be at most 17\.$/],
])('what is wrong with %s is a sentence that names it', (path, message, sentence) => {
  expect(explainField({ path, message })).toMatch(sentence);
});

test('a mistyped address can still be described, and is never read as a usual search', () => {
  const search = readSearch(new URLSearchParams('origin=+bom&date=soon&childAges=x'));
  expect(search).toMatchObject({ origin: 'BOM', date: 'soon', childAges: [NaN] });
  expect(describeSearch(search)).toBe('soon · 2 travellers · Economy');
});

test('a filter that makes no sense is left out', () => {
  const params = new URLSearchParams(
    'sort=best&maxStops=-1&maxPrice=abc&time=noon&airlines=EK,,6E',
  );
  expect(readFilters(params)).toEqual({ airlines: ['EK', '6E'] });
});
