import Stripe from 'stripe';
import type { Observation, ObservedRefund } from '../../model/observation.js';
import type { Dispute, PaymentState, RefundState } from '../../model/payment.js';
import type { Hint } from '../../ports/ports.js';
import { fromStripeAmount } from './stripe-amounts.js';

const UNPAID_EVENTS = [
  'checkout.session.expired',
  'payment_intent.created',
  'payment_intent.requires_action',
  'payment_intent.payment_failed',
  'payment_intent.canceled',
  'charge.failed',
];

const MAX_ID_LENGTH = 255;

const INTENT_STATES: Partial<Record<string, PaymentState>> = {
  requires_capture: 'AUTHORIZED',
  succeeded: 'CAPTURED',
  canceled: 'RELEASED',
};

const REFUND_STATES: Partial<Record<string, RefundState>> = {
  succeeded: 'SUCCEEDED',
  failed: 'FAILED',
  canceled: 'FAILED',
};

const DISPUTE_STATES: Partial<Record<string, Dispute['state']>> = {
  won: 'WON',
  warning_closed: 'WON',
  prevented: 'WON',
  lost: 'LOST',
};

/** It waits for the traveller, so it holds nothing, and it ends with its page. */
const IDLE = ['requires_payment_method', 'requires_confirmation', 'requires_action'];

export function expanded<T extends object>(field: T | string | null): T | undefined {
  if (typeof field === 'string') throw new TypeError('Stripe did not expand a field.');
  return field ?? undefined;
}

export function hasRefunds(session: Stripe.Checkout.Session): boolean {
  const charge = expanded(expanded(session.payment_intent)?.latest_charge ?? null);
  return (charge?.amount_refunded ?? 0) > 0;
}

/** `payment_status` is ignored: with manual capture it says nothing of the hold. */
function stateOf({ status }: Stripe.Checkout.Session, intent?: Stripe.PaymentIntent): PaymentState {
  const isIdle = !intent || IDLE.includes(intent.status);
  if (isIdle) return status === 'expired' ? 'RELEASED' : 'OPEN';
  return INTENT_STATES[intent.status] ?? 'OPEN';
}

/** Reads a session whose intent and latest charge are expanded. */
export function observeSession(session: Stripe.Checkout.Session): Observation {
  const intent = expanded(session.payment_intent);
  const charge = expanded(intent?.latest_charge ?? null);
  const state = stateOf(session, intent);
  const money = (amount = 0): Observation['captured'] =>
    intent && amount > 0 ? fromStripeAmount(amount, intent.currency) : null;
  const wasHeld = state === 'CAPTURED' || charge?.paid === true;
  const decline = intent?.status === 'requires_payment_method' ? intent.last_payment_error : null;
  const captureBefore = charge?.payment_method_details?.card?.capture_before;
  return {
    state,
    isPageOpen: session.status === 'open',
    intentId: intent?.id ?? null,
    authorized: money(intent?.amount_capturable) ?? (wasHeld ? money(intent?.amount) : null),
    captured: money(intent?.amount_received),
    declineCode: decline ? (decline.decline_code ?? decline.code ?? 'card_declined') : null,
    holdExpiresAt: captureBefore ? captureBefore * 1000 : null,
    isDisputed: charge?.disputed === true,
    disputes: [],
    refunds: [],
  };
}

export function observeRefund(refund: Stripe.Refund): ObservedRefund {
  return {
    gatewayId: refund.id,
    id: refund.metadata?.refund_id,
    key: refund.metadata?.refund_key,
    amount: fromStripeAmount(refund.amount, refund.currency),
    state: REFUND_STATES[refund.status ?? ''] ?? 'PENDING',
    note:
      refund.failure_reason && `Stripe gives the reason ${refund.failure_reason} for ${refund.id}.`,
  };
}

export function observeDispute({ id, amount, currency, status }: Stripe.Dispute): Dispute {
  return {
    id,
    amount: fromStripeAmount(amount, currency),
    state: DISPUTE_STATES[status] ?? 'OPEN',
  };
}

function textAt(value: unknown, ...path: string[]): string | undefined {
  const found = path.reduce((at, key) => (at as Record<string, unknown> | null)?.[key], value);
  return typeof found === 'string' && found.length <= MAX_ID_LENGTH ? found : undefined;
}

/** An event follows its endpoint's API version, so only fields that never moved are read. */
export function hintOf(event: unknown): Hint | undefined {
  const [id, type] = [textAt(event, 'id'), textAt(event, 'type')];
  if (!id || !type) return undefined;
  const field = (...path: string[]): string | undefined => textAt(event, 'data', 'object', ...path);
  return {
    id,
    type,
    bookingId: field('metadata', 'change_id') ?? field('metadata', 'booking_id'),
    intentId: field(field('object') === 'payment_intent' ? 'id' : 'payment_intent'),
    isUnpaid: UNPAID_EVENTS.includes(type) || undefined,
  };
}
