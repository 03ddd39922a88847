import type {
  BookingRecord,
  ChangeRecord,
  Ledger,
  LedgerChange,
  LedgerOrder,
  PurchaseRecord,
} from './evidence.js';

/** What the vendors know of the money for one purchase, or for several together. */
export interface MoneyFacts {
  authorized: number;
  captures: number;
  captured: number;
  capturedCurrencies: string[];
  refunded: number;
  isHeld: boolean;
  isPageOpen: boolean;
  isDisputed: boolean;
  hasFailedRefund: boolean;
  hasPendingRefund: boolean;
  /** The type of each of its events, oldest first. */
  story: string[];
}

/** A purchase as Jetway has it, and as the vendors do. Its story includes that of the order. */
export interface Purchase<Record extends PurchaseRecord = PurchaseRecord> extends MoneyFacts {
  record: Record;
}

export interface Change extends Purchase<ChangeRecord> {
  made: LedgerChange | undefined;
}

/** All that the vendors know of one booking. Its money is that of all its payments. */
export interface Facts extends MoneyFacts {
  orders: LedgerOrder[];
  liveOrder: LedgerOrder | undefined;
  cancelledOrder: LedgerOrder | undefined;
  /** The booking's own payment. */
  first: Purchase;
  changes: Change[];
  purchases: Purchase[];
  /** The cash that the supplier gave back for changes. */
  cashBack: number;
  creditCode: string | undefined;
  /** Oldest first, without repeats. */
  emails: Ledger['emails'];
}

interface Owner {
  bookingId: string | null;
  changeId?: string;
}

export const sum = (amounts: number[]): number =>
  amounts.reduce((total, amount) => total + amount, 0);

/** The events of an order that each of its changes shares. */
const ABOUT_THE_ORDER = /^(order|changeRead fails)/;

function moneyOf(ledger: Ledger, isOwn: (owner: Owner) => boolean): Omit<MoneyFacts, 'story'> {
  const payments = ledger.payments.filter(isOwn);
  const refunds = payments.flatMap((payment) => payment.refunds);
  return {
    authorized: sum(payments.map(({ authorized }) => authorized)),
    captures: sum(payments.map(({ captures }) => captures)),
    captured: sum(payments.map(({ captured }) => captured)),
    capturedCurrencies: payments.filter(({ captured }) => captured > 0).map((one) => one.currency),
    refunded: sum(payments.map(({ refunded }) => refunded)),
    isHeld: payments.some(({ status }) => status === 'requires_capture'),
    isPageOpen: ledger.checkouts.filter(isOwn).some(({ status }) => status === 'open'),
    isDisputed: payments.some(({ disputed }) => disputed),
    hasFailedRefund: refunds.some(({ status }) => status === 'failed'),
    hasPendingRefund: refunds.some(({ status }) => status === 'pending'),
  };
}

export const cashBackOf = (made: LedgerChange | undefined): number =>
  made && made.refundTo !== 'voucher' ? Math.max(0, -made.amount) : 0;

export function factsOf(ledger: Ledger, booking: BookingRecord): Facts {
  const isOwn = ({ bookingId }: Owner): boolean => bookingId === booking.id;
  const [orders, events] = [ledger.orders.filter(isOwn), ledger.events.filter(isOwn)];
  const made = orders.flatMap(({ changes }) => changes);
  const emails = ledger.emails.filter(({ text }) => text.includes(booking.id));

  function changeOf(record: ChangeRecord): Change {
    // Several changes can take one offer, and only the last that went ahead can have bought it.
    const buyer = booking.changes.findLast(
      ({ supplierId, wasPaid, accepted }) =>
        supplierId === record.supplierId && (wasPaid || accepted === 0),
    );
    const ids = buyer === record ? [record.id, record.supplierId] : [record.id];
    return {
      record,
      made: made.find(({ id }) => ids.includes(id)),
      ...moneyOf(ledger, (owner) => isOwn(owner) && owner.changeId === record.id),
      story: events
        .filter(({ changeId, type }) =>
          changeId ? ids.includes(changeId) : ABOUT_THE_ORDER.test(type),
        )
        .map(({ type }) => type),
    };
  }
  const first = {
    record: booking,
    ...moneyOf(ledger, (owner) => isOwn(owner) && !owner.changeId),
    story: events.filter(({ changeId }) => !changeId).map(({ type }) => type),
  };
  const changes = booking.changes.map(changeOf);
  return {
    ...moneyOf(ledger, isOwn),
    story: events.map(({ type }) => type),
    orders,
    liveOrder: orders.find(({ status }) => status !== 'cancelled'),
    cancelledOrder: orders.find(({ status }) => status === 'cancelled'),
    first,
    changes,
    purchases: [first, ...changes],
    cashBack: sum(made.map(cashBackOf)),
    creditCode: events.find(({ creditCode }) => creditCode)?.creditCode,
    emails: emails.filter(
      (email) => email === emails.find(({ messageId }) => messageId === email.messageId),
    ),
  };
}

export function isCredit(order: LedgerOrder | undefined): boolean {
  return order?.refundTo === 'airline_credits' || order?.refundTo === 'voucher';
}

export const extrasCostOf = ({ extras }: LedgerOrder): number =>
  sum(extras.map(({ amount }) => amount));

/** What the order cost when it was made, without its extras. */
export function fareCostOf(order: LedgerOrder): number {
  const inCash = order.changes.filter(({ refundTo }) => refundTo !== 'voucher');
  return order.total - extrasCostOf(order) - sum(inCash.map(({ amount }) => amount));
}

/** The airline has changed or dropped a flight, and has had no answer. */
export const awaitsAnswer = (order: LedgerOrder | undefined): boolean =>
  !!order && (order.openAirlineChanges > 0 || order.disruption !== null);

const REFUNDED_FROM_A_CASE = /^(?:airline_change_declined|unexpected_charge): A refund of (.*)/;

/** The refunds that agents chose to give, outside any cancellation. The history has each as `12.00 USD`. */
export function giftsOf({ history }: BookingRecord): number {
  const texts = history.flatMap(({ action, detail }) =>
    action === 'agent_refunded'
      ? (detail ?? '')
      : (REFUNDED_FROM_A_CASE.exec(detail ?? '')?.[1] ?? []),
  );
  return sum(texts.map((text) => Math.round(100 * Number.parseFloat(text))));
}

export const MOVED = 'order.airline_initiated_change_detected';
const TOLD = ['schedule_changed', 'disrupted'];
const AGREED = ['airline_change_accepted', 'change_made', 'change_found'];

/** The airline cancelled, or the traveller did so over a great change that they had not agreed to. */
function isAirlineAtFault({ story }: Facts, { history }: BookingRecord): boolean {
  const asked = history.findLastIndex(
    ({ action, detail }) => action === 'cancelling' && detail !== 'confirmed_late',
  );
  const before = history.slice(0, Math.max(0, asked)).map(({ action }) => action);
  const latest = before.findLast((action) => TOLD.includes(action) || AGREED.includes(action));
  // Other flights do not bring back one that was dropped.
  const isOpen = story.includes('flight dropped')
    ? before.includes('disrupted')
    : story.includes(MOVED) && !story.includes('small change') && TOLD.includes(latest ?? '');
  return history[asked]?.detail === 'by_supplier' || isOpen;
}

/** What has gone back to the card once a cancellation has ended; undefined when an agent must say. */
export function cashDue(facts: Facts, booking: BookingRecord): number | undefined {
  const { cancelledOrder: order, captured, cashBack } = facts;
  const isKnown =
    order?.refund === 0 || (order?.refundCurrency === booking.currency && order.refund !== null);
  const cash = isCredit(order) ? 0 : isKnown ? (order.refund ?? 0) : undefined;
  if (isAirlineAtFault(facts, booking)) return cash === order?.total ? captured : undefined;
  return cash === undefined ? undefined : Math.min(cash + cashBack + giftsOf(booking), captured);
}
