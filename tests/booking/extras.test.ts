import { describe, expect, it } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { backends } from '../support/backends.js';
import { ADULT, cancelConfirmed, sendBooking } from '../support/purchase.js';
import { minorUnits, useShop } from './use-shop.js';

const config = { fees: [{ percent: 5, fixed: { USD: '3.00' } }] };
const SECOND = { ...ADULT, givenName: 'Bessie', familyName: 'Coleman' };
const usd = (cents: number) => ({ amount: (cents / 100).toFixed(2), currency: 'USD' });
const sum = (amounts) => amounts.reduce((all, one) => all + (one ? minorUnits(one) : 0), 0);

function checkoutOf(shop: ReturnType<typeof useShop>) {
  let day = 30;
  /** A quote on a day of its own, so that no other test has taken its seats. */
  async function offer(trip = {}) {
    const quote = await shop.quote({ date: shop.stack.dateIn(day++), brand: 'Flex', ...trip });
    const extras = (await shop.customer.get(`/api/quotes/${quote.id}/extras`)).body;
    const seats = (extras.seatMaps[0]?.cabins ?? [])
      .flatMap(({ rows }) => rows.flatMap(({ sections }) => sections.flatMap((s) => s.elements)))
      .flatMap(({ designator, offers }) => offers.map((one) => ({ ...one, designator })))
      .filter(({ price }) => minorUnits(price) > 0);
    return { quote, extras, seats, seat: seats[0], bag: extras.bags[0] };
  }

  /** `chosen` is each traveller's list of an extra and its quantity. */
  function send(quote, chosen, key?: string) {
    const prices = chosen.flat().map(([{ price }, quantity = 1]) => minorUnits(price) * quantity);
    const passengers = chosen.map((own, index) => ({
      ...[ADULT, SECOND][index],
      extras: own.map(([{ id }, quantity = 1]) => ({ id, quantity })),
    }));
    const total = usd(prices.reduce((all, price) => all + price, minorUnits(quote.total)));
    return sendBooking(shop.customer, quote, { passengers, total }, key);
  }

  /** Pays, and checks that the traveller paid the quote and exactly the extras that the order has. */
  async function finish(id: string, quote) {
    await shop.pay(id);
    const booking = await shop.until(id, 'CONFIRMED');
    const { orders, payments } = await shop.sandbox.ledger(id);
    expect(orders).toHaveLength(1);
    const bought = orders[0].extras.reduce((all, { amount }) => all + amount, 0);
    expect(payments).toMatchObject([{ captured: minorUnits(quote.total) + bought }]);
    expect(payments[0].captured - orders[0].total).toBe(minorUnits(quote.breakdown.serviceFee));
    expect(minorUnits(booking.chargedBreakdown.extras)).toBe(bought);
    expect(sum(Object.values(booking.chargedBreakdown))).toBe(payments[0].captured);
    return { booking, order: orders[0], states: booking.extras.map(({ state }) => state) };
  }

  function takeSeat(quote, { designator }) {
    const [{ flightNo, departsAt }] = quote.flight.slices[0].segments;
    return shop.sandbox.takeSeat(flightNo, departsAt.slice(0, 10), designator);
  }

  return { offer, send, finish, takeSeat };
}

describe.each(backends)('seats and bags, on $name', (backend) => {
  const shop = useShop(backend, {}, { config });
  const { offer, send, finish } = checkoutOf(shop);

  it('are bought with the fare at cost, once, and refunded with it', async () => {
    const { quote, seats, seat, bag } = await offer({ pax: 2 });
    const other = seats.find((one) => one.passenger === 1 && one.designator !== seat.designator);
    const chosen = [[[seat], [bag, 2]], [[other]]];
    const { status, body } = await send(quote, chosen, 'key-1');
    expect(status).toBe(201);
    expect(minorUnits(body.breakdown.extras)).toBe(
      sum([seat.price, bag.price, bag.price, other.price]),
    );
    expect(sum(Object.values(body.breakdown))).toBe(minorUnits(body.total));
    expect((await send(quote, [[[bag, 2], [seat]], [[other]]], 'key-1')).body.id).toBe(body.id);
    const swapped = [[[other], [bag, 2]], [[seat]]];
    expect((await send(quote, swapped, 'key-1')).body.code).toBe('IDEMPOTENCY_CONFLICT');

    const { booking, order } = await finish(body.id, quote);
    expect(booking.extras).toMatchObject([
      { passenger: 0, seat: seat.designator, state: 'BOOKED' },
      { passenger: 0, bag: { type: 'CHECKED' }, quantity: 2, state: 'BOOKED' },
      { passenger: 1, seat: other.designator, state: 'BOOKED' },
    ]);
    expect(order.extras).toHaveLength(3);
    expect(booking.fare.total).toEqual(quote.total);
    expect(booking.passengers.map((one) => one.ticketNumbers)).toEqual(
      booking.ticketNumbers.map((one) => [one]),
    );
    const { text } = await shop.untilMail(body.id, 'Booking confirmed');
    expect(text).toMatch(
      new RegExp(
        `Earhart\\s+Ticket \\d+\\s+Seat ${seat.designator}, BOM to \\w+\\s+2 extra checked bags`,
      ),
    );

    const terms = await cancelConfirmed(shop.customer, body.id);
    expect([terms.refund, terms.penalty].map(minorUnits)).toEqual([order.total, 0]);
  });
});

describe('an extra', () => {
  const shop = useShop(backends[0], {}, { config });
  const { offer, send, finish, takeSeat } = checkoutOf(shop);

  async function bookBoth(meanwhile: (found) => Promise<unknown>) {
    const found = await offer();
    const { body } = await send(found.quote, [[[found.seat], [found.bag]]]);
    await meanwhile(found);
    return { ...(await finish(body.id, found.quote)), ...found };
  }

  it('that is taken before the booking is sent is not charged, and the traveller is told', async () => {
    const { quote, seat, bag } = await offer();
    await takeSeat(quote, seat);
    const { status, body } = await send(quote, [[[seat], [bag]]]);
    expect(status).toBe(201);
    expect((await finish(body.id, quote)).states).toEqual(['UNAVAILABLE', 'BOOKED']);
    const { text } = await shop.untilMail(body.id, 'Booking confirmed');
    expect(text).toMatch(/no longer available, and you\s+were not charged/);
    expect(text).toMatch(new RegExp(`Seat ${seat.designator}, .*not available`));
  });

  it('is found again in a renewed offer', async () => {
    await shop.sandbox.setFaults({ offerLifetimeMs: 2 * MINUTE_MS });
    const { booking, order, states, seat } = await bookBoth(() => shop.advance(3 * MINUTE_MS));
    expect(await shop.actions(booking.id)).toContain('offer_renewed');
    expect(states).toEqual(['BOOKED', 'BOOKED']);
    expect(order.extras[0].seat).toBe(seat.designator);
  });

  it.each([
    ['has become dearer', { extrasPriceChangePercent: 1 }, ['UNAVAILABLE', 'UNAVAILABLE']],
    ['has become cheaper', { extrasPriceChangePercent: -50 }, ['BOOKED', 'BOOKED']],
    ['is refused in every order', { extrasRefused: true }, ['UNAVAILABLE', 'UNAVAILABLE']],
    ['cannot be read once', { bags: { error: 500, times: 1 } }, ['BOOKED', 'BOOKED']],
    ['is in an order whose reply is lost', { order: { lostReply: true } }, ['BOOKED', 'BOOKED']],
  ])('that %s never fails the trip', async (_name, faults, expected) => {
    expect((await bookBoth(() => shop.sandbox.setFaults(faults))).states).toEqual(expected);
  });

  it('that is lost never pays for a dearer fare', async () => {
    const { quote, bag } = await offer();
    const { body } = await send(quote, [[[bag, 2]]]);
    await shop.sandbox.setFaults({ priceChangePercent: 8, extrasPriceChangePercent: 1 });
    await shop.pay(body.id);
    expect((await shop.until(body.id, 'FAILED')).failureReason).toBe('PRICE_ROSE');
  });

  it('is refused by its field when it cannot be right', async () => {
    const { quote, seats, seat, bag } = await offer({ pax: 2 });
    const twin = seats.find((one) => one.passenger === 1 && one.designator === seat.designator);
    const another = seats.find((one) => one.passenger === 0 && one !== seat);
    const refused = async (chosen) => (await send(quote, chosen)).body.errors;
    const at = (path: string, words: string) => [{ path, message: expect.stringContaining(words) }];
    expect(await refused([[[{ ...seat, id: 'x' }]], []])).toEqual(
      at('passengers[0].extras[0].id', 'no such'),
    );
    expect(await refused([[[seat]], [[twin]]])).toEqual(
      at('passengers[1].extras[0].id', seat.designator),
    );
    expect(await refused([[[seat], [another]], []])).toEqual(
      at('passengers[0].extras[1].id', 'one seat'),
    );
    expect(await refused([[[bag], [bag]], []])).toEqual(at('passengers[0].extras[1].id', 'twice'));
    expect(await refused([[[seat, 2]], []])).toEqual(
      at('passengers[0].extras[0].quantity', 'Must be 1'),
    );

    const unpaid = await send(quote, [[[{ ...bag, price: usd(0) }]], []]);
    expect(unpaid.body).toMatchObject({
      code: 'PRICE_CHANGED',
      total: usd(sum([quote.total, bag.price])),
    });
  });

  it('that is for an adult cannot go to a lap infant', async () => {
    const { quote, seats, seat } = await offer({ childAges: [0] });
    expect(new Set(seats.map(({ passenger }) => passenger))).toEqual(new Set([0]));
    const infant = { ...SECOND, bornOn: shop.stack.dateIn(-30), extras: [{ id: seat.id }] };
    const { body } = await sendBooking(shop.customer, quote, { passengers: [ADULT, infant] });
    expect(body.errors).toMatchObject([{ path: 'passengers[1].extras[0].id' }]);
  });

  it.each([
    ['BA', '1290 1014', [{ number: '12901014' }], false],
    ['own', '1290-1014', [{ number: '12901014' }], false],
    ['own', '0000000000', [], true],
  ])('a frequent-flyer number of %s airline, %s', async (whose, number, sent, loyaltyRefused) => {
    const { quote } = await offer();
    const airline = whose === 'own' ? quote.loyaltyAirlines[0].toLowerCase() : 'Z9';
    const passengers = [{ ...ADULT, loyaltyAccounts: [{ airline, number }] }];
    const { body } = await sendBooking(shop.customer, quote, { passengers }, `key-${number}`);
    const again = await sendBooking(shop.customer, quote, { passengers }, `key-${number}`);
    expect(again.body.id).toBe(body.id);
    const { booking, order } = await finish(body.id, quote);
    expect(order.loyaltyAccounts).toMatchObject(whose === 'own' ? sent : []);
    expect(booking.loyaltyRefused).toBe(loyaltyRefused);
  });

  // These come last, because they leave the breakers of those calls open.
  it('that is taken just before the order costs only itself', async () => {
    const { booking, states } = await bookBoth(async ({ quote, seat }) => {
      await takeSeat(quote, seat);
      // The seat map is down, so only the order itself can find out.
      await shop.sandbox.setFaults({ seatMaps: { error: 500 } });
    });
    expect(states).toEqual(['UNAVAILABLE', 'BOOKED']);
    expect(await shop.actions(booking.id)).toContain('order_not_made');
  });

  it('that can never be read in a renewed offer is given up', async () => {
    await shop.sandbox.setFaults({ offerLifetimeMs: 2 * MINUTE_MS });
    const { states } = await bookBoth(async () => {
      await shop.sandbox.setFaults({ seatMaps: { error: 500 } });
      await shop.advance(3 * MINUTE_MS);
    });
    expect(states).toEqual(['UNAVAILABLE', 'BOOKED']);
  });

  it('that cannot be listed leaves the flight on sale', async () => {
    await shop.sandbox.setFaults({ seatMaps: { error: 500 }, bags: { error: 500 } });
    const { quote, extras } = await offer();
    expect(extras).toMatchObject({
      bags: [],
      seatMaps: [],
      warnings: [{ section: 'bags' }, { section: 'seats' }],
    });
    await finish((await send(quote, [[]])).body.id, quote);
  });
});
