import { describe, expect, it } from 'vitest';
import type * as rpc from '../../../proto/gen/jetway/flight/v1/order.js';
import { MINUTE_MS } from '../../runtime/kernel/clock.js';
import type { Booking } from '../model/booking.js';
import { Draft } from '../model/draft.js';
import { catchUpWithChanges } from './changes-in-order.js';

const usd = (minorUnits: number) => ({ minorUnits, currency: 'USD' });
const flightOn = (day: string) => ({
  segments: [{ flightNo: 'ZZ1', departsAt: `${day}T09:00:00Z`, arrivesAt: `${day}T12:00:00Z` }],
});
const [before, after] = [flightOn('2027-02-03'), flightOn('2027-02-10')];

/** A booking that cost 10,000, whose change was sent with this cost and got no answer. */
function awaitingAnswer(cents: number, status = 'TICKETING') {
  const cost = { total: usd(cents), refundForm: cents < 0 ? 'CASH' : undefined };
  const offer = { sliceIndex: 0, before, after, cost };
  const booking = {
    ...{ id: 'Bkg-1', status: 'CONFIRMED', total: usd(10_000), charged: usd(10_000) },
    ...{ confirmedAt: 0, refunds: [], cases: [], offer: { flight: { slices: [before] } } },
    order: { total: usd(10_000), slices: [before] },
    changes: [{ id: 'Chg-1', status, total: usd(Math.max(0, cents)), offer, attempt: { cost } }],
  } as unknown as Booking;
  function read(total: number, now: number) {
    const draft = new Draft(booking, now, { actor: 'system' }, (prefix) => `${prefix}-1`);
    const order = { slices: [after], total: usd(total) } as unknown as rpc.Order;
    return { isUsed: catchUpWithChanges(draft, order), tasks: draft.tasks.map(({ task }) => task) };
  }
  return { booking, read };
}

describe('an order that shows a change whose answer was lost', () => {
  it('settles one that was paid for, since the amount that was sent fixed its cost', () => {
    const { booking, read } = awaitingAnswer(500);
    expect(read(10_500, 0).isUsed).toBe(true);
    expect(booking.changes?.[0]?.made?.cost.total).toEqual(usd(500));
  });

  it.each([
    ['TICKETING', 'change'],
    ['FAILED', 'releaseChange'],
  ])('has the final cost of a free one that is %s looked up', (status, job) => {
    const { booking, read } = awaitingAnswer(0, status);
    expect(read(9700, 0)).toEqual({ isUsed: false, tasks: [job, 'watchOrder'] });
    expect(booking.changes?.[0]?.made).toBeUndefined();
  });

  it.each([
    [0, 9700, [300], []],
    [-500, 9500, [500], []],
    [-500, 9700, [], ['CHANGE_REFUND_UNCLEAR']],
  ])(
    'goes by its total if no look-up works: offered %i, now %i',
    (cents, total, refunds, cases) => {
      const { booking, read } = awaitingAnswer(cents);
      read(total, 0);
      expect(read(total, 10 * MINUTE_MS).isUsed).toBe(true);
      expect(booking.refunds.map(({ amount }) => amount.minorUnits)).toEqual(refunds);
      expect(booking.cases.map(({ cause }) => cause)).toEqual(cases);
    },
  );
});
