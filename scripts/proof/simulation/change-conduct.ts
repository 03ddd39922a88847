import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { present } from '../../../services/runtime/kernel/required.js';
import { moveChangePrices } from '../../../services/sandbox/duffel/change-requests.js';
import { bookingIdOf, cancelOutside } from '../../../services/sandbox/duffel/orders.js';
import type { Order } from '../../../services/sandbox/duffel/state.js';
import { CHANGE_OUTCOMES, type Faults } from '../../../services/sandbox/faults.js';
import type { MountedVendors } from '../../../services/sandbox/mount-vendors.js';
import type { Treatment, VendorRequest } from './vendor-conduct.js';
import type { World } from './world.js';

const CALLS = [
  'changeOffers',
  'changePrepare',
  'changeConfirm',
  'changeRead',
  'airlineChangeAccept',
] as const;

/** Within the fee, past it, and down, perhaps below zero. */
const PRICE_MOVES = [100, 3000, -100, -3000];

/** What goes wrong with changes of flight, and with answers to the airline's. */
export class ChangeConduct {
  /** By order: the calls that fail, and until when. */
  readonly #failing = new Map<string, { faults: Faults; until: number }>();

  constructor(
    private readonly world: World,
    private readonly vendors: MountedVendors,
  ) {}

  treat({ path, body }: VendorRequest): Treatment {
    const { world } = this;
    const [id = ''] = /\b(ord|oco|oce|aic)_\w+/.exec(path + body) ?? [];
    const order = this.#orderOf(id);
    if (!order) return { faults: {} };
    if (world.strikes('moved change price'))
      moveChangePrices(this.vendors.duffel, order, world.dice.pick(PRICE_MOVES));
    const isConfirm = path.endsWith('/confirm');
    const isInVouchers = path.endsWith('_requests') && world.strikes('change in vouchers');
    const treatment = isConfirm
      ? this.#treatConfirm(order, id)
      : { faults: isInVouchers ? { changeTerms: 'voucher' as const } : {} };
    const faults = { ...treatment.faults, ...this.#failures(order) };
    // The reads that matter most are those that follow a confirmation.
    this.#mayBeginToFail(order, isConfirm ? ['changeRead'] : CALLS, isConfirm ? 1 : 1 / 3);
    return { ...treatment, faults };
  }

  #orderOf(id: string): Order | undefined {
    const { orders, changeOffers, changeRequests, changedOrders } = this.vendors.duffel;
    const offer = changeOffers.get(id.replace('oce_', 'oco_'));
    const child = offer ? changeRequests.get(offer.parentId) : changedOrders.get(id);
    return orders.get(child?.parentId ?? id);
  }

  #failures({ id }: Order): Faults {
    const failing = this.#failing.get(id);
    return failing && this.world.time.now() < failing.until ? failing.faults : {};
  }

  #mayBeginToFail(order: Order, calls: readonly (typeof CALLS)[number][], share: number): void {
    const { world } = this;
    if (this.#failing.has(order.id)) return;
    const isForGood = world.strikes('change calls fail for good', share);
    if (!isForGood && !world.strikes('change calls fail', share)) return;
    const call = world.dice.pick(calls);
    const until = isForGood ? Infinity : world.time.now() + world.dice.between(1, 12 * MINUTE_MS);
    const faults = { [call]: { error: world.dice.pick([500, 502, 503, 404]) } };
    this.#failing.set(order.id, { faults, until });
    if (isForGood) world.witness({ bookingId: bookingIdOf(order), type: `${call} fails` });
  }

  #treatConfirm(order: Order, changeId: string): Treatment {
    const { world } = this;
    const bookingId = bookingIdOf(order);
    world.witness({ bookingId, changeId, type: 'change sent' });
    if (world.strikes('cancelled during change')) {
      world.witness({ bookingId, type: 'capture delayed' });
      world.time.after(world.dice.between(0, 10 * SECOND_MS), () => {
        const { duffel } = this.vendors;
        const latest = present(duffel.orders.get(order.id));
        if (!latest.cancellationId) cancelOutside(duffel, latest);
      });
    }
    return {
      ...this.#outcome(),
      onAnswer(status) {
        if (status === 200) world.witness({ bookingId, changeId, type: 'order shown live' });
        if (status === 202) world.witness({ bookingId, changeId, type: 'change accepted' });
      },
    };
  }

  #outcome(): Treatment {
    const { world } = this;
    const { dice } = world;
    if (!world.strikes('odd change outcome')) return { faults: {} };
    const kind = dice.pick([...CHANGE_OUTCOMES, 'error', 'late'] as const);
    const hangs = dice.chance(0.25);
    if (kind === 'error') return { faults: { changeConfirm: { error: dice.pick([500, 503]) } } };
    if (kind === 'late') return { faults: {}, delayMs: dice.between(1, 8) * MINUTE_MS };
    // The longest wait outlasts Jetway's patience, so that a change is made after it has failed.
    const afterMs = dice.between(1, dice.pick([10 * SECOND_MS, 30 * MINUTE_MS, 2 * DAY_MS]));
    world.time.after(afterMs, this.vendors.catchUp);
    return { faults: { changeOutcome: { kind, afterMs } }, hangs };
  }
}
