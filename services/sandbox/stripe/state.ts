import type { Answer } from '../answer.js';
import type { Sandbox } from '../sandbox.js';
import type { Collection } from '../store.js';
import type { SessionParams } from './params.js';

export interface Stripe extends Sandbox {
  sessions: Collection<Session>;
  payments: Collection<Payment>;
  refunds: Collection<Refund>;
  disputes: Collection<Dispute>;
  answers: Collection<RememberedAnswer>;
  lateRequests: Collection<LateRequest>;
  keysInUse: Set<string>;
}

export interface Session {
  id: string;
  bookingId: string | null;
  changeId?: string;
  status: 'open' | 'complete' | 'expired';
  amount: number;
  currency: string;
  items: { name: string; description?: string; amount: number }[];
  params: SessionParams;
  paymentId?: string;
  createdAt: number;
  expiresAt: number;
  dueAt?: number;
}

export interface Card {
  last4: string;
  decline?: { code: string; message: string };
  /** The bank asks for 3-D Secure, and the customer never answers. */
  needsAction?: boolean;
}

/** A PaymentIntent with its latest charge. */
export interface Payment {
  id: string;
  bookingId: string | null;
  changeId?: string;
  status:
    'requires_payment_method' | 'requires_action' | 'requires_capture' | 'succeeded' | 'canceled';
  amount: number;
  currency: string;
  captureMethod: string;
  description: string | null;
  metadata: Record<string, string>;
  charge: { id: string; card: Card; createdAt: number; captureBefore: number };
  captured: number;
  captures: number;
  releases: number;
  cancellation?: { reason: string | null; at: number };
  createdAt: number;
  dueAt?: number;
}

export interface Dispute {
  id: string;
  /** The payment's id. */
  parentId: string;
  createdAt: number;
  outcome?: 'won' | 'lost';
}

export interface Refund {
  id: string;
  /** The payment's id. */
  parentId: string;
  bookingId: string | null;
  changeId?: string;
  chargeId: string;
  status: 'pending' | 'succeeded' | 'failed';
  amount: number;
  currency: string;
  reason: string | null;
  metadata: Record<string, string>;
  createdAt: number;
  /** What it becomes at `dueAt`. */
  next?: 'succeeded' | 'failed';
  dueAt?: number;
}

export interface KeyedRequest {
  key: string;
  requestId: string;
  content: { path: string; params: object };
}

export interface RememberedAnswer extends Omit<KeyedRequest, 'key'> {
  id: string;
  answer: Answer;
  dueAt: number;
}

/** A request that was answered with an error, and that Stripe's engineers carry out afterwards. */
export interface LateRequest {
  id: string;
  url: string;
  objectId: string;
  params: object;
  dueAt: number;
}
