import { openChangesOf, totalOf } from '../duffel/order-standing.js';
import { bookingIdOf } from '../duffel/orders.js';
import { searchCount } from '../duffel/searches.js';
import type { Disruption, Duffel, Extra, Order, Rebooking } from '../duffel/state.js';
import type { Email, Mailbox } from '../mailbox.js';
import { isDisputed, refundedAmount, wasAuthorized } from '../stripe/charges.js';
import { checkoutUrl } from '../stripe/sessions.js';
import type { Payment, Refund, Session, Stripe } from '../stripe/state.js';

export interface Vendors {
  duffel: Duffel;
  stripe: Stripe;
  mailbox: Mailbox;
}

interface Entry {
  id: string;
  bookingId: string | null;
}

interface StripeEntry extends Entry {
  /** Present if it pays for that change of flights. */
  changeId?: string;
}

export interface LedgerExtra {
  id: string;
  passengerId: string;
  /** A seat's row and letter; null for a bag. */
  seat: string | null;
  /** Those that it is still for. With none, it was lost in a change. */
  slices: number[];
  quantity: number;
  /** For the whole quantity. */
  amount: number;
}

export interface LedgerOrder extends Entry {
  status: 'confirmed' | 'held' | 'cancelled';
  offerId: string;
  reference: string;
  /** All that the supplier has taken: the fare, the extras, and the changes other than vouchers. */
  total: number;
  currency: string;
  extras: LedgerExtra[];
  /** The traveller's confirmed ones. */
  changes: Rebooking[];
  /** When each of its flights leaves now. */
  departures: number[];
  /** How many of the airline's changes have no answer. */
  openAirlineChanges: number;
  disruption: Disruption | null;
  loyaltyAccounts: { passengerId: string; airline: string; number: string }[];
  /** What the airline gave back on cancellation; null before that, or if it is unknown. */
  refund: number | null;
  refundCurrency: string | null;
  refundTo: string | null;
}

export interface LedgerPayment extends StripeEntry {
  status: Payment['status'];
  authorized: number;
  captured: number;
  refunded: number;
  currency: string;
  captures: number;
  releases: number;
  disputed: boolean;
  refunds: Pick<Refund, 'id' | 'amount' | 'status'>[];
}

export interface Ledger {
  searches: number;
  orders: LedgerOrder[];
  pendingOrders: { bookingId: string | null; offerId: string }[];
  checkouts: (StripeEntry &
    Pick<Session, 'status' | 'amount' | 'currency'> & { url: string | null })[];
  payments: LedgerPayment[];
  emails: Email[];
  events: (Entry & {
    changeId?: string;
    source: string;
    type: string;
    status: string;
    attempts: number;
  })[];
}

function extraEntry({ id, passengerId, seat, slices, quantity, price }: Extra): LedgerExtra {
  return {
    id,
    passengerId,
    seat: seat?.designator ?? null,
    slices,
    quantity,
    amount: price * quantity,
  };
}

function orderEntry(duffel: Duffel, order: Order): LedgerOrder {
  const refund = duffel.cancellations.get(order.cancellationId ?? '')?.refund;
  return {
    id: order.id,
    bookingId: bookingIdOf(order),
    status: refund ? 'cancelled' : order.paidAt === undefined ? 'held' : 'confirmed',
    offerId: order.offer.id,
    reference: order.reference,
    total: totalOf(order),
    currency: order.offer.search.currency,
    extras: order.extras?.map(extraEntry) ?? [],
    changes: order.rebookings ?? [],
    departures: order.offer.journeys.flatMap(({ legs }) => legs.map(({ departsAt }) => departsAt)),
    openAirlineChanges: openChangesOf(order).length,
    disruption: order.disruption ?? null,
    loyaltyAccounts: order.passengers.flatMap(({ id, loyalty_programme_accounts: accounts = [] }) =>
      accounts.map((each) => ({
        passengerId: id,
        airline: each.airline_iata_code,
        number: each.account_number,
      })),
    ),
    refund: refund?.amount ?? null,
    refundCurrency: refund?.currency ?? null,
    refundTo: refund?.to ?? null,
  };
}

function paymentEntry(stripe: Stripe, payment: Payment): LedgerPayment {
  const { id, bookingId, changeId, status, captured, captures, releases } = payment;
  return {
    id,
    bookingId,
    changeId,
    status,
    authorized: wasAuthorized(payment) ? payment.amount : 0,
    captured,
    refunded: refundedAmount(stripe, payment),
    currency: payment.currency.toUpperCase(),
    captures,
    releases,
    disputed: isDisputed(stripe, payment),
    refunds: stripe.refunds
      .childrenOf(id)
      .map((refund) => ({ id: refund.id, amount: refund.amount, status: refund.status })),
  };
}

/** What really happened, oldest first: to everything, or to one booking. */
export function readLedger({ duffel, stripe, mailbox }: Vendors, onlyBookingId?: string): Ledger {
  const isWanted = ({ bookingId }: Pick<Entry, 'bookingId'>): boolean =>
    onlyBookingId === undefined || bookingId === onlyBookingId;
  return {
    searches: searchCount(duffel),
    orders: duffel.orders
      .all()
      .map((order) => orderEntry(duffel, order))
      .filter(isWanted),
    pendingOrders: duffel.pendingOrders
      .all()
      .map(({ order }) => ({ bookingId: bookingIdOf(order), offerId: order.offer.id }))
      .filter(isWanted),
    checkouts: stripe.sessions
      .all()
      .filter(isWanted)
      .map((session) => {
        const { id, bookingId, changeId, status, amount } = session;
        const currency = session.currency.toUpperCase();
        return {
          id,
          bookingId,
          changeId,
          status,
          amount,
          currency,
          url: checkoutUrl(stripe, session),
        };
      }),
    payments: stripe.payments
      .all()
      .filter(isWanted)
      .map((payment) => paymentEntry(stripe, payment)),
    emails: mailbox.emails
      .all()
      .filter(({ subject, text }) => `${subject}\n${text}`.includes(onlyBookingId ?? '')),
    events: stripe.webhooks.deliveries
      .all()
      .filter(isWanted)
      .map(({ id, bookingId, changeId, source, type, status, attempts }) => {
        return { id, bookingId, changeId, source, type, status, attempts };
      }),
  };
}
