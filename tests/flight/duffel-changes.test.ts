import { describe, expect, test } from 'vitest';
import { currentCall, detached } from '../../services/runtime/context/call-context.js';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { AppError } from '../../services/runtime/kernel/errors.js';
import type { FaultChanges } from '../../services/sandbox/faults.js';
import { fareOf, useDuffelTrials } from './duffel-trial.js';

const { stack, sandbox, trial, counter } = await useDuffelTrials();

/** The places of the sandbox's offers that cost more, cost nothing, and give money back. */
const [DEARER, FREE, CHEAPER] = [0, 1, 2];
const DATE = stack.dateIn(150);
const fails = (answer: Promise<unknown>, code: string) =>
  expect(answer).rejects.toMatchObject({ code });

async function bought(isPreferred?, criteria = {}) {
  const made = await trial(criteria);
  const { order, sent } = await made.buy(isPreferred);
  const { supplier } = made;
  const { changes } = supplier;
  const orderId = order.id;
  const offers = (more = {}) => changes.listOffers({ orderId, slice: 0, date: DATE, ...more });
  return {
    order,
    supplier,
    changes,
    offers,
    read: () => supplier.read(orderId),
    ledger: async () => (await sandbox.ledger(sent.bookingId)).orders[0],
    accept: (changeId: string) => changes.acceptAirlineChange({ orderId, changeId }),
    async pending(place = DEARER) {
      const offer = (await offers())[place];
      const { id: changeId, cost } = await changes.prepare(offer.id);
      const confirm = () => changes.confirm({ changeId, total: cost.total });
      return { offer, changeId, cost, confirm };
    },
  };
}

async function boughtFrom(code: string, brand: string) {
  await sandbox.setFaults({ offersPerSearch: null });
  const made = await bought(fareOf(code, brand), code === 'EY' ? { destination: 'LHR' } : {});
  expect(made.order.slices[0].segments[0].marketingAirline.code).toBe(code);
  return made;
}

const basic = ({ fare }) => fare.brand === 'Basic';

describe('offers', () => {
  test('a slice is found under its new id after the airline, or the traveller, has moved it', async () => {
    const { order, pending } = await bought();
    await sandbox.changeSchedule(order.id);
    for (let change = 0; change < 2; change++)
      expect((await (await pending()).confirm()).outcome).toBe('created');
  });

  test('a wrong slice, date or order is told apart, and a flight after the way back is not offered', async () => {
    const { offers } = await bought(undefined, { returnDate: stack.dateIn(140) });
    expect(await offers()).toEqual([]);
    expect(await offers({ slice: 1 })).toHaveLength(6);
    await expect(offers({ slice: 2 })).rejects.toMatchObject({ fields: [{ path: 'slice' }] });
    await expect(offers({ date: '2020-01-01' })).rejects.toMatchObject({
      fields: [{ path: 'date' }],
    });
    await fails(offers({ orderId: 'ord_1' }), 'NOT_FOUND');
  });

  test('the cabin that is asked for is no filter, and an unknown cabin or cost is not guessed', async () => {
    const { offers } = await bought();
    const cabins = async (more?) => new Set((await offers(more)).map(({ cabin }) => cabin));
    expect(await cabins({ cabin: 'first' })).toEqual(new Set(['economy', 'first']));
    await sandbox.setFaults({ changeTerms: 'bare_segments' });
    expect(await cabins()).toEqual(new Set([undefined]));
    await sandbox.setFaults({ changeTerms: 'null_amount' });
    expect(await offers()).toEqual([]);
  });

  test('a fare that allows no change has none, nor has an airline that makes none online', async () => {
    for (const { order, offers } of [await bought(basic), await boughtFrom('EY', 'Flex')]) {
      expect(order.changeable).toBe(false);
      await fails(offers(), 'INVALID_STATE');
    }
  });

  test('the test airline allows one change', async () => {
    const { pending, offers } = await boughtFrom('ZZ', 'Flex');
    await (await pending()).confirm();
    await fails(offers(), 'INVALID_STATE');
    await sandbox.setFaults({ changeTerms: 'always' });
    expect(await offers()).not.toEqual([]);
  });

  test('a request that fails is not repeated, and the next one works', async () => {
    const { offers } = await bought();
    const calls = await counter('changeOffers');
    await sandbox.setFaults({ changeOffers: { error: 500, times: 1 } });
    await fails(offers(), 'UNAVAILABLE');
    expect([(await offers()).length, await calls()]).toEqual([6, 2]);
  });

  test('requests that always fail open their own breaker, and a chosen change is still confirmed', async () => {
    const { offers, pending } = await bought();
    const { confirm } = await pending();
    const calls = await counter('changeOffers');
    await sandbox.setFaults({ changeOffers: { error: 500 } });
    for (let attempt = 0; attempt < 5; attempt++) await fails(offers(), 'UNAVAILABLE');
    expect([await calls(), (await confirm()).outcome]).toEqual([5, 'created']);
  });
});

describe('preparing', () => {
  test('a lost reply, and two attempts at once, make one change', async () => {
    const { offers, changes } = await bought();
    const [first, second] = await offers();
    const calls = await counter('changePrepare');
    await sandbox.setFaults({ changePrepare: { lostReply: true, times: 1 } });
    expect(await changes.prepare(first.id)).toEqual(await changes.prepare(first.id));
    expect(await calls()).toBe(1);
    const [one, other] = await Promise.all([1, 2].map(() => changes.prepare(second.id)));
    expect(one).toEqual(other);
  });

  test('a repeat gives the present cost, and the change also after its offer has expired', async () => {
    const { order, offers, changes } = await bought();
    const [chosen, other] = await offers();
    await changes.prepare(chosen.id);
    await sandbox.moveChangePrice(order.id, 500);
    const { id: changeId, cost } = await changes.prepare(chosen.id);
    expect(cost.total.minorUnits).toBe(chosen.cost.total.minorUnits + 500);
    await changes.confirm({ changeId, total: cost.total });
    await fails(changes.prepare(other.id), 'FLIGHT_UNAVAILABLE');
    stack.clock.advance(31 * MINUTE_MS);
    expect(await changes.prepare(chosen.id)).toEqual({ id: changeId, cost, confirmed: true });
    await fails(changes.prepare(other.id), 'FLIGHT_UNAVAILABLE');
  });

  test('an order that was cancelled meanwhile cannot be changed', async () => {
    const { order, offers, changes } = await bought();
    const [offer] = await offers();
    await sandbox.cancelOrder(order.id);
    await fails(changes.prepare(offer.id), 'INVALID_STATE');
  });

  test.each(['changePrepare', 'changeRead'])(
    '%s that always fails says nothing of the offer',
    async (name) => {
      const { offers, changes } = await bought();
      const [offer] = await offers();
      await sandbox.setFaults({ [name]: { error: 500 } });
      await fails(changes.prepare(offer.id), 'UNAVAILABLE');
      await sandbox.setFaults({ [name]: null });
      expect((await changes.prepare(offer.id)).confirmed).toBe(false);
    },
  );

  test('a read that fails once is tried again, and one that always fails is not "no such change"', async () => {
    const { pending, changes } = await bought();
    const { changeId } = await pending();
    await sandbox.setFaults({ changeRead: { error: 500, times: 1 } });
    expect((await changes.read(changeId)).id).toBe(changeId);
    await sandbox.setFaults({ changeRead: { error: 500 } });
    await fails(changes.read(changeId), 'UNAVAILABLE');
  });
});

describe('confirming', () => {
  const later = { afterMs: 600_000 };

  test.each<[FaultChanges, string, boolean]>([
    [{ changeConfirm: { lostReply: true } }, 'unknown', true],
    [{ changeOutcome: { kind: 'error_500_with_change' } }, 'unknown', true],
    [{ changeOutcome: { kind: 'bare_200' } }, 'unknown', true],
    [{ changeOutcome: { kind: 'accepted_then_confirmed', ...later } }, 'unknown', true],
    [{ changeOutcome: { kind: 'accepted_then_failed', ...later } }, 'unknown', false],
    [{ changeConfirm: { error: 500 } }, 'unknown', false],
    [{ changeConfirm: { error: 502 } }, 'unknown', false],
    [{ changeConfirm: { error: 504 } }, 'unknown', false],
    [{ changeConfirm: { error: 503 } }, 'notAttempted', false],
    [{ changeConfirm: { error: 502, code: 'order_not_created' } }, 'refused', false],
    [{ changeConfirm: { error: 422, code: '4926' } }, 'refused', false],
    [{ changeConfirm: { error: 422, code: 'order_not_changeable_yet' } }, 'refused', false],
    [{ changeOutcome: { kind: 'refused' } }, 'refused', false],
    [{ changeOutcome: { kind: 'insufficient_balance' } }, 'refused', false],
  ])('%j is sent once, and is %s', async (faults, outcome, confirmed) => {
    const { pending, changes } = await bought();
    const { changeId, confirm } = await pending();
    const calls = await counter('changeConfirm');
    await sandbox.setFaults(faults);
    expect([(await confirm()).outcome, await calls()]).toEqual([outcome, 1]);
    await sandbox.settle();
    expect((await changes.read(changeId)).confirmed).toBe(confirmed);
  });

  test('a repeat is unknown, and is paid once', async () => {
    const { order, pending, ledger } = await bought();
    const { cost, confirm } = await pending();
    await confirm();
    expect(await confirm()).toMatchObject({
      outcome: 'unknown',
      reason: 'order_change_already_actioned',
    });
    expect((await ledger()).total).toBe(order.total.minorUnits + cost.total.minorUnits);
  });

  test('a caller who leaves does not end it', async () => {
    const { confirm } = await (await bought()).pending();
    const result = await detached(MINUTE_MS, () => {
      const sent = confirm();
      currentCall()!.abort(new AppError('CANCELLED', 'The caller has left.'));
      return sent;
    });
    expect(result.outcome).toBe('created');
  });

  test.each([DEARER, FREE, CHEAPER])(
    'offer %i is not confirmed once its cost has moved',
    async (place) => {
      const { order, pending, ledger } = await bought();
      const { confirm } = await pending(place);
      await sandbox.moveChangePrice(order.id, 100);
      expect([(await confirm()).outcome, (await ledger()).changes]).toEqual(['offerStale', []]);
    },
  );

  test('with nothing to pay, it is not sent while its cost cannot be read', async () => {
    const { confirm } = await (await bought()).pending(FREE);
    await sandbox.setFaults({ changeRead: { error: 500 } });
    expect((await confirm()).outcome).toBe('notAttempted');
    await sandbox.setFaults({ changeRead: null });
    expect((await confirm()).outcome).toBe('created');
  });

  test.each([
    ['EK', 'cash', 1],
    ['QR', 'airlineCredit', 0],
  ])('%s gives money back as %s', async (code, refundForm, cashShare) => {
    const { order, pending, read, ledger } = await boughtFrom(code, 'Standard');
    const { cost, confirm } = await pending(CHEAPER);
    const amount = cost.total.minorUnits;
    expect(amount).toBeLessThan(0);
    expect(await confirm()).toMatchObject({ change: { cost: { total: cost.total, refundForm } } });
    expect((await read()).total.minorUnits).toBe(order.total.minorUnits + amount * cashShare);
    expect((await ledger()).changes).toMatchObject([{ amount }]);
  });

  test('of a change and a cancellation that were both prepared, only the first wins', async () => {
    for (const changesFirst of [true, false]) {
      const { order, supplier, pending } = await bought();
      const { confirm } = await pending();
      const { id } = await supplier.quoteCancellation(order.id);
      if (changesFirst) {
        await confirm();
        await fails(supplier.cancel(id), 'INVALID_STATE');
      } else {
        await supplier.cancel(id);
        expect((await confirm()).outcome).toBe('refused');
      }
    }
  });
});

describe('the airline’s changes', () => {
  async function moved(made = bought(), minutes = 90) {
    const it = await made;
    await sandbox.changeSchedule(it.order.id, minutes);
    const open = async () => (await it.read()).openChangeIds!;
    return { ...it, open, changeId: (await open())[0] };
  }

  test.each<FaultChanges>([
    { airlineChangeAccept: { lostReply: true } },
    { acceptQueued: true },
    { orderLookup: { error: 500, times: 1 } },
  ])('one is accepted, once, despite %j', async (faults) => {
    const { accept, changeId, open } = await moved();
    const calls = await counter('airlineChangeAccept');
    await sandbox.setFaults(faults);
    await accept(changeId);
    await accept(changeId);
    expect([await open(), await calls()]).toEqual([[], 1]);
  });

  test('an acceptance that fails leaves it open, and only a refusal is final', async () => {
    const { accept, changeId, open } = await moved();
    await sandbox.setFaults({ airlineChangeAccept: { error: 500 } });
    await fails(accept(changeId), 'UNAVAILABLE');
    await sandbox.setFaults({ airlineChangeAccept: { error: 422 } });
    await fails(accept(changeId), 'INVALID_STATE');
    expect(await open()).toEqual([changeId]);
  });

  test('an airline that takes no answer online says so', async () => {
    const { accept, changeId, read } = await moved(boughtFrom('EY', 'Flex'), 400);
    expect(await read()).toMatchObject({ changeAcceptable: false, changeable: false });
    await fails(accept(changeId), 'INVALID_STATE');
  });

  test('two small ones that add up to a great one free any fare, until it is answered', async () => {
    const { order, supplier, read, offers, pending, open } = await moved(bought(basic), 90);
    const refund = async () => (await supplier.quoteCancellation(order.id)).refund!.minorUnits;
    expect([(await read()).changeable, await refund()]).toEqual([false, 0]);
    await sandbox.changeSchedule(order.id, 90);
    expect([(await read()).changeable, await refund()]).toEqual([true, order.total.minorUnits]);
    const sameCabin = (await offers()).filter(({ cabin }) => cabin === 'economy');
    expect(sameCabin.map(({ cost }) => cost.total.minorUnits)).toEqual([0, 0, 0, 0, 0]);
    await (await pending()).confirm();
    expect([await open(), (await read()).changeable, await refund()]).toEqual([[], false, 0]);
  });
});
