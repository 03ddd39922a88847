import { MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { present } from '../../../services/runtime/kernel/required.js';
import {
  bookingIdOf,
  cancelOutside,
  changeSchedule,
  disrupt,
} from '../../../services/sandbox/duffel/orders.js';
import { findOffer } from '../../../services/sandbox/duffel/offers.js';
import type { Order } from '../../../services/sandbox/duffel/state.js';
import type { Faults } from '../../../services/sandbox/faults.js';
import type { MountedVendors } from '../../../services/sandbox/mount-vendors.js';
import { ChangeConduct } from './change-conduct.js';
import { ExtrasConduct } from './extras-conduct.js';
import type { Conduct, Treatment, VendorRequest } from './vendor-conduct.js';
import type { World } from './world.js';

const ODD_TERMS = ['airline_credit', 'null_amount', 'other_currency', 'no_refund'] as const;

/** Seat maps are small, so that they cost little and travellers want the same seats. */
const STANDING: Faults = { seatRows: 4, changeTerms: 'always' };

/** What Duffel and its airlines get wrong. */
export class DuffelConduct implements Conduct {
  /** By offer, in percent. */
  readonly #priceChanges = new Map<string, number>();
  /** By order. */
  readonly #terms = new Map<string, Faults['cancellationOutcome']>();
  readonly #neverCancelled = new Set<string>();
  readonly #extras: ExtrasConduct;
  readonly #changes: ChangeConduct;

  constructor(
    private readonly world: World,
    private readonly vendors: MountedVendors,
  ) {
    this.#extras = new ExtrasConduct(world, vendors);
    this.#changes = new ChangeConduct(world, vendors);
  }

  treat(request: VendorRequest): Treatment {
    const isAboutChange = /order_change|airline_initiated_changes/.test(request.path);
    const treatment = isAboutChange ? this.#changes.treat(request) : this.#treatSale(request);
    return { ...treatment, faults: { ...STANDING, ...treatment.faults } };
  }

  #treatSale({ method, path, body }: VendorRequest): Treatment {
    const { orders, cancellations } = this.vendors.duffel;
    const [id = '', kind] = /\b(off|ord|ore)_\w+/.exec(path + body) ?? [];
    if (path.includes('offer_requests')) {
      const fareGone = method === 'POST' && this.world.strikes('changed offer');
      return { faults: { offersPerSearch: 1, batchDelaysMs: [0], fareGone } };
    }
    if (path.startsWith('/air/seat_maps')) return { faults: this.#extras.read(id) };
    if (path.includes('return_available_services=true'))
      return { faults: { ...this.#drift(id), ...this.#extras.read(id) } };
    if (path.startsWith('/air/offers/')) return { faults: this.#drift(id) };
    if (method === 'POST' && path === '/air/orders') return this.#treatOrder(id, body);
    const order =
      kind === 'off' ? orders.childrenOf(id)[0] : orders.get(cancellations.get(id)?.parentId ?? id);
    return order ? this.#treatKnownOrder(order, path) : { faults: {} };
  }

  follow({ type, bookingId }: { type: string; bookingId: string }, orderId: string): void {
    if (type !== 'order.created') return;
    const { world } = this;
    const { dice } = world;
    const { duffel } = this.vendors;
    const within = (mostMs: number, act: (order: Order) => void, leastMs = 0): void =>
      void world.time.after(dice.between(leastMs, mostMs), () => {
        const order = present(duffel.orders.get(orderId));
        if (!order.cancellationId) act(order);
      });
    const cancel = (order: Order): void => cancelOutside(duffel, order);

    if (world.strikes('odd cancellation')) this.#terms.set(orderId, dice.pick(ODD_TERMS));
    if (world.strikes('odd cancellation')) this.#neverCancelled.add(orderId);
    if (this.#terms.has(orderId) || this.#neverCancelled.has(orderId))
      world.witness({ bookingId, type: 'odd cancellation' });
    const keptShare = dice.pick([0, 2 / 3]);
    within(0, (order) => {
      const refundPenalty = Math.ceil(order.offer.total * keptShare);
      duffel.orders.put({ ...order, offer: { ...order.offer, refundPenalty, changePenalty: 0 } });
    });
    if (world.strikes('cancelled by airline')) within(30 * MINUTE_MS, cancel, MINUTE_MS);
    if (world.strikes('cancelled before capture')) {
      world.witness({ bookingId, type: 'capture delayed' });
      within(10 * SECOND_MS, cancel);
    }
    if (world.strikes('changed by airline')) {
      const change = dice.pick(['dropped', 90, 400, 400] as const);
      within(dice.pick([MINUTE_MS, 3 * MINUTE_MS, 20 * MINUTE_MS]), (order) => {
        if (change !== 400)
          world.witness({ bookingId, type: change === 90 ? 'small change' : 'flight dropped' });
        if (change === 'dropped') disrupt(duffel, order, 'no_slices');
        else changeSchedule(duffel, order, change);
      });
    }
    world.mayAfflict({ bookingId }, 'order lost', dice.pick([SECOND_MS, 5 * MINUTE_MS]));
    world.mayAfflict({ bookingId }, 'cancellation unanswered');
  }

  /** Each time that an offer is touched it may have risen, within the fee or past it, fallen or expired. */
  #drift(offerId: string): Faults {
    const { duffel } = this.vendors;
    let priceChangePercent = this.#priceChanges.get(offerId) ?? 0;
    if (this.world.strikes('changed offer')) {
      const change = this.world.dice.pick([2, 9, -2, 'expires'] as const);
      const search = findOffer(duffel, offerId)?.search;
      if (change !== 'expires') this.#priceChanges.set(offerId, (priceChangePercent += change));
      else if (search) duffel.searches.put({ ...search, expiresAt: 0 });
    }
    return { priceChangePercent };
  }

  #treatOrder(offerId: string, body: string): Treatment {
    const { world } = this;
    const { data } = JSON.parse(body) as {
      data: Pick<Order, 'metadata'> & { services?: { id: string }[] };
    };
    const bookingId = data.metadata?.booking_id ?? null;
    world.witness({ bookingId, type: 'order sent' });
    const ids = data.services?.map(({ id }) => id) ?? [];
    if (ids.length > 0) world.witness({ bookingId, type: 'extras sent' });
    const price = { ...this.#drift(offerId), ...this.#extras.order(offerId, ids) };
    const { faults, hangs } = this.#orderOutcome();
    return {
      faults: { ...price, ...faults },
      hangs,
      onAnswer(status) {
        if (status === 201) world.witness({ bookingId, type: 'order shown live' });
        if (status === 202) world.witness({ bookingId, type: 'order accepted' });
      },
    };
  }

  #orderOutcome(): Treatment {
    const { world } = this;
    const { dice } = world;
    if (world.strikes('order times out')) {
      return { faults: { orderListingDelayMs: 4 * MINUTE_MS }, hangs: true };
    }
    const isOdd = world.strikes('odd order outcome');
    if (!isOdd && !world.strikes('called a duplicate')) return { faults: {} };
    const afterMs = dice.between(1, dice.pick([10 * SECOND_MS, 30 * MINUTE_MS]));
    world.time.after(afterMs, this.vendors.catchUp);
    const ending = (
      kind: NonNullable<Faults['orderOutcome']>['kind'],
      hangs = false,
    ): Treatment => ({
      faults: { orderOutcome: { kind, afterMs } },
      hangs,
    });
    const unlisted = ({ faults, hangs }: Treatment): Treatment => ({
      faults: { ...faults, orderListingDelayMs: afterMs },
      hangs,
    });
    if (!isOdd) return unlisted(ending('duplicate_booking'));
    const timesOut = dice.chance(0.5);
    return dice.pick([
      ending('insufficient_balance'),
      ending('duffel_503'),
      ending('error_500_without_order', timesOut),
      unlisted(ending(dice.pick(['error_500_with_order', 'proxy_503', 'bare_200']), timesOut)),
      ending('accepted_then_created', timesOut),
      ending('accepted_then_failed', timesOut),
    ]);
  }

  #treatKnownOrder(order: Order, path: string): Treatment {
    const { world } = this;
    const bookingId = bookingIdOf(order);
    if (world.suffers({ bookingId }, 'order lost') && !path.includes('offer_id')) {
      const lost = { error: 404 };
      return {
        faults: {
          orderLookup: lost,
          cancellationQuote: lost,
          cancellationConfirm: lost,
          cancellationRead: lost,
        },
      };
    }
    if (path.endsWith('/confirm')) {
      if (world.suffers({ bookingId }, 'cancellation unanswered')) {
        return { faults: { cancellationConfirm: { error: 502 } } };
      }
      return {
        faults: this.#neverCancelled.has(order.id) ? { cancellationOutcome: 'refused' } : {},
      };
    }
    if (path.includes('cancellations'))
      return { faults: { cancellationOutcome: this.#terms.get(order.id) } };
    return {
      faults: {},
      onAnswer(status, body) {
        const isShown = status === 200 && body.includes(order.id) && !order.cancellationId;
        if (isShown) world.witness({ bookingId, type: 'order shown live' });
      },
    };
  }
}
