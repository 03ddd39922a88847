import { randomUUID } from 'node:crypto';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Schemas } from '../../../bff/client/index.js';
import { bearerApi, PASSWORD, type Reply } from '../../../tests/support/api.js';
import type { Fleet } from '../../../tests/support/fleet.js';
import { ADULT, sendBooking } from '../../../tests/support/purchase.js';
import { DECLINED_CARD, pay } from '../../../tests/support/sandbox-controls.js';
import type { Dice } from '../dice.js';
import { afterSale, type Customer } from './after-sale.js';

type Insist = (send: () => Promise<Reply>) => Promise<Reply>;

/** One booking, from search to the traveller's last step. `acknowledge` hears that it was made. */
export type Travel = (acknowledge: (id: string) => void, plan?: 'pays') => Promise<void>;

const PATIENCE_MS = 120_000;

/** Repeats a request through any outage. A refusal is an answer; a 500 is also counted. */
export function insistent(): { insist: Insist; internalErrors: string[] } {
  const internalErrors: string[] = [];
  async function insist(send: () => Promise<Reply>): Promise<Reply> {
    for (const giveUpAt = performance.now() + PATIENCE_MS; performance.now() < giveUpAt;) {
      const reply = await send().catch(() => undefined);
      if (reply && reply.status < 500 && reply.status !== 429) return reply;
      if (reply?.status === 500) internalErrors.push((reply.body as Schemas['Problem']).requestId);
      await sleep(300);
    }
    throw new Error(`A request went unanswered for ${PATIENCE_MS} ms.`);
  }
  return { insist, internalErrors };
}

/** One customer who books again and again through the BFF, and pays, leaves, changes or cancels. */
export async function chaosTraveller(fleet: Fleet, dice: Dice, insist: Insist): Promise<Travel> {
  const email = `${randomUUID()}@example.com`;
  const account = { email, password: PASSWORD, displayName: 'Chaos' };
  await insist(() => fleet.api.post('/auth/register', account));
  let [api, signedInAt] = [fleet.api, -Infinity];
  const get: Customer['get'] = (path) => insist(() => api.get(path));
  const post: Customer['post'] = (path, body, headers) =>
    insist(() => api.post(path, body, headers));

  async function signIn() {
    if (performance.now() - signedInAt < 300_000) return;
    const reply = await insist(() => fleet.api.post('/auth/login', { email, password: PASSWORD }));
    const { accessToken } = reply.body as Schemas['Tokens'];
    [api, signedInAt] = [bearerApi(fleet.url, accessToken), performance.now()];
  }

  /** A seat and a bag, as far as they are on sale, as fields of a booking's request. */
  async function chooseExtras({ id, total }: Schemas['Quote']): Promise<object> {
    const listed = await get(`/api/quotes/${id}/extras`);
    const { bags = [], seatMaps = [] } = listed.body as Partial<Schemas['Extras']>;
    const seats = seatMaps
      .flatMap(({ cabins }) => cabins.flatMap(({ rows }) => rows))
      .flatMap(({ sections }) => sections.flatMap(({ elements }) => elements))
      .flatMap(({ offers }) => offers);
    const chosen = [seats, bags]
      .filter((kind) => kind.length > 0)
      .map((kind) => dice.pick<{ id: string; price: { amount: string } }>(kind));
    const amount = chosen.reduce(
      (all, { price }) => all + Number(price.amount),
      Number(total.amount),
    );
    return {
      passengers: [{ ...ADULT, extras: chosen.map((one) => ({ id: one.id, quantity: 1 })) }],
      total: { ...total, amount: amount.toFixed(2) },
    };
  }

  /** Starts again when a search was lost with Redis. */
  async function book(hasExtras: boolean): Promise<string> {
    let last: Reply | undefined;
    for (let tries = 0; tries < 20; tries++) {
      const search = { origin: 'BOM', destination: 'DXB', date: fleet.dateIn(30) };
      last = await post('/api/flights/search', search);
      const { key, flights = [] } = last.body as Partial<Schemas['SearchPage']>;
      if (flights.length === 0) continue;
      const fare = dice.pick(dice.pick(flights).fares);
      const quote = (last = await post('/api/quotes', { key, fareId: fare.id }));
      if (quote.status !== 201) continue;
      const extras = hasExtras ? await chooseExtras(quote.body as Schemas['Quote']) : {};
      const idempotencyKey = randomUUID();
      last = await insist(() => sendBooking(api, quote.body, extras, idempotencyKey));
      if (last.status === 201) return (last.body as Schemas['Booking']).id;
    }
    throw new Error(`Cannot book: ${JSON.stringify(last?.body)}`);
  }

  return async function travel(acknowledge, plan) {
    await signIn();
    const id = await book(plan !== 'pays' && dice.chance(0.3));
    acknowledge(id);
    const path = `/api/bookings/${id}`;
    const { checkoutUrl } = (await post(`${path}/payment`)).body as Partial<Schemas['Checkout']>;
    if (checkoutUrl && plan === 'pays') {
      await pay(checkoutUrl);
      return;
    }
    const habit = dice.next();
    if (!checkoutUrl || habit < 0.05) return;
    if (habit < 0.12) {
      await Promise.all([pay(checkoutUrl), post(`${path}/cancel`, {})]);
      return;
    }
    if (habit < 0.2) await pay(checkoutUrl, DECLINED_CARD);
    await pay(checkoutUrl);
    if (dice.chance(0.5)) await post(`${path}/payment/verify`);
    const { change, meetAirlineChange, cancel } = afterSale(fleet, dice, { get, post }, id);
    if (dice.chance(0.35)) await change();
    if (habit > 0.65) await cancel();
    else if (dice.chance(0.2)) await meetAirlineChange();
  };
}
