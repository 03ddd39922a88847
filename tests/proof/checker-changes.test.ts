import { expect, test } from 'vitest';
import { ACTIONS_BY_CAUSE } from '../../services/booking/model/review-case.js';
import {
  ASKED,
  bookingId,
  breachesOf,
  cancelled,
  CHANGE_ID,
  type Changes,
  CHARGED,
  CONFIRMED,
  COST,
  DIED,
  held,
  judge,
  LOOKED,
  ORDERED,
  REFUNDED,
  released,
} from './judge.js';

const [HELD, MADE] = ['payment_intent.amount_capturable_updated', 'air.order.changed'];
const [SENT, MOVED] = ['change sent', 'order.airline_initiated_change_detected'];
const BOUGHT = ['ticketing', 'confirmed'];

const told = (...types: string[]) => ({
  story: [ORDERED, CHARGED, ...types.map((type) => (type === DIED ? type : `change: ${type}`))],
});
const paid = (payment = {}) => ({
  payments: [{}, { changeId: CHANGE_ID, authorized: 105, captured: 105, ...payment }],
});
const madeFor = (amount: number, refundTo: string | null = null) => ({
  total: COST + (refundTo === 'voucher' ? 0 : amount),
  changes: [{ id: 'oce_1', amount, refundTo }],
});

/** A sound change, which cost 100 and was sold for 105. */
const changed = (changes: Changes = {}): Changes => ({
  change: {},
  orders: [madeFor(100)],
  actions: [...BOUGHT, 'changing', 'change_attempted', 'changed'],
  subjects: [CONFIRMED, 'Flights changed'],
  ...paid(),
  ...told(HELD, SENT, MADE, CHARGED),
  ...changes,
});
const unpaidChange = (change = {}): Changes =>
  changed({ change: { captured: 0, ...change }, ...paid(released), ...told(HELD, SENT, MADE) });
const failed = (changes: Changes = {}): Changes => ({
  change: { status: 'FAILED', captured: 0 },
  actions: [...BOUGHT, 'changing', 'change_failed'],
  subjects: [CONFIRMED, 'Change failed'],
  ...paid(released),
  ...changes,
});
const givingBack = (refunded: number, change = {}): Changes =>
  changed({
    change: { accepted: 0, captured: 0, offeredCost: -50, ...change },
    orders: [madeFor(-50, 'original_form_of_payment')],
    payments: [{ refunded }],
    books: { COST, SUPPLIER_REFUND: 50 },
    ...told(SENT, MADE, REFUNDED),
  });
const inVouchers = (refunded: number): Changes => ({
  ...givingBack(refunded, { isOfferedAsCredit: true, openCauses: ['AIRLINE_CREDIT'] }),
  ...{ orders: [madeFor(-50, 'voucher')], books: {}, ...told(SENT, MADE) },
});

/** The traveller chose a seat of 30, and the order has it or not. */
const withSeat = (isOrdered: boolean, state: string, captured: number): Changes => ({
  booking: {
    accepted: 1030,
    acceptedExtras: 30,
    captured,
    extras: [{ seat: '12A', quantity: 1, state }],
  },
  orders: [
    isOrdered
      ? { total: COST + 30, extras: [{ seat: '12A', slices: [0], quantity: 1, amount: 30 }] }
      : {},
  ],
  payments: [{ captured }],
});

const declined = (changes: Changes): Changes => ({
  actions: [...BOUGHT, 'schedule_changed', 'airline_change_declined'],
  subjects: [CONFIRMED, 'Schedule changed'],
  story: [ORDERED, CHARGED, MOVED, 'odd cancellation'],
  ...changes,
});

test.each<[string, Changes]>([
  ['a paid change', changed()],
  ['a failed change', failed()],
  ['an unpaid change in review', unpaidChange({ openCauses: ['CHANGE_UNPAID'] })],
  ['a change that an agent wrote off', unpaidChange({ isWrittenOff: true })],
  ['cash back', givingBack(50)],
  ['a voucher', inVouchers(0)],
  ['a seat', withSeat(true, 'BOOKED', 1030)],
  ['a lost seat', withSeat(false, 'UNAVAILABLE', 1000)],
  [
    'an order that died after the last look',
    changed(told(HELD, MADE, LOOKED, DIED, ASKED, CHARGED)),
  ],
  [
    'a declined change in review',
    declined({ booking: { declinedAt: 1, openCauses: ['AIRLINE_CHANGE_DECLINED'] } }),
  ],
])('%s passes', (_, changes) => {
  expect(breachesOf(changes)).toEqual([]);
});

test('extras, changes and their cases are counted', () => {
  expect(judge(withSeat(true, 'BOOKED', 1030)).extras).toEqual({ BOOKED: 1 });
  expect(judge(unpaidChange({ openCauses: ['CHANGE_UNPAID'] }))).toMatchObject({
    changes: { CONFIRMED: 1 },
    agentCauses: { CHANGE_UNPAID: 1 },
  });
  expect(judge(declined({})).answers).toEqual({ declined: 1 });
});

test.each(Object.keys(ACTIONS_BY_CAUSE))("a change's case of %s needs its cause", (cause) => {
  expect(breachesOf(changed({ change: { openCauses: [cause] } }))).toEqual([
    `c: change ${CHANGE_ID}: in review for ${cause} without that cause`,
  ]);
});

test.each<[Changes, string, string]>([
  [changed(paid({ captures: 2 })), 'a', '2 captures'],
  [changed(paid({ captured: 106 })), 'a', '106 captured, but only 105 accepted'],
  [changed(paid({ refunded: 106 })), 'a', '106 refunded, but only 105 captured'],
  [changed({ change: { captured: 0 } }), 'b', 'our record of the capture is not 105'],
  [failed(paid(held)), 'c', 'FAILED with a hold left open'],
  [changed({ change: { status: 'TICKETING' } }), 'c', 'left TICKETING'],
  [changed(paid({ disputed: true })), 'c', 'a dispute that nobody was told of'],
  [changed(told(HELD, MADE, CHARGED, 'payment lost')), 'c', 'a lost payment with no case'],
  [changed(told(HELD, SENT, MADE, SENT)), 'e', 'sent again, although the supplier had taken it'],
  [
    failed(told(SENT, 'change accepted', SENT)),
    'e',
    'sent again, although the supplier had taken it',
  ],
  [changed(told(MADE, HELD, CHARGED)), 'e', 'made before its hold'],
  [changed(told(HELD, CHARGED, MADE)), 'e', 'charged before it was made'],
  [changed(told(HELD, LOOKED, MADE, DIED, ASKED, CHARGED)), 'e', 'charged for a dead order'],
  [changed({ orders: [{}] }), 'i', 'CONFIRMED, and the supplier has not made it'],
  [failed(paid()), 'i', '105 captured, and the supplier has not made it'],
  [failed({ orders: [madeFor(100)] }), 'i', 'FAILED, and the supplier has made it'],
  [changed({ orders: [madeFor(106)] }), 'i', 'made for 106, with a hold of 105'],
  [unpaidChange(), 'i', 'made, with 0 paid of 105'],
  [changed({ orders: [madeFor(80)] }), 'i', 'made, with 105 paid of 84'],
  [changed(paid({ captured: 100 })), 'i', 'made, with 100 paid of 105'],
  [givingBack(50, { offeredCost: -60 }), 'i', 'gave less back than was offered, with no case'],
])("a change's breach %# is caught", (changes, rule, problem) => {
  expect(breachesOf(changes)).toContain(`${rule}: change ${CHANGE_ID}: ${problem}`);
});

const twice = { ...madeFor(100), changes: [...madeFor(100).changes, ...madeFor(100).changes] };
const BOTH = 'e: a change and a cancellation both went ahead';

test.each<[Changes, string]>([
  [paid(), 'b: money kept with no change'],
  [paid(held), 'c: a hold with no change'],
  [givingBack(0), 'b: CONFIRMED, with 0 refunded of 50 due'],
  [givingBack(100), 'b: CONFIRMED, with 100 refunded of 50 due'],
  [inVouchers(50), 'b: CONFIRMED, with 50 refunded of 0 due'],
  [
    // The change's dispute returned only the change's money.
    changed({
      ...cancelled({ ...madeFor(100), refund: 700 }, 0),
      ...paid(),
      ...told('dispute lost'),
    }),
    'b: CANCELLED, with 0 refunded of 700 due',
  ],
  [withSeat(false, 'UNAVAILABLE', 1030), 'b: CONFIRMED with 1030 paid of 1000'],
  [withSeat(true, 'BOOKED', 1000), 'b: CONFIRMED with 1000 paid of 1030'],
  [declined({}), 'b: a declined change, with 0 refunded of 1000 and no case'],
  [
    declined({ booking: { openCauses: ['AIRLINE_CHANGE_DECLINED'] } }),
    'b: a declined change with no deadline',
  ],
  [{ orders: [{ openAirlineChanges: 1 }] }, "c: an airline's change with no case"],
  [changed({ subjects: [CONFIRMED] }), 'd: never mailed [Flights changed]'],
  [failed({ subjects: [CONFIRMED] }), 'd: never mailed [Change failed]'],
  [changed({ change: { isByAgent: true } }), 'd: never mailed [Pay for your change]'],
  [
    failed({ subjects: [CONFIRMED, 'Flights changed'] }),
    'd: mailed [Flights changed] without cause',
  ],
  [{ actions: [...BOUGHT, 'changing', 'cancelling'] }, BOTH],
  [{ actions: [...BOUGHT, 'cancelling', 'change_attempted'] }, BOTH],
  [failed({ healthy: [bookingId] }), 'f: a healthy change was not made'],
  [
    { ...withSeat(false, 'UNAVAILABLE', 1000), healthy: [bookingId] },
    'f: a healthy purchase lost an extra',
  ],
  [changed({ books: { COST } }), 'g: our ledger has 668 USD of COST, and the vendor 768 USD'],
  [
    { ...givingBack(50), books: { COST } },
    'g: our ledger has 0 of SUPPLIER_REFUND, and the vendor 50 USD',
  ],
  [withSeat(false, 'BOOKED', 1000), 'h: shows the extras [12A], and the order has []'],
  [{ booking: { hasLoyaltyNumber: true } }, 'h: its frequent-flyer number is not in the order'],
  [{ actions: ['failed: ancillary_service_not_available'] }, 'h: failed for a seat or a bag'],
  [
    {
      actions: ['failed: payment_amount_does_not_match_order_amount'],
      story: ['order sent', 'extras sent'],
    },
    'h: failed for a seat or a bag',
  ],
  [
    changed({ orders: [twice] }),
    "i: the supplier's change oce_1 was made twice, or never asked for",
  ],
  [{ orders: [madeFor(100)] }, "i: the supplier's change oce_1 was made twice, or never asked for"],
  [{ orders: [{ departures: [2] }] }, "i: shows other flights than the supplier's"],
])("a booking's breach %# is caught", (changes, expected) => {
  expect(breachesOf(changes)).toContain(expected);
});
