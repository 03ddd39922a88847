import { describe, expect, it } from 'vitest';
import { DAY_MS, MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { backends } from '../support/backends.js';
import { COSTS } from '../support/changes.js';
import { cancelConfirmed } from '../support/purchase.js';
import { FEES, useChanges } from './use-changes.js';
import { minorUnits, useShop } from './use-shop.js';

describe('when the airline changes a flight', () => {
  const shop = useShop(backends[0], {}, { config: FEES });
  const { buy, start, untilChange, books, money } = useChanges(shop);
  const changeOf = async (id: string) => (await shop.read(id)).airlineChange;
  const answer = (id: string, how: string, { id: changeId }) =>
    shop.customer.post(`/api/bookings/${id}/airline-change/${how}`, { changeId });

  /** As an agent would in the supplier's dashboard. */
  async function atSupplier(path: string, data?: object, method = 'POST') {
    const headers = {
      authorization: 'Bearer duffel_test_sandbox',
      'duffel-version': 'v2',
      'content-type': 'application/json',
    };
    const body = method === 'POST' ? JSON.stringify({ data: data ?? {} }) : undefined;
    const response = await fetch(`${shop.stack.settings.duffel.url}/air/${path}`, {
      method,
      headers,
      body,
    });
    const reply = await response.json();
    expect(reply.errors).toBeUndefined();
    return reply.data;
  }

  /** A fare that refunds nothing, moved by the airline. */
  async function moved(minutes: number) {
    const booking = await buy({ brand: undefined });
    await shop.sandbox.changeSchedule(booking.orderId, minutes);
    await expect.poll(() => changeOf(booking.id)).not.toBeNull();
    return { ...booking, change: await changeOf(booking.id) };
  }

  const untilRefundedInFull = ({ id, total }) =>
    expect
      .poll(() => shop.money(id))
      .toMatchObject({ orders: ['cancelled'], refunded: minorUnits(total) });

  it('the traveller accepts what they saw, and nothing newer', async () => {
    const { id, orderId, change, itinerary } = await moved(240);
    expect(change).toMatchObject({
      before: itinerary,
      great: true,
      acceptable: true,
      refundDueAt: null,
    });
    await shop.sandbox.setFaults({ webhooks: { drop: true } });
    await shop.sandbox.changeSchedule(orderId, 30);
    expect((await answer(id, 'accept', change)).body.code).toBe('INVALID_STATE');

    const newer = await changeOf(id);
    expect(newer.id).not.toBe(change.id);
    for (let tries = 0; tries < 2; tries++) {
      expect(await answer(id, 'accept', newer)).toMatchObject({
        status: 200,
        body: { airlineChange: null },
      });
    }
    expect(await shop.openCases(id)).toEqual([]);
    expect(await shop.actions(id)).toContain('airline_change_accepted');
    const quote = (await shop.customer.post(`/api/bookings/${id}/cancellation-quote`)).body;
    expect(minorUnits(quote.feeKept)).toBeGreaterThan(0);
    expect(await changeOf(id)).toBeNull();
  });

  it.each([
    ['fails', { error: 500 }],
    ['loses its reply', { lostReply: true }],
  ])('an acceptance that %s can be sent again', async (_name, airlineChangeAccept) => {
    const { id, change } = await moved(30);
    await shop.sandbox.setFaults({ airlineChangeAccept: { ...airlineChangeAccept, times: 1 } });
    await answer(id, 'accept', change);
    expect(await answer(id, 'accept', change)).toMatchObject({
      status: 200,
      body: { airlineChange: null },
    });
  });

  it('a small change cannot be declined for a full refund', async () => {
    const { id, change } = await moved(30);
    expect(change.great).toBe(false);
    expect((await answer(id, 'decline', change)).body.detail).toContain('too small');
  });

  it('another flight costs no fee, and answers the change', async () => {
    const booking = await moved(240);
    const { id } = await start(booking, COSTS.nothing);
    await untilChange(booking.id, id, 'CONFIRMED');
    await expect.poll(() => changeOf(booking.id)).toBeNull();
    expect(await shop.openCases(booking.id)).toEqual([]);
  });

  it.each([
    ['at once', {}],
    [
      'after a refusal of its quote',
      { cancellationConfirm: { error: 422, code: 'order_cancellation_stale', times: 1 } },
    ],
    ['after a failed try', { cancellationQuote: { error: 500, times: 1 } }],
  ])('a declined great change is refunded in full %s', async (_name, faults) => {
    const booking = await moved(240);
    await shop.sandbox.setFaults(faults);
    expect((await answer(booking.id, 'decline', booking.change)).status).toBe(200);
    await untilRefundedInFull(booking);
    expect((await answer(booking.id, 'decline', booking.change)).status).toBe(200);
  });

  it.each(['not_cancellable', 'voucher', 'refused'])(
    'if the supplier answers %s, a case shows the deadline, and the refund follows its repayment',
    async (cancellationOutcome) => {
      const booking = await moved(240);
      const { id, change, orderId } = booking;
      await shop.sandbox.setFaults({ cancellationOutcome });
      const { refundDueAt } = (await answer(id, 'decline', change)).body.airlineChange;
      const days = Math.round((Date.parse(refundDueAt) - shop.stack.clock.now()) / DAY_MS);
      expect([9, 10, 11]).toContain(days);
      const declined = {
        cause: 'AIRLINE_CHANGE_DECLINED',
        refundDueAt,
        detail: expect.stringContaining(refundDueAt.slice(0, 10)),
      };
      await expect.poll(() => shop.openCases(id)).toMatchObject([declined]);
      expect(await shop.money(id)).toMatchObject({ orders: ['confirmed'], refunded: 0 });
      expect((await answer(id, 'accept', change)).body.detail).toContain('declined');

      await shop.sandbox.setFaults({ cancellationOutcome: null });
      await shop.sandbox.cancelOrder(orderId);
      await untilRefundedInFull(booking);
      expect(await shop.openCases(id)).toEqual([]);
    },
  );

  it('cancelling on poor terms keeps the deadline in sight', async () => {
    const { id } = await moved(240);
    await shop.sandbox.setFaults({ cancellationOutcome: 'voucher' });
    await cancelConfirmed(shop.customer, id);
    const { refundDueAt } = await shop.untilCase(id, 'REFUND_UNCLEAR');
    expect(Date.parse(refundDueAt)).toBeGreaterThan(shop.stack.clock.now() + 8 * DAY_MS);
    expect((await shop.read(id)).cancellation).toMatchObject({ state: 'IN_REVIEW', refundDueAt });
  });

  it('accepting a change that was answered elsewhere never agrees to a later one', async () => {
    const { id, orderId, change } = await moved(30);
    await atSupplier(`airline_initiated_changes/${change.id}/actions/accept`);
    await shop.customer.post(`/api/bookings/${id}/cancellation-quote`);
    await shop.sandbox.changeSchedule(orderId, 600);
    expect((await answer(id, 'accept', change)).body.code).toBe('INVALID_STATE');
    expect(await changeOf(id)).toMatchObject({ great: true });
  });

  it('an agent can record that the traveller agrees', async () => {
    const { id, change } = await moved(240);
    const path = `/api/admin/bookings/${id}/airline-change/accept`;
    expect((await shop.agent.post(path, { changeId: change.id })).body.airlineChange).toBeNull();
    expect((await answer(id, 'decline', change)).body.code).toBe('INVALID_STATE');
  });

  it('flights that were bought at the supplier are no change of the airline’s, and reach the ledger', async () => {
    const { id, orderId, date } = await buy();
    const { slices } = await atSupplier(`orders/${orderId}`, undefined, 'GET');
    const add = [{ origin: 'BOM', destination: 'DXB', departure_date: date }];
    const request = { order_id: orderId, slices: { remove: [{ slice_id: slices[0].id }], add } };
    const [offer] = (await atSupplier('order_change_requests', request)).order_change_offers;
    const pending = await atSupplier('order_changes', { selected_order_change_offer: offer.id });
    const payment = { type: 'balance', amount: offer.change_total_amount, currency: 'USD' };
    await atSupplier(`order_changes/${pending.id}/actions/confirm`, { payment });

    expect((await shop.untilCase(id, 'ORDER_COST_ROSE')).detail).toContain(payment.amount);
    expect(await changeOf(id)).toBeNull();
    expect((await books(id)).COST).toBe((await money(id)).total);
    expect((await cancelConfirmed(shop.customer, id)).refundTo).toBe('UNDECIDED');
  });

  async function declinedAndRefused() {
    const booking = await moved(240);
    await shop.sandbox.setFaults({ cancellationOutcome: 'not_cancellable' });
    await answer(booking.id, 'decline', booking.change);
    const open = await shop.untilCase(booking.id, 'AIRLINE_CHANGE_DECLINED');
    await shop.sandbox.setFaults({ cancellationOutcome: null });
    return { ...booking, open };
  }

  it('an agent can refund first, and a case stays until the supplier has repaid', async () => {
    const booking = await declinedAndRefused();
    const { id, total } = booking;
    await shop.act(booking.open, 'refund', { amount: { ...total, amount: '10.00' } });
    const [second] = await shop.openCases(id);
    expect(second.refundDueAt).toBe(booking.open.refundDueAt);
    await shop.act(second, 'refund', { amount: (await shop.record(id)).refundable });
    const [third] = await shop.openCases(id);
    expect(third).toMatchObject({ cause: 'AIRLINE_CHANGE_DECLINED', refundDueAt: null });
    await shop.act(third, 'retry');
    await untilRefundedInFull(booking);
    await expect.poll(() => shop.openCases(id)).toEqual([]);
    expect((await shop.record(id)).refunds).toHaveLength(2);
  });

  it('a decline that an agent has closed is never refunded by itself', async () => {
    const { id, open, change } = await declinedAndRefused();
    await shop.act(open, 'resolve', { note: 'Repaid by bank transfer.' });
    expect((await answer(id, 'decline', change)).body.code).toBe('INVALID_STATE');
    expect((await cancelConfirmed(shop.customer, id)).refundTo).toBe('UNDECIDED');
  });

  it('a supplier that never answers a decline leaves a case', async () => {
    const booking = await moved(240);
    await shop.sandbox.setFaults({ cancellationQuote: { error: 500 } });
    await answer(booking.id, 'decline', booking.change);
    await shop.advanceToCase(booking.id, 'AIRLINE_CHANGE_DECLINED', 5 * MINUTE_MS);
    await shop.sandbox.clearFaults();
    await shop.advanceUntil(
      5 * MINUTE_MS,
      async () => (await shop.read(booking.id)).status === 'CANCELLED',
    );
    await untilRefundedInFull(booking);
  });

  it('a flight that has left cannot be declined', async () => {
    const { id, orderId } = await buy({ date: shop.stack.dateIn(2) });
    await shop.sandbox.changeSchedule(orderId, 240);
    await expect.poll(() => changeOf(id)).not.toBeNull();
    const change = await changeOf(id);
    await shop.advance(4 * DAY_MS);
    expect((await answer(id, 'decline', change)).body.code).toBe('INVALID_STATE');
    expect(await changeOf(id)).toBeNull();
  });
});
