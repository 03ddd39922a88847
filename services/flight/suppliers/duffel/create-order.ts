import { AppError, hasCode } from '../../../runtime/kernel/errors.js';
import { moneyJson } from '../../../runtime/kernel/money.js';
import { NotSent } from '../../../runtime/resilience/circuit-breaker.js';
import type { NewOrder, NoOrder, NotBought, OrderResult } from '../../model/order.js';
import { identityDocuments } from './documents.js';
import type { DuffelClient, DuffelReply } from './duffel-client.js';
import { type DuffelFailure, failureOf } from './duffel-failure.js';
import { judgeStatus, WRONG_PRICE } from './judge-purchase.js';
import { readOrder } from './read-order.js';
import { refusedField } from './refused-field.js';

/** Each may mean that an earlier attempt worked. */
const MAYBE_BOOKED = [
  'offer_request_already_booked',
  'order_creation_already_attempted',
  'duplicate_booking',
];
const OFFER_GONE = ['offer_expired', 'not_found'];
const STALE = [...OFFER_GONE, ...WRONG_PRICE];
const EXTRAS_REFUSED = [
  'ancillary_service_not_available',
  'intended_services_conflict',
  'services_not_allowed_for_order_type',
];
/** No connection was made, so no byte of the purchase left. */
const NEVER_CONNECTED = ['ECONNREFUSED', 'ENOTFOUND', 'EAI_AGAIN', 'UND_ERR_CONNECT_TIMEOUT'];

function orderBody(order: NewOrder): object {
  const { bookingId, offerId, total, passengers, extras, email, phone } = order;
  return {
    type: 'instant',
    selected_offers: [offerId],
    services: extras?.map(({ id, quantity }) => ({ id, quantity })),
    payments: [{ type: 'balance', ...moneyJson(total) }],
    metadata: { booking_id: bookingId },
    passengers: passengers.map((traveller) => ({
      id: traveller.id,
      title: traveller.title,
      gender: traveller.gender,
      given_name: traveller.givenName,
      family_name: traveller.familyName,
      born_on: traveller.bornOn,
      email,
      phone_number: phone,
      infant_passenger_id: traveller.infantId,
      identity_documents: identityDocuments(traveller),
      loyalty_programme_accounts: traveller.loyaltyAccounts?.map(({ airline, number }) => ({
        airline_iata_code: airline,
        account_number: number,
      })),
    })),
  };
}

function judgeSuccess({ status, data }: DuffelReply): OrderResult {
  if (status === 202) return { outcome: 'unknown', reason: 'accepted', accepted: true };
  try {
    return { outcome: 'created', order: readOrder(data) };
  } catch {
    return { outcome: 'unknown', reason: 'no_order_in_reply', accepted: true };
  }
}

/** The parts that the order could do without, if the refusal is about them. */
function refusedParts(
  failure: DuffelFailure,
  { extras, passengers }: NewOrder,
): Pick<NoOrder, 'extrasRefused' | 'loyaltyRefused'> | undefined {
  const names = (field: string): boolean =>
    failure.pointers.some((pointer) => pointer.split('/').includes(field));
  const isExtras = extras && (failure.has(...EXTRAS_REFUSED) || names('services'));
  const isLoyalty =
    passengers.some(({ loyaltyAccounts }) => loyaltyAccounts) &&
    (failure.has('invalid_loyalty_card') || names('loyalty_programme_accounts'));
  if (!isExtras && !isLoyalty) return undefined;
  return { extrasRefused: isExtras || undefined, loyaltyRefused: isLoyalty || undefined };
}

function judgeFailure(failure: DuffelFailure, order: NewOrder): NoOrder {
  const { codes } = failure;
  const maybeBooked = codes.find((code) => MAYBE_BOOKED.includes(code));
  if (maybeBooked) {
    return {
      outcome: 'unknown',
      reason: maybeBooked,
      duplicate: maybeBooked === 'duplicate_booking',
    };
  }
  const judged = judgeStatus(failure);
  if (judged.outcome !== 'refused') return judged;
  const { reason } = judged;
  // Before the stale codes: a service that is `not_found` says nothing of its offer.
  const parts = refusedParts(failure, order);
  if (parts) return { ...judged, ...parts, field: refusedField(failure, order) };
  if (reason === 'order_not_created') return judged;
  const stale = codes.find((code) => STALE.includes(code));
  if (stale) return { outcome: 'offerStale', reason: stale, soldOut: OFFER_GONE.includes(stale) };
  const soldOut = reason === 'offer_no_longer_available';
  return { outcome: 'refused', reason, soldOut, field: refusedField(failure, order) };
}

/** Judges an order, or a change, that got no reply. */
export function judgeSilence(error: unknown): NotBought {
  if (error instanceof NotSent) return { outcome: 'notAttempted', reason: 'not_sent' };
  const fetchError = error instanceof AppError ? error.cause : undefined;
  const code = (fetchError as { cause?: { code?: string } } | undefined)?.cause?.code ?? '';
  if (NEVER_CONNECTED.includes(code)) return { outcome: 'notAttempted', reason: 'unreachable' };
  const reason = hasCode(error, 'DEADLINE_EXCEEDED') ? 'timeout' : 'connection_lost';
  return { outcome: 'unknown', reason };
}

function judgeError(error: unknown, order: NewOrder): OrderResult {
  const failure = failureOf(error);
  if (failure) return { ...judgeFailure(failure, order), note: failure.message };
  return judgeSilence(error);
}

/** Sends an order once, and says what is known. Whatever is not certain is `unknown`. */
export function createOrder(client: DuffelClient, order: NewOrder): Promise<OrderResult> {
  return client
    .send({ lane: 'order', method: 'POST', path: '/air/orders', data: orderBody(order) })
    .then(judgeSuccess, (error: unknown) => judgeError(error, order));
}
