import fc from 'fast-check';
import { expect, test } from 'vitest';
import { explainField } from './explain-fields.js';
import { changed, clearing, readFilters } from './filter-url.js';
import { nearbyDay } from './nearby-days.js';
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
    'sort=odd&maxStops=-1&maxPrice=abc&time=noon&hours=0&from=heathrow&time2=night&chosen=a&airlines=EK,,6E',
  );
  expect(readFilters(params, 1)).toEqual({
    sort: 'best',
    leg: 0,
    chosen: [],
    airlines: ['EK', '6E'],
  });
});

test('each leg has filters of its own, and clearing them keeps the search and the chosen legs', () => {
  const params = new URLSearchParams('date=x&chosen=a&time2=night&hours=5&to3=LHR,LGW&bag=1');
  expect(readFilters(params, 3)).toMatchObject({
    leg: 1,
    checkedBag: true,
    departs: ['', '22:00-04:59', ''],
    maxMinutes: ['300', '', ''],
    destinations: ['', '', 'LHR,LGW'],
  });
  expect(changed(params, clearing(params)).toString()).toBe('date=x&chosen=a');
});

test.each([
  [0, -1, undefined],
  [0, 1, { date: '2027-03-01', returnDate: '2027-03-01' }],
  [1, -1, { date: '2027-02-28', returnDate: '2027-02-28' }],
  [1, -2, undefined],
  [1, 1, { date: '2027-02-28', returnDate: '2027-03-02' }],
])('leg %i moves by %i days only if it stays in order, and not in the past', (leg, days, moved) => {
  const search = { date: '2027-02-28', returnDate: '2027-03-01' };
  expect(nearbyDay(search, leg, days, '2027-02-28')?.search).toEqual(moved);
});
