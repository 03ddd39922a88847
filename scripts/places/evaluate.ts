/**
 * Measures the place search: `node --expose-gc --import tsx scripts/places/evaluate.ts [set]`.
 * The set is `tuning`, whose misses are listed, or `held-out`, whose misses must stay unread.
 */
import { readFileSync } from 'node:fs';
import { findPlaces } from '../../services/flight/places/places.js';
import { packagePath } from '../../services/runtime/kernel/package-path.js';

const RUNS = 20;
/** Texts that make the most work: short starts, whole countries, and many misspelt words. */
const COSTLY = [
  's',
  'sa',
  'u',
  'us a',
  'united states s',
  'santa maria santa cruz santa ana santa fe',
  'sann sann sann sann sann sann sann sann',
  'amerika samtiago saimt marten',
  'usa us usa us usa us usa s',
];

const [set = 'tuning'] = process.argv.slice(2);
const queries = readFileSync(packagePath(`scripts/places/${set}.tsv`), 'utf8')
  .split('\n')
  .filter((line) => line !== '' && !line.startsWith('#'))
  .map((line) => {
    const [kind = '', text = '', codes = ''] = line.split('\t');
    return { kind, text, right: codes.split(' ') };
  });

/** CPU time, which other work on the machine changes little. */
function cpuMs(work: () => unknown, runs = 1): number {
  const before = process.cpuUsage();
  for (let run = 0; run < runs; run++) work();
  const { user, system } = process.cpuUsage(before);
  return (user + system) / 1000 / runs;
}

function memoryMb(): { held: number; resident: number } {
  if (!globalThis.gc) throw new Error('Run Node with --expose-gc.');
  globalThis.gc();
  const { heapUsed, external, rss } = process.memoryUsage();
  return { held: (heapUsed + external) / 1e6, resident: rss / 1e6 };
}

const share = (part: unknown[], all: unknown[]): string =>
  `${part.length} of ${all.length} (${((100 * part.length) / all.length).toFixed(1)}%)`;

const empty = memoryMb();
const loadMs = cpuMs(() => findPlaces('london'));
const loaded = memoryMb();

const results = queries.map((query) => {
  const { places, certain } = findPlaces(query.text);
  const codes = places.map(({ code }) => code);
  return { ...query, codes, certain, at: codes.findIndex((code) => query.right.includes(code)) };
});
const firstIn = (some: typeof results): string =>
  share(
    some.filter(({ at }) => at === 0),
    some,
  );
const certain = results.filter((result) => result.certain);

for (const kind of new Set(results.map((result) => result.kind))) {
  console.log(`  ${kind}: ${firstIn(results.filter((result) => result.kind === kind))}`);
}
console.log(`Right place first: ${firstIn(results)}`);
console.log(
  `In the first five: ${share(
    results.filter(({ at }) => at >= 0 && at < 5),
    results,
  )}`,
);
console.log(`Certain: ${share(certain, results)}`);
console.log(
  `Certain and wrong: ${share(
    certain.filter(({ at }) => at !== 0),
    certain,
  )}`,
);

// Once untimed, so that the compiler's own threads do not count.
for (const text of COSTLY) cpuMs(() => findPlaces(text), RUNS);
for (const [name, texts] of Object.entries({
  [set]: queries.map(({ text }) => text),
  costly: COSTLY,
})) {
  const timed = texts
    .map((text) => ({ text, ms: cpuMs(() => findPlaces(text), RUNS) }))
    .sort((a, b) => a.ms - b.ms);
  const [median, most] = [timed[timed.length >> 1], timed.at(-1)].map((each) =>
    each?.ms.toFixed(2),
  );
  console.log(
    `CPU ms for a query, ${name}: median ${median}, slowest ${most} (${timed.at(-1)?.text})`,
  );
}
const [held, resident] = [loaded.held - empty.held, loaded.resident - empty.resident];
console.log(
  `Loading: ${loadMs.toFixed(0)} ms, ${held.toFixed(1)} MB held, ${resident.toFixed(1)} MB resident`,
);

for (const { text, right, codes, certain: isCertain, at } of set === 'tuning' ? results : []) {
  if (at === 0) continue;
  console.log(
    `Miss: ${text} → ${codes.slice(0, 4).join(' ')}${isCertain ? ', certain' : ''}; wanted ${right.join(' ')}`,
  );
}
