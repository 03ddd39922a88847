import { expect } from 'vitest';
import { COSTS, startChange } from '../support/changes.js';
import { minorUnits, type useShop } from './use-shop.js';

export const FEES = { fees: [{ percent: 5, fixed: { USD: '3.00' } }] };

export const dayOf = (slice) => slice.segments[0].departsAt.slice(0, 10);

/** Steps that the tests of changes share. */
export function useChanges(shop: ReturnType<typeof useShop>) {
  async function buy(trip = {}, changes = {}) {
    const booking = await shop.purchase({ brand: 'Flex', ...trip }, changes);
    const [order] = (await shop.sandbox.ledger(booking.id)).orders;
    return { ...booking, orderId: order.id, cost: order.total, date: shop.stack.dateIn(62) };
  }

  const start = ({ id, date }, isWanted = COSTS.more) =>
    startChange(shop.customer, id, date, isWanted);

  const changeOf = async (id: string, changeId: string) =>
    (await shop.read(id)).changes.find((change) => change.id === changeId);

  async function untilChange(id: string, changeId: string, status: string) {
    await expect.poll(() => changeOf(id, changeId)).toMatchObject({ status });
    return changeOf(id, changeId);
  }

  /** Starts a change that costs something, and pays for it once the faults are set. */
  async function payForChange(booking, faults = {}, isWanted = COSTS.more) {
    const change = await start(booking, isWanted);
    await shop.sandbox.setFaults(faults);
    await shop.sandbox.pay(change.checkoutUrl);
    return change;
  }

  /** What really happened at the vendors. */
  async function money(id: string) {
    const { orders, payments } = await shop.sandbox.ledger(id);
    expect(orders).toHaveLength(1);
    return { ...orders[0], payments };
  }

  /** The hold for the change is freed, and the supplier has made so many changes. */
  const untilNothingTaken = (id: string, changes = 0) =>
    expect
      .poll(async () => {
        const { payments, changes: made } = await money(id);
        return [payments[1], made.length];
      })
      .toMatchObject([{ captured: 0, releases: 1 }, changes]);

  /** Our ledger's sum of each kind. */
  async function books(id: string) {
    const sums = {};
    for (const { kind, amount } of (await shop.record(id)).ledger) {
      sums[kind] = (sums[kind] ?? 0) + minorUnits(amount);
    }
    return sums;
  }

  return { buy, start, changeOf, untilChange, payForChange, money, untilNothingTaken, books };
}
