import { present } from '../../../services/runtime/kernel/required.js';
import { findOffer } from '../../../services/sandbox/duffel/offers.js';
import { flightOf, takeSeat } from '../../../services/sandbox/duffel/seats.js';
import type { Faults } from '../../../services/sandbox/faults.js';
import type { MountedVendors } from '../../../services/sandbox/mount-vendors.js';
import type { World } from './world.js';

const UNREAD: Faults = { bags: { error: 502 }, seatMaps: { error: 502 } };

/** What goes wrong with seats and bags. */
export class ExtrasConduct {
  /** By offer: the faults that it keeps. */
  readonly #kept = new Map<string, Faults>();

  constructor(
    private readonly world: World,
    private readonly vendors: MountedVendors,
  ) {}

  read(offerId: string): Faults {
    const { world } = this;
    if (world.strikes('changed extras', 1 / 2)) this.#movePrices(offerId);
    if (world.strikes('extras never read', 1 / 2)) this.#keep(offerId, UNREAD);
    return { ...this.#kept.get(offerId), ...(world.strikes('extras unread') && UNREAD) };
  }

  /** Between the last read and the order, a price can move, a seat go, or the airline refuse them all. */
  order(offerId: string, extraIds: string[]): Faults {
    const { world } = this;
    if (extraIds.length > 0 && world.strikes('changed extras', 2)) {
      const trouble = world.dice.pick(['price', 'seat', 'refusal'] as const);
      if (trouble === 'price') this.#movePrices(offerId);
      else if (trouble === 'refusal') this.#keep(offerId, { extrasRefused: true });
      else this.#takeSeats(offerId, extraIds);
    }
    return this.#kept.get(offerId) ?? {};
  }

  #keep(offerId: string, faults: Faults): void {
    this.#kept.set(offerId, { ...this.#kept.get(offerId), ...faults });
  }

  #movePrices(offerId: string): void {
    this.#keep(offerId, { extrasPriceChangePercent: this.world.dice.pick([-50, -25, 25]) });
  }

  #takeSeats(offerId: string, extraIds: string[]): void {
    const { duffel } = this.vendors;
    const offer = findOffer(duffel, offerId);
    if (!offer) return;
    const flight = flightOf(offer.airline, present(offer.journeys[0]?.legs[0]));
    for (const id of extraIds) {
      const [, designator] = /S000(\d\d[A-K])$/.exec(id) ?? [];
      if (designator) takeSeat(duffel, flight, designator);
    }
  }
}
