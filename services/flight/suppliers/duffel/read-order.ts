import type { Slice } from '../../model/flight.js';
import type { Cancellation, Order } from '../../model/order.js';
import { offersAccept, openChangesOf } from './read-airline-changes.js';
import { readBoughtExtras, readSegmentIds } from './read-services.js';
import { readSlices } from './read-slices.js';
import { readInstant, readMoney, readRefundForm, readTotal } from './read-values.js';
import { wire, type WireCancellation } from './wire.js';

/** They pile up, and an order with more than this would be refused as malformed. */
const MAX_OPEN_CHANGES = 100;

/** Credits are listed apart from `refund_amount`, and must not pass for cash or for nothing. */
function readRefund(cancellation: WireCancellation): Pick<Cancellation, 'refund' | 'refundForm'> {
  const { refund_amount, refund_currency, refund_to, airline_credits } = cancellation;
  const refund = readMoney(refund_amount, refund_currency);
  const refundForm = readRefundForm(refund_to);
  if (!airline_credits?.length) return { refund, refundForm };
  if (refund?.minorUnits === 0) return { refundForm: 'airlineCredit' };
  return { refund, refundForm: refundForm === 'airlineCredit' ? refundForm : 'unknown' };
}

export function readCancellation(cancellation: WireCancellation): Cancellation {
  const { id, expires_at } = cancellation;
  const expiresAt = expires_at ? readInstant(expires_at) : undefined;
  const creditCodes = cancellation.airline_credits?.flatMap(({ credit_code }) => credit_code || []);
  return { id, ...readRefund(cancellation), expiresAt, creditCodes };
}

/** A schedule that cannot be read must not hide an order that has been paid for. */
function readSchedule(json: unknown): Slice[] {
  try {
    return readSlices(wire.slices.check(json));
  } catch {
    return [];
  }
}

export function readOrder(json: unknown): Order {
  const order = wire.order.check(json);
  const confirmed = order.cancellation?.confirmed_at ? order.cancellation : undefined;
  const tickets = order.documents?.filter(({ type }) => !type || type === 'electronic_ticket');
  const total = readTotal(order);
  const cancelled = Boolean(order.cancelled_at ?? confirmed);
  const changes = order.airline_initiated_changes;
  const open = changes ? openChangesOf(changes).slice(-MAX_OPEN_CHANGES) : undefined;
  const trip = { currency: total.currency, segments: readSegmentIds(order.slices) };
  return {
    id: order.id,
    offerId: order.offer_id ?? undefined,
    bookingId: order.metadata?.booking_id ?? undefined,
    reference: order.booking_reference,
    total,
    ticketNumbers: [
      ...new Set(tickets?.flatMap(({ unique_identifier }) => unique_identifier ?? [])),
    ],
    ticketHolders: tickets?.flatMap(({ unique_identifier: ticketNumber, passenger_ids: ids }) =>
      ticketNumber && Array.isArray(ids)
        ? ids
            .filter((id) => typeof id === 'string')
            .map((passengerId) => ({ ticketNumber, passengerId }))
        : [],
    ),
    slices: readSchedule(order.slices),
    cancellable: order.available_actions?.includes('cancel') ?? false,
    cancelled,
    cancellation: confirmed && readCancellation(confirmed),
    openChangeIds: open?.map(({ id }) => id),
    extras: readBoughtExtras(order.services, trip),
    // The fare's conditions may allow a change that the API cannot make.
    changeable: !cancelled && (order.available_actions?.includes('change') ?? false),
    changeAcceptable: !cancelled && offersAccept(open?.at(-1)),
  };
}
