import type { LRUCache } from 'lru-cache';
import Type, { type Static } from 'typebox';
import type { Currency, Faults } from '../faults.js';
import type { Sandbox } from '../sandbox.js';
import type { Cabin, Penalty } from '../schedule/brands.js';
import type { Fare, FareQuery } from '../schedule/plan-fares.js';
import type { Journey } from '../schedule/timetable.js';
import type { Collection } from '../store.js';
import type { Trigger } from './triggers.js';

export interface Duffel extends Sandbox {
  searches: Collection<Search>;
  counters: Collection<{ id: string; count: number }>;
  orders: Collection<Order>;
  pendingOrders: Collection<PendingOrder>;
  cancellations: Collection<Cancellation>;
  /** Under their flights. */
  takenSeats: Collection<{ id: string; parentId: string }>;
  changeRequests: Collection<ChangeRequest>;
  changeOffers: Collection<ChangeOffer>;
  /** The order of each airline-initiated change. */
  changedOrders: Collection<{ id: string; parentId: string }>;
  /** The fares of recent searches. Any other search's are worked out again when asked for. */
  plans: LRUCache<string, Fare[]>;
}

export interface SearchPassenger {
  id: string;
  type: 'adult' | 'child' | 'infant_without_seat';
  age: number | null;
}

/** A request and the faults that shaped it. Its offers are derived from this, never stored. */
export interface Search extends FareQuery {
  id: string;
  passengers: SearchPassenger[];
  trigger?: Trigger;
  currency: Currency;
  passportRequired: boolean;
  worseTerms: boolean;
  priceChangePercent: number;
  expiresAt: number;
  /** In real time, unlike `createdAt`. */
  startedAt: number;
  batchDelaysMs: number[];
  supplierTimeoutMs: number;
  batchesSent: number;
  /** How often each offer was read, where reading raises its price. */
  reads: Record<string, number>;
  booking?: 'pending' | 'made';
  dueAt: number;
}

/** A fare of one search at its present price. Amounts are minor units for the whole party. */
export interface Offer extends Omit<Fare, 'adultUsd'> {
  id: string;
  search: Search;
  total: number;
  tax: number;
  refundPenalty: Penalty;
  changePenalty: Penalty;
  /** In an order, the slices that have changed: how often, and to which cabin. */
  revisions?: Record<number, { count: number; cabin: Cabin }>;
}

export interface Bag {
  type: 'checked' | 'carry_on';
  kg: number | null;
  /** Length, height and depth. */
  cm?: number[];
}

/** A seat or a bag, on sale or in an order. */
export interface Extra {
  id: string;
  passengerId: string;
  /** Those that it is for. A slice that is changed drops out, and with none left the extra is lost. */
  slices: number[];
  /** Of one. */
  price: number;
  /** On sale: the most that can be bought. In an order: how many were. */
  quantity: number;
  seat?: {
    flight: string;
    leg: number;
    designator: string;
    name: string | null;
    disclosures: string[];
  };
  bag?: Bag;
}

const date = Type.String({ format: 'date' });

export const OrderPassenger = Type.Object({
  id: Type.String(),
  title: Type.String(),
  gender: Type.Enum(['m', 'f']),
  given_name: Type.String(),
  family_name: Type.String(),
  born_on: date,
  email: Type.String(),
  phone_number: Type.String(),
  infant_passenger_id: Type.Optional(Type.Union([Type.String(), Type.Null()])),
  loyalty_programme_accounts: Type.Optional(
    Type.Array(
      Type.Object({
        airline_iata_code: Type.String({ pattern: '^[A-Z\\d]{2}$' }),
        account_number: Type.String({ minLength: 1, maxLength: 50 }),
      }),
    ),
  ),
  identity_documents: Type.Optional(
    Type.Array(
      Type.Object({
        type: Type.Enum(['passport', 'passenger_redress_number', 'known_traveler_number']),
        unique_identifier: Type.String({ minLength: 1, maxLength: 50 }),
        issuing_country_code: Type.String({ pattern: '^[A-Z]{2}$' }),
        expires_on: Type.Optional(date),
      }),
      { maxItems: 1 },
    ),
  ),
});
export type OrderPassenger = Static<typeof OrderPassenger>;

export interface ScheduleChange {
  id: string;
  createdAt: number;
  minutes: number;
  /** The first, unless given. */
  slice?: number;
  /** The offer as it stood before. */
  before: Offer;
  acceptedAt?: number;
  /** When the traveller took another flight instead. */
  rebookedAt?: number;
  /** When accepting it became a task for Duffel's staff. */
  queuedAt?: number;
}

/** A traveller's wish to replace one slice of an order. */
export interface ChangeRequest {
  id: string;
  /** The order's id. */
  parentId: string;
  slice: number;
  /** The order's flights and total as they stood, and its version. */
  before: Offer;
  version: number;
  refundTo: 'original_form_of_payment' | 'voucher';
  terms?: Faults['changeTerms'];
  createdAt: number;
  expiresAt: number;
}

/** Another flight. Once it is chosen, it is also the pending or confirmed change. */
export interface ChangeOffer {
  id: string;
  /** The request's id. */
  parentId: string;
  journey: Journey;
  cabin: Cabin;
  /** With the penalty inside. Below zero when it gives money back. */
  amount: number;
  penalty: number | null;
  chosenAt?: number;
  /** When a confirmation that was answered with 202 takes effect. */
  dueAt?: number;
  confirmedAt?: number;
}

/** A change that the traveller made. */
export interface Rebooking {
  id: string;
  amount: number;
  /** Null unless `amount` is below zero. */
  refundTo: ChangeRequest['refundTo'] | null;
  confirmedAt: number;
}

export const DISRUPTIONS = [
  'no_slices',
  'empty_slice',
  'last_slice_dropped',
  'open_change',
  'other_operator',
  'padded_numbers',
] as const;
export type Disruption = (typeof DISRUPTIONS)[number];

export interface Order {
  id: string;
  /** The offer's id. */
  parentId: string;
  offer: Offer;
  reference: string;
  passengers: OrderPassenger[];
  metadata: Record<string, string> | null;
  type: 'instant' | 'hold';
  paidAt?: number;
  hasTickets: boolean;
  createdAt: number;
  listedAt: number;
  /** The airline's. */
  changes: ScheduleChange[];
  extras?: Extra[];
  rebookings?: Rebooking[];
  cancellationId?: string;
  /** How the airline's record differs from what was bought. */
  disruption?: Disruption;
}

/** An order that was accepted with 202. */
export interface PendingOrder {
  id: string;
  order: Order;
  succeeds: boolean;
  dueAt: number;
}

export interface Refund {
  amount: number | null;
  currency: Currency;
  to: 'balance' | 'airline_credits' | 'voucher' | 'awaiting_payment';
}

export interface Cancellation {
  id: string;
  /** The order's id. */
  parentId: string;
  refund: Refund;
  /** How many changes the traveller had made when it was quoted. */
  rebookings?: number;
  createdAt: number;
  confirmedAt?: number;
}
