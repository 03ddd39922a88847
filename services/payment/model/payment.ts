import { DAY_MS, HOUR_MS, MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { Money } from '../../runtime/kernel/money.js';

export type PaymentState = 'OPEN' | 'AUTHORIZED' | 'CAPTURED' | 'RELEASED';

export type RefundState = 'PENDING' | 'SUCCEEDED' | 'FAILED';

export interface Refund {
  id: string;
  /** The caller's name for it. One made outside Jetway goes by the gateway's id. */
  key: string;
  amount: Money;
  state: RefundState;
  /** Null until the gateway is known to have it. */
  gatewayId: string | null;
  /** See `Payment.keyRound`. */
  keyRound: number;
  /** When the gateway failed in a way that may yet make it. It is never sent after that. */
  doubtedAt?: number;
  /** Why it failed, for staff. */
  note?: string;
  createdAt: number;
}

export interface Dispute {
  id: string;
  amount: Money;
  state: 'OPEN' | 'WON' | 'LOST';
}

/** The money of one booking, or of one change to it. */
export interface Payment {
  id: string;
  /** Names the payment: a booking's id, or a change's. */
  bookingId: string;
  /** The booking, when it pays for a change. */
  changedBookingId: string | null;
  userId: string;
  state: PaymentState;
  amount: Money;
  description: string;
  returnUrl: string;
  /** When the gateway closes the card page by itself. */
  checkoutExpiresAt: number;
  sessionId: string | null;
  checkoutUrl: string | null;
  intentId: string | null;
  authorized: Money | null;
  captured: Money | null;
  declineCode: string | null;
  holdExpiresAt: number | null;
  isDisputed: boolean;
  /** Oldest first. It may stay empty, if the gateway does not let us list them. */
  disputes: Dispute[];
  isReleaseAsked: boolean;
  /** Part of each idempotency key. It grows when the gateway has tied a key to a failure. */
  keyRound: number;
  refunds: Refund[];
  /** The trace that made the booking. Later work on the payment links back there. */
  bookingTraceparent: string | null;
  createdAt: number;
}

export interface CheckoutTerms {
  bookingId: string;
  changedBookingId?: string;
  userId: string;
  amount: Money;
  description: string;
  returnUrl: string;
  windowEndsAt: number;
  bookingTraceparent?: string;
}

// The gateway wants a card page to last from 30 minutes to a day, counted from the call that arrives.
const SHORTEST_CHECKOUT_MS = 35 * MINUTE_MS;
const LONGEST_CHECKOUT_MS = 23 * HOUR_MS;

export const DISPUTE_WATCH_MS = 120 * DAY_MS;
const REFUND_WATCH_MS = 31 * DAY_MS;

export function newPayment(id: string, terms: CheckoutTerms, now: number): Payment {
  const { windowEndsAt, bookingTraceparent = null, changedBookingId = null, ...asked } = terms;
  const lifeMs = Math.max(0, windowEndsAt - now) + SHORTEST_CHECKOUT_MS;
  return {
    ...asked,
    id,
    changedBookingId,
    state: 'OPEN',
    checkoutExpiresAt: now + Math.min(lifeMs, LONGEST_CHECKOUT_MS),
    sessionId: null,
    checkoutUrl: null,
    intentId: null,
    authorized: null,
    captured: null,
    declineCode: null,
    holdExpiresAt: null,
    isDisputed: false,
    disputes: [],
    isReleaseAsked: false,
    keyRound: 0,
    refunds: [],
    bookingTraceparent,
    createdAt: now,
  };
}

/** A payment of nothing, which takes a released booking's place so that no checkout can follow. */
export function barredPayment(id: string, bookingId: string, now: number): Payment {
  const amount = { minorUnits: 0, currency: 'XXX' };
  const terms = {
    bookingId,
    userId: '',
    amount,
    description: '',
    returnUrl: '',
    windowEndsAt: now,
  };
  return { ...newPayment(id, terms, now), state: 'RELEASED', isReleaseAsked: true };
}

/** What it pays for, as events and the gateway name it. */
export const subjectOf = (payment: Payment): { bookingId: string; changeId?: string } =>
  payment.changedBookingId === null
    ? { bookingId: payment.bookingId }
    : { bookingId: payment.changedBookingId, changeId: payment.bookingId };

export function wasStarted(payment: Payment | undefined): payment is Payment {
  return payment !== undefined && payment.amount.minorUnits > 0;
}

export function isFinal({ state }: Payment): boolean {
  return state === 'CAPTURED' || state === 'RELEASED';
}

export function isUnsent({ state, gatewayId, doubtedAt }: Refund): boolean {
  return state === 'PENDING' && gatewayId === null && doubtedAt === undefined;
}

/** What may still be given back. A refund counts from the moment that it is asked for. */
export function refundableMinorUnits({ captured, refunds }: Payment): number {
  const live = refunds.filter(({ state }) => state !== 'FAILED');
  return live.reduce((left, { amount }) => left - amount.minorUnits, captured?.minorUnits ?? 0);
}

/** When to ask the gateway again although no webhook came; never, once nothing can change. */
export function nextCheckAt(payment: Payment, now: number): number | undefined {
  const { state, refunds, createdAt } = payment;
  if (state === 'RELEASED') return undefined;
  if (state === 'OPEN') return now + MINUTE_MS;
  if (state === 'AUTHORIZED' || refunds.some((refund) => refund.state === 'PENDING')) {
    return now + HOUR_MS;
  }
  if (payment.disputes.some((dispute) => dispute.state === 'OPEN')) return now + DAY_MS;
  const refundEnds = refunds.map((refund) => refund.createdAt + REFUND_WATCH_MS);
  return now < Math.max(createdAt + DISPUTE_WATCH_MS, ...refundEnds) ? now + DAY_MS : undefined;
}
