import type { Static, TSchema } from 'typebox';
import { Refusal } from '../answer.js';
import { firstProblem } from '../first-problem.js';

const ERRORS = {
  bad_request: [400, 'invalid_request_error', 'The request could not be understood.'],
  missing_version_header: [400, 'invalid_request_error', "Set the 'Duffel-Version' header."],
  unsupported_version: [400, 'invalid_request_error', 'The only supported version is v2.'],
  missing_data_param: [400, 'invalid_request_error', "Wrap the body in a 'data' key."],
  missing_authorization_header: [401, 'authentication_error', "Set the 'Authorization' header."],
  access_token_not_found: [401, 'authentication_error', 'The access token is not known.'],
  not_found: [404, 'invalid_request_error', 'The resource does not exist.'],
  offer_no_longer_available: [422, 'airline_error', 'The offer is no longer available.'],
  offer_expired: [422, 'invalid_state_error', 'The offer has expired. Search again.'],
  insufficient_balance: [422, 'invalid_state_error', 'The balance does not cover this order.'],
  duplicate_booking: [422, 'airline_error', 'The airline has a booking with these details.'],
  order_creation_already_attempted: [422, 'invalid_state_error', 'An order is under way.'],
  invalid_order_create_type: [422, 'invalid_state_error', 'This offer must be paid at once.'],
  already_paid: [422, 'invalid_state_error', 'The order is not awaiting payment.'],
  already_cancelled: [422, 'invalid_state_error', 'The order has been cancelled already.'],
  order_not_cancellable: [422, 'invalid_state_error', 'The order cannot be cancelled.'],
  order_cancellation_stale: [422, 'invalid_state_error', 'A newer quote has replaced this one.'],
  order_cancellation_expired: [422, 'invalid_state_error', 'The quote has expired.'],
  ancillary_service_not_available: [422, 'airline_error', 'A service is no longer available.'],
  order_not_changeable: [422, 'invalid_state_error', 'The order cannot be changed.'],
  order_change_already_actioned: [422, 'invalid_state_error', 'The change has been acted on.'],
  order_change_expired: [422, 'invalid_state_error', 'The change offer has expired.'],
  order_change_stale: [422, 'invalid_state_error', 'The order has changed since this offer.'],
  stale_airline_initiated_change_accept: [422, 'invalid_state_error', 'It is not the open change.'],
  airline_initiated_change_not_acceptable: [422, 'invalid_state_error', 'Ask the airline.'],
  rate_limit_exceeded: [429, 'rate_limit_error', "Retry after the time in 'ratelimit-reset'."],
  internal_server_error: [500, 'api_error', 'Something went wrong. It may have taken effect.'],
  airline_unknown: [502, 'airline_error', 'The airline answered with an unexpected error.'],
  order_not_created: [502, 'airline_error', 'The order was not created, and nothing was paid.'],
  service_unavailable: [503, 'api_error', 'The service is unavailable. Try again later.'],
  gateway_timeout_error: [504, 'api_error', 'The request timed out.'],
} as const;

type ErrorCode = keyof typeof ERRORS;

function refusal(status: number, error: { code: string } & Record<string, unknown>): Refusal {
  // An airline's own code comes as a number.
  const code = /^\d+$/.test(error.code) ? Number(error.code) : error.code;
  const title = error.code.replaceAll('_', ' ').replace(/^./, (first) => first.toUpperCase());
  const documentation_url = 'https://duffel.com/docs/api/overview/errors';
  return new Refusal({ status, body: { errors: [{ ...error, code, title, documentation_url }] } });
}

export function duffelError(code: ErrorCode): Refusal {
  const [status, type, message] = ERRORS[code];
  return refusal(status, { type, code, message });
}

/** The error that a status usually carries, unless another code is asked for. */
export function errorWithStatus(status: number, wanted?: string): Refusal {
  const known = Object.entries(ERRORS);
  const [code, [, type, message]] = known.find(([name]) => name === wanted) ??
    known.find(([, [usual]]) => usual === status) ?? [
      'unexpected_error',
      status < 500 ? ERRORS.bad_request : ERRORS.internal_server_error,
    ];
  return refusal(status, { type, code: wanted ?? code, message });
}

export function invalid(code: string, pointer: string, problem: string): Refusal {
  const field = pointer.split('/').findLast((part) => !/^\d*$/.test(part)) ?? 'data';
  const message = `Field '${field}' ${problem}`;
  return refusal(422, { type: 'validation_error', code, message, source: { field, pointer } });
}

export function checked<Schema extends TSchema>(schema: Schema, value: unknown): Static<Schema> {
  const found = firstProblem(schema, value);
  if (!found) return value as Static<Schema>;
  const { kind, path, message } = found;
  const pointer = `/${path.join('/')}`;
  if (kind === 'missing') throw invalid('validation_required', pointer, "can't be blank");
  throw invalid('validation_format', pointer, message);
}

export function found<Item>(item: Item | undefined): Item {
  if (item === undefined) throw duffelError('not_found');
  return item;
}
