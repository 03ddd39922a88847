import type { Sandbox } from '../sandbox.js';
import { type Collection, forEachDue } from '../store.js';
import type { RememberedAnswer } from './idempotency.js';
import { carryOut, type LateRequest } from './late-requests.js';
import { type Dispute, lapseHold, type Payment } from './payments.js';
import { concludeRefund, type Refund } from './refunds.js';
import { expireSession, type Session } from './sessions.js';

export interface Stripe extends Sandbox {
  sessions: Collection<Session>;
  payments: Collection<Payment>;
  refunds: Collection<Refund>;
  disputes: Collection<Dispute>;
  answers: Collection<RememberedAnswer>;
  lateRequests: Collection<LateRequest>;
  keysInUse: Set<string>;
}

export function openStripe(sandbox: Sandbox): Stripe {
  const { store } = sandbox;
  return {
    ...sandbox,
    sessions: store.collection('session'),
    payments: store.collection('payment'),
    refunds: store.collection('refund'),
    disputes: store.collection('dispute'),
    answers: store.collection('idempotency key'),
    lateRequests: store.collection('late request'),
    keysInUse: new Set(),
  };
}

export function settleStripe(stripe: Stripe): void {
  const { store, sessions, payments, refunds, answers, lateRequests } = stripe;
  const now = stripe.clock.now();
  forEachDue(store, sessions, now, (session) => expireSession(stripe, session));
  forEachDue(store, payments, now, (payment) => lapseHold(stripe, payment));
  forEachDue(store, lateRequests, now, (request) => carryOut(stripe, request));
  forEachDue(store, refunds, now, (refund) => concludeRefund(stripe, refund));
  forEachDue(store, answers, now, ({ id }) => answers.remove(id));
}
