import { distance } from 'fastest-levenshtein';

/** What a name is to an airport, closest first. `data/names.tsv` has the letters. */
export const NAME_KINDS = {
  /** The usual name of its city. */
  c: 'city',
  /** Another name of its city: older, or in another language. */
  a: 'alias',
  /** One of its own names, or its ICAO code, or a former code. */
  p: 'airport',
  r: 'region',
  n: 'country',
  /** A word or two from its name or its city's. */
  w: 'word',
  /** A region's or a country's code. */
  s: 'abbreviation',
  i: 'initials',
  /** A town near it that has no airport. */
  t: 'nearby',
} as const;

export type NameKind = (typeof NAME_KINDS)[keyof typeof NAME_KINDS];

export interface Meaning {
  kind: NameKind;
  /** Airports' codes. A country's code stands for all of its airports. */
  codes: string[];
}

export interface Name {
  key: string;
  meanings: Meaning[];
}

const ALPHABET = 'abcdefghijklmnopqrstuvwxyz'.split('');

/** Swapping two neighbouring letters is one slip of the hand, though it is two edits. */
function slipsBetween(a: string, b: string): number {
  const edits = distance(a, b);
  if (edits < 2 || edits > 3) return edits;
  let at = 0;
  while (a[at] === b[at]) at++;
  const isSwap = a[at] === b[at + 1] && a[at + 1] === b[at];
  return isSwap ? Math.min(edits, 1 + distance(a.slice(at + 2), b.slice(at + 2))) : edits;
}

/** One bit for each letter that a text has. A slip changes at most two bits. */
function lettersIn(text: string, start = 0, length = text.length): number {
  let bits = 0;
  for (let at = start; at < start + length; at++) bits |= 1 << (text.charCodeAt(at) % 31);
  return bits;
}

function bitsIn(bits: number): number {
  let count = 0;
  for (let rest = bits; rest !== 0; rest &= rest - 1) count++;
  return count;
}

/**
 * Every name of every place. The file is sorted, so it is searched as it is, with no index to build.
 * A line is a key and its meanings: `goa<tab>cGOI,GOX<tab>rGOI,GOX`.
 */
export class NameList {
  readonly #text: string;
  readonly #starts: Uint32Array;
  readonly #keyLengths: Uint8Array;
  readonly #letters: Int32Array;

  constructor(text: string) {
    let count = 0;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) count++;
    this.#text = text;
    this.#starts = new Uint32Array(count + 1);
    this.#keyLengths = new Uint8Array(count);
    this.#letters = new Int32Array(count);
    for (let line = 0, start = 0; line < count; line++) {
      const length = text.indexOf('\t', start) - start;
      this.#keyLengths[line] = length;
      this.#letters[line] = lettersIn(text, start, length);
      this.#starts[line + 1] = start = text.indexOf('\n', start) + 1;
    }
  }

  named(key: string): Name | undefined {
    const line = this.#firstFrom(key);
    return this.#keyAt(line) === key ? this.#nameAt(line) : undefined;
  }

  *beginningWith(start: string, { onlyCities = false } = {}): Generator<Name> {
    const end = this.#firstFrom(`${start}\uffff`);
    for (let line = this.#firstFrom(start); line < end; line++) {
      const closestKind = this.#text[(this.#starts[line] ?? 0) + (this.#keyLengths[line] ?? 0) + 1];
      if (!onlyCities || closestKind === 'c') yield this.#nameAt(line);
    }
  }

  /** Names within some slips of a key. If the first letter is wrong, that must be the only slip. */
  *like(key: string, maxSlips: number): Generator<Name & { slips: number }> {
    const [first = '', second = ''] = key;
    const letters = lettersIn(key);
    const end = this.#firstFrom(`${first}\uffff`);
    for (let line = this.#firstFrom(first); line < end; line++) {
      if (Math.abs((this.#keyLengths[line] ?? 0) - key.length) > maxSlips) continue;
      if (bitsIn((this.#letters[line] ?? 0) ^ letters) > 2 * maxSlips) continue;
      const slips = slipsBetween(key, this.#keyAt(line));
      if (slips > 0 && slips <= maxSlips) yield { ...this.#nameAt(line), slips };
    }
    const rest = key.slice(1);
    const repairs = ALPHABET.flatMap((letter) => [letter + key, letter + rest]);
    for (const repaired of [rest, second + first + key.slice(2), ...repairs]) {
      const name = repaired.startsWith(first) ? undefined : this.named(repaired);
      if (name) yield { ...name, slips: 1.5 };
    }
  }

  /** The first line whose key does not sort before this one. */
  #firstFrom(key: string): number {
    let [low, high] = [0, this.#keyLengths.length];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.#keyAt(middle) < key) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  #keyAt(line: number): string {
    const start = this.#starts[line] ?? 0;
    return this.#text.slice(start, start + (this.#keyLengths[line] ?? 0));
  }

  #nameAt(line: number): Name {
    const [key = '', ...fields] = this.#text
      .slice(this.#starts[line], this.#starts[line + 1])
      .trimEnd()
      .split('\t');
    const meanings = fields.map((field) => ({
      kind: NAME_KINDS[field[0] as keyof typeof NAME_KINDS],
      codes: field.slice(1).split(','),
    }));
    return { key, meanings };
  }
}
