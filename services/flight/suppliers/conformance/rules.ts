import assert from 'node:assert/strict';
import { HOUR_MS } from '../../../runtime/kernel/clock.js';
import { present } from '../../../runtime/kernel/required.js';
import { legsOf } from '../../model/criteria.js';
import { isCityCode } from '../../places/places.js';
import { flightsOf, type Rule, throwsCode, UNKNOWN_ID } from './rule.js';

/** A search for a city may use any airport, so only an airport's code is compared. */
const isAt = (asked: string, airport: string | undefined): boolean =>
  asked === airport || isCityCode(asked);

/** What Jetway counts on. Each name is a sentence about the supplier. */
export const RULES: Record<string, Rule> = {
  async 'passes its own check'({ supplier }) {
    const { verdict, text } = await supplier.check();
    assert.notEqual(verdict, 'fail', text);
  },

  async 'offers the trip and the party that were asked for'(trial) {
    const { adults, childAges } = trial.criteria;
    const legs = legsOf(trial.criteria);
    for (const { slices, passengers, fare, expiresAt } of await trial.search('shared')) {
      assert(
        legs.every(({ origin, destination }, index) => {
          const flown = slices[index]?.segments ?? [];
          return (
            isAt(origin, flown[0]?.origin.code) && isAt(destination, flown.at(-1)?.destination.code)
          );
        }),
        'An offer must fly between the airports that were asked for.',
      );
      assert.deepEqual(
        slices.map(({ segments }) => segments[0]?.departsAt.slice(0, 10)),
        legs.map(({ date }) => date),
        'An offer needs one slice for each day asked for.',
      );
      const ages = passengers.flatMap(({ age }) => age ?? []).sort((a, b) => a - b);
      assert.deepEqual(ages, childAges, 'Each child needs its age, and no adult may have one.');
      const ids = new Set(passengers.map(({ id }) => id));
      assert.equal(
        ids.size,
        adults + childAges.length,
        'Each traveller needs a passenger with an id of its own.',
      );
      assert(fare.total.minorUnits > 0, 'A fare must cost something.');
      assert(expiresAt > Date.now(), 'expiresAt must be a time to come, in epoch milliseconds.');
      for (const { departsAt, arrivesAt } of slices.flatMap(({ segments }) => segments)) {
        assert(
          Date.parse(departsAt) < Date.parse(arrivesAt),
          'A segment must land after it leaves.',
        );
      }
    }
  },

  async 'sells the same fares under new offer ids when a search is repeated'(trial) {
    const [first, second] = [await trial.search(), await trial.search()];
    const ids = [...first, ...second].map(({ id }) => id);
    assert.equal(new Set(ids).size, ids.length, 'An offer id must never come twice.');
    const families = new Set(first.map(({ fare }) => fare.familyId));
    assert(
      second.some(({ fare }) => families.has(fare.familyId)),
      'No fare came again, so none could be quoted.',
    );
  },

  async 'prices an offer as the same fare, flights and passengers'(trial) {
    const offer = present((await trial.search())[0]);
    const priced = await trial.supplier.price(offer.id);
    assert.deepEqual(flightsOf(priced.slices), flightsOf(offer.slices));
    assert.deepEqual(priced.passengers, offer.passengers);
    assert.equal(priced.fare.familyId, offer.fare.familyId, 'price must keep the cabin and brand.');
  },

  async 'says that an unknown offer is gone, and makes no order of it'(trial) {
    const { supplier } = trial;
    await throwsCode(
      supplier.price(UNKNOWN_ID),
      'FLIGHT_UNAVAILABLE',
      'price must throw fareGone().',
    );
    const { outcome } = await supplier.order({
      ...trial.newOrder(await trial.offer()),
      offerId: UNKNOWN_ID,
    });
    assert(
      ['refused', 'offerStale'].includes(outcome),
      `The order must be refused or offerStale, not ${outcome}.`,
    );
  },

  async 'makes no order at another price'(trial) {
    const order = trial.newOrder(await trial.offer());
    const total = { ...order.total, minorUnits: Math.floor(order.total.minorUnits / 2) };
    const { outcome } = await trial.supplier.order({ ...order, total });
    assert.equal(
      outcome,
      'offerStale',
      `An order at the wrong total must be offerStale, not ${outcome}.`,
    );
    assert.equal(
      await trial.supplier.find(order.offerId, order.bookingId),
      undefined,
      'It left an order behind.',
    );
  },

  async 'orders an offer at its price, and reads the order back'(trial) {
    const { offer, order } = await trial.buy();
    for (const seen of [order, await trial.supplier.read(order.id)]) {
      assert.deepEqual(seen.total, offer.fare.total, 'The order must cost what the offer did.');
      assert.deepEqual(
        flightsOf(seen.slices),
        flightsOf(offer.slices),
        'The order must have the offer’s slices.',
      );
      assert.deepEqual([seen.reference, seen.cancelled], [order.reference, false]);
    }
    await throwsCode(
      trial.supplier.read(UNKNOWN_ID),
      'NOT_FOUND',
      'read must throw noSuchOrder().',
    );
  },

  async 'finds an order whose answer was lost, after a restart too, and no other'(trial) {
    const { sent, order } = await trial.buy();
    await trial.restart();
    const found = await trial.supplier.find(sent.offerId, sent.bookingId);
    assert.equal(found?.id, order.id, 'find must give the order of this offer and booking.');
    const unsent = trial.newOrder(await trial.offer());
    assert.equal(
      await trial.supplier.find(unsent.offerId, unsent.bookingId),
      undefined,
      'find gave an order that was never made.',
    );
  },

  async 'lists an order under its booking, if it lists orders'(trial) {
    if (!trial.supplier.listsOrders) return;
    const { sent, order } = await trial.buy();
    const listed = await trial.supplier.findSince(Date.now() - HOUR_MS, sent.bookingId);
    assert.equal(listed?.id, order.id, 'listOrders must give each order, with its bookingId.');
  },

  async 'neither repeats nor denies an order that is sent twice'(trial) {
    const { sent, order } = await trial.buy();
    const again = await trial.supplier.order(sent);
    const isSafe =
      again.outcome === 'created' ? again.order.id === order.id : again.outcome === 'unknown';
    assert(isSafe, 'A repeat must give the first order, or unknown.');
  },

  async 'cancels only when a quote is confirmed, on its terms, and only once'(trial) {
    const { supplier } = trial;
    const { order } = await trial.buy();
    if (!order.cancellable) {
      await throwsCode(
        supplier.quoteCancellation(order.id),
        'INVALID_STATE',
        'quoteCancellation must throw notCancellable().',
      );
      return;
    }
    const { id, refund, refundForm } = await supplier.quoteCancellation(order.id);
    assert(!(await supplier.read(order.id)).cancelled, 'A quote must cancel nothing.');
    if (refund?.currency === order.total.currency)
      assert(refund.minorUnits <= order.total.minorUnits, 'A refund must not be above the price.');
    for (const done of [await supplier.cancel(id), await supplier.cancel(id)]) {
      assert.deepEqual(
        [done.refund, done.refundForm],
        [refund, refundForm],
        'cancel must give the quote’s terms, also when repeated.',
      );
    }
    assert((await supplier.read(order.id)).cancelled, 'The order must now read as cancelled.');
    await throwsCode(
      supplier.quoteCancellation(order.id),
      'INVALID_STATE',
      'A cancelled order must throw notCancellable().',
    );
  },

  async 'reads its own webhooks if it has any, and refuses forged ones'(trial, given) {
    if (!given.sendsWebhooks) return;
    assert(given.webhookFor, 'Give the option webhookFor, which makes a genuine webhook.');
    const { supplier } = trial;
    const { sent, order } = await trial.buy();
    const { body, headers } = await given.webhookFor(order);
    const hint = await supplier.readWebhook({ body, headers });
    const isNamed =
      hint?.orderId === order.id ||
      hint?.offerId === sent.offerId ||
      hint?.bookingId === sent.bookingId;
    assert(isNamed, 'The hint must name the order, its offer or its booking.');
    await throwsCode(
      supplier.readWebhook({ body, headers: {} }),
      'VALIDATION_ERROR',
      'With no headers, it must throw badWebhook().',
    );
    const forged = Object.entries(headers).map(
      ([name, text = '']) =>
        [name, text.replace(/.$/, (last) => (last === '0' ? '1' : '0'))] as const,
    );
    await throwsCode(
      supplier.readWebhook({ body, headers: Object.fromEntries(forged) }),
      'VALIDATION_ERROR',
      'With a wrong signature, it must throw badWebhook().',
    );
  },
};
