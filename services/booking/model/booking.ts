import type { Flight, Slice } from '../../../proto/gen/jetway/flight/v1/itinerary.js';
import type { TicketHolder } from '../../../proto/gen/jetway/flight/v1/order.js';
import type { Cost, FeeRule } from '../../common/pricing.js';
import { supplierOf } from '../../common/suppliers.js';
import { HOUR_MS } from '../../runtime/kernel/clock.js';
import { AppError } from '../../runtime/kernel/errors.js';
import { type Money, moneyJson, moneyText } from '../../runtime/kernel/money.js';
import { present } from '../../runtime/kernel/required.js';
import type { Breakdown } from './breakdown.js';
import { cashCostOf, type Change } from './change.js';
import type { Contact } from './contact.js';
import type { BookingExtra } from './extras.js';
import type { LookUps } from './look-ups.js';
import type { SentMail, UnsentMail } from './mails.js';
import type { PassengerSlot } from './party.js';
import type { Passenger } from './passengers.js';
import { chargedOf, type Purchase, purchasesOf, type Refund } from './purchase.js';
import type { Fault, RefundTerms, SupplierRefund } from './refund-terms.js';
import type { ReviewCase } from './review-case.js';
import type { FailureReason, Status } from './status.js';

// These are stored as JSON, so a field that is added later must be optional.

export interface Offer {
  id: string;
  /** Of its order too. Read it with `supplierOf`. */
  supplier?: string;
  /** With this offer's fare as its only one. That fare's total is the cost. */
  flight: Flight;
  taxes?: Money;
  /** Fixed by the quote. Absent when it is sold at cost. */
  feeRule?: FeeRule;
  /** One for each traveller. Stored data fixes the name. */
  places: PassengerSlot[];
  passportRequired: boolean;
  expiresAt: number;
  renewalToken: string;
  simulated: boolean;
  loyaltyAirlines?: string[];
}

export interface Quote {
  id: string;
  userId: string;
  offer: Offer;
  searchedTotal: Money;
  bookingId?: string;
}

/** Committed before the supplier is called, and removed only when no order can come of it. */
export interface Attempt extends LookUps {
  /** Of the fare and the extras. Stored data fixes the name. */
  price: Cost;
  startedAt: number;
  /** A signed webhook has said that it failed. */
  isReportedFailed?: boolean;
  /** What the supplier's answer said, although it left the outcome open. */
  answer?: 'accepted' | 'duplicate';
  /** None is on record, but a restore may have lost one. Its order could be of any offer. */
  isPresumed?: boolean;
}

export interface Order {
  id: string;
  reference: string;
  /** What the supplier charged when it was made. Each change has its own cost. */
  total: Cost;
  /** The cash that it gave back on cancelling; null for none. Read it with `repaidOf`. */
  repaid?: Money | null;
  ticketNumbers: string[];
  ticketHolders?: TicketHolder[];
  /** The present schedule. */
  slices: Slice[];
  isCancelled: boolean;
  foundAt: number;
  checkedAt: number;
  /** What is wrong with it now: the airline's open changes by id, or dropped flights. */
  disruptions?: string[];
  /** Minor units that the supplier has taken for it since, and that were not spent here. */
  outsideCost?: number;
  /** The airline's latest change that is no longer open, while the flights are as it left them. */
  answeredChangeId?: string;
  /** Whether the supplier can change it, and accept its newest open change. Absent if unknown. */
  isChangeable?: boolean;
  isChangeAcceptable?: boolean;
  /** An agent refunded it while the supplier did not know it, so it may turn out to be live. */
  isAssumedGone?: boolean;
}

export interface CancellationQuote {
  id: string;
  supplierId: string;
  terms: RefundTerms;
  fault?: Fault;
  /** Present when an agent took it. */
  byAgent?: { isFaultNamed: boolean };
  /** What the seller would get back, which is not always what the traveller does. */
  supplierRefund?: SupplierRefund;
  /** The supplier refused it, and has been asked once more on a new one. */
  isRetried?: boolean;
  expiresAt: number;
}

export interface Cancellation {
  /** Absent when the supplier cancelled of its own accord. */
  quote?: CancellationQuote;
  requestedAt: number;
  terms: RefundTerms;
  state:
    'REQUESTED' | 'REFUSED' | 'REFUND_PENDING' | 'REFUNDED' | 'NO_REFUND' | 'IN_REVIEW' | 'SETTLED';
  /** The supplier may have acted and takes no repeat, so the order is only read. It holds why. */
  unanswered?: { note?: string };
  creditCodes?: string[];
}

export interface FailureDetail {
  message: string;
  /** As the REST API names it. */
  field?: string;
}

export interface Guest {
  /** The guest who bought it. It is theirs until an account proves the contact address. */
  buyerId: string;
  /** Users who opened a mailed link, oldest first. */
  visitorIds: string[];
}

/** It is its own first purchase. */
export interface Booking extends Purchase {
  userId: string;
  quoteId: string;
  version: number;
  /** Of `total`. The first release stored none. */
  breakdown?: Breakdown;
  offer: Offer;
  /** Passport numbers are masked here; the store keeps the real ones encrypted. */
  passengers: (Passenger & Pick<PassengerSlot, 'type'>)[];
  contact: Contact;
  /** What the traveller agreed to before paying. Absent if the client did not ask them. */
  acceptance?: { at: number; terms: boolean; termsUrl?: string; dangerousGoods: boolean };
  /** The supplier's id for each passenger, in the offer that was ordered. */
  slotIds?: string[];
  extras?: BookingExtra[];
  /** The extras as the request named them, by which a repeat is known. */
  choicesKey?: string;
  /** How often the supplier has refused an order because of them, and for which offer last. */
  extrasRefusals?: number;
  refusedOfferId?: string;
  /** The supplier refused a frequent-flyer number, so none is sent. */
  isLoyaltyRefused?: boolean;
  attempt?: Attempt;
  staleAttempts: number;
  /** The supplier refused an order of this offer as expired, whatever a read of it says. */
  expiredOfferId?: string;
  order?: Order;
  /** Its later purchases, oldest first. */
  changes?: Change[];
  /** Read it with `agreedSlicesOf`. */
  agreedSlices?: Slice[];
  /** The airline's latest change that the traveller accepted. */
  acceptedChangeId?: string;
  /** When the traveller declined a great change. A full refund is due from then on. */
  declinedAt?: number;
  confirmedAt?: number;
  failure?: { reason: FailureReason; at: number; detail?: FailureDetail };
  /** An agent has accepted the cost of cancelling an order that will never be paid for. */
  isWrittenOff?: boolean;
  /** The newest, which is the only one that the supplier honours. */
  cancellationQuote?: CancellationQuote;
  cancellation?: Cancellation;
  refunds: Refund[];
  /** Of all its payments, by the gateway's id. */
  disputes?: Record<string, 'OPEN' | 'WON' | 'LOST'>;
  cases: ReviewCase[];
  /** Oldest first, which is the order in which they are sent. */
  unsentMails?: UnsentMail[];
  /** Oldest first. Those of the first release are only in the history. */
  sentMails?: SentMail[];
  /** The minor units that the ledger has for each movement of money. */
  posted?: Record<string, number>;
  /** What the search index has for it. */
  indexedAs?: string[];
  indexedStatus?: Status;
  /** What agents have just done, by which a repeat is known. */
  recentActions?: { key: string; until: number }[];
  /** Present if it was bought without an account. */
  guest?: Guest;
  /** When a later release first wrote to a booking of the first one. */
  upgradedAt?: number;
  /** Its people are to be erased as soon as it is closed. */
  isErasureAsked?: boolean;
  erasedAt?: number;
  /** The trace in which it was made. Later work on it links back there. */
  traceparent?: string;
}

/** The part of what a traveller sees that changes. Each version of it is kept in the history. */
export interface Progress {
  status: Status;
  version: number;
  charged?: Money;
  reference?: string;
  ticketNumbers: string[];
  failureReason?: FailureReason;
  cancellation?: Pick<Cancellation, 'terms' | 'state'>;
}

export interface HistoryEntry {
  at: number;
  actor: string;
  /** An agent's name at the time. */
  actorName?: string;
  action: string;
  status: Status;
  detail?: string;
  /** Present when the entry made a new version. */
  progress?: Progress;
}

export function progressOf(booking: Booking): Progress {
  const { status, version, failure, cancellation } = booking;
  const order = booking.confirmedAt === undefined ? undefined : booking.order;
  return {
    status,
    version,
    charged: chargedOf(booking),
    reference: order?.reference,
    ticketNumbers: order?.ticketNumbers ?? [],
    failureReason: failure?.reason,
    cancellation: cancellation && { terms: cancellation.terms, state: cancellation.state },
  };
}

/** Names a booking's order, as calls to its supplier need. */
export function orderOf({ order, offer }: Booking): { orderId: string; supplier: string } {
  return { orderId: present(order).id, supplier: supplierOf(offer) };
}

/** The present itinerary, which every page, mail and calendar entry shows. */
export const itineraryOf = ({ order, offer }: Booking): Slice[] =>
  order?.slices ?? offer.flight.slices;

/** The flights that the traveller last agreed to: as bought, changed, or accepted from the airline. */
export const agreedSlicesOf = ({ agreedSlices, offer }: Booking): Slice[] =>
  agreedSlices ?? offer.flight.slices;

/** In minor units: the most that the order's total can be through what was bought here. */
export const knownCostOf = ({ order, changes = [] }: Booking): number =>
  changes.reduce(
    (sum, change) => sum + Math.max(0, cashCostOf(change)),
    order?.total.minorUnits ?? 0,
  );

/** False when the supplier has not said whose a ticket is, unless only one person travels. */
export function isTicketOf(booking: Booking, ticket: string, passenger: number): boolean {
  const { passengers, order, slotIds } = booking;
  const isTheirs = ({ ticketNumber, passengerId }: TicketHolder): boolean =>
    ticketNumber === ticket && passengerId === slotIds?.[passenger];
  return passengers.length === 1 || order?.ticketHolders?.some(isTheirs) === true;
}

/** When the hold expires, if a purchase is waiting on a person with one. */
export function holdAtRiskUntil(booking: Booking): number | undefined {
  const waiting = purchasesOf(booking).find(({ status }) => status === 'NEEDS_REVIEW');
  return waiting?.isPaymentClosed ? undefined : waiting?.hold?.expiresAt;
}

/** How long an Idempotency-Key names its booking. */
export const KEY_LIFETIME_MS = 24 * HOUR_MS;

export function quoteTaken(): AppError {
  return new AppError('INVALID_STATE', 'This quote has been booked already.');
}

export function priceChanged(accepted: Money, now: Money): AppError {
  const details = { previousTotal: moneyJson(accepted), total: moneyJson(now) };
  return new AppError('PRICE_CHANGED', `The price is now ${moneyText(now)}.`, { details });
}

export const noSuchBooking = (): AppError => new AppError('NOT_FOUND', 'There is no such booking.');
