import type { Extra } from '../../../proto/gen/jetway/flight/v1/extras.js';
import { orderDiscretionaryRefund } from '../../../services/booking/cancellation/order-refund.js';
import {
  cancelOwnBooking,
  quoteOwnCancellation,
} from '../../../services/booking/cancellation/request-cancellation.js';
import { startPayment } from '../../../services/booking/checkout/checkout.js';
import { createBooking } from '../../../services/booking/checkout/create-booking.js';
import { listQuoteExtras } from '../../../services/booking/extras/list-extras.js';
import { quotedPriceOf } from '../../../services/booking/model/prices.js';
import { createQuote } from '../../../services/booking/quotes/quotes.js';
import { SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import type { Dice } from '../dice.js';
import { sum } from '../facts.js';
import { Changers } from './changers.js';
import { Payer, type Trip } from './payer.js';
import { SETTINGS } from './system.js';

const MAX_QUOTES = 30;
const CONTACT = { email: 'traveller@example.com', phone: '+442079460958' };
const ADULT = {
  title: 'ms',
  gender: 'f',
  givenName: 'Test',
  familyName: 'Traveller',
  bornOn: '1990-01-01',
};
const FREQUENT_FLYER = [{ airline: 'ZZ', number: '12345678' }];
const AIRLINE_NEWS = /^(Schedule changed|Your flights may have changed)/;

/** What a traveller means to do. */
export interface Plan {
  buysExtras: boolean;
  changes: number;
  cancels: boolean;
  /** They buy both a seat and a bag, take the dearest change, and cancel as soon as it is made. */
  isThorough?: boolean;
}

export const EVERY_STEP: Plan = { buysExtras: true, changes: 1, cancels: true, isThorough: true };

export const somePlan = (dice: Dice): Plan => ({
  buysExtras: dice.chance(0.25),
  changes: dice.chance(0.25) ? dice.pick([1, 1, 2]) : 0,
  cancels: dice.chance(0.35),
});

/** Travellers, who act at the worst moments. */
export class Travellers extends Payer {
  readonly acknowledged = new Set<string>();
  /** The fare that everyone picks. */
  fareId = '';
  readonly #changers = new Changers(this.world, this.system);
  readonly #trips = new Map<string, Trip>();

  /** Takes new quotes until one is booked, and returns the booking's id. */
  async travel(plan: Plan): Promise<string | undefined> {
    const { time, dice } = this.world;
    const user = this.world.newId('Usr');
    const id = await this.#insistOnBooking(user, plan);
    if (id === undefined) return undefined;
    const trip = { user, id };
    this.#trips.set(id, trip);
    const cancel = (quoteId?: string) =>
      this.twice((ports) => cancelOwnBooking(ports, user, id, quoteId));
    const checkout = await this.twice((ports) => startPayment(ports, user, id));
    if (checkout) await this.pay(trip, checkout, cancel);
    if (this.world.strikes('goodwill refund')) this.world.spawn(0, () => this.#getGoodwill(id));
    for (let made = 0; made < plan.changes; made++)
      await this.#changers.change(trip, plan.isThorough);
    if (!plan.cancels) return id;
    if (plan.isThorough) await this.#changers.settled(trip);
    else await time.sleep(dice.between(10 * SECOND_MS, SETTINGS.paymentWindowMs));
    const quote = await this.twice((ports) => quoteOwnCancellation(ports, user, id));
    await cancel(quote?.id);
    return id;
  }

  /** Most travellers answer news from the airline. */
  readMail(bookingId: string, subject: string): void {
    const trip = this.#trips.get(bookingId);
    if (trip && AIRLINE_NEWS.test(subject) && this.world.dice.chance(0.85))
      this.world.spawn(0, () => this.#changers.answerAirline(trip));
  }

  /** An agent refunds a little, or most, perhaps while the traveller is cancelling. */
  async #getGoodwill(id: string): Promise<void> {
    const { time, dice } = this.world;
    await time.sleep(dice.between(SECOND_MS, SETTINGS.paymentWindowMs));
    const amount = { minorUnits: dice.pick([1000, 40_000]), currency: 'USD' };
    const refund = { key: `Agt-${id}`, amount, reason: 'goodwill' };
    await this.twice(({ bookings }) =>
      bookings.change(id, { actor: 'agent:1' }, (draft) => orderDiscretionaryRefund(draft, refund)),
    );
  }

  async #insistOnBooking(user: string, plan: Plan): Promise<string | undefined> {
    for (let tries = 0; tries < MAX_QUOTES; tries++) {
      const id = await this.#book(user, plan);
      if (id !== undefined) return id;
    }
    return undefined;
  }

  async #book(user: string, plan: Plan): Promise<string | undefined> {
    const quote = await this.ask((ports) =>
      createQuote(ports, user, { key: 'key', fareId: this.fareId }),
    );
    if (!quote) return undefined;
    const chosen = plan.buysExtras ? await this.#chooseExtras(user, quote.id, plan) : [];
    const { minorUnits, currency } = quotedPriceOf(quote.offer);
    const forExtras = sum(chosen.map(({ price, quantity }) => (price?.minorUnits ?? 0) * quantity));
    const passenger = {
      ...ADULT,
      extras: chosen.map(({ id, quantity }) => ({ id, quantity })),
      loyaltyAccounts: this.world.dice.chance(0.2) ? FREQUENT_FLYER : undefined,
    };
    const request = {
      ...{ idempotencyKey: quote.id, quoteId: quote.id, contact: CONTACT, passengers: [passenger] },
      total: { minorUnits: minorUnits + forExtras, currency },
    };
    const booking = await this.twice(async (ports) => createBooking(ports, user, request));
    if (booking) this.acknowledged.add(booking.id);
    return booking?.id;
  }

  async #chooseExtras(user: string, quoteId: string, { isThorough }: Plan): Promise<Extra[]> {
    const { dice } = this.world;
    const { extras = [] } =
      (await this.ask((ports) => listQuoteExtras(ports, user, quoteId))) ?? {};
    return [extras.filter(({ seat }) => seat), extras.filter(({ bag }) => bag)]
      .filter((kind) => kind.length > 0 && (isThorough === true || dice.chance(0.75)))
      .map((kind) => dice.pick(kind))
      .map((extra) => ({ ...extra, quantity: dice.between(1, extra.quantity) }));
  }
}
