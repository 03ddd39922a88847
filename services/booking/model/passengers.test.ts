import fc from 'fast-check';
import { DateTime } from 'luxon';
import { describe, expect, test } from 'vitest';
import { cleanContact } from './contact.js';
import { FieldChecks } from './field-checks.js';
import { cleanName } from './name.js';
import { ageOn, assignSlots } from './party.js';
import { cleanPassengers, maskNumbers } from './passengers.js';

const person = (bornOn, givenName = bornOn) => ({
  title: 'mr',
  gender: 'm',
  givenName,
  familyName: 'Lee',
  bornOn,
});
const segments = [
  {
    flightNo: 'EK1',
    departsAt: '2027-03-15T23:00:00+04:00',
    arrivesAt: '2027-03-16T03:00:00+05:30',
  },
];
const tripFor = (...ages) => ({
  passportRequired: false,
  flight: { slices: [{ segments }] },
  places: ages.map((age, index) => ({
    id: `pas_${index}`,
    age,
    type: age === undefined ? 'ADULT' : age < 2 ? 'INFANT' : 'CHILD',
  })),
});

function checked(clean) {
  const checks = new FieldChecks();
  const value = clean(checks);
  checks.throwIfRefused();
  return value;
}

describe('names', () => {
  test.each([
    ['Søren', 'Søren'],
    ['Jose\u0301', 'José'],
    ['O’Brien', "O'Brien"],
    [' Anne\u2011Marie \u00a0 Lou\u200b', 'Anne-Marie Lou'],
    ['Ｋｅｎ', 'Ken'],
    ['O', 'O'],
    ['Testwell Jr.', 'Testwell Jr'],
    ['Testwell, Jr.', 'Testwell Jr'],
    ['J.R. St.John', 'J R St John'],
    ['J.-P.', 'J-P'],
    ['Gri\uFB03n', 'Griffin'],
    ['A\uFE0Fme\u034Fli\u3164a\u2800\u0000\u0085', 'Amelia'],
  ])('%j is %j', (typed, clean) => expect(cleanName(typed)).toBe(clean));

  test.each(['Nguyễn', 'Ærø', '李', 'Earhart, Amelia', '<b>Al</b>', 'Ĳs'])(
    '%s is refused, asking for the passport’s spelling',
    (typed) => expect(cleanName(typed).problem).toMatch(/Latin spelling .* passport/),
  );

  test('a title is not taken for part of a name', () =>
    expect(cleanName('Dr. Amelia').problem).toContain('title'));

  test('both together may have 40 characters, and the longer is named', () => {
    const clean = (givenName, familyName) => () =>
      checked((checks) =>
        cleanPassengers([{ ...person('1990-01-01'), givenName, familyName }], checks),
      );
    expect(clean('Ana', 'Fernandez de la Torre Ruiz')).not.toThrow();
    expect(clean('a'.repeat(20), 'b'.repeat(20))).not.toThrow();
    expect(clean('Ana', 'b'.repeat(38))).toThrow(/^passengers\[0\]\.familyName: .* 40 /);
    expect(clean('a'.repeat(38), 'Lee')).toThrow(/^passengers\[0\]\.givenName: .* 40 /);
  });

  test('an empty name is told the way through', () =>
    expect(cleanName(' ').problem).toContain('FNU'));

  test('cleaning keeps every letter, whatever the Unicode form', () => {
    const names = fc.string({ unit: fc.constantFrom(..."abZéøŁñ '-"), maxLength: 20 });
    const property = fc.property(
      names.filter((name) => /\p{L}/u.test(name)),
      (name) => {
        expect(cleanName(name.normalize('NFD'))).toBe(name.replace(/ +/g, ' ').trim());
      },
    );
    fc.assert(property, { seed: 1 });
  });

  test('two travellers cannot share one', () => {
    const twins = [person('1990-01-01', 'Al'), person('1960-01-01', ' AL')];
    expect(() => checked((checks) => cleanPassengers(twins, checks))).toThrow(
      'passengers[1].givenName',
    );
  });
});

describe('e-mail addresses', () => {
  const clean = (email) =>
    checked((checks) => cleanContact({ email, phone: '+442079460958' }, checks)).email;

  test('an international domain goes to the supplier in ASCII', () => {
    expect(clean('Anna@München.de')).toBe('anna@xn--mnchen-3ya.de');
  });

  test.each(['ada..lee@example.com', 'ada.@example.com', 'ada@-example.com', 'ada@example.c'])(
    '%s is refused before a card is held',
    (typed) => expect(() => clean(typed)).toThrow('e-mail address'),
  );
});

describe('phones', () => {
  const clean = (phone) =>
    checked((checks) => cleanContact({ email: 'a@b.co', phone }, checks)).phone;

  test.each(['+44 (0)20 7946 0958', '0044 20 7946 0958', '(+44) 20-7946-0958', '＋４４2079460958'])(
    '%s becomes E.164',
    (typed) => expect(clean(typed)).toBe('+442079460958'),
  );

  test.each([
    ['+52 1 55 1234 5678', '+525512345678'],
    ['0052 (1) 55-1234-5678', '+525512345678'],
    ['+52 045 55 1234 5678', '+525512345678'],
    ['+54 9 11 1234 5678', '+5491112345678'],
    ['+९१ ९८७६५ ४३२१०', '+919876543210'],
    ['tel:+44-20-7946-0958', '+442079460958'],
    ["'+44 20 7946 0958", '+442079460958'],
    ['\u202A+4\uFE0F4 20 7946 0958\u202C', '+442079460958'],
    ['+447700900123', '+447700900123'],
  ])('%j is %s', (typed, phone) => expect(clean(typed)).toBe(phone));

  test.each(['020 7946 0958', '+44 20', '+44 20 7946 0958 ext. 2', '+'])(
    '%s is refused',
    (typed) => {
      expect(() => clean(typed)).toThrow('country code');
    },
  );
});

describe('passports', () => {
  const clean = (changes) => {
    const passport = { number: 'P1234567', country: 'GB', expiresOn: '2035-01-01', ...changes };
    const party = [{ ...person('1990-01-01', 'Al'), passport }];
    return checked((checks) => cleanPassengers(party, checks))[0].passport;
  };

  test.each([
    ['UK', 'GB'],
    ['u.k.', 'GB'],
    ['GBR', 'GB'],
    ['GBN', 'GB'],
    ['United Kingdom', 'GB'],
    ['USA', 'US'],
    ['D', 'DE'],
    ['AUT', 'AT'],
    ['RKS', 'XK'],
    ["Cote d'Ivoire", 'CI'],
  ])('the country %s is %s', (country, code) => expect(clean({ country }).country).toBe(code));

  test.each(['', 'XX', 'XXX', 'Korea', 'Congo', 'G8B'])('the country %j is refused', (country) =>
    expect(() => clean({ country })).toThrow('passport.country'),
  );

  test('dashes and digits of any kind are read', () =>
    expect(clean({ number: 'p١٢٣\u20114567', expiresOn: '٢٠٣٥\u201301\u201301' })).toEqual(
      clean({}),
    ));
});

describe('a party', () => {
  test('ages agree with the calendar', () => {
    const days = fc.integer({ min: 0, max: 20_000 });
    const property = fc.property(days, days, (start, lived) => {
      const born = DateTime.utc(1970).plus({ days: start });
      fc.pre(!(born.month === 2 && born.day === 29));
      const day = born.plus({ days: lived });
      const years = day.diff(born, ['years', 'days']).years;
      expect(ageOn(day.toISODate(), born.toISODate())).toBe(years);
    });
    fc.assert(property, { seed: 2 });
  });

  test('in any order, each gets the slot of their age and each infant its own lap', () => {
    const party = ['1980-01-01', '2009-03-15', '2009-03-16', '2025-03-16', '2026-12-01'].map(
      (day) => person(day),
    );
    const trip = tripFor(0, undefined, 17, 1, undefined);
    const property = fc.property(fc.shuffledSubarray(party, { minLength: 5 }), (shuffled) => {
      const assigned = assignSlots(shuffled, trip, '2027-01-04');
      const ages = party.map((one) => assigned.find(({ passenger }) => passenger === one).slot.age);
      expect(ages).toEqual([undefined, undefined, 17, 1, 0]);
      const laps = assigned.filter(({ infantId }) => infantId);
      expect(laps.map(({ slot }) => slot.type)).toEqual(['ADULT', 'ADULT']);
      expect(laps.map(({ infantId }) => infantId).sort()).toEqual(['pas_0', 'pas_3']);
    });
    fc.assert(property, { seed: 3, numRuns: 30 });
  });

  test.each([
    [['1980-01-01', '2026-06-01', '2026-07-01'], [undefined, 0, 0], 'an adult of their own'],
    [['1980-01-01'], [undefined, 8], 'for an adult and a child aged 8, but 1 traveller is listed'],
    [
      ['1980-01-01', '1981-01-01', '2026-06-01', '2018-01-01'],
      [undefined, undefined, 0, 7],
      'By this date of birth, traveller 4 counts as 9: that is their age when the last leg leaves on 15 March 2027. This fare is for 2 adults, an infant under 1 and a child aged 7.',
    ],
    [
      ['1980-01-01', '2027-02-01'],
      [undefined, 0],
      'The date of birth of traveller 2 is in the future',
    ],
  ])('born %j, quoted as %j, is refused', (births, ages, message) => {
    expect(() =>
      assignSlots(
        births.map((day) => person(day)),
        tripFor(...ages),
        '2027-01-04',
      ),
    ).toThrow(message);
  });

  test('a short passport number shows less of itself', () => {
    const masked = (number) => maskNumbers({ passport: { number } }).passport.number;
    expect([masked('A1234'), masked('A12345678')]).toEqual(['******4', '******678']);
  });
});
