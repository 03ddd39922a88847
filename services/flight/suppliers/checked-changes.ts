import {
  type AirlineChange,
  type ChangeOffer,
  type ChangePayment,
  type ChangeResult,
  notAcceptable,
  notChangeable,
  type OrderChange,
  type WantedChange,
} from '../model/change.js';
import { withPlainNumbers } from '../model/flight-numbers.js';
import { answers } from './answers.js';
import { ask, passing, sendPurchase, type SupplierLog, unanswered, withSafeReason } from './ask.js';
import { malformed } from './shape.js';
import type { Supplier } from './supplier.js';

/** Far more than a day's flights on one route, and far less than a gRPC message holds. */
const MAX_CHANGE_OFFERS = 500;

/** A supplier has all of these, or none. */
export const CHANGE_METHODS = [
  'listChangeOffers',
  'prepareChange',
  'confirmChange',
  'readChange',
] as const;

type Changer = Required<Pick<Supplier, (typeof CHANGE_METHODS)[number]>>;

const canChange = (supplier: Supplier): supplier is Supplier & Changer =>
  CHANGE_METHODS.every((method) => supplier[method] !== undefined);

function checkedOffer(given: unknown, { date }: WantedChange): ChangeOffer {
  const offer = answers.changeOffer.pick(given);
  if (!offer.slice.segments[0]?.departsAt.startsWith(date))
    throw malformed('a change offer must leave on the day that was asked for');
  const [slice = offer.slice] = withPlainNumbers([offer.slice]);
  return { ...offer, slice };
}

function checkedChange(given: unknown, changeId: string): OrderChange {
  const change = answers.change.pick(given);
  if (change.id !== changeId) throw malformed('the change is another than was asked for');
  return change;
}

/** The part of `CheckedSupplier` that changes orders. What a supplier cannot do is INVALID_STATE. */
export class CheckedChanges {
  readonly canChange: boolean;
  readonly canAccept: boolean;

  constructor(
    private readonly supplier: Supplier,
    private readonly log: SupplierLog,
  ) {
    this.canChange = canChange(supplier);
    this.canAccept = supplier.acceptAirlineChange !== undefined;
  }

  async listOffers(wanted: WantedChange): Promise<ChangeOffer[]> {
    const changer = this.#changer();
    const offers = await ask(
      (call) => changer.listChangeOffers({ ...wanted }, call),
      'INVALID_STATE',
      'NOT_FOUND',
      'VALIDATION_ERROR',
    );
    return passing(
      answers.changeOffers.check(offers).slice(0, MAX_CHANGE_OFFERS),
      (offer) => checkedOffer(offer, wanted),
      (err) => this.#warn(err, 'change offer dropped'),
    );
  }

  async prepare(offerId: string): Promise<OrderChange> {
    const changer = this.#changer();
    return answers.change.pick(
      await ask(
        (call) => changer.prepareChange(offerId, call),
        'INVALID_STATE',
        'FLIGHT_UNAVAILABLE',
      ),
    );
  }

  /** Throws only if the supplier cannot change orders at all. */
  async confirm(payment: ChangePayment): Promise<ChangeResult> {
    const changer = this.#changer();
    const send = () => ask((call) => changer.confirmChange(payment, call));
    try {
      const result = await sendPurchase(send);
      if (result.outcome !== 'created') return withSafeReason(answers.notBought.pick(result));
      const change = checkedChange(result.change, payment.changeId);
      if (!change.confirmed) throw malformed('a change that was made must be confirmed');
      return { outcome: 'created', change };
    } catch (err) {
      this.#warn(err, 'change not answered');
      return unanswered(err);
    }
  }

  async read(changeId: string): Promise<OrderChange> {
    const changer = this.#changer();
    const change = await ask((call) => changer.readChange(changeId, call), 'NOT_FOUND');
    return checkedChange(change, changeId);
  }

  async acceptAirlineChange(change: AirlineChange): Promise<void> {
    if (!this.canAccept) throw notAcceptable();
    await ask(
      (call) => this.supplier.acceptAirlineChange?.(change, call),
      'INVALID_STATE',
      'NOT_FOUND',
    );
  }

  #changer(): Changer {
    if (!canChange(this.supplier)) throw notChangeable();
    return this.supplier;
  }

  #warn(err: unknown, message: string): void {
    this.log.warn({ err, supplier: this.supplier.name }, message);
  }
}
