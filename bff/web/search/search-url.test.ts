import fc from 'fast-check';
import { expect, test } from 'vitest';
import { readFilters } from './filter-url.js';
import { describeSearch, readSearch, writeSearch } from './search-url.js';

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
