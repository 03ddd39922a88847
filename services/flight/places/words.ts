// The table's names and a traveller's text are reduced by the same rules.
// After a change here, rebuild the table.

const PLAIN_LETTERS: Record<string, string> = {
  ø: 'o',
  ł: 'l',
  đ: 'd',
  ð: 'd',
  þ: 'th',
  ı: 'i',
  ß: 'ss',
  æ: 'ae',
  œ: 'oe',
  ς: 'σ',
  ی: 'ي',
  ى: 'ي',
  ک: 'ك',
  ة: 'ه',
};
const SPECIAL_LETTER = new RegExp(`[${Object.keys(PLAIN_LETTERS).join('')}]`, 'g');
/** Accents, and the vowel signs that Hebrew and Arabic may omit. Other scripts need their marks. */
const OPTIONAL_MARK =
  /[\u0300-\u036f\u0591-\u05bd\u05bf-\u05c7\u064b-\u065f]|[\p{Cf}'’‘ʻʼ`\u0640]/gu;
/** "City" and "airport", in scripts that join them to the name. */
const JOINED_ENDING = /(?<=..)(市|(国际|國際|国際)?(机场|機場|空港)|(국제)?공항)$/u;

const LONG_FORMS = new Map([
  ...['st', 'ste', 'sainte', 'sankt', 'sint'].map((word) => [word, 'saint'] as const),
  ['ft', 'fort'],
  ['mt', 'mount'],
  ['pt', 'port'],
]);

/** Words that do not tell one place from another. */
const FILLERS = new Set(
  `airport airports airfield airstrip aerodrome international intl regional municipal
   aeroport aeropuerto aeroporto flughafen internacional аэропорт مطار
   island islands isle isles the of and`.split(/\s+/),
);

export const beginsFiller = (word: string): boolean =>
  [...FILLERS].some((filler) => filler.startsWith(word));

/** @example wordsOf(' St. Martín  Airport') // ['saint', 'martin'] */
export function wordsOf(text: string): string[] {
  const words = text
    .normalize('NFKD')
    .toLowerCase()
    .replace(OPTIONAL_MARK, '')
    .normalize('NFC')
    .replace(SPECIAL_LETTER, (letter) => PLAIN_LETTERS[letter] ?? letter)
    .split(/[^\p{L}\p{M}\p{N}]+/u)
    .filter((word) => word !== '')
    .map((word) => LONG_FORMS.get(word) ?? word.replace(JOINED_ENDING, ''));
  const telling = words.filter((word) => !FILLERS.has(word));
  return telling.length > 0 ? telling : words;
}

/** A name as the table lists it. It has no spaces, so "La Guardia" finds LaGuardia. */
export const keyOf = (name: string): string => wordsOf(name).join('');
