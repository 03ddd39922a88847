import { setImmediate as nextTurn } from 'node:timers/promises';
import { fail, type Finding } from '../../common/findings.js';
import type { SupplierWebhook, WebhookHint } from '../../common/suppliers.js';
import { withBudget } from '../../runtime/context/call-context.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, toAppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { describeError } from '../../runtime/telemetry/describe-error.js';
import { metrics } from '../../runtime/telemetry/telemetry.js';
import { type Criteria, legsOf, noMultiCity } from '../model/criteria.js';
import type { OfferExtras } from '../model/extras.js';
import type { Offer, SupplierOffer } from '../model/flight.js';
import { withPlainNumbers } from '../model/flight-numbers.js';
import { identify } from '../model/identify.js';
import type { Cancellation, NewOrder, Order, OrderResult } from '../model/order.js';
import type { Place } from '../places/place-table.js';
import { answers } from './answers.js';
import { ask, callNow, sendPurchase, type SupplierLog, unanswered, withSafeReason } from './ask.js';
import { CheckedChanges } from './checked-changes.js';
import {
  checkedLoyaltyAirlines,
  checkedOfferExtras,
  checkedOrderExtras,
} from './checked-extras.js';
import { malformed } from './shape.js';
import { checkedPlaces } from './suggested-places.js';
import type { Batch, SearchPurpose, Supplier } from './supplier.js';

const PAGE_BUDGET_MS = 30 * SECOND_MS;

/** Several times the largest real search. It stops a supplier that never ends. */
export const MAX_OFFERS = 20_000;

export type CheckedBatch = Required<Batch<Offer>>;

function countSearch(purpose: SearchPurpose): void {
  metrics?.counter('supplier_searches', 'Searches sent to suppliers.', 'purpose').inc({ purpose });
}

const isOf = (order: Order, { offerId, bookingId }: Pick<NewOrder, 'offerId' | 'bookingId'>) =>
  (order.offerId ?? offerId) === offerId && (order.bookingId ?? bookingId) === bookingId;

/** An offer for fewer legs or people would look cheaper than it is. */
function checkIsFor(criteria: Criteria, offer: Offer): Offer {
  const { adults, childAges } = criteria;
  if (offer.slices.length !== legsOf(criteria).length)
    throw malformed('an offer needs one slice for each day asked for');
  if (offer.passengers.length !== adults + childAges.length)
    throw malformed('an offer needs one passenger for each traveller');
  return offer;
}

/**
 * The border with a supplier's code, which may throw, hang or answer wrongly. Here each of those
 * becomes "no answer", and never a reason to take, keep or return money.
 */
export class CheckedSupplier {
  readonly name: string;
  readonly isLive: boolean;
  readonly sellsMultiCity: boolean;
  readonly listsOrders: boolean;
  readonly sellsExtras: boolean;
  readonly changes: CheckedChanges;

  constructor(
    private readonly supplier: Supplier,
    private readonly log: SupplierLog,
  ) {
    this.name = supplier.name;
    const isLive: unknown = supplier.isLive();
    if (typeof isLive !== 'boolean')
      throw new TypeError('isLive must return true or false, and not a promise.');
    this.isLive = isLive;
    this.sellsMultiCity = supplier.sellsMultiCity === true;
    this.listsOrders = supplier.listOrders !== undefined;
    this.sellsExtras = supplier.listExtras !== undefined;
    this.changes = new CheckedChanges(supplier, log);
  }

  get suggestsPlaces(): boolean {
    return this.supplier.suggestPlaces !== undefined;
  }

  async suggestPlaces(text: string): Promise<Place[]> {
    return checkedPlaces(await ask((call) => this.supplier.suggestPlaces?.(text, call)));
  }

  async *search(criteria: Criteria, purpose: SearchPurpose): AsyncGenerator<CheckedBatch> {
    const { supplier, name } = this;
    if (criteria.slices && !this.sellsMultiCity) throw noMultiCity();
    const batches = (async function* () {
      // A copy, because other suppliers get the same criteria.
      yield* supplier.search(structuredClone(criteria), { ...callNow(), purpose });
    })();
    const nextBatch = () => ask(() => batches.next(), 'VALIDATION_ERROR');
    let [seen, refused] = [0, 0];
    const usable = (offer: SupplierOffer): Offer[] => {
      try {
        return [checkIsFor(criteria, this.#checkedOffer(offer, purpose))];
      } catch (err) {
        if (refused++ === 0) this.log.warn({ err, supplier: name }, 'offer dropped');
        return [];
      }
    };
    try {
      let next = await nextBatch();
      countSearch(purpose);
      for (; !next.done; next = await nextBatch()) {
        const batch = answers.batch.check(next.value);
        const offers = next.value.offers.slice(0, MAX_OFFERS - seen).flatMap(usable);
        seen += batch.offers.length;
        const isLast = seen >= MAX_OFFERS || batch.isLast === true;
        const { droppedOffers = 0, answeredBatches = 0, expectedBatches = 0 } = batch;
        const counts = { droppedOffers: droppedOffers + refused, answeredBatches, expectedBatches };
        yield { ...counts, offers, isLast };
        if (isLast) return;
        // While the airlines work, so that the first flights do not wait for it.
        answers.offer.compile();
        // A supplier that never waits must not keep timers, and so its own deadline, from running.
        await nextTurn();
      }
    } finally {
      // Not awaited: a search that hangs would never get to it.
      batches.return().catch(() => undefined);
    }
  }

  async price(offerId: string): Promise<Offer> {
    const offer = this.#checkedOffer(
      await ask((call) => this.supplier.price(offerId, call), 'FLIGHT_UNAVAILABLE'),
    );
    if (offer.id !== offerId) throw malformed('the price is of another offer');
    return offer;
  }

  /** Undefined if the supplier sells no extras. */
  async listExtras(offerId: string, bagsOnly: boolean): Promise<OfferExtras | undefined> {
    if (!this.sellsExtras) return undefined;
    const listed = await ask(
      (call) => this.supplier.listExtras?.(offerId, { ...call, bagsOnly }),
      'FLIGHT_UNAVAILABLE',
    );
    return checkedOfferExtras(listed, bagsOnly, this.#reportExtra);
  }

  /** Never throws. */
  async order(order: NewOrder): Promise<OrderResult> {
    if (order.extras && !this.sellsExtras)
      return { outcome: 'refused', reason: 'sells_no_extras', extrasRefused: true };
    const send = () => ask((call) => this.supplier.order(order, call));
    try {
      const result = await sendPurchase(send);
      if (result.outcome !== 'created') return withSafeReason(answers.noOrder.pick(result));
      const made = this.#checkedOrder(result.order);
      if (!isOf(made, order)) throw malformed('the order is of another offer or booking');
      return { outcome: 'created', order: made };
    } catch (err) {
      this.log.warn({ err, supplier: this.name }, 'order not answered');
      return unanswered(err);
    }
  }

  async find(offerId: string, bookingId: string): Promise<Order | undefined> {
    const found = await ask((call) => this.supplier.find({ offerId, bookingId }, call));
    if (!found) return undefined;
    const order = this.#checkedOrder(found);
    if (!(order.offerId ?? order.bookingId))
      throw malformed('an order that is found must name its offer or its booking');
    if (!isOf(order, { offerId, bookingId }))
      throw malformed('the order that was found is of another offer or booking');
    return order;
  }

  /** Each page has its own budget, so a long list needs no long deadline. */
  async *listOrders(since: number): AsyncGenerator<Order> {
    let cursor: string | undefined;
    do {
      const asked = { since, cursor };
      const page = await withBudget(PAGE_BUDGET_MS, () =>
        ask(async (call) => present(await this.supplier.listOrders?.(asked, call))),
      );
      ({ cursor } = answers.orderPage.check(page));
      if (cursor && cursor === asked.cursor) throw malformed('a list of orders repeats its page');
      yield* page.orders.map((order) => this.#checkedOrder(order));
    } while (cursor);
  }

  /** The booking's order of any offer. A restored database may not know which one was sent. */
  async findSince(since: number, bookingId: string): Promise<Order | undefined> {
    let cancelled: Order | undefined;
    for await (const order of this.listOrders(since)) {
      if (order.bookingId !== bookingId) continue;
      if (!order.cancelled) return order;
      cancelled ??= order;
    }
    return cancelled;
  }

  async read(orderId: string): Promise<Order> {
    const order = this.#checkedOrder(
      await ask((call) => this.supplier.read(orderId, call), 'NOT_FOUND'),
    );
    if (order.id !== orderId) throw malformed('the order is another than was asked for');
    return order;
  }

  async quoteCancellation(orderId: string): Promise<Cancellation> {
    const quote = await ask(
      (call) => this.supplier.quoteCancellation(orderId, call),
      'INVALID_STATE',
    );
    return answers.cancellation.check(quote);
  }

  async cancel(cancellationId: string): Promise<Cancellation> {
    const done = await ask(
      (call) => this.supplier.cancel(cancellationId, call),
      'INVALID_STATE',
      'NOT_FOUND',
    );
    return answers.cancellation.pick(done);
  }

  async readWebhook(webhook: SupplierWebhook): Promise<WebhookHint | undefined> {
    if (!this.supplier.readWebhook)
      throw new AppError('NOT_FOUND', 'This supplier sends no webhooks.');
    const hint = await ask(() => this.supplier.readWebhook?.(webhook), 'VALIDATION_ERROR');
    return hint ? answers.hint.pick(hint) : undefined;
  }

  async check(): Promise<Finding> {
    try {
      return answers.finding.check(await ask((call) => this.supplier.check(call)));
    } catch (error) {
      const { type, message = '' } = describeError(toAppError(error).cause ?? error);
      return fail(`Its check threw ${type}. ${message}`.trim());
    }
  }

  /** A shared search has thousands of offers and sells none, so they do without their loyalty airlines. */
  #checkedOffer(given: SupplierOffer, purpose: SearchPurpose = 'private'): Offer {
    const offer = identify(this.name, answers.offer.pick(given));
    if (purpose === 'shared') return offer;
    return { ...offer, loyaltyAirlines: checkedLoyaltyAirlines(given.loyaltyAirlines) };
  }

  #checkedOrder(given: Order): Order {
    const order = {
      ...answers.order.pick(given),
      slices: answers.slices.fits(given.slices)
        ? withPlainNumbers(answers.slices.pick(given.slices))
        : [],
    };
    const { canChange, canAccept } = this.changes;
    const hasOpenChange = !order.cancelled && Boolean(order.openChangeIds?.length);
    return {
      ...order,
      extras: checkedOrderExtras(given.extras, order, this.#reportExtra),
      changeable: canChange && !order.cancelled && given.changeable === true,
      changeAcceptable: canAccept && hasOpenChange && given.changeAcceptable === true,
    };
  }

  readonly #reportExtra = (err: unknown): void =>
    this.log.warn({ err, supplier: this.name }, 'extra dropped');
}
