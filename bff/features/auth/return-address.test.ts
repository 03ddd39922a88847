import fc from 'fast-check';
import { expect, it } from 'vitest';
import { returnAddress } from './return-address.js';

const SITE = 'https://jetway.example';

it('keeps a path on the site, with its query and fragment', () => {
  expect(returnAddress(SITE, '/trips?page=2#top')).toBe(`${SITE}/trips?page=2#top`);
});

it.each([
  '//other.example',
  '/\\other.example',
  '/\t/other.example',
  `${SITE}.other.example/`,
  `${SITE}@other.example/`,
  `blob:${SITE}/1`,
  'javascript:void(0)',
  'https://',
])('goes home for %j', (asked) => {
  expect(returnAddress(SITE, asked)).toBe(`${SITE}/`);
});

it('never leaves the origin', () => {
  const unit = fc.constantFrom(
    '/',
    '\\',
    '.',
    '..',
    '@',
    ':',
    '\t',
    '%2f',
    'https:',
    'other.example',
  );
  fc.assert(
    fc.property(
      fc.string({ unit }),
      (asked) => new URL(returnAddress(SITE, asked)).origin === SITE,
    ),
    { seed: 1, numRuns: 1000 },
  );
});
