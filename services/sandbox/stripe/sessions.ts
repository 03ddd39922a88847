import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../runtime/kernel/clock.js';
import { vendorId } from '../vendor-id.js';
import { checkChargeable } from './amounts.js';
import { announce, seconds } from './announce.js';
import { SessionParams } from './params.js';
import { attemptPayment, cancelPayment } from './payments.js';
import type { Card, Session, Stripe } from './state.js';
import { checked, InvalidParameter, stripeError } from './stripe-error.js';

function expiryOf(expiresAtSeconds: string | undefined, now: number): number {
  const createdAt = seconds(now) * SECOND_MS;
  const expiresAt = expiresAtSeconds ? Number(expiresAtSeconds) * SECOND_MS : createdAt + DAY_MS;
  if (expiresAt < createdAt + 30 * MINUTE_MS || expiresAt > createdAt + DAY_MS) {
    const message = 'expires_at must be between 30 minutes and 24 hours after creation.';
    throw new InvalidParameter('expires_at', message);
  }
  return expiresAt;
}

export function createSession(stripe: Stripe, given: unknown): Session {
  const params = checked(SessionParams, given);
  const isManaged =
    (params.managed_payments?.enabled ?? String(stripe.faults.active.managedPayments)) === 'true';
  if (isManaged && params.payment_intent_data?.capture_method === 'manual') {
    const message = 'Managed Payments does not support manual capture.';
    throw new InvalidParameter('managed_payments', message);
  }
  const currencies = params.line_items.map(({ price_data }) => price_data.currency.toLowerCase());
  const [currency = '', other] = new Set(currencies);
  if (other) throw new InvalidParameter('line_items', 'All line items must share one currency.');
  const items = params.line_items.map(({ quantity, price_data }) => ({
    ...price_data.product_data,
    amount: Number(quantity) * Number(price_data.unit_amount),
  }));
  const amount = items.reduce((sum, item) => sum + item.amount, 0);
  checkChargeable(amount, currency, 'line_items');

  const createdAt = stripe.clock.now();
  const expiresAt = expiryOf(params.expires_at, createdAt);
  const session: Session = {
    id: vendorId('cs_test'),
    bookingId:
      params.payment_intent_data?.metadata?.booking_id ?? params.metadata?.booking_id ?? null,
    changeId: params.payment_intent_data?.metadata?.change_id ?? params.metadata?.change_id,
    status: 'open',
    amount,
    currency,
    items,
    params,
    createdAt,
    expiresAt,
    dueAt: expiresAt,
  };
  stripe.sessions.put(session);
  return session;
}

function closeSession(stripe: Stripe, session: Session, status: 'complete' | 'expired'): Session {
  const closed = { ...session, status, dueAt: undefined };
  const type = status === 'complete' ? 'checkout.session.completed' : 'checkout.session.expired';
  stripe.sessions.put(closed);
  announce(stripe, closed, type, sessionJson(stripe, closed));
  return closed;
}

export function expireSession(stripe: Stripe, session: Session): Session {
  if (session.status !== 'open') {
    throw stripeError(
      400,
      `Only an open Checkout Session can be expired. This one is ${session.status}.`,
    );
  }
  const declined = stripe.payments.get(session.paymentId ?? '');
  // A payment that awaits 3-D Secure is left as it is, which is the harder case for a caller.
  if (declined?.status === 'requires_payment_method') cancelPayment(stripe, declined, 'automatic');
  return closeSession(stripe, session, 'expired');
}

/** The customer submits a card on an open session. */
export function paySession(stripe: Stripe, session: Session, card: Card): void {
  const payment = attemptPayment(stripe, session, card);
  const tried = { ...session, paymentId: payment.id };
  if (card.decline || card.needsAction) stripe.sessions.put(tried);
  else closeSession(stripe, tried, 'complete');
}

export function checkoutUrl(stripe: Stripe, { id, status }: Session): string | null {
  return status === 'open' ? `${stripe.publicUrl()}/c/pay/${id}` : null;
}

export function sessionJson(stripe: Stripe, session: Session): object {
  const { params, paymentId } = session;
  return {
    id: session.id,
    object: 'checkout.session',
    livemode: false,
    mode: params.mode,
    ui_mode: 'hosted_page',
    status: session.status,
    url: checkoutUrl(stripe, session),
    amount_subtotal: session.amount,
    amount_total: session.amount,
    currency: session.currency,
    payment_intent: paymentId ?? null,
    payment_status:
      stripe.payments.get(paymentId ?? '')?.status === 'succeeded' ? 'paid' : 'unpaid',
    allowed_payment_method_types: params.allowed_payment_method_types ?? null,
    payment_method_types: ['card'],
    adaptive_pricing: { enabled: params.adaptive_pricing?.enabled === 'true' },
    client_reference_id: params.client_reference_id ?? null,
    customer: null,
    customer_email: params.customer_email ?? null,
    metadata: params.metadata ?? {},
    success_url: params.success_url,
    cancel_url: params.cancel_url ?? null,
    created: seconds(session.createdAt),
    expires_at: seconds(session.expiresAt),
  };
}
