import { type Booking, knownCostOf } from '../../services/booking/model/booking.js';
import { chargedOf, purchasesOf, refundableOf } from '../../services/booking/model/purchase.js';
import { isAccepted } from '../../services/booking/model/review-case.js';
import { isUnsettled } from '../../services/booking/model/status.js';
import type { Order } from '../../services/flight/model/order.js';
import type { ListedPayment } from '../../services/payment/gateways/stripe/list-payments.js';
import { type Money, moneyText } from '../../services/runtime/kernel/money.js';

export type ListedOrder = Pick<Order, 'id' | 'reference' | 'total' | 'cancelled'>;

/** What the vendors have for one booking. */
export interface AtVendors {
  orders: ListedOrder[];
  payments: ListedPayment[];
}

export interface Difference {
  kind:
    | 'UNKNOWN_ORDER'
    | 'UNKNOWN_PAYMENT'
    | 'ORDER_WITHOUT_MONEY'
    | 'CHARGE_WITHOUT_ORDER'
    | 'SECOND_ORDER'
    | 'SECOND_CHARGE'
    | 'HOLD_LEFT'
    | 'ORDER_DIFFERS'
    | 'MONEY_DIFFERS';
  text: string;
}

const SETTLED_STATES = ['REFUNDED', 'REFUND_PENDING', 'NO_REFUND', 'SETTLED'];

/** An agent who resolves one of these lets a ticket stand without its money. */
const UNPAID_BY_CHOICE = [
  'LATE_ORDER',
  'DISPUTE_LOST',
  'EXTRA_REFUND',
  'PAYMENT_MISSING',
  'ORDER_REAPPEARED',
] as const;

const sum = (amounts: Money[]): number =>
  amounts.reduce((all, { minorUnits }) => all + minorUnits, 0);

const keptOf = ({ captured, refunded, isLostInDispute }: ListedPayment): number =>
  isLostInDispute ? 0 : captured.minorUnits - refunded.minorUnits;

const orderText = ({ id, reference, total, cancelled }: ListedOrder): string =>
  `${cancelled ? 'cancelled' : 'live'} order ${id} (${reference}, ${moneyText(total)})`;

function paymentText({ id, held, captured, refunded, isLostInDispute }: ListedPayment): string {
  if (captured.minorUnits === 0) return `payment ${id} (${moneyText(held)} held)`;
  const lost = isLostInDispute ? ', lost in a dispute' : '';
  return `payment ${id} (${moneyText(captured)} taken, ${moneyText(refunded)} refunded${lost})`;
}

/** Whether money and tickets agree at the vendors, whatever our own record says. */
function betweenVendors({ orders, payments }: AtVendors, booking?: Booking): Difference[] {
  const found: Difference[] = [];
  const live = orders.filter(({ cancelled }) => !cancelled);
  const paid = payments.filter((payment) => keptOf(payment) > 0);
  const [liveText, paidText] = [
    live.map(orderText).join(' and '),
    paid.map(paymentText).join(' and '),
  ];
  const { cases = [], cancellation, refunds = [] } = booking ?? {};
  const isGivenAway =
    UNPAID_BY_CHOICE.some((cause) => isAccepted(cases, cause)) ||
    (booking?.charged !== undefined &&
      refundableOf(booking).minorUnits === 0 &&
      refunds.some(({ isDiscretionary }) => isDiscretionary));
  // What is kept after a cancellation is the airline's penalty, and the service fee.
  const isKeptByRight =
    (SETTLED_STATES.includes(cancellation?.state ?? '') &&
      refunds.every(({ state }) => state !== 'DUE')) ||
    isAccepted(cases, 'UNEXPECTED_CHARGE') ||
    isAccepted(cases, 'ORDER_MISSING');
  if (live.length > 1) found.push({ kind: 'SECOND_ORDER', text: `It has ${liveText}.` });
  if (new Set(paid.map(({ changeId }) => changeId)).size < paid.length)
    found.push({ kind: 'SECOND_CHARGE', text: `It has ${paidText}.` });
  if (live.length > 0 && paid.length === 0 && !isGivenAway) {
    found.push({ kind: 'ORDER_WITHOUT_MONEY', text: `No money is kept for the ${liveText}.` });
  }
  if (paid.length > 0 && live.length === 0 && !isKeptByRight) {
    found.push({ kind: 'CHARGE_WITHOUT_ORDER', text: `No order is live for the ${paidText}.` });
  }
  return found;
}

const unknownOrder = (order: ListedOrder): Difference => ({
  kind: 'UNKNOWN_ORDER',
  text: `Jetway has no record of the ${orderText(order)}.`,
});

const unknownPayment = (payment: ListedPayment): Difference => ({
  kind: 'UNKNOWN_PAYMENT',
  text: `Jetway has no record of the ${paymentText(payment)}.`,
});

function orderDifferences(booking: Booking, orders: ListedOrder[]): Difference[] {
  const { order, cases } = booking;
  const found = orders.filter(({ id }) => id !== order?.id).map(unknownOrder);
  const theirs = orders.find(({ id }) => id === order?.id);
  const cost = order && {
    ...order.total,
    minorUnits: knownCostOf(booking) + (order.outsideCost ?? 0),
  };
  if (
    cost &&
    theirs?.total.currency === cost.currency &&
    theirs.total.minorUnits > cost.minorUnits
  ) {
    const text = `Jetway knows of ${moneyText(cost)} paid for the ${orderText(theirs)}.`;
    found.push({ kind: 'ORDER_DIFFERS', text });
  }
  if (!order || theirs?.cancelled === order.isCancelled || (!theirs && order.isCancelled))
    return found;
  if (isAccepted(cases, theirs ? 'ORDER_REAPPEARED' : 'ORDER_MISSING')) return found;
  const ours = orderText({ ...order, cancelled: order.isCancelled });
  const fact = theirs
    ? `says that it is ${theirs.cancelled ? 'cancelled' : 'live'}`
    : 'does not have it';
  return [
    ...found,
    { kind: 'ORDER_DIFFERS', text: `Jetway has the ${ours}, and the supplier ${fact}.` },
  ];
}

function moneyDifferences(booking: Booking, payments: ListedPayment[]): Difference[] {
  const { total, refunds, disputes = {} } = booking;
  const purchases = purchasesOf(booking);
  if (payments.length === 0 && isAccepted(booking.cases, 'PAYMENT_MISSING')) return [];
  const found: Difference[] = [];
  const text = (minorUnits: number): string => moneyText({ ...total, minorUnits });
  const compare = (verb: string, ours: number, theirs: number): void => {
    const sentence = `Jetway expects ${text(ours)} to be ${verb}, and the gateway has ${verb} ${text(theirs)}.`;
    if (ours !== theirs) found.push({ kind: 'MONEY_DIFFERS', text: sentence });
  };
  compare(
    'taken',
    chargedOf(booking)?.minorUnits ?? 0,
    sum(payments.map(({ captured }) => captured)),
  );
  // A lost dispute is among what we count as returned, and is no refund at the gateway.
  if (!Object.values(disputes).includes('LOST')) {
    const sent = refunds.filter(({ state }) => state !== 'FAILED').map(({ amount }) => amount);
    compare(
      'refunded',
      purchases.reduce((all, { returnedOtherwise = 0 }) => all + returnedOtherwise, sum(sent)),
      sum(payments.map(({ refunded }) => refunded)),
    );
  }
  const open = purchases.filter(
    ({ status }) => status === 'PENDING_PAYMENT' || isUnsettled(status),
  );
  for (const payment of payments.filter(({ held }) => held.minorUnits > 0)) {
    if (open.some(({ id }) => id === (payment.changeId ?? booking.id))) continue;
    found.push({
      kind: 'HOLD_LEFT',
      text: `Nothing will take or free the ${paymentText(payment)}.`,
    });
  }
  return found;
}

/** `recordedIds` are the payments that the payment service has. */
export function differencesOf(
  booking: Booking | undefined,
  atVendors: AtVendors,
  recordedIds: ReadonlySet<string>,
): Difference[] {
  const { orders, payments } = atVendors;
  const unrecorded = payments.filter(({ id }) => !booking || !recordedIds.has(id));
  return [
    ...(booking ? orderDifferences(booking, orders) : orders.map(unknownOrder)),
    ...unrecorded.map(unknownPayment),
    ...(booking ? moneyDifferences(booking, payments) : []),
    ...betweenVendors(atVendors, booking),
  ];
}
