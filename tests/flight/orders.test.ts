import { describe, expect, test } from 'vitest';
import { OrderServiceDefinition } from '../../proto/gen/jetway/flight/v1/order.js';
import { withBudget } from '../../services/runtime/context/call-context.js';
import type { FaultChanges } from '../../services/sandbox/faults.js';
import { search, useFlightStack } from './flight-stack.js';
import { orderFor, totalOf } from './order-request.js';

const stack = useFlightStack();

async function pick(more: object = {}) {
  const { key, flights } = (await search(stack.user, stack.fresh(more))).body;
  return { userId: stack.user.id, key, fareId: flights[0].fares[0].id };
}

const quote = async (more: object = {}) => (await stack.orders.quoteFare(await pick(more))).offer!;

const buy = async () => (await stack.orders.createOrder(orderFor(await quote()))).order!;

describe('quotes', () => {
  test('two people who pick one fare from a shared search both get an order', async () => {
    const picked = await pick();
    const quotes = await Promise.all([1, 2].map(() => stack.orders.quoteFare(picked)));
    for (const { offer, searchedTotal } of quotes) {
      expect(offer).toMatchObject({ simulated: true, flight: { fares: [{ id: picked.fareId }] } });
      expect(totalOf(offer!)).toEqual(searchedTotal);
      expect((await stack.orders.createOrder(orderFor(offer!))).outcome).toBe(
        'ORDER_OUTCOME_CREATED',
      );
    }
  });

  test('a fare whose price has risen is found, with both prices', async () => {
    const picked = await pick();
    await stack.sandbox.setFaults({ priceChangePercent: 10 });
    const { offer, searchedTotal } = await stack.orders.quoteFare(picked);
    expect(totalOf(offer!).minorUnits).toBeGreaterThan(searchedTotal!.minorUnits);
  });

  test('a quote reads its offer again, and does without if that read fails', async () => {
    const picked = await pick({ origin: 'LGW', destination: 'LHR' });
    await expect(stack.orders.quoteFare(picked)).rejects.toMatchObject({
      code: 'FLIGHT_UNAVAILABLE',
    });
    await stack.sandbox.setFaults({ price: { delayMs: 60_000 } });
    const { offer } = await withBudget(2000, () => stack.orders.quoteFare(picked));
    expect(offer!.flight!.fares).toMatchObject([{ id: picked.fareId }]);
  });

  test('a wrong user, key or fare, and a fare that has gone, are told apart', async () => {
    const picked = await pick();
    const codeOf = (changes: object) =>
      stack.orders.quoteFare({ ...picked, ...changes }).catch(({ code }) => code);
    expect(await codeOf({ userId: 'someone-else' })).toBe('SEARCH_EXPIRED');
    expect(await codeOf({ key: `roles:${picked.userId}` })).toBe('SEARCH_EXPIRED');
    expect(await codeOf({ fareId: 'Fare-0' })).toBe('NOT_FOUND');
    await stack.sandbox.setFaults({ search: { error: 500, times: 1 }, fareGone: true });
    expect(await codeOf({})).toBe('UNAVAILABLE');
    expect(await codeOf({})).toBe('FLIGHT_UNAVAILABLE');
  });

  test('a lapsed offer cannot be priced, and is renewed from its token', async () => {
    await stack.sandbox.setFaults({ offerLifetimeMs: 30_000 });
    const offer = await quote();
    expect((await stack.orders.priceOffer({ offerId: offer.id })).total).toEqual(totalOf(offer));
    stack.clock.advance(31_000);
    await expect(stack.orders.priceOffer({ offerId: offer.id })).rejects.toMatchObject({
      code: 'FLIGHT_UNAVAILABLE',
    });
    expect((await stack.orders.createOrder(orderFor(offer))).outcome).toBe(
      'ORDER_OUTCOME_OFFER_STALE',
    );
    const renewed = (await stack.orders.renewOffer(offer)).offer!;
    expect(renewed.id).not.toBe(offer.id);
    expect(renewed.flight).toEqual(offer.flight);
    await expect(stack.orders.renewOffer({ renewalToken: 'v1.x' })).rejects.toMatchObject({
      code: 'VALIDATION_ERROR',
    });
  });

  test('only the booking service may call', async () => {
    const asBff = stack.rpcAs('bff', 'flight', OrderServiceDefinition);
    const request = { orderId: 'ord_1' };
    await expect(asBff.getOrder(request)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(asBff.getOrder(request, stack.user)).rejects.toMatchObject({ code: 'FORBIDDEN' });
    await expect(stack.orders.getOrder(request)).rejects.toMatchObject({ code: 'NOT_FOUND' });
  });
});

describe('orders', () => {
  test('a family with passports is ordered, and the order names its booking', async () => {
    await stack.sandbox.setFaults({ passportRequired: true });
    const offer = await quote({ childAges: [7, 1] });
    expect(offer.passengers.map(({ age }) => age)).toEqual([undefined, 1, 7]);
    const request = orderFor(offer);
    const { order, reason } = await stack.orders.createOrder(request);
    expect(reason).toBe('');
    expect(order).toMatchObject({ bookingId: request.bookingId, total: request.total });
    expect(order!.slices).toEqual(offer.flight!.slices);
    expect((await stack.orders.findOrder(request)).order).toEqual(order);
    expect(await stack.orders.findOrder({ ...request, bookingId: 'Bkg-OTHER' })).toEqual({});
    expect(await stack.orders.createOrder(request)).toMatchObject({
      outcome: 'ORDER_OUTCOME_UNKNOWN',
      reason: 'offer_request_already_booked',
    });
  });

  test.each<[FaultChanges, string, boolean]>([
    [{ orderOutcome: { kind: 'no_tickets' } }, 'CREATED', true],
    [{ orderOutcome: { kind: 'sold_out' } }, 'REFUSED', false],
    [{ orderOutcome: { kind: 'insufficient_balance' } }, 'REFUSED', false],
    [{ priceChangePercent: 5 }, 'OFFER_STALE', false],
    [{ orderOutcome: { kind: 'duffel_503' } }, 'NOT_ATTEMPTED', false],
    [{ order: { error: 429 } }, 'NOT_ATTEMPTED', false],
    [{ orderOutcome: { kind: 'accepted_then_created', afterMs: 0 } }, 'UNKNOWN', true],
    [{ orderOutcome: { kind: 'bare_200', afterMs: 0 } }, 'UNKNOWN', true],
    [{ orderOutcome: { kind: 'proxy_503' } }, 'UNKNOWN', true],
    [{ orderOutcome: { kind: 'duplicate_booking' } }, 'UNKNOWN', true],
    [{ orderOutcome: { kind: 'error_500_with_order' } }, 'UNKNOWN', true],
    [{ order: { error: 502 } }, 'UNKNOWN', false],
    [{ order: { error: 504 } }, 'UNKNOWN', false],
    [{ order: { lostReply: true } }, 'UNKNOWN', true],
  ])('%j is %s', async (faults, outcome, exists) => {
    await stack.sandbox.setFaults({ batchDelaysMs: [0] });
    const request = orderFor(await quote());
    await stack.sandbox.setFaults(faults);
    expect((await stack.orders.createOrder(request)).outcome).toBe(`ORDER_OUTCOME_${outcome}`);
    await expect.poll(async () => !!(await stack.orders.findOrder(request)).order).toBe(exists);
    expect((await stack.sandbox.ledger(request.bookingId)).orders).toHaveLength(Number(exists));
  });

  test('a reply that comes too late is unknown, and said so before the deadline', async () => {
    const request = orderFor(await quote());
    await stack.sandbox.setFaults({ order: { replyDelayMs: 60_000 } });
    const reply = await withBudget(1500, () => stack.orders.createOrder(request));
    expect(reply).toMatchObject({ outcome: 'ORDER_OUTCOME_UNKNOWN', reason: 'timeout' });
  });

  test('searches that open their breaker hold up no order', async () => {
    const request = orderFor(await quote());
    await stack.sandbox.setFaults({ search: { error: 500 } });
    for (let count = 0; count < 6; count++) await search(stack.user, stack.fresh());
    expect(stack.logs).toContainEqual(
      expect.objectContaining({ dependency: 'duffel.sharedSearch' }),
    );
    expect((await stack.orders.createOrder(request)).outcome).toBe('ORDER_OUTCOME_CREATED');
    await stack.sandbox.clearFaults();
    await expect
      .poll(async () => (await search(stack.user, stack.fresh())).status, { timeout: 5000 })
      .toBe(200);
  });
});

describe('cancellations', () => {
  const quoteFor = async (orderId: string) =>
    (await stack.orders.quoteCancellation({ orderId })).cancellation!;
  const confirm = async (cancellationId: string) =>
    (await stack.orders.confirmCancellation({ cancellationId })).cancellation;

  test('a lost reply and a repeat both give the confirmed terms', async () => {
    const order = await buy();
    await stack.sandbox.setFaults({
      cancellationOutcome: 'full_refund',
      cancellationConfirm: { lostReply: true, times: 1 },
    });
    const [outdated, terms] = [await quoteFor(order.id), await quoteFor(order.id)];
    expect(terms).toMatchObject({ refund: order.total, refundForm: 'REFUND_FORM_CASH' });
    expect(await confirm(terms.id)).toEqual(terms);
    expect(await confirm(terms.id)).toEqual(terms);
    expect(await confirm(outdated.id)).toEqual(terms);
    const { order: after } = await stack.orders.getOrder({ orderId: order.id });
    expect(after).toMatchObject({ cancelled: true, cancellable: false, cancellation: terms });
  });

  test('only a definite refusal is INVALID_STATE', async () => {
    const order = await buy();
    const [outdated, terms] = [await quoteFor(order.id), await quoteFor(order.id)];
    await expect(confirm(outdated.id)).rejects.toMatchObject({ code: 'INVALID_STATE' });
    await stack.sandbox.setFaults({ cancellationConfirm: { error: 500, times: 1 } });
    await expect(confirm(terms.id)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    await stack.sandbox.setFaults({ cancellationOutcome: 'not_cancellable' });
    await expect(quoteFor(order.id)).rejects.toMatchObject({ code: 'INVALID_STATE' });
  });

  test('credit is not cash, and an unknown amount is not zero', async () => {
    const order = await buy();
    await stack.sandbox.setFaults({ cancellationOutcome: 'airline_credit' });
    expect((await quoteFor(order.id)).refundForm).toBe('REFUND_FORM_AIRLINE_CREDIT');
    await stack.sandbox.setFaults({ cancellationOutcome: 'null_amount' });
    expect((await quoteFor(order.id)).refund).toBeUndefined();
  });
});
