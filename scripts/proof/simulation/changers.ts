import { acceptAirlineChange } from '../../../services/booking/airline-changes/accept-airline-change.js';
import { declineAirlineChange } from '../../../services/booking/airline-changes/decline-airline-change.js';
import {
  cancelOwnBooking,
  quoteOwnCancellation,
} from '../../../services/booking/cancellation/request-cancellation.js';
import { cancelChange, cardPageOf } from '../../../services/booking/changes/change-payment.js';
import { createChange } from '../../../services/booking/changes/create-change.js';
import { offerChanges } from '../../../services/booking/changes/offer-changes.js';
import { airlineChangeOf } from '../../../services/booking/model/airline-change.js';
import type { Booking } from '../../../services/booking/model/booking.js';
import { type ChangeOffer, dueFor } from '../../../services/booking/model/change.js';
import { purchasesOf } from '../../../services/booking/model/purchase.js';
import { changeOwnBooking } from '../../../services/booking/trips/change-own-booking.js';
import { getBooking, traveller } from '../../../services/booking/trips/read-bookings.js';
import { MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { Payer, type Trip } from './payer.js';

const PATIENCE_MS = 4 * MINUTE_MS;
const MOVING = ['PENDING_PAYMENT', 'TICKETING'];
const ODD_WAYS = ['twice at once', 'racing a cancellation', 'through an agent'] as const;

/** Travellers with a ticket, who change their flights and answer the airline's changes. */
export class Changers extends Payer {
  /** Waits a while for the booking and its changes to stop moving. */
  async settled({ user, id }: Trip): Promise<Booking | undefined> {
    const { time } = this.world;
    for (let waitMs = SECOND_MS; ; waitMs *= 2) {
      await time.sleep(waitMs);
      const booking = await this.ask((ports) => getBooking(ports, user, id));
      const isMoving =
        booking && purchasesOf(booking).some(({ status }) => MOVING.includes(status));
      if (!isMoving || waitMs > PATIENCE_MS / 2) return booking;
    }
  }

  /** With `takesDearest`, there is always something to pay. */
  async change(trip: Trip, takesDearest = false): Promise<void> {
    const { world } = this;
    const { dice } = world;
    if ((await this.settled(trip))?.status !== 'CONFIRMED') return;
    const wanted = { slice: 0, date: `2027-02-${dice.between(10, 28)}` };
    const { offers = [] } =
      (await this.ask(async (ports) =>
        offerChanges(ports, await getBooking(ports, trip.user, trip.id), wanted),
      )) ?? {};
    const dearest = offers.at(-1);
    if (!dearest) return;
    const way = world.strikes('fickle traveller', 2) ? dice.pick(ODD_WAYS) : 'plain';
    if (way === 'racing a cancellation') await this.#cancelSoon(trip);
    const chosen = takesDearest ? [dearest] : [dice.pick(offers)];
    if (way === 'twice at once') chosen.push(dice.pick(offers));
    await Promise.all(chosen.map((offer) => this.#buy(trip, offer, way === 'through an agent')));
  }

  /** What a traveller does on hearing that the airline has changed their flights. */
  async answerAirline(trip: Trip): Promise<void> {
    const { time, dice } = this.world;
    const { user, id } = trip;
    await time.sleep(dice.between(SECOND_MS, MINUTE_MS));
    const booking = await this.settled(trip);
    const change = booking && airlineChangeOf(booking);
    if (!change) return;
    const accept = () =>
      this.twice(async (ports) =>
        acceptAirlineChange(ports, await getBooking(ports, user, id), traveller(user), change.id),
      );
    const decline = () => this.twice((ports) => declineAirlineChange(ports, user, id, change.id));
    const rebook = () => this.change(trip);
    const usual = change.isAcceptable ? [accept, rebook] : [];
    const answers = [...usual, ...(change.isGreat ? [decline, decline] : [accept])];
    // Two people can answer for one trip.
    const count = this.world.strikes('fickle traveller') ? 2 : 1;
    await Promise.all(Array.from({ length: count }, () => dice.pick(answers)()));
  }

  async #cancelSoon({ user, id }: Trip): Promise<void> {
    const { world } = this;
    const quote = await this.ask((ports) => quoteOwnCancellation(ports, user, id));
    world.spawn(world.dice.between(0, world.dice.pick([50, 5 * SECOND_MS])), () =>
      this.ask((ports) => cancelOwnBooking(ports, user, id, quote?.id)),
    );
  }

  async #buy(trip: Trip, offer: ChangeOffer, isByAgent: boolean): Promise<void> {
    const { user, id } = trip;
    const origin = isByAgent ? { actor: 'agent:1' } : traveller(user);
    const due = dueFor(offer.cost, offer.feeRule);
    const request = { idempotencyKey: this.world.newId('Key'), offerId: offer.id, due };
    const begun = await this.twice(async (ports) => {
      const known = await getBooking(ports, user, id);
      const { booking, change } = await createChange(ports, known, origin, request);
      return { change, checkoutUrl: await cardPageOf(ports, booking, change) };
    });
    if (!begun?.checkoutUrl) return;
    const { change, checkoutUrl } = begun;
    await this.pay(trip, { checkoutUrl, expiresAt: change.paymentDeadline }, () =>
      this.ask((ports) =>
        changeOwnBooking(ports, user, id, (draft) => cancelChange(draft, change.id)),
      ),
    );
  }
}
