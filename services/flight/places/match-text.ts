import type { Name, NameKind, NameList } from './name-list.js';
import type { PlaceIndex } from './place-index.js';
import type { Airport } from './place-table.js';
import { beginsFiller } from './words.js';

/** How the text was read, from the surest way to the least sure. */
export const READINGS = ['whole', 'begun', 'misspelt', 'partly'] as const;

export type Reading = (typeof READINGS)[number];

/** How well a text fits an airport. */
export interface Fit {
  /** The kind of the closest name in the text. */
  kind: NameKind | 'code';
  reading: Reading;
  /** Points lost by the reading. */
  cost: number;
}

export type Fits = Map<Airport, Fit>;

/** On the scale of an airport's size, to which they are added. */
const POINTS: Record<Fit['kind'], number> = {
  city: 12,
  code: 9,
  airport: 9,
  country: 9,
  alias: 8.5,
  region: 8,
  word: 5.5,
  nearby: 5,
  initials: 5,
  abbreviation: 4.5,
};
const COSTS = { begun: 4, slip: 5, nextSlip: 3, nextName: 0.5, ignoredWord: 6 };
/** A guess costs this many times more if the text is a name as it stands. */
const NEEDLESS_GUESS = 2;
/** Codes and initials are too short to be guessed from their start or through a typo. */
const ONLY_WHOLE: Fit['kind'][] = ['abbreviation', 'initials'];

const MAX_WORDS = 10;
/** As in "Kennedy, New York, NY, USA". */
const MAX_NAMES = 4;
const MAX_NARROWED = 50;
const MAX_MISSPELT_WORDS = 3;

export const pointsOf = ({ kind, cost }: Fit): number => POINTS[kind] - cost;

export const isFullName = ({ kind, reading }: Fit): boolean =>
  reading === 'whole' && POINTS[kind] >= POINTS.region;

const slipsAllowedIn = ({ length }: string): number => (length < 4 ? 0 : length < 7 ? 1 : 2);

function keepBest<Key>(fits: Map<Key, Fit>, key: Key, fit: Fit): void {
  const other = fits.get(key);
  if (!other || pointsOf(fit) > pointsOf(other)) fits.set(key, fit);
}

/** The airports that two parts of a text both fit. */
function inBoth(first: Fits, second: Fits): Fits {
  const both: Fits = new Map();
  for (const [airport, a] of first) {
    const b = second.get(airport);
    if (!b) continue;
    both.set(airport, {
      kind: POINTS[b.kind] > POINTS[a.kind] ? b.kind : a.kind,
      reading: READINGS.indexOf(b.reading) > READINGS.indexOf(a.reading) ? b.reading : a.reading,
      cost: a.cost + b.cost + COSTS.nextName,
    });
  }
  return both;
}

/** Reads a text as one name, or as several that narrow each other down: "Portland, OR". */
class TextMatcher {
  readonly #known = new Map<string, Fits>();

  constructor(
    private readonly index: PlaceIndex,
    private readonly names: NameList,
  ) {}

  match(words: string[]): Fits {
    const fits = this.#read(words, false);
    if (words.length > 1 && beginsFiller(words.at(-1) ?? '')) {
      this.#addGuesses(fits, this.#read(words.slice(0, -1), false), 'begun', COSTS.begun);
    }
    const isSpelt = [...fits.values()].some((fit) => isFullName(fit) && fit.kind !== 'code');
    // A text that spells one name may still be a slip for a far larger city: "Sidney".
    if (fits.size === 0 || words.length === 1) {
      for (const [airport, fit] of this.#read(words, true)) {
        if (!isSpelt || fit.kind === 'city') keepBest(fits, airport, fit);
      }
    }
    for (const [airport, fit] of isSpelt ? fits : []) {
      if (fit.reading !== 'whole') fits.set(airport, { ...fit, cost: fit.cost * NEEDLESS_GUESS });
    }
    if (fits.size > 0 || words.length === 1) return fits;
    words.forEach((_word, at) => {
      const others = this.#read(words.toSpliced(at, 1), false, false);
      this.#addGuesses(fits, others, 'partly', COSTS.ignoredWord);
    });
    return fits;
  }

  #addGuesses(fits: Fits, guesses: Fits, reading: Reading, cost: number): void {
    for (const [airport, fit] of guesses) {
      keepBest(fits, airport, { ...fit, reading, cost: fit.cost + cost });
    }
  }

  #read(words: string[], withSlips: boolean, mayGoOn = true): Fits {
    const fits: Fits = new Map();
    const readFrom = (start: number, namesLeft: number, before?: Fits): void => {
      for (let end = namesLeft > 1 ? start + 1 : words.length; end <= words.length; end++) {
        const isLast = end === words.length;
        const part = this.#name(
          words.slice(start, end).join(''),
          isLast && mayGoOn,
          withSlips && end - start <= MAX_MISSPELT_WORDS,
        );
        const both = before ? inBoth(before, part) : part;
        // Two names that still leave a whole country lead nowhere, at a great cost.
        const isPromising = both.size > 0 && (!before || both.size <= MAX_NARROWED);
        if (isLast) for (const [airport, fit] of both) keepBest(fits, airport, fit);
        else if (isPromising) readFrom(end, namesLeft - 1, both);
      }
    };
    readFrom(0, MAX_NAMES);
    return fits;
  }

  #name(key: string, mayGoOn: boolean, withSlips: boolean): Fits {
    const memo = `${key} ${mayGoOn} ${withSlips}`;
    const known = this.#known.get(memo);
    if (known) return known;
    // By code first, so that a country with many fitting names is gone through only once.
    const byCode = new Map<string, Fit>();
    const add = (name: Name | undefined, reading: Reading, cost: number): void => {
      for (const { kind, codes } of name?.meanings ?? []) {
        if (reading !== 'whole' && ONLY_WHOLE.includes(kind)) continue;
        for (const code of codes) keepBest(byCode, code, { kind, reading, cost });
      }
    };
    if (key.length === 3)
      byCode.set(key.toUpperCase(), { kind: 'code', reading: 'whole', cost: 0 });
    add(this.names.named(key), 'whole', 0);
    // Thousands of names begin with one or two Latin letters.
    const onlyCities = /^[a-z]{1,2}$/.test(key);
    for (const name of mayGoOn ? this.names.beginningWith(key, { onlyCities }) : []) {
      add(name, 'begun', COSTS.begun);
    }
    const maxSlips = withSlips ? slipsAllowedIn(key) : 0;
    for (const name of maxSlips > 0 ? this.names.like(key, maxSlips) : []) {
      add(name, 'misspelt', COSTS.slip + (name.slips - 1) * COSTS.nextSlip);
    }
    const fits: Fits = new Map();
    for (const [code, fit] of byCode) {
      for (const airport of this.index.airportsAt(code)) keepBest(fits, airport, fit);
    }
    this.#known.set(memo, fits);
    return fits;
  }
}

export function matchText(words: string[], index: PlaceIndex, names: NameList): Fits {
  if (words.length === 0 || words.length > MAX_WORDS) return new Map();
  return new TextMatcher(index, names).match(words);
}
