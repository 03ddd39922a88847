import { describe, expect, it } from 'vitest';
import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS } from '../../services/runtime/kernel/clock.js';
import { backends } from '../support/backends.js';
import { changeOffers, COSTS, sendChange } from '../support/changes.js';
import { ADULT, cancelConfirmed, sendBooking } from '../support/purchase.js';
import { DECLINED_CARD } from '../support/sandbox-controls.js';
import { dayOf, FEES, useChanges } from './use-changes.js';
import { minorUnits, useShop } from './use-shop.js';

describe.each(backends)('changing a flight, on $name', (backend) => {
  const events = [];
  const on = ['payment.captured', 'payment.change_captured'];
  const listeners = [{ name: 'captures', on, handle: (event) => void events.push(event) }];
  const shop = useShop(backend, {}, { config: { ...FEES, listeners } });
  const { buy, start, untilChange, changeOf, money, books } = useChanges(shop);

  it('holds, confirms and captures, and a cancellation refunds both payments', async () => {
    const bought = await buy({ returnDate: shop.stack.dateIn(70) });
    const { id, date } = bought;
    const offer = (await changeOffers(shop.customer, id, date)).find(COSTS.muchMore);
    expect(offer.slices.map(dayOf)).toEqual([date, shop.stack.dateIn(70)]);
    const replies = await Promise.all([1, 2].map(() => sendChange(shop.customer, id, offer, 'k')));
    expect(replies).toMatchObject([
      { status: 201, body: { status: 'PENDING_PAYMENT' } },
      { body: replies[0].body },
    ]);
    const change = replies[0].body;
    expect((await money(id)).changes).toEqual([]);

    await shop.sandbox.pay(change.checkoutUrl);
    expect((await untilChange(id, change.id, 'CONFIRMED')).charged).toEqual(offer.due);
    expect((await sendChange(shop.customer, id, offer, 'k')).body).toMatchObject({
      id: change.id,
      checkoutUrl: null,
    });
    const [due, first] = [minorUnits(offer.due), minorUnits(bought.total)];
    const { total, changes, payments } = await money(id);
    expect(payments.map(({ captured }) => captured)).toEqual([first, due]);
    expect(due - changes[0].amount).toBe(Math.round(changes[0].amount * 0.05));
    expect(minorUnits(offer.serviceFee)).toBe(due - changes[0].amount);
    expect(await books(id)).toEqual({ CHARGE: first + due, COST: total });

    const changed = await shop.read(id);
    expect(changed).toMatchObject({
      status: 'CONFIRMED',
      flight: bought.flight,
      total: bought.total,
      airlineChange: null,
    });
    expect(changed.itinerary).toEqual(offer.slices);
    expect(minorUnits(changed.charged)).toBe(first + due);
    const [found] = (await shop.agent.get(`/api/admin/bookings?q=${id}`)).body.bookings;
    expect(found.charged).toEqual(changed.charged);
    expect((await shop.untilMail(id, 'Flights changed')).text).toContain(
      `charged ${offer.due.amount} USD for the change.\n\nThe new flights are in another cabin: Business.`,
    );
    const calendar = (await shop.customer.get(`/api/bookings/${id}/calendar.ics`)).body;
    const leaves = new Date(offer.slices[0].segments[0].departsAt).toISOString();
    expect(calendar).toContain(`DTSTART:${leaves.replace(/[-:]|\.000/g, '')}`);

    const exported = (await shop.customer.get('/api/account/export')).body.bookings;
    expect(exported.find((one) => one.id === id).changePayments).toMatchObject([
      { captured: offer.due },
    ]);
    const captures = () =>
      events
        .filter((one) => one.correlationId === id)
        .map(({ type }) => type)
        .sort();
    await expect.poll(captures).toEqual(['payment.captured', 'payment.change_captured']);

    const terms = await cancelConfirmed(shop.customer, id);
    expect([terms.refund, terms.feeKept].map(minorUnits)).toEqual([total, first + due - total]);
    await expect.poll(async () => (await shop.read(id)).cancellation.state).toBe('REFUNDED');
    const refunded = (await money(id)).payments.map((payment) => payment.refunded);
    expect(refunded).toEqual([Math.min(first, total), Math.max(0, total - first)]);
    expect(refunded[1]).toBeGreaterThan(0);
    const receipt = (await shop.customer.get(`/api/bookings/${id}/receipt`)).body;
    expect(receipt.paid).toEqual(terms.feeKept);
    expect(await shop.actions(id)).not.toContain('schedule_changed');
  });

  it('lets only one of a change and a cancellation win', async () => {
    for (const isWanted of [COSTS.nothing, COSTS.more]) {
      const { id, date } = await buy();
      const offer = (await changeOffers(shop.customer, id, date)).find(isWanted);
      const quote = (await shop.customer.post(`/api/bookings/${id}/cancellation-quote`)).body;
      const change = async () => {
        const { body } = await sendChange(shop.customer, id, offer);
        if (body.checkoutUrl) await shop.sandbox.pay(body.checkoutUrl);
        return body;
      };
      const [started, cancel] = await Promise.all([
        change(),
        shop.customer.post(`/api/bookings/${id}/cancel`, { cancellationQuoteId: quote.id }),
      ]);
      if (cancel.status === 200) await shop.until(id, 'CANCELLED');
      else await untilChange(id, started.id, 'CONFIRMED');
      const { status, changes } = await money(id);
      expect([status, changes.length]).toEqual(
        cancel.status === 200 ? ['cancelled', 0] : ['confirmed', 1],
      );
    }
  });

  it('ends an unpaid change when another takes its place, or its time is over', async () => {
    const booking = await buy();
    const [first, second] = [await start(booking), await start(booking)];
    expect((await changeOf(booking.id, first.id)).status).toBe('CANCELLED');
    await shop.sandbox.pay(second.checkoutUrl, DECLINED_CARD);
    const verified = await shop.customer.post(`/api/bookings/${booking.id}/payment/verify`);
    expect(verified.body.code).toBe('PAYMENT_DECLINED');
    await shop.advance(31 * MINUTE_MS);
    await untilChange(booking.id, second.id, 'EXPIRED');
    const pages = async () =>
      (await shop.sandbox.ledger(booking.id)).checkouts.map(({ status }) => status);
    await expect.poll(pages).toEqual(['complete', 'expired', 'expired']);
    expect((await sendChange(shop.customer, booking.id, second.offer)).body.code).toBe(
      'FLIGHT_UNAVAILABLE',
    );
    expect((await shop.read(booking.id)).itinerary).toEqual(booking.itinerary);
  });
});

describe('a change', () => {
  const brand = { name: 'Aurora', supportEmail: 'help@example.com' };
  const shop = useShop(backends[0], {}, { config: { ...FEES, brand } });
  const { buy, start, untilChange, changeOf, payForChange, money, untilNothingTaken, books } =
    useChanges(shop);
  const confirms = async () => (await shop.sandbox.calls()).changeConfirm.calls;

  it('that gives money back refunds it, and a later cancellation refunds only the rest', async () => {
    const booking = await buy();
    const { id, checkoutUrl, offer } = await start(booking, COSTS.less);
    expect([checkoutUrl, offer.due.amount, offer.refund.refundTo]).toEqual([null, '0.00', 'CARD']);
    await untilChange(booking.id, id, 'CONFIRMED');
    const back = minorUnits(offer.refund.amount);
    await expect.poll(() => shop.money(booking.id)).toMatchObject({ refunded: back });
    const terms = await cancelConfirmed(shop.customer, booking.id);
    expect([terms.refund, terms.penalty].map(minorUnits)).toEqual([booking.cost - back, 0]);
    const { text } = await shop.untilMail(booking.id, 'Booking cancelled');
    expect(text).toMatch(new RegExp(`Already refunded:? +${offer.refund.amount.amount}`));
    await expect
      .poll(() => books(booking.id))
      .toMatchObject({ REFUND: booking.cost, SUPPLIER_REFUND: booking.cost });
  });

  it('promises no more than is left to refund', async () => {
    const booking = await buy();
    const refund = { amount: booking.total, reason: 'Goodwill.' };
    await shop.agent.post(`/api/admin/bookings/${booking.id}/refunds`, refund, {
      'idempotency-key': 'k',
    });
    const [cheapest] = await changeOffers(shop.customer, booking.id, booking.date);
    const { body } = await sendChange(shop.customer, booking.id, cheapest);
    const made = await untilChange(booking.id, body.id, 'CONFIRMED');
    expect((await money(booking.id)).changes[0].amount).toBeLessThan(0);
    expect([cheapest.refund, made.refund]).toEqual([null, null]);
  });

  it('is not sold once its flight has left', async () => {
    const { id } = await buy();
    await shop.sandbox.setFaults({ offerLifetimeMs: 5 * DAY_MS });
    const [offer] = await changeOffers(shop.customer, id, shop.stack.dateIn(2));
    await shop.advance(Date.parse(offer.slices[0].segments[0].departsAt) - shop.stack.clock.now());
    expect((await sendChange(shop.customer, id, offer)).body.code).toBe('FLIGHT_UNAVAILABLE');
  });

  it('that gives a voucher pays no cash', async () => {
    const booking = await buy();
    await shop.sandbox.setFaults({ changeTerms: 'voucher' });
    const { offer } = await start(booking, COSTS.less);
    expect(offer.refund.refundTo).toBe('AIRLINE_CREDIT');
    await shop.untilCase(booking.id, 'AIRLINE_CREDIT');
    expect(await shop.record(booking.id)).toMatchObject({
      refunds: [],
      cost: { amount: (booking.cost / 100).toFixed(2) },
    });
  });

  it('says first which bags are lost, and keeps those of the other direction', async () => {
    const quote = await shop.quote({ brand: 'Flex', returnDate: shop.stack.dateIn(70) });
    const bags = (await shop.customer.get(`/api/quotes/${quote.id}/extras`)).body.bags.slice(0, 2);
    const cents = minorUnits(quote.total) + minorUnits(bags[0].price) + minorUnits(bags[1].price);
    const { body } = await sendBooking(shop.customer, quote, {
      total: { amount: (cents / 100).toFixed(2), currency: 'USD' },
      passengers: [{ ...ADULT, extras: bags.map(({ id }) => ({ id })) }],
    });
    await shop.pay(body.id);
    await shop.until(body.id, 'CONFIRMED');
    const { id, offer } = await start({ id: body.id, date: shop.stack.dateIn(62) }, COSTS.nothing);
    expect(offer.lostExtras).toMatchObject([{ segments: bags[0].segments, price: bags[0].price }]);
    await untilChange(body.id, id, 'CONFIRMED');
    expect((await shop.read(body.id)).extras).toMatchObject([
      { state: 'LOST' },
      { state: 'BOOKED' },
    ]);
  });

  it('is refused by its field, or with whom to contact', async () => {
    const { id, date } = await buy({ returnDate: shop.stack.dateIn(70) });
    const ask = async (slice: number, day: string) =>
      (await shop.customer.post(`/api/bookings/${id}/change-offers`, { slice, date: day })).body;
    for (const [slice, day, path, words] of [
      [2, date, 'slice', 'from 0 to 1'],
      [0, '2027-02-30', 'date', 'real date'],
      [0, shop.stack.dateIn(-2), 'date', 'in the past'],
      [0, shop.stack.dateIn(71), 'date', 'next flight'],
      [1, shop.stack.dateIn(59), 'date', 'flight before'],
      [1, shop.stack.dateIn(400), 'date', 'within a year'],
    ]) {
      expect((await ask(slice, day)).errors).toEqual([
        { path, message: expect.stringContaining(words) },
      ]);
    }
    const offer = (await ask(0, ` ${date} `)).offers.find(COSTS.more);
    const cheap = await sendChange(shop.customer, id, {
      ...offer,
      due: { amount: '0', currency: 'USD' },
    });
    expect(cheap.body).toMatchObject({ code: 'PRICE_CHANGED', total: offer.due });
    const another = await buy();
    expect((await sendChange(shop.customer, another.id, offer)).body.errors).toMatchObject([
      { path: 'offerId' },
    ]);
    await sendChange(shop.customer, id, offer, 'k');
    expect((await sendChange(shop.customer, id, { ...offer, id: 'other' }, 'k')).body.code).toBe(
      'IDEMPOTENCY_CONFLICT',
    );

    await shop.sandbox.setFaults({ changeTerms: 'not_changeable' });
    expect(await ask(0, date)).toMatchObject({
      code: 'INVALID_STATE',
      detail: expect.stringMatching(/Contact Aurora at help@example.com, with the reference \w+/),
    });
    expect((await shop.read(id)).changeable).toBe(false);
  });

  it('can be made by an agent, whose traveller gets a mail to pay from', async () => {
    const { id, date } = await buy();
    const path = `/api/admin/bookings/${id}`;
    const offer = (
      await shop.agent.post(`${path}/change-offers`, { slice: 0, date })
    ).body.offers.find(COSTS.more);
    const { body } = await shop.agent.post(
      `${path}/changes`,
      { offerId: offer.id, due: offer.due },
      { 'idempotency-key': 'k' },
    );
    expect((await shop.untilMail(id, 'Pay for your change')).text).toContain(offer.due.amount);
    const page = await shop.customer.post(`/api/bookings/${id}/changes/${body.id}/payment`);
    expect(page.body.checkoutUrl).toBe(body.checkoutUrl);
    await shop.sandbox.pay(body.checkoutUrl);
    await untilChange(id, body.id, 'CONFIRMED');
    const asked = (await shop.record(id)).history.find(
      ({ action }) => action === 'change_requested',
    );
    expect(asked.actor).toMatch(/^agent:/);
  });

  it.each([
    ['rises past the hold', 10_000, 'FAILED'],
    ['rises within the fee', 1, 'CONFIRMED'],
    ['falls', -100, 'CONFIRMED'],
  ])('whose cost %s never takes more than was accepted', async (_name, move, status) => {
    const booking = await buy();
    const { id, checkoutUrl, due } = await start(booking);
    await shop.sandbox.moveChangePrice(booking.orderId, move);
    await shop.sandbox.pay(checkoutUrl);
    const change = await untilChange(booking.id, id, status);
    if (status === 'FAILED') {
      expect(change.failureReason).toBe('PRICE_ROSE');
      await untilNothingTaken(booking.id);
      expect((await shop.untilMail(booking.id, 'Change failed')).text).toContain('still valid');
    } else {
      const expected = minorUnits(due) - (move < 0 ? 105 : 0);
      expect((await money(booking.id)).payments[1].captured).toBe(expected);
    }
  });

  it.each([
    ['reply is lost', { changeConfirm: { lostReply: true } }],
    [
      'answer is an error, although it was made',
      { changeOutcome: { kind: 'error_500_with_change' } },
    ],
    ['answer is 202', { changeOutcome: { kind: 'accepted_then_confirmed', afterMs: 300 } }],
    ['pending change loses its reply once', { changePrepare: { lostReply: true, times: 1 } }],
    ['capture fails once', { capture: { error: 500, times: 1 } }],
  ])('whose %s is sent once, and paid once', async (_name, faults) => {
    const [booking, before] = [await buy(), await confirms()];
    const { id, due } = await payForChange(booking, faults);
    await untilChange(booking.id, id, 'CONFIRMED');
    expect(await money(booking.id)).toMatchObject({
      changes: [{}],
      payments: [{}, { captured: minorUnits(due), captures: 1 }],
    });
    expect(await confirms()).toBe(before + 1);
    expect(await shop.actions(booking.id)).not.toContain('schedule_changed');
  });

  it('that is refused frees the hold, and leaves the booking as it was', async () => {
    const booking = await buy();
    const { id } = await payForChange(booking, { changeOutcome: { kind: 'refused' } });
    expect((await untilChange(booking.id, id, 'FAILED')).failureReason).toBe('SUPPLIER_REFUSED');
    await untilNothingTaken(booking.id);
    expect(await shop.read(booking.id)).toMatchObject({
      itinerary: booking.itinerary,
      changeable: true,
    });
  });

  it('that stays unknown blocks a cancellation, reaches an agent, and is found even after its release', async () => {
    const [booking, before] = [await buy(), await confirms()];
    const outcome = { kind: 'accepted_then_confirmed', afterMs: 5 * DAY_MS };
    const { id, offer } = await payForChange(booking, { changeOutcome: outcome });
    await shop.untilAction(booking.id, 'change_unknown');
    const quote = await shop.customer.post(`/api/bookings/${booking.id}/cancellation-quote`);
    expect(quote.body).toMatchObject({
      code: 'INVALID_STATE',
      detail: expect.stringContaining('under way'),
    });
    const open = await shop.advanceToCase(booking.id, 'CHANGE_UNKNOWN', 5 * MINUTE_MS);
    expect(open.holdExpiresAt).not.toBeNull();
    await shop.advance(HOUR_MS);
    expect((await shop.untilMail(booking.id, 'We are checking')).text).toContain(
      'change of flights',
    );
    await shop.act(open, 'release');
    await untilNothingTaken(booking.id);

    await shop.sandbox.settle();
    await shop.advanceToCase(booking.id, 'CHANGE_UNPAID', HOUR_MS);
    expect(await shop.read(booking.id)).toMatchObject({
      itinerary: offer.slices,
      airlineChange: null,
    });
    expect(await changeOf(booking.id, id)).toMatchObject({ status: 'CONFIRMED', charged: null });
    expect((await books(booking.id)).COST).toBe((await money(booking.id)).total);
    expect(await confirms()).toBe(before + 1);
    // The supplier would repay the change too, which the card never paid for.
    expect((await cancelConfirmed(shop.customer, booking.id)).refundTo).toBe('UNDECIDED');
  });

  it('that never comes fails by itself', async () => {
    const booking = await buy();
    const { id } = await payForChange(booking, { changeOutcome: { kind: 'accepted_then_failed' } });
    await shop.untilAction(booking.id, 'change_unknown');
    await shop.advanceUntil(
      3 * HOUR_MS,
      async () => (await changeOf(booking.id, id)).status === 'FAILED',
    );
    await untilNothingTaken(booking.id);
    expect(await shop.openCases(booking.id)).toEqual([]);
  });

  it('whose refund fails on one payment is repaid on that one alone', async () => {
    const booking = await buy();
    await untilChange(
      booking.id,
      (await payForChange(booking, {}, COSTS.muchMore)).id,
      'CONFIRMED',
    );
    const terms = await cancelConfirmed(shop.customer, booking.id);
    const cancellation = async () => (await shop.read(booking.id)).cancellation;
    await expect.poll(cancellation).toMatchObject({ state: 'REFUNDED' });
    const [refund] = (await money(booking.id)).payments[1].refunds;
    await shop.sandbox.failRefund(refund.id);
    const open = await shop.untilCase(booking.id, 'REFUND_FAILED');
    expect((await cancellation()).state).toBe('IN_REVIEW');
    await shop.act(open, 'refund', {
      amount: { amount: (refund.amount / 100).toFixed(2), currency: 'USD' },
    });
    await expect.poll(cancellation).toMatchObject({ state: 'REFUNDED', refund: terms.refund });
    const { payments } = await money(booking.id);
    expect(payments[0].refunded + payments[1].refunded).toBe(minorUnits(terms.refund));
  });

  it('whose payment is lost in a dispute is not refunded as well', async () => {
    const booking = await buy();
    await untilChange(booking.id, (await payForChange(booking)).id, 'CONFIRMED');
    const [first, second] = (await money(booking.id)).payments;
    await shop.sandbox.dispute(second.id);
    await shop.untilCase(booking.id, 'DISPUTE');
    await shop.sandbox.closeDispute(second.id, 'lost');
    await shop.untilCase(booking.id, 'DISPUTE_LOST');
    expect(minorUnits((await shop.record(booking.id)).refundable)).toBe(first.captured);
    expect((await books(booking.id)).CHARGEBACK).toBe(second.captured);
  });

  it('whose order is cancelled before its money is taken is never charged', async () => {
    const booking = await buy();
    const faults = { capture: { error: 429 }, webhooks: { drop: true, only: 'duffel' } };
    await payForChange(booking, faults);
    await shop.untilAction(booking.id, 'change_made');
    await shop.sandbox.cancelOrder(booking.orderId);
    await shop.advanceToCase(booking.id, 'CANCELLED_BY_SUPPLIER', SECOND_MS);
    await untilNothingTaken(booking.id, 1);
    expect(await shop.actions(booking.id)).not.toContain('change_needs_review');
  });

  // These come last, because they leave breakers open.
  it('whose capture always fails reaches an agent, and the traveller has the new flights', async () => {
    const booking = await buy();
    const { id, offer } = await payForChange(booking, { capture: { error: 500 } });
    await shop.untilAction(booking.id, 'change_made');
    const open = await shop.advanceToCase(booking.id, 'CHANGE_CAPTURE_FAILED', 5 * MINUTE_MS);
    expect((await shop.read(booking.id)).itinerary).toEqual(offer.slices);
    await shop.untilMail(booking.id, 'Flights changed');
    await shop.act(open, 'release');
    await untilChange(booking.id, id, 'CONFIRMED');
    await shop.advanceUntil(MINUTE_MS, async () => (await money(booking.id)).payments[1].releases);
    await untilNothingTaken(booking.id, 1);
  });

  it('whose supplier never prepares it fails, and frees the hold', async () => {
    const booking = await buy();
    const { id } = await payForChange(booking, { changePrepare: { error: 500 } });
    await untilChange(booking.id, id, 'TICKETING');
    await shop.advanceUntil(
      5 * MINUTE_MS,
      async () => (await changeOf(booking.id, id)).status === 'FAILED',
    );
    await untilNothingTaken(booking.id);
  });
});
