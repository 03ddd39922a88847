import fc from 'fast-check';
import { expect, test } from 'vitest';
import { formatAmount, parseMoney } from './money.js';

test.each([
  ['45000.00', 'JPY', 45000],
  ['19.99', 'USD', 1999],
  [' 19.9 ', 'usd', 1990],
  ['70', 'GBP', 7000],
  ['5000', 'ISK', 5000],
  ['12.340', 'KWD', 12340],
])('%s %s is %i minor units', (amount, currency, minorUnits) => {
  expect(parseMoney(amount, currency)).toEqual({ minorUnits, currency: currency.toUpperCase() });
});

test.each([
  ['45000.50', 'JPY'],
  ['19.999', 'USD'],
  ['-1.00', 'USD'],
  ['1e3', 'USD'],
  ['1,000.00', 'USD'],
  ['', 'USD'],
  ['1.00', 'US'],
  ['99999999999999999', 'USD'],
])('%s %s is not an exact amount', (amount, currency) => {
  expect(parseMoney(amount, currency)).toBeUndefined();
});

test('formatting and parsing lose nothing', () => {
  const money = fc.record({
    minorUnits: fc.maxSafeNat(),
    currency: fc.constantFrom('USD', 'JPY', 'KWD', 'HUF'),
  });
  fc.assert(
    fc.property(money, (value) => {
      expect(parseMoney(formatAmount(value), value.currency)).toEqual(value);
    }),
    { seed: 1 },
  );
});
