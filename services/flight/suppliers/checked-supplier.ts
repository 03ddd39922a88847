import { setImmediate as nextTurn } from 'node:timers/promises';
import { fail, type Finding } from '../../common/findings.js';
import type { SupplierWebhook, WebhookHint } from '../../common/suppliers.js';
import {
  currentCall,
  detached,
  remainingMs,
  untilAborted,
  withBudget,
} from '../../runtime/context/call-context.js';
import { SECOND_MS } from '../../runtime/kernel/clock.js';
import { AppError, type ErrorCode, hasCode, toAppError } from '../../runtime/kernel/errors.js';
import { present } from '../../runtime/kernel/required.js';
import { NotSent } from '../../runtime/resilience/circuit-breaker.js';
import { describeError } from '../../runtime/telemetry/describe-error.js';
import { metrics } from '../../runtime/telemetry/telemetry.js';
import { type Criteria, legsOf, noMultiCity } from '../model/criteria.js';
import type { Offer, SupplierOffer } from '../model/flight.js';
import { withPlainNumbers } from '../model/flight-numbers.js';
import { identify } from '../model/identify.js';
import type { Cancellation, NewOrder, Order, OrderResult } from '../model/order.js';
import { answers } from './answers.js';
import { malformed, TOO_SLOW_MESSAGE, UNAVAILABLE_MESSAGE } from './shape.js';
import type { Batch, SearchPurpose, Supplier, SupplierCall } from './supplier.js';

/** A supplier may take 120 s over an order. */
const ORDER_BUDGET_MS = 130 * SECOND_MS;
/** Kept back, so that the caller hears `unknown` rather than missing its own deadline. */
const ANSWER_MS = 50;
const PAGE_BUDGET_MS = 30 * SECOND_MS;

/** Several times the largest real search. It stops a supplier that never ends. */
export const MAX_OFFERS = 20_000;
/** A reason goes into logs and histories, so it must be a code and not a sentence with names in it. */
const REASON_CODE = /^[\w.:-]{1,64}$/;

export type CheckedBatch = Required<Batch<Offer>>;

const callNow = (): SupplierCall => ({ signal: (currentCall() ?? new AbortController()).signal });

function countSearch(purpose: SearchPurpose): void {
  metrics?.counter('supplier_searches', 'Searches sent to suppliers.', 'purpose').inc({ purpose });
}

/** Runs a supplier's code until the current call ends. Only the `expected` errors keep their meaning. */
async function ask<T>(
  work: (call: SupplierCall) => T | Promise<T>,
  ...expected: ErrorCode[]
): Promise<T> {
  try {
    return await untilAborted(Promise.resolve(work(callNow())));
  } catch (cause) {
    if (hasCode(cause, 'DEADLINE_EXCEEDED'))
      throw new AppError(cause.code, TOO_SLOW_MESSAGE, { cause });
    if (cause instanceof NotSent || hasCode(cause, 'UNAVAILABLE', ...expected)) throw cause;
    currentCall()?.throwIfAborted();
    throw new AppError('UNAVAILABLE', UNAVAILABLE_MESSAGE, { cause });
  }
}

function checkedOrder(order: Order): Order {
  return {
    ...answers.order.pick(order),
    slices: answers.slices.fits(order.slices)
      ? withPlainNumbers(answers.slices.pick(order.slices))
      : [],
  };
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

  constructor(
    private readonly supplier: Supplier,
    private readonly log: {
      warn(fields: { err: unknown; supplier: string }, message: string): void;
    },
  ) {
    this.name = supplier.name;
    const isLive: unknown = supplier.isLive();
    if (typeof isLive !== 'boolean')
      throw new TypeError('isLive must return true or false, and not a promise.');
    this.isLive = isLive;
    this.sellsMultiCity = supplier.sellsMultiCity === true;
    this.listsOrders = supplier.listOrders !== undefined;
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
        return [checkIsFor(criteria, this.#checkedOffer(offer))];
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

  /** Never throws. Hanging up would undo nothing, so a caller that leaves does not end the request. */
  async order(order: NewOrder): Promise<OrderResult> {
    const send = () => ask((call) => this.supplier.order(order, call));
    try {
      const result = await detached(Math.min(ORDER_BUDGET_MS, remainingMs() - ANSWER_MS), send);
      if (result.outcome !== 'created') {
        const { reason, ...noOrder } = answers.noOrder.pick(result);
        return { ...noOrder, reason: REASON_CODE.test(reason) ? reason : 'unnamed' };
      }
      const made = checkedOrder(result.order);
      if (!isOf(made, order)) throw malformed('the order is of another offer or booking');
      return { outcome: 'created', order: made };
    } catch (err) {
      this.log.warn({ err, supplier: this.name }, 'order not answered');
      return {
        outcome: 'unknown',
        reason: hasCode(err, 'DEADLINE_EXCEEDED') ? 'timeout' : 'no_answer',
      };
    }
  }

  async find(offerId: string, bookingId: string): Promise<Order | undefined> {
    const found = await ask((call) => this.supplier.find({ offerId, bookingId }, call));
    if (!found) return undefined;
    const order = checkedOrder(found);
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
      yield* page.orders.map(checkedOrder);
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
    const order = checkedOrder(await ask((call) => this.supplier.read(orderId, call), 'NOT_FOUND'));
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

  #checkedOffer(offer: SupplierOffer): Offer {
    return identify(this.name, answers.offer.pick(offer));
  }
}
