import { expect, test } from 'vitest';
import { MOVES } from '../../services/booking/model/status.js';
import { ERRORS } from '../../services/common/error-codes.js';
import {
  CANCELLATION_OUTCOMES,
  CHANGE_OUTCOMES,
  CHANGE_TERMS,
  Faults,
  OPERATIONS,
  ORDER_OUTCOMES,
} from '../../services/sandbox/faults.js';
import { filesIn, namesIn, namesUnder, read, tableUnder } from './manual.js';

// The settings and limits pages are generated. These pages are written, and held to the code here.

const sorted = (names: readonly string[]) => [...new Set(names)].sort();

const source = [...filesIn('services', '.ts'), ...filesIn('bff/edge', '.ts')]
  .filter((path) => !path.endsWith('.test.ts'))
  .map(read)
  .join('\n');

test('the errors page has every code, with its statuses', () => {
  const rows = tableUnder('docs/reference/errors.md', 'Errors').map(([code, http, grpc]) => [
    namesIn(code)[0],
    { http: Number(http), grpc: namesIn(grpc)[0] },
  ]);
  expect(Object.fromEntries(rows)).toEqual(ERRORS);
});

test('the metrics page has every metric', () => {
  const made = source.matchAll(/\b(?:counter|gauge|timer)\(\s*'(\w+)'/g);
  const listed = namesUnder('docs/reference/metrics.md', 'Metrics');
  expect(
    sorted(listed.map((name) => name.replace(/^jetway_|_total$|_duration_seconds$/g, ''))),
  ).toEqual(sorted([...made].map(([, name]) => name)));
});

test('the sandbox’s page has every fault', () => {
  const under = (heading) => sorted(namesUnder('docs/reference/sandbox-faults.md', heading));
  expect(under('Operations')).toEqual(sorted(OPERATIONS));
  expect(under('Fields of an operation')).toEqual(
    sorted(Object.keys(Faults.properties.order.properties)),
  );
  expect(sorted([...OPERATIONS, ...under('Other faults')])).toEqual(
    sorted(Object.keys(Faults.properties)),
  );
  expect(under('Order outcomes')).toEqual(sorted(ORDER_OUTCOMES));
  expect(under('Change terms')).toEqual(sorted(CHANGE_TERMS));
  expect(under('Change outcomes')).toEqual(sorted(CHANGE_OUTCOMES));
  expect(under('Cancellation outcomes')).toEqual(sorted(CANCELLATION_OUTCOMES));
});

test('the saga’s diagram has exactly the moves that a booking may make', () => {
  const drawn = [...read('docs/guide/saga.md').matchAll(/(\w+) --> (\w+)/g)];
  const allowed = Object.entries(MOVES).flatMap(([from, tos]) =>
    tos.map((to) => `${from} --> ${to}`),
  );
  expect(sorted(drawn.map(([move]) => move))).toEqual(sorted(allowed));
});
