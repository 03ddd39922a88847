import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Schemas } from '../../../bff/client/index.js';
import type { Reply } from '../../../tests/support/api.js';
import type { Fleet } from '../../../tests/support/fleet.js';
import { pay, sandboxControls } from '../../../tests/support/sandbox-controls.js';
import type { Dice } from '../dice.js';

/** A signed-in customer, whose requests are repeated through any outage. */
export interface Customer {
  get: (path: string) => Promise<Reply>;
  post: (path: string, body?: object, headers?: Record<string, string>) => Promise<Reply>;
}

const PASSING = ['PENDING_PAYMENT', 'TICKETING'];
const GREAT_SHIFT_MINUTES = 400;

/** What a customer does with a booking that they have paid for. */
export function afterSale(
  fleet: Fleet,
  dice: Dice,
  { get, post }: Customer,
  id: string,
): Record<'cancel' | 'change' | 'meetAirlineChange', () => Promise<void>> {
  const path = `/api/bookings/${id}`;
  const sandbox = sandboxControls(fleet.sandboxUrl);
  const read = async () => (await get(path)).body as Schemas['Booking'];

  /** Waits for the booking and its changes to stop moving. */
  async function isConfirmed(): Promise<boolean> {
    for (;;) {
      const { status, changes } = await read();
      const isMoving = [{ status }, ...changes].some((one) => PASSING.includes(one.status));
      if (!isMoving) return status === 'CONFIRMED';
      await sleep(300);
    }
  }

  async function cancel(): Promise<void> {
    if (!(await isConfirmed())) return;
    const quote = await post(`${path}/cancellation-quote`);
    if (quote.status >= 300) return;
    const { id: cancellationQuoteId } = quote.body as Schemas['CancellationQuote'];
    await post(`${path}/cancel`, { cancellationQuoteId });
  }

  async function change(): Promise<void> {
    if (!(await isConfirmed())) return;
    const listed = await post(`${path}/change-offers`, {
      slice: 0,
      date: fleet.dateIn(dice.between(32, 60)),
    });
    const { offers = [] } = listed.body as { offers?: Schemas['ChangeOffer'][] };
    if (offers.length === 0) return;
    const { id: offerId, due } = dice.pick(offers);
    const begun = await post(
      `${path}/changes`,
      { offerId, due },
      { 'idempotency-key': randomUUID() },
    );
    const { id: changeId, checkoutUrl } = begun.body as {
      id?: string;
      checkoutUrl?: string | null;
    };
    if (!checkoutUrl) return;
    const isFickle = dice.chance(0.15);
    await Promise.all([pay(checkoutUrl), isFickle && post(`${path}/changes/${changeId}/cancel`)]);
  }

  /** The airline moves the flight by hours, and the customer accepts, declines or takes another. */
  async function meetAirlineChange(): Promise<void> {
    if (!(await isConfirmed())) return;
    for (const order of (await sandbox.ledger(id)).orders)
      await sandbox.changeSchedule(order.id, GREAT_SHIFT_MINUTES);
    let { airlineChange } = await read();
    while (!airlineChange) {
      // The webhook may be dropped, and a quote reads the order again.
      await post(`${path}/cancellation-quote`);
      ({ airlineChange } = await read());
    }
    const answer = dice.pick(['accept', 'decline', 'rebook']);
    if (answer === 'rebook') await change();
    else await post(`${path}/airline-change/${answer}`, { changeId: airlineChange.id });
  }

  return { cancel, change, meetAirlineChange };
}
