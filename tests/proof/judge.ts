import { check } from '../../scripts/proof/checker.js';
import type {
  BookingRecord,
  ChangeRecord,
  LedgerOrder,
  LedgerPayment,
} from '../../scripts/proof/evidence.js';
import { sum } from '../../scripts/proof/facts.js';

// Evidence for the checker's tests.

export const bookingId = 'Bkg-1';
export const CHANGE_ID = 'Chg-1';
/** With the proof's fee, its price is 1,000. */
export const COST = 668;

export const [ORDERED, CHARGED] = ['order.created', 'payment_intent.succeeded'];
export const [DIED, REFUNDED] = ['order_cancellation.confirmed', 'refund.created'];
export const [LOOKED, ASKED] = ['order shown live', 'capture asked'];
export const [CONFIRMED, CANCELLED] = ['Booking confirmed', 'Booking cancelled'];

export interface Changes {
  booking?: Partial<BookingRecord>;
  /** The actions of its history, each with any detail after a colon. */
  actions?: string[];
  /** Gives it a change, of 105 unless said otherwise. */
  change?: Partial<ChangeRecord>;
  orders?: Partial<LedgerOrder>[];
  payments?: Partial<LedgerPayment>[];
  /** Where our ledger differs from the vendors'. */
  books?: Record<string, number>;
  page?: string;
  subjects?: string[];
  /** The vendors' events. Those of the change begin with `change: `. */
  story?: string[];
  creditCode?: string;
  acknowledged?: string[];
  healthy?: (string | null)[];
}

/** Judges one sound, confirmed booking of 1000, with these changes. */
export function judge(changes: Changes = {}) {
  const { orders = [{}], payments = [{}], page = 'complete', acknowledged = [bookingId] } = changes;
  const { actions = ['ticketing', 'confirmed'], subjects = [CONFIRMED], healthy = [] } = changes;
  const { story = [ORDERED, CHARGED], creditCode } = changes;
  const own = { bookingId, currency: 'USD' };
  const order = { ...own, id: 'ord_1', status: 'confirmed', total: COST };
  const asBought = {
    extras: [],
    changes: [],
    loyaltyAccounts: [],
    departures: [1],
    openAirlineChanges: 0,
    disruption: null,
  };
  const noRefund = { refund: null, refundCurrency: null, refundTo: null };
  const payment = { ...own, status: 'succeeded', captured: 1000, captures: 1, refunded: 0 };
  const booking = { id: bookingId, status: 'CONFIRMED', accepted: 1000, captured: 1000 };
  const history = actions.map((entry, at) => {
    const [action, detail = null] = entry.split(/: (.*)/);
    return { at, action, detail };
  });
  const causes = changes.booking?.openCauses ?? [];
  const rest = { currency: 'USD', orderId: 'ord_1', causes, openCauses: [], history };
  const plain = {
    wasPaid: true,
    acceptedExtras: 0,
    extras: [],
    hasLoyaltyNumber: false,
    departures: [1],
  };
  const change: ChangeRecord = {
    ...{ id: CHANGE_ID, supplierId: 'oce_1', status: 'CONFIRMED', accepted: 105, captured: 105 },
    ...{ wasPaid: true, offeredCost: 100, isOfferedAsCredit: false, isByAgent: false },
    ...{ isWrittenOff: false, openCauses: [], causes: changes.change?.openCauses ?? [] },
    ...changes.change,
  };
  const ledgerOrders = orders.map((change) => ({ ...order, ...asBought, ...noRefund, ...change }));
  const ledgerPayments = payments.map((change) => ({
    ...payment,
    authorized: 1000,
    disputed: false,
    refunds: [],
    ...change,
  }));
  const [ordered] = ledgerOrders;
  const paid = ledgerPayments.filter((one) => one.bookingId === bookingId);
  const sums = {
    CHARGE: sum(paid.map((one) => one.captured)),
    REFUND: sum(paid.map((one) => one.refunded)),
    COST: ordered?.total,
    SUPPLIER_REFUND: ordered?.refundTo === 'balance' ? ordered.refund : 0,
    ...changes.books,
  };
  const books = Object.entries(sums).map(([kind, amount]) => ({
    kind,
    amount: amount ?? 0,
    currency: 'USD',
  }));
  return check({
    bookings: [
      {
        ...booking,
        ...rest,
        ...plain,
        changes: changes.change ? [change] : [],
        books,
        ...changes.booking,
      },
    ],
    acknowledged,
    healthy,
    ledger: {
      orders: ledgerOrders,
      payments: ledgerPayments,
      checkouts: [{ bookingId, status: page }],
      emails: subjects.map((subject) => ({
        messageId: subject,
        subject,
        text: `${bookingId} CODE1`,
      })),
      events: story.map((event) => {
        const type = event.replace('change: ', '');
        return { bookingId, changeId: type === event ? undefined : CHANGE_ID, type, creditCode };
      }),
    },
  });
}

/** Each violation as `rule: problem`. */
export const breachesOf = (changes: Changes): string[] =>
  judge(changes).violations.map(({ rule, problem }) => `${rule}: ${problem}`);

export const held = { status: 'requires_capture', captured: 0, captures: 0 };
export const released = { ...held, status: 'canceled' };
export const unpaid = (status: string, ...openCauses: string[]) => ({
  status,
  captured: 0,
  openCauses,
});

export function cancelled(
  order: Partial<LedgerOrder>,
  refunded: number,
  ...openCauses: string[]
): Changes {
  return {
    booking: { status: 'CANCELLED', openCauses },
    orders: [{ status: 'cancelled', refundCurrency: 'USD', refundTo: 'balance', ...order }],
    payments: [{ refunded }],
    actions: ['ticketing', 'confirmed', 'cancelled'],
    subjects: [CONFIRMED, CANCELLED],
  };
}

export const refunded = cancelled({ refund: 70 }, 70);
export const credited = cancelled({ refund: 70, refundTo: 'airline_credits' }, 0);
export const after = (...types: string[]): Changes => ({ story: [ORDERED, CHARGED, ...types] });
export const reviewed = (cause: string, ...types: string[]): Changes => ({
  booking: { openCauses: [cause] },
  ...after(...types),
});
