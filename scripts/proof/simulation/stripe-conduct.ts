import { DAY_MS, MINUTE_MS, SECOND_MS } from '../../../services/runtime/kernel/clock.js';
import { present } from '../../../services/runtime/kernel/required.js';
import type { Faults, OperationFault } from '../../../services/sandbox/faults.js';
import type { MountedVendors } from '../../../services/sandbox/mount-vendors.js';
import { openDisputeOf } from '../../../services/sandbox/stripe/charges.js';
import {
  closeDispute,
  disputePayment,
  lapseHold,
} from '../../../services/sandbox/stripe/payments.js';
import type { Payment } from '../../../services/sandbox/stripe/state.js';
import type { Moment } from '../evidence.js';
import type { LastingFault } from './rates.js';
import type { Conduct, Treatment, VendorRequest } from './vendor-conduct.js';
import type { Owner, World } from './world.js';

/** By the last word of the path. */
const FORBIDDEN_BY: Partial<Record<string, LastingFault>> = {
  capture: 'capture forbidden',
  cancel: 'release forbidden',
  refunds: 'refund forbidden',
};

const ODD_REFUNDS = ['pending', 'pending_then_failed', 'succeeded_then_failed', undefined] as const;
const CAPTURE_DELAY_MS = 15 * SECOND_MS;

/** A request is only one of these, so the fault need not know which. */
const whateverItIs = (fault: OperationFault): Faults => ({
  ...{ checkout: fault, read: fault, expire: fault },
  ...{ capture: fault, release: fault, refund: fault },
});

/** What Stripe and the banks get wrong. */
export class StripeConduct implements Conduct {
  /** By booking, for its latest payment. */
  readonly #heldAt = new Map<string | null, number>();

  constructor(
    private readonly world: World,
    private readonly vendors: MountedVendors,
  ) {}

  treat(request: VendorRequest): Treatment {
    const { sessions, payments } = this.vendors.stripe;
    const [id = '', kind] = /\b(cs|pi)_\w+/.exec(request.path + request.body) ?? [];
    const { bookingId = null, changeId } = (kind === 'cs' ? sessions : payments).get(id) ?? {};
    const owner = { bookingId, changeId };
    if (this.world.suffers(owner, 'payment lost')) {
      return { faults: whateverItIs({ error: 404, code: 'resource_missing' }) };
    }
    if (request.method === 'GET') return { faults: {} };
    const isLate = request.path.endsWith('/refunds') && this.world.strikes('late refund');
    return { faults: this.#changeFaults(request, owner), delayMs: isLate ? MINUTE_MS : 0 };
  }

  follow({ type, bookingId, changeId }: Moment, paymentId: string): void {
    const owner = { bookingId, changeId };
    const { world } = this;
    const { dice } = world;
    const { stripe } = this.vendors;
    const after = (delayMs: number, act: (payment: Payment) => void): void =>
      void world.time.after(delayMs, () => act(present(stripe.payments.get(paymentId))));

    if (type === 'payment_intent.amount_capturable_updated') {
      this.#heldAt.set(bookingId, world.time.now());
      if (world.strikes('lapsed hold')) {
        after(dice.between(0, dice.pick([2 * SECOND_MS, 20 * MINUTE_MS])), (payment) => {
          if (payment.status !== 'requires_capture') return;
          world.witness({ ...owner, type: 'hold dropped by bank' });
          lapseHold(stripe, payment);
        });
      }
      for (const fault of Object.values(FORBIDDEN_BY)) world.mayAfflict(owner, present(fault));
      world.mayAfflict(owner, 'refund stays pending');
      world.mayAfflict(owner, 'payment lost', dice.pick([3 * SECOND_MS, 5 * MINUTE_MS]));
      if (changeId) return;
      world.mayAfflict(owner, 'mailbox refuses');
      world.mayAfflict(owner, 'mail server refuses', MINUTE_MS);
    }
    if (type !== 'payment_intent.succeeded') return;
    const isDecided = world.strikes('decided dispute');
    if (!isDecided && !world.strikes('dispute')) return;
    const openedMs = this.#soon();
    after(openedMs, (payment) => disputePayment(stripe, payment));
    if (!isDecided) return;
    after(openedMs + this.#soon(), (payment) => {
      const outcome = dice.pick(['won', 'lost'] as const);
      world.witness({ ...owner, type: `dispute ${outcome}` });
      closeDispute(stripe, payment, { ...present(openDisputeOf(stripe, payment)), outcome });
    });
  }

  #changeFaults({ path, headers }: VendorRequest, owner: Owner): Faults {
    const { world } = this;
    const verb = path.slice(path.lastIndexOf('/') + 1);
    const forbiddenBy = FORBIDDEN_BY[verb];
    if (forbiddenBy && world.suffers(owner, forbiddenBy)) return whateverItIs({ error: 403 });
    if (verb === 'capture' && this.#isCaptureDelayed(owner)) return { capture: { error: 429 } };
    // A key's first answer is replayed, whatever the faults.
    if (this.vendors.stripe.answers.get(headers['idempotency-key'] ?? '')) return {};
    if (world.strikes('stored 500')) {
      if (verb === 'refunds') world.witness({ ...owner, type: 'refund met a 500' });
      const actsAfterMs = world.dice.pick([undefined, 0, this.#soon(), 2 * DAY_MS]);
      if (actsAfterMs !== undefined) world.time.after(actsAfterMs, this.vendors.catchUp);
      return whateverItIs({ error: 500, remembered: true, actsAfterMs });
    }
    if (verb !== 'refunds') return {};
    if (world.suffers(owner, 'refund stays pending')) {
      return { refundOutcome: { kind: 'pending', afterMs: 365 * DAY_MS } };
    }
    const kind = world.strikes('slow or failed refund') && world.dice.pick(ODD_REFUNDS);
    if (!kind) return {};
    const afterMs = this.#soon();
    world.time.after(afterMs, this.vendors.catchUp);
    return { refundOutcome: { kind, afterMs } };
  }

  /** Long enough for the airline to cancel the order first. */
  #isCaptureDelayed({ bookingId }: Owner): boolean {
    const { moments, time } = this.world;
    return (
      time.now() < (this.#heldAt.get(bookingId) ?? 0) + CAPTURE_DELAY_MS &&
      moments.some((moment) => moment.bookingId === bookingId && moment.type === 'capture delayed')
    );
  }

  #soon(): number {
    return this.world.dice.between(1, 30 * MINUTE_MS);
  }
}
