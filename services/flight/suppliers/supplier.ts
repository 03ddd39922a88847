import type { Finding } from '../../common/findings.js';
import type { Part } from '../../common/parts.js';
import type { Runtime } from '../../common/runtime.js';
import type { SupplierWebhook, WebhookHint } from '../../common/suppliers.js';
import type { Tallies } from '../../runtime/cache/tallies.js';
import { type AppError, invalidField } from '../../runtime/kernel/errors.js';
import type {
  AirlineChange,
  ChangeOffer,
  ChangePayment,
  ChangeResult,
  OrderChange,
  WantedChange,
} from '../model/change.js';
import type { Criteria } from '../model/criteria.js';
import type { OfferExtras } from '../model/extras.js';
import type { SupplierOffer } from '../model/flight.js';
import type { Cancellation, NewOrder, Order, OrderPage, OrderResult } from '../model/order.js';
import type { Place } from '../places/place-table.js';

/** What a supplier is started with. */
export interface SupplierContext extends Pick<Runtime, 'settings' | 'clock' | 'log'> {
  /** The parts in this process. `booking` only reads webhooks, and `flight` does all the rest. */
  parts: readonly Part[];
  /** Counts that all replicas share, for a quota. Commands and conformance tests have none. */
  tallies?: Tallies;
}

export interface SupplierCall {
  /** Aborts when the time is over, or nobody waits for the answer any more. */
  signal: AbortSignal;
}

/** A `private` search leads to a purchase, so it may use capacity that `shared` ones must leave. */
export type SearchPurpose = 'shared' | 'private';

/** The offers that have come since the last batch. The counts cover the whole search so far. */
export interface Batch<Item = SupplierOffer> {
  offers: Item[];
  /** Offers that could not be read or cannot be booked. */
  droppedOffers?: number;
  answeredBatches?: number;
  expectedBatches?: number;
  /** Saying so saves one update of the result. */
  isLast?: boolean;
}

/**
 * A source of flights. Any error that is not named here means "no answer": Jetway asks again later.
 * `supplierConformance` checks these rules.
 */
export interface Supplier {
  /** Lower-case letters, digits and `-`. Bookings store it, so it must never change. */
  readonly name: string;
  /** Whether `search` reads `criteria.slices`. Without it, the supplier is asked for no multi-city trip. */
  readonly sellsMultiCity?: boolean;
  /** Runs once in each process that uses the supplier, before all else. */
  start?(context: SupplierContext): void | Promise<void>;
  stop?(): void | Promise<void>;
  /** Whether its tickets are real. Jetway sells real tickets only for real money. */
  isLive(): boolean;
  /** Airports and cities for a text that Jetway's own table does not know, best first. */
  suggestPlaces?(text: string, call: SupplierCall): Promise<Place[]>;
  /** Returns offers as they come. An offer's id is new in every search, and is ordered at most once. */
  search(criteria: Criteria, call: SupplierCall & { purpose: SearchPurpose }): AsyncIterable<Batch>;
  /** The offer as it stands now. Throws `fareGone()` once it cannot be ordered. */
  price(offerId: string, call: SupplierCall): Promise<SupplierOffer>;
  /** The seats and bags on sale with an offer. With `bagsOnly`, no seats are needed. Throws `fareGone()`. */
  listExtras?(offerId: string, call: SupplierCall & { bagsOnly: boolean }): Promise<OfferExtras>;
  /** Sends the order once, and never retries it. Whatever is not certain is `unknown`. */
  order(order: NewOrder, call: SupplierCall): Promise<OrderResult>;
  /** The order that came of an attempt whose answer was lost, if there is one yet. */
  find(
    attempt: { offerId: string; bookingId: string },
    call: SupplierCall,
  ): Promise<Order | undefined>;
  /** Every order made since a time, cancelled ones too. `jetway reconcile` and a restore need it. */
  listOrders?(page: { since: number; cursor?: string }, call: SupplierCall): Promise<OrderPage>;
  /** The order as it stands now. Throws `noSuchOrder()`. */
  read(orderId: string, call: SupplierCall): Promise<Order>;
  /** Asks for the terms, and cancels nothing. Throws `notCancellable()`. */
  quoteCancellation(orderId: string, call: SupplierCall): Promise<Cancellation>;
  /** Cancels on a quote's terms. A repeat gives the same answer. Throws `notCancellable()` or `cancellationUnknown()`. */
  cancel(cancellationId: string, call: SupplierCall): Promise<Cancellation>;
  /** Other flights for one slice. It needs the next three too. Throws `notChangeable()` or `noSuchOrder()`. */
  listChangeOffers?(wanted: WantedChange, call: SupplierCall): Promise<ChangeOffer[]>;
  /**
   * An offer's one change as it stands now, also once it is confirmed. Makes a pending one if there
   * is none, and moves no money. Throws `changeOfferGone()` or `notChangeable()`.
   */
  prepareChange?(offerId: string, call: SupplierCall): Promise<OrderChange>;
  /** Confirms a change at exactly this cost. It is sent once. Whatever is not certain is `unknown`. */
  confirmChange?(payment: ChangePayment, call: SupplierCall): Promise<ChangeResult>;
  /** The change as it stands now. Throws `noSuchChange()`. */
  readChange?(changeId: string, call: SupplierCall): Promise<OrderChange>;
  /** Accepts the airline's newest change. A repeat succeeds too. Throws `notAcceptable()` or `noSuchOrder()`. */
  acceptAirlineChange?(change: AirlineChange, call: SupplierCall): Promise<void>;
  /** Throws `badWebhook()` unless the supplier sent it. Returns nothing if it is not about an order. */
  readWebhook?(
    webhook: SupplierWebhook,
  ): WebhookHint | undefined | Promise<WebhookHint | undefined>;
  /** For `jetway doctor`: tries the connection and the credentials, and changes nothing. */
  check(call: SupplierCall): Promise<Finding>;
}

export const badWebhook = (header = 'signature', message = 'Does not match the body.'): AppError =>
  invalidField(header, message);
