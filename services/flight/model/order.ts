import { AppError } from '../../runtime/kernel/errors.js';
import type { Money } from '../../runtime/kernel/money.js';
import type { Extra, ExtraChoice, LoyaltyAccount } from './extras.js';
import type { Slice } from './flight.js';

/** Only `cash` goes back to the traveller's card without an agent. */
export type RefundForm = 'cash' | 'airlineCredit' | 'unknown';

/** The terms of cancelling an order, as quoted or as carried out. */
export interface Cancellation {
  id: string;
  /** Absent when the supplier does not know it. */
  refund?: Money;
  refundForm: RefundForm;
  expiresAt?: number;
  /** What the traveller needs to spend the airline's credit. Jetway mails them. */
  creditCodes?: string[];
}

export interface Order {
  id: string;
  offerId?: string;
  bookingId?: string;
  /** The airline's. */
  reference: string;
  /** What the supplier charged, extras and changes included. */
  total: Money;
  ticketNumbers: string[];
  /** Whose each ticket is, by the id of their place in the offer. */
  ticketHolders?: { ticketNumber: string; passengerId: string }[];
  /** The present schedule. */
  slices: Slice[];
  cancellable: boolean;
  cancelled: boolean;
  /** The one that was carried out. */
  cancellation?: Cancellation;
  /** The airline's changes that nobody has accepted or declined yet, oldest first. */
  openChangeIds?: string[];
  /** The seats and bags that it has now; absent when unknown. */
  extras?: Extra[];
  /** Whether `listChangeOffers` can move its flights. False unless given. */
  changeable?: boolean;
  /** Whether `acceptAirlineChange` can accept the newest open change. False unless given. */
  changeAcceptable?: boolean;
}

export interface OrderPage {
  orders: Order[];
  /** Absent on the last page. */
  cursor?: string;
}

export interface Traveller {
  /** The id of one of the offer's passengers. */
  id: string;
  title: string;
  gender: string;
  givenName: string;
  familyName: string;
  bornOn: string;
  infantId?: string;
  passport?: { number: string; country: string; expiresOn: string };
  /** Each only if the offer lists it in `usNumbers`. */
  redressNumber?: string;
  knownTravellerNumber?: string;
  /** Only those of the offer's `loyaltyAirlines`; absent when there are none. */
  loyaltyAccounts?: LoyaltyAccount[];
}

export interface NewOrder {
  bookingId: string;
  offerId: string;
  /** The offer's cost, plus that of the extras. */
  total: Money;
  passengers: Traveller[];
  /** From the latest `listExtras` of this offer; absent when there are none. */
  extras?: ExtraChoice[];
  email: string;
  phone: string;
}

/** A purchase that failed, or may have. Only `unknown` does not prove that nothing was bought. */
export interface NotBought {
  outcome: 'refused' | 'offerStale' | 'notAttempted' | 'unknown';
  /** A code for the log and for agents, such as `sold_out`. A sentence is dropped. */
  reason: string;
  /** For the log and for agents. Make it with `refusalNote`, which removes personal data. */
  note?: string;
}

export interface NoOrder extends NotBought {
  /** With `refused`: the fare is no longer on sale. With `offerStale`: only this offer is. */
  soldOut?: boolean;
  /** With `refused`: the order's field at fault, such as `phone` or `passengers[0].bornOn`. */
  field?: string;
  /** With `refused`: a seat or a bag is the cause, so the fare may still be had without it. */
  extrasRefused?: boolean;
  /** With `refused`: a frequent-flyer number is the cause. */
  loyaltyRefused?: boolean;
  /** With `unknown`: the supplier took the order on, so Jetway waits longer for it. */
  accepted?: boolean;
  /** With `unknown`: the airline has such a booking already. Jetway looks only briefly. */
  duplicate?: boolean;
}

export type OrderResult = { outcome: 'created'; order: Order } | NoOrder;

export const noSuchOrder = (cause?: unknown): AppError =>
  new AppError('NOT_FOUND', 'The airline has no such order.', { cause });

export const notCancellable = (cause?: unknown): AppError =>
  new AppError('INVALID_STATE', 'The airline will not cancel this booking online.', { cause });

/** The cancellation may have taken effect, and must not be sent again. Jetway then reads the order. */
export const cancellationUnknown = (cause?: unknown): AppError =>
  new AppError('UNAVAILABLE', 'The airline has not said whether it cancelled this booking.', {
    cause,
    details: { resend: false },
  });
