import { expect, test } from 'vitest';
import { checkProgress } from '../../scripts/proof/checker.js';
import { ACTIONS_BY_CAUSE } from '../../services/booking/model/review-case.js';
import {
  after,
  ASKED,
  bookingId,
  breachesOf,
  CANCELLED,
  cancelled,
  type Changes,
  CHARGED,
  CONFIRMED,
  COST,
  credited,
  DIED,
  held,
  judge,
  LOOKED,
  ORDERED,
  REFUNDED,
  refunded,
  released,
  reviewed,
  unpaid,
} from './judge.js';

test.each<[string, Changes, number]>([
  ['a confirmed booking', {}, 0],
  ['a cancellation that keeps its penalty', cancelled({ refund: 70 }, 70), 0],
  ['a released failure', { booking: unpaid('FAILED'), orders: [], payments: [released] }, 0],
  ['an unclear refund in review', cancelled({}, 0, 'REFUND_UNCLEAR'), 1],
  ['what an agent has settled', { actions: ['ticketing', 'confirmed', 'agent_decided'] }, 1],
  ['a healthy purchase', { healthy: [bookingId] }, 0],
  ['a repeated mail', { subjects: [CONFIRMED, CONFIRMED] }, 0],
  ['a credit whose code was mailed', { ...credited, creditCode: 'CODE1' }, 0],
  [
    'an order that died after the last look',
    { ...refunded, story: [ORDERED, LOOKED, DIED, ASKED, CHARGED] },
    0,
  ],
  ['a second order after a refusal', { story: ['order sent', 'order sent', ORDERED, CHARGED] }, 0],
  ['a lost order in review', reviewed('ORDER_MISSING', 'order lost'), 1],
  ['a lost payment in review', reviewed('PAYMENT_MISSING', 'payment lost'), 1],
  ...[[], [CANCELLED]].map((subjects): [string, Changes, number] => [
    `a late payer whose payment is lost, with ${subjects.length} mails`,
    {
      booking: { ...unpaid('CANCELLED'), wasPaid: false },
      orders: [],
      payments: [released],
      actions: ['cancelled', 'payment_released'],
      subjects,
      story: ['payment_intent.amount_capturable_updated', 'payment lost'],
    },
    0,
  ]),
  [
    'an unclear refund that the bank has made',
    { ...cancelled({}, 0, 'DISPUTE_LOST'), ...after('dispute lost'), books: { CHARGEBACK: 1000 } },
    1,
  ],
  [
    'a refused mail in review',
    { ...reviewed('MAIL_UNDELIVERED', 'mailbox refuses'), subjects: [] },
    1,
  ],
  [
    'a forbidden refund in review',
    { ...cancelled({ refund: 70 }, 0, 'REFUND_DELAYED'), ...after('refund forbidden') },
    1,
  ],
  [
    'an unknown order in review',
    { booking: unpaid('NEEDS_REVIEW', 'ORDER_UNKNOWN'), orders: [], payments: [held] },
    1,
  ],
])('%s passes', (_, changes, neededAgent) => {
  expect(judge(changes)).toMatchObject({ violations: [], neededAgent });
});

test('a case that closed itself is counted, and needed no agent', () => {
  const verdict = judge({ booking: { causes: ['ORDER_UNKNOWN'] } });
  expect(verdict).toMatchObject({ bookings: 1, hadCase: 1, neededAgent: 0 });
});

test('a healthy purchase is left out of the shares', () => {
  expect(judge({ healthy: [bookingId] })).toMatchObject({ bookings: 0, confirmed: 0 });
});

test('a run must confirm half of its paid bookings', () => {
  const episode = (confirmed: number) => ({ paid: 50, confirmed });
  expect(checkProgress([episode(10), episode(40)])).toEqual([]);
  expect(checkProgress([episode(10), episode(39)])).toMatchObject([{ rule: 'f' }]);
});

test.each(Object.keys(ACTIONS_BY_CAUSE))('a case of %s needs its cause', (cause) => {
  expect(judge(reviewed(cause)).violations).toMatchObject([
    { problem: `in review for ${cause} without that cause` },
  ]);
});

test.each<[string, Changes, string]>([
  ['a double capture', { payments: [{}, {}] }, 'a: 2 captures'],
  ['a second order', { orders: [{}, { id: 'ord_2' }] }, 'a: 2 orders'],
  ['an overcharge', { payments: [{ captured: 1001 }] }, 'a: 1001 captured, but only 1000 accepted'],
  ['the wrong currency', { payments: [{ currency: 'EUR' }] }, 'a: captured in another currency'],
  ['too large a refund', cancelled({}, 1001), 'a: 1001 refunded, but only 1000 captured'],
  ['an orphan order', { orders: [{}, { bookingId: null }] }, 'b: a live order with no booking'],
  ['an orphan payment', { payments: [{}, { bookingId: 'x' }] }, 'b: money kept with no booking'],
  ['a free flight', { booking: unpaid('FAILED'), payments: [] }, 'b: FAILED with a live order'],
  ['a confirmation with no order', { orders: [] }, 'b: CONFIRMED without its live order'],
  ['an uncaptured confirmation', { payments: [released] }, 'b: CONFIRMED with 0 paid of 1000'],
  ['a fall in price kept', { orders: [{ total: 600 }] }, 'b: CONFIRMED with 1000 paid of 929'],
  [
    'a fee left on the card',
    { payments: [{ captured: COST }] },
    'b: CONFIRMED with 668 paid of 1000',
  ],
  [
    'a refund nobody ordered',
    { payments: [{ refunded: 5 }] },
    'b: CONFIRMED, with 5 refunded of 0 due',
  ],
  [
    'a fee kept although the airline is at fault',
    {
      ...cancelled({ refund: COST }, COST),
      actions: ['schedule_changed', 'cancelling'],
      ...after('order.airline_initiated_change_detected'),
    },
    'b: CANCELLED, with 668 refunded of 1000 due',
  ],
  [
    'a cent missing from the books',
    { books: { CHARGE: 999 } },
    'g: our ledger has 999 USD of CHARGE, and the vendor 1000 USD',
  ],
  [
    'a cost left out',
    { books: { COST: 0 } },
    'g: our ledger has 0 of COST, and the vendor 668 USD',
  ],
  [
    'a refund booked twice',
    { ...refunded, books: { REFUND: 140 } },
    'g: our ledger has 140 USD of REFUND, and the vendor 70 USD',
  ],
  [
    'credit booked as cash',
    { ...credited, books: { SUPPLIER_REFUND: 70 } },
    'g: our ledger has 70 USD of SUPPLIER_REFUND, and the vendor 0',
  ],
  ['a chargeback left out', after('dispute lost'), 'g: our ledger is wrong about a chargeback'],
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
  ['a wrong record', { booking: { captured: 0 } }, 'b: our record of the capture is not 1000'],
  [
    'a refund pending for good',
    { ...refunded, payments: [{ refunded: 70, refunds: [{ status: 'pending' }] }] },
    'b: a refund left pending with no case',
  ],
  ['an orphan hold', { payments: [{}, { ...held, bookingId: 'x' }] }, 'c: a hold with no booking'],
  ['an expired hold', after('charge.expired'), 'c: CONFIRMED with a hold left to expire'],
  ['a cancellation with no end', { booking: { status: 'CANCELLING' } }, 'c: left CANCELLING'],
  ['a lost dispute', after('dispute lost'), 'c: a lost dispute with no case'],
  ['a lost payment', after('payment lost'), 'c: a lost payment with no case'],
  ['a lost order', after('order lost'), 'c: a lost order with no case'],
  [
    'a dropped flight',
    { orders: [{ disruption: 'no_slices' }] },
    "c: an airline's change with no case",
  ],
  ['a missing mail', { ...refunded, subjects: [CONFIRMED] }, `d: never mailed [${CANCELLED}]`],
  [
    'a late payer left in the dark',
    {
      actions: ['expired', 'payment_released'],
      subjects: [],
      story: ['payment_intent.amount_capturable_updated'],
    },
    'd: never mailed [Booking expired]',
  ],
  [
    'a false mail',
    { subjects: ['Booking failed'] },
    `d: mailed [Booking failed] in place of [${CONFIRMED}]`,
  ],
  [
    'a mail that overtakes',
    { ...refunded, subjects: [CANCELLED, CONFIRMED] },
    `d: mailed [${CANCELLED}, ${CONFIRMED}] in place of [${CONFIRMED}, ${CANCELLED}]`,
  ],
  [
    'a credit with no code',
    { ...credited, creditCode: 'CODE2' },
    'd: never given the code of its credit',
  ],
  [
    'a resent order',
    after('order sent'),
    'e: ordered again, although the supplier had taken an order',
  ],
  [
    'an order resent while pending',
    { story: ['order accepted', 'order sent'] },
    'e: ordered again, although the supplier had taken an order',
  ],
  [
    'an order for a failed booking',
    { actions: ['ticketing', 'failed', 'order_attempted'] },
    'e: ordered after it had failed',
  ],
  ['an early charge', { story: [CHARGED, ORDERED] }, 'e: charged before there was an order'],
  [
    'a charge with no new look',
    { story: [ORDERED, LOOKED, ASKED, DIED, ASKED, CHARGED] },
    'e: charged for a dead order',
  ],
  [
    'a charge with no look on record',
    { story: [ORDERED, DIED, CHARGED] },
    'e: charged for a dead order',
  ],
  [
    'an early refund',
    { ...refunded, ...after(REFUNDED, DIED) },
    'e: refunded while its order was live',
  ],
  [
    'a healthy failure',
    { healthy: [bookingId], actions: ['ticketing', 'failed'] },
    'f: a healthy purchase was not confirmed',
  ],
  ['a shop that books nothing', { healthy: [null] }, 'f: a healthy purchase was not confirmed'],
  [
    'a needless case',
    { healthy: [bookingId], booking: { causes: ['ORDER_UNKNOWN'] } },
    'f: a healthy purchase had a case',
  ],
])('%s is caught', (_, changes, expected) => {
  expect(breachesOf(changes)).toContain(expected);
});
