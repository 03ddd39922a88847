import type { ChangeServiceDefinition } from '../../../proto/gen/jetway/flight/v1/change.js';
import type { Extra } from '../../../proto/gen/jetway/flight/v1/extras.js';
import type { OrderServiceDefinition } from '../../../proto/gen/jetway/flight/v1/order.js';
import type { PaymentServiceDefinition } from '../../../proto/gen/jetway/payment/v1/payment.js';
import type { Choices } from '../../common/choices.js';
import type { Cost, Price } from '../../common/pricing.js';
import type { Settings } from '../../common/settings/settings.js';
import type { SupplierWebhook, WebhookHint } from '../../common/suppliers.js';
import type { Clock } from '../../runtime/kernel/clock.js';
import type { NewId } from '../../runtime/kernel/ids.js';
import type { Mailer } from '../../runtime/mail/mailer.js';
import type { RpcClient } from '../../runtime/rpc/client.js';
import type { Log } from '../../runtime/telemetry/log.js';
import type { Booking, HistoryEntry, Offer, Progress, Quote } from '../model/booking.js';
import type { ChangeOffer } from '../model/change.js';
import type { Draft } from '../model/draft.js';
import type { LedgerEntry } from '../model/ledger.js';
import type { Status } from '../model/status.js';
import type { TravellerStore } from './travellers.js';

type OrderClient = RpcClient<OrderServiceDefinition>;
/** A search key or a renewal token names the supplier for these. */
type Unnamed = 'quoteFare' | 'renewOffer';

/** Here `supplier` is required: a call without it would go to the first supplier. */
export type Orders = Pick<OrderClient, Unnamed> & {
  [Name in Exclude<keyof OrderClient, Unnamed>]: (
    request: Parameters<OrderClient[Name]>[0] & { supplier: string } & (Name extends 'createOrder'
        ? { total: Cost }
        : unknown),
  ) => ReturnType<OrderClient[Name]>;
};

type PaymentClient = RpcClient<PaymentServiceDefinition>;
type Charging = 'startCheckout' | 'capturePayment';

/** The gateway is given prices, as the supplier is given costs. */
export type Payments = Omit<PaymentClient, 'receiveWebhook' | Charging> & {
  [Name in Charging]: (
    request: Parameters<PaymentClient[Name]>[0] & { amount: Price },
  ) => ReturnType<PaymentClient[Name]>;
};

/** Who or what makes a change, and the event or webhook that led to it. */
export interface Origin {
  actor: string;
  actorName?: string;
  causationId?: string;
}

/** Runs on the locked, present booking, perhaps more than once, so it only changes the draft. */
export type Edit = (draft: Draft) => void;

/** A place in a list that is ordered by time, then id. */
export interface Position {
  at: number;
  id: string;
}

/** By passenger; null for one with no passport. */
export type PassportNumbers = (string | null)[];

export interface NewBooking {
  booking: Booking;
  passportNumbers: PassportNumbers;
  idempotencyKey: string;
}

/** A webhook's hint as its job stores it. */
export type SupplierHint = WebhookHint & { supplier?: string };

/** Checks and reads a supplier's webhook. Throws NOT_FOUND if there is no such supplier. */
export type ReadWebhook = (
  supplier: string,
  webhook: SupplierWebhook,
) => Promise<WebhookHint | undefined>;

export interface BookingReader {
  find(id: string): Promise<Booking | undefined>;
  /** Only while the key lasts. */
  findByKey(userId: string, idempotencyKey: string): Promise<Booking | undefined>;
  /** Only among the bookings of the hint's supplier, which has no say about any other. */
  findByHint(hint: SupplierHint): Promise<Booking | undefined>;
  findByCase(caseId: string): Promise<Booking | undefined>;
  /** Newest first. */
  list(userId: string, after: Position | undefined, limit: number): Promise<Booking[]>;
  /** Open cases oldest first, resolved ones newest first. */
  listCases(
    isResolved: boolean,
    after: Position | undefined,
    limit: number,
  ): Promise<FoundBooking[]>;
  history(id: string): Promise<HistoryEntry[]>;
  /** Oldest first. */
  ledger(id: string): Promise<LedgerEntry[]>;
  /** Every later state of a booking, oldest first. */
  progressAfter(id: string, version: number): Promise<Progress[]>;
  passportNumbers(id: string): Promise<PassportNumbers>;
}

/** Each commits a booking together with its history, jobs and events. */
export interface BookingWriter {
  /** Fails with INVALID_STATE if the key or the quote is taken. */
  create(created: NewBooking, origin: Origin, edit: Edit): Promise<Booking>;
  change(id: string, origin: Origin, edit: Edit): Promise<Booking>;
  /** Deletes a booking and its history. */
  remove(id: string): Promise<void>;
  /** Deletes a user's quotes and keys, and takes their id or their name out of every history. */
  forgetUser(userId: string): Promise<void>;
}

/** From `start`, up to but without `end`. */
export interface Period {
  start: number;
  end: number;
}

export interface BookingFilter extends Partial<Period> {
  /** A booking must have one of these terms, or this id. Absent for every booking. */
  matching?: { terms: string[]; id?: string };
  status?: Status;
}

export type FoundBooking = Position & { booking: Booking };

/** Finds anyone's bookings, newest first. */
export interface BookingSearch {
  find(filter: BookingFilter, after: Position | undefined, limit: number): Promise<FoundBooking[]>;
  /** False while bookings of an older release are missing from the index and the ledger. */
  isBackfilled(): Promise<boolean>;
}

/** The ledger's sums for one day, airline or route, in minor units of one currency. */
export interface LedgerSums<Group> {
  group: Group;
  currency: string;
  bookings: number;
  charged: number;
  refunded: number;
  cost: number;
}

export interface LedgerLine extends LedgerEntry {
  seq: number;
  bookingId: string;
  reference: string;
  supplier: string;
  airline: string;
  route: string;
}

export interface LedgerReader {
  /** `days` follow one another, and each is named by its start. The busiest routes come first. */
  sums(
    days: Period[],
    maxRoutes: number,
  ): Promise<{
    days: LedgerSums<number>[];
    airlines: LedgerSums<string>[];
    routes: LedgerSums<string>[];
  }>;
  /** Oldest first. */
  lines(period: Period, after: LedgerLine | undefined, limit: number): Promise<LedgerLine[]>;
}

/** What a traveller typed to get a link, as search terms: its job then holds nothing readable. */
export interface LinkRequest {
  matching: NonNullable<BookingFilter['matching']>;
  /** Of the contact address; none if what was typed is no address. */
  emailTerms: string[];
}

export interface TripLinks {
  sign(booking: Booking, expiresAt: number): string;
  isValid(booking: Booking, token: string, now: number): boolean;
}

export interface QuoteStore {
  add(quote: Quote): Promise<void>;
  find(id: string): Promise<Quote | undefined>;
  replaceOffer(id: string, offer: Offer): Promise<void>;
  /** Keeps the earlier ones too, since their ids may be in a traveller's form. */
  addExtras(id: string, extras: Extra[]): Promise<void>;
  /** All that was listed with the quote, each at the price last listed. */
  extras(id: string): Promise<Extra[]>;
}

export interface ChangeOfferStore {
  add(offers: ChangeOffer[]): Promise<void>;
  find(id: string): Promise<ChangeOffer | undefined>;
}

export interface Ports {
  bookings: BookingReader & BookingWriter;
  quotes: QuoteStore;
  changeOffers: ChangeOfferStore;
  search: BookingSearch;
  ledger: LedgerReader;
  travellers: TravellerStore;
  tripLinks: TripLinks;
  queueLinkRequest: (request: LinkRequest) => Promise<void>;
  orders: Orders;
  changes: RpcClient<ChangeServiceDefinition>;
  payments: Payments;
  mailer: Pick<Mailer, 'send'>;
  clock: Clock;
  newId: NewId;
  log: Log;
  choices: Choices;
  settings: Pick<Settings, 'publicUrl' | 'paymentWindowMs' | 'orderSettleMs' | 'orderGiveUpMs'>;
}

/** One run of one of a booking's jobs. */
export interface Run {
  /** As it was when the run began: decide again inside `change`. */
  booking: Booking;
  /** 1 on the job's first run. */
  tries: number;
  /** Commits only while this run holds the job. */
  change: (edit: Edit) => Promise<Booking>;
}

/** When to run again; undefined when the job is done. */
export type NextRun = Promise<number | undefined>;

/** The pub/sub channel on which the store says that a booking has a new version. */
export const bookingChannel = (id: string): string => `booking:${id}`;
