import { orderDiscretionaryRefund } from '../../../services/booking/cancellation/order-refund.js';
import {
  cancelOwnBooking,
  quoteOwnCancellation,
} from '../../../services/booking/cancellation/request-cancellation.js';
import { startPayment, verifyPayment } from '../../../services/booking/checkout/checkout.js';
import { createBooking } from '../../../services/booking/checkout/create-booking.js';
import { quotedPriceOf } from '../../../services/booking/model/prices.js';
import { createQuote } from '../../../services/booking/quotes/quotes.js';
import { SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { Person } from './person.js';
import { SETTINGS } from './system.js';

const MAX_QUOTES = 30;
const CARDS = {
  good: '4242424242424242',
  declined: '4000000000000002',
  unanswered: '4000002760003184',
};
const PARTY = {
  contact: { email: 'traveller@example.com', phone: '+442079460958' },
  passengers: [
    { title: 'ms', gender: 'f', givenName: 'Test', familyName: 'Traveller', bornOn: '1990-01-01' },
  ],
};

/** What a traveller does at the card page. */
type Habit =
  'pays' | 'leaves' | 'is declined first' | 'pays at the deadline' | 'cancels as they pay';

/** Travellers, who act at the worst moments. */
export class Travellers extends Person {
  readonly acknowledged = new Set<string>();
  /** The fare that everyone picks. */
  fareId = '';

  /** Takes new quotes until one is booked, and returns the booking's id. */
  async travel(cancels: boolean): Promise<string | undefined> {
    const { time, dice } = this.world;
    const user = this.world.newId('Usr');
    const id = await this.#insistOnBooking(user);
    if (id === undefined) return undefined;
    const checkout = await this.twice((ports) => startPayment(ports, user, id));
    if (checkout) await this.#pay(user, id, checkout.checkoutUrl, checkout.expiresAt);
    if (this.world.strikes('goodwill refund')) this.world.spawn(0, () => this.#getGoodwill(id));
    if (!cancels) return id;
    await time.sleep(dice.between(10 * SECOND_MS, SETTINGS.paymentWindowMs));
    const quote = await this.twice((ports) => quoteOwnCancellation(ports, user, id));
    await this.twice((ports) => cancelOwnBooking(ports, user, id, quote?.id));
    return id;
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

  async #insistOnBooking(user: string): Promise<string | undefined> {
    for (let tries = 0; tries < MAX_QUOTES; tries++) {
      const id = await this.#book(user);
      if (id !== undefined) return id;
    }
    return undefined;
  }

  async #book(user: string): Promise<string | undefined> {
    const quote = await this.ask((ports) =>
      createQuote(ports, user, { key: 'key', fareId: this.fareId }),
    );
    if (!quote) return undefined;
    const total = quotedPriceOf(quote.offer);
    const request = { ...PARTY, idempotencyKey: quote.id, quoteId: quote.id, total };
    const booking = await this.twice(async (ports) => createBooking(ports, user, request));
    if (booking) this.acknowledged.add(booking.id);
    return booking?.id;
  }

  async #pay(user: string, id: string, url: string, deadline: number): Promise<void> {
    const { world, system } = this;
    const { time, dice } = world;
    const odd: Habit[] = [
      'leaves',
      'is declined first',
      'pays at the deadline',
      'cancels as they pay',
    ];
    const habit = world.strikes('fickle traveller') ? dice.pick(odd) : 'pays';
    if (habit === 'leaves') return;
    if (habit === 'is declined first') await system.vendors.pay(url, CARDS.declined);
    const isLate = habit === 'pays at the deadline';
    await time.sleep(
      isLate ? deadline - time.now() + dice.between(-1000, 500) : dice.between(1, 3000),
    );
    if (habit === 'cancels as they pay') {
      world.spawn(0, () => this.ask((ports) => cancelOwnBooking(ports, user, id, undefined)));
      await time.sleep(dice.between(0, 600));
    }
    const isStuck = world.strikes('unanswered 3-D Secure');
    await system.vendors.pay(url, isStuck ? CARDS.unanswered : CARDS.good);
    if (dice.chance(0.5)) await this.twice((ports) => verifyPayment(ports, user, id));
  }
}
