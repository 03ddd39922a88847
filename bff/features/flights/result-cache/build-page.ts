import { present } from '../../../../services/runtime/kernel/required.js';
import { describeStep } from './describe-step.js';
import { narrowed } from './fare-filter.js';
import { candidatesOf, rankTrips } from './rank-trips.js';
import {
  allowsAll,
  type Filter,
  type PageQuery,
  readFilter,
  suitsAirline,
  suitsLegs,
} from './read-filter.js';
import type { OpenSearch } from './search-results.js';
import { flightOf, type Row, type ShapedResult } from './shape-result.js';

const DEFAULT_LIMIT = 20;

/** The rows that match, and the page's `step` member if it has one. */
function select(result: ShapedResult, filter: Filter, query: PageQuery): [Row[], string] {
  const { sort = 'price', leg } = query;
  const { needs, maxPrice } = filter;
  // A plain browse: the result is in this order already.
  if (sort !== 'best' && leg === undefined && needs === 0) {
    const suits = (row: Row): boolean =>
      row.price <= maxPrice && suitsLegs(filter, row) && suitsAirline(filter, row);
    return [allowsAll(filter) ? result.sorted[sort] : result.sorted[sort].filter(suits), ''];
  }
  const candidates = candidatesOf(result, filter);
  const step = leg === undefined ? '' : `"step":${describeStep(result, candidates, filter, leg)},`;
  return [rankTrips(result, candidates, filter, query), step];
}

/** Begins with a comma. Only a filter of fares makes a flight be serialised again. */
function jsonOf(row: Row, { needs }: Filter): Buffer {
  return needs === 0 ? row.json : Buffer.from(`,${JSON.stringify(narrowed(flightOf(row), needs))}`);
}

const withLegId = (json: Buffer, id: string): Buffer[] => [
  Buffer.from(`,{"legId":"${id}",`),
  json.subarray(',{'.length),
];

/** A `SearchPage` as pieces of JSON, nearly all of them bytes that were serialised once. */
export function buildPage({ key, result }: OpenSearch, query: PageQuery): Buffer[] {
  const { offset = 0, limit = DEFAULT_LIMIT, leg } = query;
  const filter = readFilter(query, result.shortestMinutes.length);
  const [matching, step] = select(result, filter, query);
  const rows = matching.slice(offset, offset + limit);
  const flights =
    leg === undefined
      ? rows.map((row) => jsonOf(row, filter))
      : rows.flatMap((row) => withLegId(jsonOf(row, filter), present(row.legs[leg]).id));
  if (flights[0]) flights[0] = flights[0].subarray(1);
  const head = Buffer.from(`{${key.jsonFields},${step}"total":${matching.length},"flights":[`);
  return [head, ...flights, result.tail];
}
