import { DAY_MS } from '../../runtime/kernel/clock.js';
import { vendorId } from '../vendor-id.js';
import { checkPrecision } from './amounts.js';
import { announce } from './announce.js';
import { chargeJson, disputeJson, paymentJson } from './payment-json.js';
import type { Card, Dispute, Payment, Session, Stripe } from './state.js';
import { InvalidParameter, stripeError } from './stripe-error.js';

const HOLD_MS = 7 * DAY_MS;

function save(stripe: Stripe, payment: Payment, ...events: string[]): Payment {
  const dueAt = payment.status === 'requires_capture' ? payment.charge.captureBefore : undefined;
  stripe.payments.put({ ...payment, dueAt });
  for (const type of events) {
    const object = type.startsWith('charge.') ? chargeJson(stripe, payment) : paymentJson(payment);
    announce(stripe, payment, type, object);
  }
  return payment;
}

export function requireHold(payment: Payment, verb: string): void {
  if (payment.status === 'requires_capture') return;
  const message = `This PaymentIntent could not be ${verb} because it has a status of ${payment.status}.`;
  throw stripeError(400, message, { code: 'payment_intent_unexpected_state' });
}

/** A session has one PaymentIntent, made at its first attempt, and a charge for each attempt. */
export function attemptPayment(stripe: Stripe, session: Session, card: Card): Payment {
  const now = stripe.clock.now();
  const earlier = stripe.payments.get(session.paymentId ?? '');
  const wanted = session.params.payment_intent_data;
  const payment: Payment = {
    id: earlier?.id ?? vendorId('pi'),
    bookingId: session.bookingId,
    changeId: session.changeId,
    status: 'requires_payment_method',
    amount: session.amount,
    currency: session.currency,
    captureMethod: wanted?.capture_method ?? 'automatic_async',
    description: wanted?.description ?? null,
    metadata: wanted?.metadata ?? {},
    charge: { id: vendorId('ch'), card, createdAt: now, captureBefore: now + HOLD_MS },
    captured: 0,
    captures: 0,
    releases: 0,
    createdAt: earlier?.createdAt ?? now,
  };
  if (!earlier) {
    const fresh = { ...paymentJson(payment), latest_charge: null, last_payment_error: null };
    announce(stripe, payment, 'payment_intent.created', fresh);
  }
  if (card.decline) return save(stripe, payment, 'charge.failed', 'payment_intent.payment_failed');
  if (card.needsAction) {
    return save(
      stripe,
      { ...payment, status: 'requires_action' },
      'payment_intent.requires_action',
    );
  }
  if (payment.captureMethod === 'manual') {
    const held = { ...payment, status: 'requires_capture' } as const;
    return save(stripe, held, 'charge.succeeded', 'payment_intent.amount_capturable_updated');
  }
  const paid = { ...payment, status: 'succeeded', captured: payment.amount, captures: 1 } as const;
  return save(stripe, paid, 'charge.succeeded', 'payment_intent.succeeded');
}

export function capturePayment(stripe: Stripe, payment: Payment, amount: number): Payment {
  requireHold(payment, 'captured');
  checkPrecision(amount, payment.currency, 'amount_to_capture');
  if (amount > payment.amount) {
    const message = 'The amount to capture is more than the amount authorised.';
    throw new InvalidParameter('amount_to_capture', message, 'amount_too_large');
  }
  const captures = payment.captures + 1;
  const paid = { ...payment, status: 'succeeded', captured: amount, captures } as const;
  return save(stripe, paid, 'charge.captured', 'payment_intent.succeeded');
}

export function cancelPayment(stripe: Stripe, payment: Payment, reason: string | null): Payment {
  const releases = payment.releases + Number(payment.status === 'requires_capture');
  const cancellation = { reason, at: stripe.clock.now() };
  const cancelled = { ...payment, status: 'canceled', releases, cancellation } as const;
  return save(stripe, cancelled, 'payment_intent.canceled');
}

/** The bank lets a hold go. Nobody asked for it, so it does not count as a release. */
export function lapseHold(stripe: Stripe, payment: Payment): void {
  const cancellation = { reason: 'expired', at: stripe.clock.now() };
  const lapsed = { ...payment, status: 'canceled', cancellation } as const;
  save(stripe, lapsed, 'charge.expired', 'payment_intent.canceled');
}

export function disputePayment(stripe: Stripe, payment: Payment): void {
  const dispute = { id: vendorId('du'), parentId: payment.id, createdAt: stripe.clock.now() };
  stripe.disputes.put(dispute);
  announce(stripe, payment, 'charge.dispute.created', disputeJson(dispute, payment));
}

export function closeDispute(stripe: Stripe, payment: Payment, closed: Dispute): void {
  stripe.disputes.put(closed);
  announce(stripe, payment, 'charge.dispute.closed', disputeJson(closed, payment));
}
