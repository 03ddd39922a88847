import { invalidField } from '../../../services/runtime/kernel/errors.js';
import type { DetailsQuery } from '../../contract/flights.js';
import type { OpenSearch } from './search-results.js';
import type { Row } from './shape-result.js';

export type PageQuery = Omit<DetailsQuery, 'key'>;

const DEFAULT_LIMIT = 20;

function readTime(typed: string | undefined, path: string): string | undefined {
  const time = typed?.trim().padStart(5, '0');
  if (time === undefined || /^([01]\d|2[0-3]):[0-5]\d$/.test(time)) return time;
  throw invalidField(path, 'Must be a time of day in the form HH:MM.');
}

function readAirlines(typed: string[] | undefined): string[] {
  const codes =
    typed
      ?.join()
      .toUpperCase()
      .split(/[\s,]+/)
      .filter(Boolean) ?? [];
  if (codes.every((code) => /^[A-Z\d]{2,3}$/.test(code))) return codes;
  throw invalidField('airlines', 'Must be IATA airline codes, such as EK,AI.');
}

function filterOf(query: PageQuery): (row: Row) => boolean {
  const { maxStops = Infinity, maxPrice = Infinity } = query;
  const airlines = readAirlines(query.airlines);
  const from = readTime(query.departAfter, 'departAfter') ?? '00:00';
  const to = readTime(query.departBefore, 'departBefore') ?? '23:59';
  const spansMidnight = from > to;
  return ({ stops, price, airline, departureTime: time }) =>
    stops <= maxStops &&
    price <= maxPrice &&
    (airlines.length === 0 || airlines.includes(airline.code)) &&
    (spansMidnight ? time >= from || time <= to : time >= from && time <= to);
}

/** A `SearchPage` as JSON, joined from bytes that were serialised once. */
export function buildPage({ key, result }: OpenSearch, query: PageQuery): Buffer {
  const { sort = 'price', offset = 0, limit = DEFAULT_LIMIT } = query;
  const matching = result.sorted[sort].filter(filterOf(query));
  const flights = matching
    .slice(offset, offset + limit)
    .map(({ json }, index) => (index === 0 ? json.subarray(1) : json));
  const head = Buffer.from(`{${key.jsonFields},"total":${matching.length},"flights":[`);
  return Buffer.concat([head, ...flights, result.tail]);
}
