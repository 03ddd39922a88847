import { describe, expect, test } from 'vitest';
import { withBudget } from '../../services/runtime/context/call-context.js';
import { fareOf, useDuffelTrials } from './duffel-trial.js';

const { stack, sandbox, trial, counter } = await useDuffelTrials();

async function onSale(criteria = {}, isPreferred?) {
  const made = await trial(criteria);
  const offer = await made.offer(isPreferred);
  const list = async (bagsOnly = false) => (await made.supplier.listExtras(offer.id, bagsOnly))!;
  /** Orders these at the prices that they have. */
  function order(...extras) {
    const sum = extras.reduce((all, { price, quantity }) => all + price.minorUnits * quantity, 0);
    const total = { ...offer.fare.total, minorUnits: offer.fare.total.minorUnits + sum };
    return made.supplier.order({ ...made.newOrder(offer), total, extras });
  }
  return { made, offer, list, order };
}

const seatIn = ({ extras }, designator?: string) =>
  extras.find(({ seat }) => seat && seat === (designator ?? seat));
const bagIn = ({ extras }) => extras.find(({ bag }) => bag);

describe('listing', () => {
  test('a wide-body has two aisles, and seats that are free, taken, restricted or by an exit', async () => {
    const { seatMaps, extras } = await (await onSale({ destination: 'LHR' })).list();
    const { rows } = seatMaps[0].cabins[0];
    expect(new Set(rows.map(({ sections }) => sections.length))).toEqual(new Set([3]));
    expect(new Set(rows.map(({ overWing }) => overWing))).toEqual(new Set([false, true]));
    const seats = rows
      .flatMap(({ sections }) => sections.flatMap(({ elements }) => elements))
      .filter(({ type }) => type === 'seat');
    expect(seats).toHaveLength(180);
    expect(seats.filter(({ designator }) => !designator)).toMatchObject([{ extraIds: [] }]);
    expect(seats.filter(({ extraIds }) => extraIds.length === 0).length).toBeGreaterThan(30);
    expect(seats.find(({ designator }) => designator === '14A')!.disclosures[0]).toContain('adult');
    const prices = extras.flatMap(({ seat, price }) => (seat ? price.minorUnits : []));
    expect(new Set(prices)).toEqual(new Set([0, 900, 1200, 2200, 3000]));
  });

  test('a low-cost airline sells a cabin bag for the whole trip, and Oman Air no seats', async () => {
    await sandbox.setFaults({ offersPerSearch: null });
    const { list } = await onSale({ returnDate: stack.dateIn(200) }, fareOf('6E', 'Light'));
    const calls = await counter('seatMaps');
    const { extras, seatMaps } = await list(true);
    expect([extras.length, seatMaps, await calls()]).toEqual([5, [], 0]);
    expect(extras.at(-1)).toMatchObject({
      segments: [{ slice: 0 }, { slice: 1 }],
      bag: { checked: false, maxLengthCm: 56, maxHeightCm: 45, maxDepthCm: 25 },
    });
    const oman = await (await onSale({}, fareOf('WY', 'Basic'))).list();
    expect(oman).toMatchObject({ seatMaps: [], seatsUnread: false, extras: { length: 2 } });
  });

  test.each(['bags', 'seatMaps'])('a call for %s that fails once is tried again', async (name) => {
    const { list } = await onSale();
    const whole = await list();
    await sandbox.setFaults({ [name]: { error: 500, times: 1 } });
    expect(await list()).toEqual(whole);
  });

  test.each([
    [{ error: 500 }, true],
    [{ lostReply: true }, true],
    [{ error: 429 }, true],
    [{ error: 422 }, false],
  ])('seat maps that always meet %j leave the bags', async (fault, seatsUnread) => {
    const { list } = await onSale();
    await sandbox.setFaults({ seatMaps: fault });
    expect(await list()).toMatchObject({ seatMaps: [], seatsUnread, extras: { length: 2 } });
  });

  test('seat maps that never come leave the bags, within the deadline', async () => {
    const { list } = await onSale();
    await sandbox.setFaults({ seatMaps: { delayMs: 60_000 } });
    expect(await withBudget(2000, list)).toMatchObject({
      seatsUnread: true,
      extras: { length: 2 },
    });
  });

  test('bags that always fail open no breaker for the price', async () => {
    const { made, offer, list } = await onSale();
    await sandbox.setFaults({ bags: { error: 500 } });
    for (let attempt = 0; attempt < 6; attempt++)
      await expect(list(true)).rejects.toMatchObject({ code: 'UNAVAILABLE' });
    expect((await made.supplier.price(offer.id)).id).toBe(offer.id);
  });

  test('bags that are refused do not pass for a fare that has gone', async () => {
    const { list } = await onSale();
    await sandbox.setFaults({ bags: { error: 422 } });
    const listed = await list();
    expect([bagIn(listed), seatIn(listed).quantity]).toEqual([undefined, 1]);
    await sandbox.setFaults({ bags: null, fareGone: true });
    await expect(list()).rejects.toMatchObject({ code: 'FLIGHT_UNAVAILABLE' });
  });
});

describe('ordering', () => {
  const REFUSED = { outcome: 'refused', extrasRefused: true };

  test('a seat is sold once, and is on sale again when its order is cancelled', async () => {
    const first = await onSale();
    const second = await onSale(first.made.criteria);
    const seat = seatIn(await first.list());
    const same = seatIn(await second.list(), seat.seat);
    const { order } = await first.order(seat);
    expect(await second.order(same)).toMatchObject(REFUSED);
    expect(seatIn(await second.list(), seat.seat)).toBeUndefined();
    await sandbox.cancelOrder(order.id);
    expect((await second.order(same)).outcome).toBe('created');
  });

  test('after a seat was taken by someone else, the fare can be had without it', async () => {
    const { offer, list, order } = await onSale();
    const seat = seatIn(await list());
    const { flightNo, departsAt } = offer.slices[0].segments[0];
    await sandbox.takeSeat(flightNo, departsAt.slice(0, 10), seat.seat);
    expect(await order(seat)).toMatchObject({ reason: 'ancillary_service_not_available' });
    expect(await order()).toMatchObject({ order: { extras: [] } });
  });

  test('a wrong extra is refused as such, and never as a stale offer', async () => {
    const { list, order } = await onSale({ adults: 2 });
    const listed = await list();
    const [seat, bag] = [seatIn(listed), bagIn(listed)];
    const others = listed.extras.filter((each) => each.seat && each !== seat);
    for (const extras of [
      [bagIn(await (await onSale()).list())],
      [{ ...bag, quantity: 3 }],
      [bag, bag],
      [seat, others.find((each) => each.seat === seat.seat)],
      [seat, others.find((each) => each.passengerId === seat.passengerId)],
    ]) {
      expect(await order(...extras)).toMatchObject(REFUSED);
    }
    await sandbox.setFaults({ extrasRefused: true });
    expect(await order(bag)).toMatchObject(REFUSED);
  });

  test('an extra whose price has moved makes the order stale', async () => {
    const { list, order } = await onSale();
    const bag = bagIn(await list());
    await sandbox.setFaults({ extrasPriceChangePercent: 10 });
    expect(await order(bag)).toMatchObject({ outcome: 'offerStale', soldOut: false });
    const { order: made } = await order(bagIn(await list()));
    expect(made.extras).toMatchObject([{ quantity: 2, price: { minorUnits: 3850 } }]);
  });

  test('an order that is decided later holds its seat meanwhile, and is found with it', async () => {
    const { made, offer, list, order } = await onSale();
    const seat = seatIn(await list());
    for (const [kind, isFree] of [
      ['accepted_then_failed', true],
      ['accepted_then_created', false],
    ] as const) {
      await sandbox.setFaults({ orderOutcome: { kind, afterMs: 600_000 } });
      expect((await order(seat)).outcome).toBe('unknown');
      expect(seatIn(await list(), seat.seat)).toBeUndefined();
      await sandbox.settle();
      expect(Boolean(seatIn(await list(), seat.seat))).toBe(isFree);
    }
    const { bookingId } = (await sandbox.ledger()).orders.at(-1)!;
    expect((await made.supplier.find(offer.id, bookingId!))!.extras).toMatchObject([
      { seat: seat.seat },
    ]);
  });
});

describe('loyalty accounts', () => {
  test('only offers that may be bought say which count', async () => {
    const made = await trial();
    const [[shared], [own]] = [await made.search('shared'), await made.search('private')];
    expect([shared.loyaltyAirlines, own.loyaltyAirlines]).toEqual([undefined, [own.airline.code]]);
  });

  test('one that the airline does not know is named, and another airline’s is ignored', async () => {
    const { made, offer } = await onSale();
    const sent = made.newOrder(offer);
    const order = (airline: string) =>
      made.supplier.order({
        ...sent,
        passengers: [{ ...sent.passengers[0], loyaltyAccounts: [{ airline, number: '0000000' }] }],
      });
    expect(await order(offer.airline.code)).toMatchObject({
      outcome: 'refused',
      reason: 'invalid_loyalty_card',
      loyaltyRefused: true,
      field: 'passengers[0].loyaltyAccounts',
    });
    expect((await order('XX')).outcome).toBe('created');
    expect((await sandbox.ledger(sent.bookingId)).orders).toMatchObject([{ loyaltyAccounts: [] }]);
  });
});
