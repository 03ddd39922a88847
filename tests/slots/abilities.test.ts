import { describe, expect, test } from 'vitest';
import { ListExtrasResponse } from '../../proto/gen/jetway/flight/v1/order.js';
import { extrasMessage, MAX_SEAT_BYTES } from '../../services/flight/offers/extras-message.js';
import { CheckedSupplier } from '../../services/flight/suppliers/checked-supplier.js';
import { Trial } from '../../services/flight/suppliers/conformance/trial.js';
import { detached } from '../../services/runtime/context/call-context.js';
import { DAY_MS, systemClock } from '../../services/runtime/kernel/clock.js';
import { silentLog } from '../support/test-log.js';
import { never, testSupplier } from './test-supplier.js';

// A supplier's optional abilities, when it lacks them or gets them wrong.

const { sound } = testSupplier();
await sound.start?.({ clock: systemClock, log: silentLog, parts: ['flight'] } as never);
const checked = (more = {}) => new CheckedSupplier({ ...sound, ...more }, silentLog);
const usd = (minorUnits: number) => ({ minorUnits, currency: 'USD' });
const date = new Date(Date.now() + 30 * DAY_MS).toISOString().slice(0, 10);
const criteria = {
  origin: 'BOM',
  destination: 'DXB',
  date,
  adults: 1,
  childAges: [],
  cabin: 'economy' as const,
};
const trialOf = (supplier = checked()) => new Trial(supplier, criteria, async () => supplier);

const at = (slice: number) => ({ slice, segment: 0 });
const BAG = {
  id: 'bag',
  passengerId: 'p',
  segments: [at(0)],
  price: usd(100),
  quantity: 1,
  bag: { checked: true },
};
const SEAT = { ...BAG, id: 'seat', bag: undefined, seat: '1A' };

function mapOf(extraIds: string[], slice = 0, disclosures: string[] = []) {
  const elements = [{ type: 'seat' as const, designator: '1A', disclosures, extraIds }];
  return {
    segment: at(slice),
    cabins: [{ deck: 0, rows: [{ sections: [{ elements }], overWing: false }] }],
  };
}

describe('a supplier without them', () => {
  test('lists no extras, and is not sent an order that has some', async () => {
    const trial = trialOf();
    const sent = trial.newOrder(await trial.offer());
    expect(extrasMessage(await trial.supplier.listExtras(sent.offerId, false))).toEqual({
      extras: [],
      seatMaps: [],
      seatsUnread: false,
    });
    const result = await trial.supplier.order({ ...sent, extras: [{ id: 'bag', quantity: 1 }] });
    expect(result).toMatchObject({ outcome: 'refused', extrasRefused: true });
    expect(await trial.supplier.find(sent.offerId, sent.bookingId)).toBeUndefined();
  });

  test('changes nothing, whatever its orders say', async () => {
    const { order } = await trialOf().buy();
    const boasts = { changeable: true, changeAcceptable: true, openChangeIds: ['1'] };
    const supplier = checked({ read: () => ({ ...order, ...boasts }) });
    expect(await supplier.read(order.id)).toMatchObject({
      changeable: false,
      changeAcceptable: false,
    });
    const { changes } = supplier;
    for (const call of [
      () => changes.listOffers({ orderId: order.id, slice: 0, date }),
      () => changes.prepare('1'),
      () => changes.confirm({ changeId: '1', total: usd(1) }),
      () => changes.read('1'),
      () => changes.acceptAirlineChange({ orderId: order.id, changeId: '1' }),
    ]) {
      await expect(call()).rejects.toMatchObject({ code: 'INVALID_STATE' });
    }
  });
});

describe('extras', () => {
  const list = async (extras, seatMaps, bagsOnly = false) =>
    (await checked({ listExtras: () => ({ offerTotal: usd(1), extras, seatMaps }) }).listExtras(
      '1',
      bagsOnly,
    ))!;

  test.each([
    ['is in another currency', { ...BAG, id: 'bad', price: { minorUnits: 1, currency: 'EUR' } }],
    ['costs less than nothing', { ...BAG, id: 'bad', price: usd(-1) }],
    ['is a seat and a bag', { ...BAG, id: 'bad', seat: '1A' }],
    ['has the id of another', { ...BAG, price: usd(5) }],
    ['is two of a seat', { ...SEAT, id: 'bad', passengerId: 'q', quantity: 2 }],
    ['is not the seat that its map shows', { ...SEAT, id: 'bad', passengerId: 'q', seat: '2A' }],
    [
      'is on another flight than its map',
      { ...SEAT, id: 'bad', passengerId: 'q', segments: [at(1)] },
    ],
    ['sells a seat to one traveller again', { ...SEAT, id: 'bad' }],
    ['is in no map', { ...SEAT, id: 'elsewhere' }],
  ])('one that %s is dropped, from its map too', async (_name, bad) => {
    const { extras, seatMaps } = await list([BAG, SEAT, bad], [mapOf(['seat', 'bad', 'bag'])]);
    expect([extras, seatMaps]).toEqual([[BAG, SEAT], [mapOf(['seat'])]]);
  });

  test('a bad or repeated map is dropped, and no seat comes when only bags are wanted', async () => {
    const maps = [mapOf([], 1), { segment: at(2) }, mapOf(['seat']), mapOf([])];
    expect((await list([SEAT], maps)).seatMaps).toEqual([mapOf(['seat']), mapOf([], 1)]);
    expect(await list([BAG, SEAT], maps, true)).toMatchObject({ extras: [BAG], seatMaps: [] });
  });

  test('bad ones never hide an order', async () => {
    const { order } = await trialOf().buy();
    const read = async (more) =>
      (await checked({ read: () => ({ ...order, ...more }) }).read(order.id)).extras;
    expect(await read({ extras: [null, { ...SEAT, segments: [at(5)] }, BAG] })).toEqual([BAG]);
    expect(await read({ extras: 'none' })).toBeUndefined();
    expect(await read({ extras: [BAG], slices: [] })).toBeUndefined();
  });

  test('a seat map that would not fit in a message is left out whole, with its seats', () => {
    const long = ['x'.repeat(MAX_SEAT_BYTES * 0.4)];
    const seats = [0, 1, 2, 3].map((slice) => ({ ...SEAT, id: `${slice}`, segments: [at(slice)] }));
    const seatMaps = seats.map(({ id }, slice) => mapOf([id], slice, slice < 3 ? long : []));
    const message = extrasMessage({ offerTotal: usd(1), extras: [...seats, BAG], seatMaps });
    expect(message.extras.map(({ id }) => id)).toEqual(['bag', '0', '1', '3']);
    expect(message.seatMaps.map(({ segment }) => segment!.slice)).toEqual([0, 1, 3]);
    expect(ListExtrasResponse.encode(message).finish().length).toBeLessThan(MAX_SEAT_BYTES);
  });

  test('bad loyalty airlines do not cost the offer', async () => {
    const price = async (id, call) => ({
      ...(await sound.price(id, call)),
      loyaltyAirlines: ['BA', 7, 'BA', 'British'],
    });
    expect((await trialOf(checked({ price })).offer()).loyaltyAirlines).toEqual(['BA']);
  });
});

describe('a confirmation', () => {
  const change = { id: '1', cost: { total: usd(-5), refundForm: 'cash' }, confirmed: true };
  const confirm = (confirmChange) =>
    checked({
      listChangeOffers: never,
      prepareChange: never,
      readChange: never,
      confirmChange,
    }).changes.confirm({ changeId: '1', total: usd(-5) });

  test.each([
    ['throws', () => Promise.reject(new Error('No.'))],
    ['is empty', () => undefined],
    ['is of another change', () => ({ outcome: 'created', change: { ...change, id: '2' } })],
    ['is still pending', () => ({ outcome: 'created', change: { ...change, confirmed: false } })],
    ['has no such outcome', () => ({ outcome: 'failed', reason: 'no' })],
  ])('that %s is unknown', async (_name, answer) => {
    expect(await confirm(answer)).toEqual({ outcome: 'unknown', reason: 'no_answer' });
  });

  test('that hangs is unknown when its time is over', async () => {
    expect(await detached(100, () => confirm(never))).toEqual({
      outcome: 'unknown',
      reason: 'timeout',
    });
  });

  test('keeps money back below zero, and no sentence as its reason', async () => {
    expect(await confirm(() => ({ outcome: 'created', change }))).toEqual({
      outcome: 'created',
      change,
    });
    const refusal = await confirm(() => ({ outcome: 'refused', reason: 'Ada Rao may not fly' }));
    expect(refusal).toEqual({ outcome: 'refused', reason: 'unnamed' });
  });
});
