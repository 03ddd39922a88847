import { formatDate } from '../format.js';

const SUBJECTS: Partial<Record<string, string>> = {
  origin: 'The place to fly from',
  destination: 'The place to fly to',
  date: 'The departure date',
  returnDate: 'The return date',
  slices: 'The trip',
  pax: 'The number of adults',
  childAges: 'The children’s ages',
  cabinClass: 'The cabin',
};

function subjectOf(path: string): string {
  const [, list, index, field = ''] = /^(\w+)\[(\d+)\]\.?(\w*)$/.exec(path) ?? [];
  if (!list) return SUBJECTS[path] ?? 'The search';
  const number = Number(index) + 1;
  return list === 'slices'
    ? `${subjectOf(field)} for flight ${number}`
    : `The age of child ${number}`;
}

/** The API names a field apart from its message. This makes one sentence of the two. */
export function explainField({ path, message }: { path: string; message: string }): string {
  const text = message.replace(/\d{4}-\d\d-\d\d/, formatDate);
  return subjectOf(path) + (text.startsWith('Must ') ? ` m${text.slice(1)}` : `: ${text}`);
}
