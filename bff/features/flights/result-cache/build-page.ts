import { present } from '../../../../services/runtime/kernel/required.js';
import { describeStep } from './describe-step.js';
import { narrowed } from './fare-filter.js';
import { candidatesOf, rankTrips } from './rank-trips.js';
import { type Filter, type PageQuery, readFilter } from './read-filter.js';
import type { OpenSearch } from './search-results.js';
import { flightOf, type Row, type ShapedResult } from './shape-result.js';

const DEFAULT_LIMIT = 20;

/** The rows that match, and the page's `step` member if it has one. */
function select(result: ShapedResult, filter: Filter, query: PageQuery): [Row[], string] {
  const { sort = 'price', leg } = query;
  const { needs, maxPrice, suitsAirline, suitsLegs } = filter;
  // A plain browse: the result is in this order already.
  if (sort !== 'best' && leg === undefined && needs === 0) {
    const suits = (row: Row): boolean =>
      row.price <= maxPrice && suitsAirline(row) && suitsLegs(row);
    return [result.sorted[sort].filter(suits), ''];
  }
  const candidates = candidatesOf(result, filter);
  const step = leg === undefined ? '' : `"step":${describeStep(result, candidates, filter, leg)},`;
  return [rankTrips(result, candidates, filter, query), step];
}

/** A `SearchPage` as pieces of JSON, nearly all of them bytes that were serialised once. */
export function buildPage({ key, result }: OpenSearch, query: PageQuery): Buffer[] {
  const { offset = 0, limit = DEFAULT_LIMIT, leg } = query;
  const filter = readFilter(query, result.shortestMinutes.length);
  const [matching, step] = select(result, filter, query);
  const flights: Buffer[] = [];
  for (const row of matching.slice(offset, offset + limit)) {
    const json =
      filter.needs === 0
        ? row.json
        : Buffer.from(`,${JSON.stringify(narrowed(flightOf(row), filter.needs))}`);
    if (leg === undefined) flights.push(json);
    else flights.push(Buffer.from(`,{"legId":"${present(row.legs[leg]).id}",`), json.subarray(2));
  }
  if (flights[0]) flights[0] = flights[0].subarray(1);
  const head = Buffer.from(`{${key.jsonFields},${step}"total":${matching.length},"flights":[`);
  return [head, ...flights, result.tail];
}
