import { expect, test } from 'vitest';
import { check } from '../../scripts/proof/checker.js';
import type { BookingRecord, LedgerOrder, LedgerPayment } from '../../scripts/proof/evidence.js';

const bookingId = 'Bkg-1';

interface Changes {
  booking?: Partial<BookingRecord>;
  orders?: Partial<LedgerOrder>[];
  payments?: Partial<LedgerPayment>[];
  page?: string;
  subject?: string;
  acknowledged?: string[];
}

/** Judges one sound, confirmed booking of 100, with these changes. */
function judge(changes: Changes = {}) {
  const { orders = [{}], payments = [{}], page = 'complete', acknowledged = [bookingId] } = changes;
  const own = { bookingId, currency: 'USD' };
  const order = { ...own, id: 'ord_1', status: 'confirmed', total: 100 };
  const noRefund = { refund: null, refundCurrency: null, refundTo: null };
  const payment = { ...own, status: 'succeeded', captured: 100, captures: 1, refunded: 0 };
  const booking = { id: bookingId, status: 'CONFIRMED', accepted: 100, captured: 100 };
  const rest = { currency: 'USD', orderId: 'ord_1', openCauses: [], wasHandledByAgent: false };
  return check({
    bookings: [{ ...booking, ...rest, ...changes.booking }],
    acknowledged,
    ledger: {
      orders: orders.map((change) => ({ ...order, ...noRefund, ...change })),
      payments: payments.map((change) => ({ ...payment, disputed: false, refunds: [], ...change })),
      checkouts: [{ bookingId, status: page }],
      emails: [{ subject: changes.subject ?? 'Booking confirmed', text: bookingId }],
    },
  });
}

const held = { status: 'requires_capture', captured: 0, captures: 0 };
const released = { ...held, status: 'canceled' };
const unpaid = (status: string, ...openCauses: string[]) => ({ status, captured: 0, openCauses });

function cancelled(
  order: Partial<LedgerOrder>,
  refunded: number,
  ...openCauses: string[]
): Changes {
  return {
    booking: { status: 'CANCELLED', openCauses },
    orders: [{ status: 'cancelled', refundCurrency: 'USD', refundTo: 'balance', ...order }],
    payments: [{ refunded }],
  };
}

test.each<[string, Changes, number]>([
  ['a confirmed booking', {}, 0],
  ['a cancellation that keeps its penalty', cancelled({ refund: 70 }, 70), 0],
  ['a released failure', { booking: unpaid('FAILED'), orders: [], payments: [released] }, 0],
  ['an unclear refund in review', cancelled({}, 0, 'REFUND_UNCLEAR'), 1],
  ['what an agent has settled', { booking: { wasHandledByAgent: true } }, 1],
  [
    'an unknown order in review',
    { booking: unpaid('NEEDS_REVIEW', 'ORDER_UNKNOWN'), orders: [], payments: [held] },
    1,
  ],
])('%s passes', (_, changes, neededPerson) => {
  expect(judge(changes)).toMatchObject({ violations: [], bookings: 1, neededPerson });
});

test.each<[string, Changes, string]>([
  ['a double capture', { payments: [{}, {}] }, 'a: 2 captures'],
  ['a second order', { orders: [{}, { id: 'ord_2' }] }, 'a: 2 orders'],
  ['an overcharge', { payments: [{ captured: 101 }] }, 'a: 101 captured, but only 100 accepted'],
  ['the wrong currency', { payments: [{ currency: 'EUR' }] }, 'a: captured in another currency'],
  ['too large a refund', cancelled({}, 101), 'a: 101 refunded, but only 100 captured'],
  ['an orphan order', { orders: [{}, { bookingId: null }] }, 'b: a live order with no booking'],
  ['an orphan payment', { payments: [{}, { bookingId: 'x' }] }, 'b: money kept with no booking'],
  ['a free flight', { booking: unpaid('FAILED'), payments: [] }, 'b: FAILED with a live order'],
  ['a confirmation with no order', { orders: [] }, 'b: CONFIRMED without its live order'],
  ['an uncaptured confirmation', { payments: [released] }, 'b: CONFIRMED with 0 paid of 100'],
  ['a fall in price kept', { orders: [{ total: 90 }] }, 'b: CONFIRMED with 100 paid of 90'],
  ['a short refund', cancelled({ refund: 70 }, 60), 'b: CANCELLED, with 60 refunded of 70 due'],
  [
    'cash paid for credit',
    cancelled({ refund: 70, refundTo: 'airline_credits' }, 70),
    'b: 70 refunded, but only 0 due',
  ],
  [
    'money kept under an unrelated case',
    cancelled({ refund: 70 }, 0, 'DISPUTE'),
    'b: CANCELLED, with 0 refunded of 70 due',
  ],
  [
    'a stuck hold',
    { booking: unpaid('EXPIRED'), orders: [], payments: [held] },
    'c: EXPIRED with a hold left open',
  ],
  ['an open card page', { page: 'open' }, 'c: CONFIRMED with its card page open'],
  ['a stuck booking', { booking: { status: 'TICKETING' } }, 'c: left TICKETING'],
  ['review with no case', { booking: unpaid('NEEDS_REVIEW') }, 'c: left NEEDS_REVIEW'],
  [
    'review of an order that can be looked up',
    { booking: unpaid('NEEDS_REVIEW', 'ORDER_UNKNOWN'), payments: [held] },
    'c: in review for ORDER_UNKNOWN without that cause',
  ],
  ['a made-up cause', { booking: { openCauses: ['X'] } }, 'c: in review for X without that cause'],
  ['a missed dispute', { payments: [{ disputed: true }] }, 'c: a dispute that nobody was told of'],
  ['a lost booking', { acknowledged: ['Bkg-2'] }, 'd: acknowledged, and then lost'],
  ['a missing e-mail', { subject: 'Booking failed' }, 'd: no e-mail of its confirmation'],
])('%s is caught', (_, changes, expected) => {
  const found = judge(changes).violations.map(({ rule, problem }) => `${rule}: ${problem}`);
  expect(found).toContain(expected);
});
