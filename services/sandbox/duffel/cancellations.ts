import Type from 'typebox';
import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { vendorId } from '../vendor-id.js';
import { amountText, converted } from './amounts.js';
import { checked, duffelError, found, invalid } from './duffel-error.js';
import { timestamp } from './offer-json.js';
import { isGreatlyChanged, totalOf } from './order-standing.js';
import { giveBackSeats } from './seats.js';
import type { Cancellation, Duffel, Order, Refund } from './state.js';

const QUOTE_LIFETIME_MS = HOUR_MS;
const QuoteBody = Type.Object({ order_id: Type.String() });

export function isCancellable(duffel: Duffel, order: Order): boolean {
  const hasFlown = order.offer.journeys.some(({ departsAt }) => departsAt <= duffel.clock.now());
  const isBarred = duffel.faults.active.cancellationOutcome === 'not_cancellable';
  return !order.cancellationId && !hasFlown && !isBarred;
}

function requireCancellable(duffel: Duffel, order: Order): void {
  if (order.cancellationId) throw duffelError('already_cancelled');
  if (!isCancellable(duffel, order)) throw duffelError('order_not_cancellable');
}

function refundFor(duffel: Duffel, order: Order): Refund {
  const { tax, refundPenalty, search } = order.offer;
  const total = totalOf(order);
  const { currency } = search;
  const cash = (amount: number | null): Refund => ({ amount, currency, to: 'balance' });
  if (order.paidAt === undefined) return { ...cash(0), to: 'awaiting_payment' };
  switch (duffel.faults.active.cancellationOutcome ?? search.trigger) {
    case 'full_refund':
      return cash(total);
    case 'no_refund':
      return cash(0);
    case 'null_amount':
      return cash(null);
    case 'airline_credit':
    case 'airline credit':
      return { ...cash(total), to: 'airline_credits' };
    case 'voucher':
      return { ...cash(total), to: 'voucher' };
    case 'other_currency': {
      const other = currency === 'EUR' ? 'GBP' : 'EUR';
      return { ...cash(converted(total, currency, other)), currency: other };
    }
    default:
      if (isGreatlyChanged(order)) return cash(total);
      if (refundPenalty === null) return cash(Math.min(tax, total));
      return cash(refundPenalty === false ? 0 : Math.max(0, total - refundPenalty));
  }
}

export function quoteCancellation(duffel: Duffel, data: unknown): Cancellation {
  const order = duffel.orders.get(checked(QuoteBody, data).order_id);
  if (!order) throw invalid('not_found', '/order_id', 'names no order');
  requireCancellable(duffel, order);
  const quote = {
    id: vendorId('ore'),
    parentId: order.id,
    refund: refundFor(duffel, order),
    rebookings: order.rebookings?.length,
    createdAt: duffel.clock.now(),
  };
  duffel.cancellations.put(quote);
  return quote;
}

export function confirmCancellation(duffel: Duffel, id: string): Cancellation {
  const quote = found(duffel.cancellations.get(id));
  const order = found(duffel.orders.get(quote.parentId));
  const now = duffel.clock.now();
  requireCancellable(duffel, order);
  const isNewest = duffel.cancellations.childrenOf(order.id).at(-1)?.id === id;
  if (!isNewest || quote.rebookings !== order.rebookings?.length) {
    throw duffelError('order_cancellation_stale');
  }
  if (now >= quote.createdAt + QUOTE_LIFETIME_MS) throw duffelError('order_cancellation_expired');
  if (duffel.faults.active.cancellationOutcome === 'refused') {
    throw duffelError('order_not_cancellable');
  }
  const confirmed = { ...quote, confirmedAt: now };
  duffel.cancellations.put(confirmed);
  duffel.orders.put({ ...order, cancellationId: id });
  giveBackSeats(duffel, order.extras);
  return confirmed;
}

function creditsJson({ id, refund, createdAt }: Cancellation): object[] {
  if (refund.to !== 'airline_credits' || refund.amount === null) return [];
  const credit = {
    id: id.replace('ore_', 'acd_'),
    credit_name: 'Travel credit',
    credit_code: id.slice(-10).toUpperCase(),
    credit_amount: amountText(refund.amount, refund.currency),
    credit_currency: refund.currency,
    issued_on: timestamp(createdAt).slice(0, 10),
  };
  return [credit];
}

export function cancellationJson(cancellation: Cancellation): object {
  const { id, parentId, refund, createdAt, confirmedAt } = cancellation;
  return {
    id,
    order_id: parentId,
    live_mode: false,
    refund_amount: refund.amount === null ? null : amountText(refund.amount, refund.currency),
    refund_currency: refund.amount === null ? null : refund.currency,
    refund_to: refund.to,
    airline_credits: creditsJson(cancellation),
    created_at: timestamp(createdAt),
    expires_at: timestamp(createdAt + QUOTE_LIFETIME_MS),
    confirmed_at: confirmedAt === undefined ? null : timestamp(confirmedAt),
  };
}
