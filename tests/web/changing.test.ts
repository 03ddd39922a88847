import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { DEMO_PASSWORD } from '../../services/auth/model/demo-users.js';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import type { Api } from '../support/api.js';
import { COSTS, startChange } from '../support/changes.js';
import { describeNeeding } from '../support/describe-needing.js';
import {
  ADULT,
  bodyOf,
  chooseFare,
  payFor,
  sendBooking,
  untilStatus,
} from '../support/purchase.js';
import { DECLINED_CARD, GOOD_CARD, pay } from '../support/sandbox-controls.js';
import { inspect as inspectAt } from './inspect.js';
import { useSite } from './site.js';
import {
  addBag,
  button,
  chooseSeat,
  continueToPayment,
  field,
  fill,
  payByCard,
  see,
  seeHeading,
  seeInSection,
  selectReturnFare,
} from './steps.js';

const config = { fees: [{ percent: 5 }] };
const CODES = /Usr-|Chg-|agent:|\b[A-Z]+_[A-Z]+|\b(?!ord_|off_|oce_|aic_)[a-z]+_[a-z]+/;

const inspect = (page: Page, name: string) => inspectAt(page, name, { width: 390, height: 844 });
const link = (page: Page, name: string) => page.getByRole('link', { name, exact: true });
const region = (page: Page, name: string) => page.getByRole('region', { name, exact: true });
const dollars = (cents: number) =>
  (cents / 100).toLocaleString('en-US', { style: 'currency', currency: 'USD' });

const selectOffer = (page: Page, words: string | RegExp) =>
  page.locator('.change-offer', { hasText: words }).first().getByRole('button').click();
const DEARER = /(?<!\$0\.00) to pay/;

describeNeeding(['chromium'], 'changing a trip in a browser', () => {
  const site = useSite(undefined, config);
  const dayInWords = (days: number) =>
    new Date(site.stack.dateIn(days)).toLocaleDateString('en-US', {
      dateStyle: 'medium',
      timeZone: 'UTC',
    });
  const visitAsAgent = () => site.visitAs('demo-agent@example.com', DEMO_PASSWORD);
  const orderOf = async (id: string) => (await site.sandbox.ledger(id)).orders[0]!;

  /** On Emirates: the cheapest airline changes with the day, and some have no seat maps or changes. */
  async function takeQuote(api: Api, days: number, trip = {}) {
    const { key } = await chooseFare(api, { date: site.stack.dateIn(days), ...trip });
    const query = new URLSearchParams({ key, airlines: 'EK' });
    const [{ fares }] = (await api.get(`/api/flights/details?${query}`)).body.flights;
    const fareId = fares.find(({ brand }) => brand === 'Plus').id;
    return bodyOf(await api.post('/api/quotes', { key, fareId }), 'quote');
  }

  async function buy(api: Api, days: number, trip = {}) {
    const { id } = bodyOf(await sendBooking(api, await takeQuote(api, days, trip)), 'book');
    await payFor(api, id);
    return { ...(await untilStatus(api, id, 'CONFIRMED')), orderId: (await orderOf(id)).id };
  }

  test('a family buys a return trip with seats and a bag, changes the way back, and cancels', async () => {
    const { api, page } = await site.customer();
    const trip = `origin=BOM&destination=DXB&childAges=7&returnDate=${site.stack.dateIn(37)}`;
    await page.goto(site.searchUrl(30, `${trip}&airlines=EK&refundable=1`));
    await selectReturnFare(page);
    const family = [
      ['Amelia', '1990-01-01'],
      ['Amy', site.stack.dateIn(-Math.round(7.5 * 365))],
    ] as const;
    for (const [index, [name, bornOn]] of family.entries()) {
      const traveller = page.locator('.passenger').nth(index);
      await field(traveller, 'Title').selectOption('Ms');
      await field(traveller, 'Gender').selectOption('Female');
      await fill(traveller, {
        'Given name': name,
        'Family name': 'Earhart',
        'Date of birth': bornOn,
      });
    }
    await fill(page, { Phone: '+44 20 7946 0958' });
    const kept = await chooseSeat(page, 'Amelia', /\$/, /^BOM/);
    const lost = await chooseSeat(page, 'Amy', /\$/, /^DXB/);
    await addBag(page, 'Amelia');
    await continueToPayment(page);
    await payByCard(page, GOOD_CARD);
    await seeHeading(page, 'Confirmed');
    const [{ id, passengers }] = (await api.get('/api/bookings')).body.bookings;
    const traveller = (name: string) => page.locator('.rows > li', { hasText: `${name} Earhart` });
    await see(traveller('Amelia'), `Seat ${kept}`);
    await see(traveller('Amelia'), '1 checked bag, up to 23 kg');
    await see(traveller('Amy'), `Ticket ${passengers[1].ticketNumbers[0]}`);

    await link(page, 'Change a flight').click();
    await page.getByRole('radio', { name: /^Dubai to Mumbai/ }).check();
    await button(page, 'Show flights').click();
    await page.getByRole('button', { name: /^Day after/ }).click();
    await see(page, DEARER);
    await inspect(page, 'change-offers');
    await selectOffer(page, DEARER);
    const loss = page.getByRole('alert').filter({ hasText: 'will be lost' });
    await loss.waitFor();
    expect(await loss.getByRole('listitem').allInnerTexts()).toEqual([
      `Amy Earhart: Seat ${lost} (DXB–BOM)`,
    ]);
    await see(page.locator('mark'), dayInWords(38));
    const due = await page.locator('.price').innerText();
    await inspect(page, 'change-review');
    await site.sandbox.setFaults({ webhooks: { drop: true } });
    await button(page, 'Continue to payment').click();
    await payByCard(page, GOOD_CARD);
    await see(page, `We charged ${due} for the change`);
    await see(page.locator('.page-heading'), dayInWords(38));
    await see(traveller('Amy'), 'Lost with the old flight');
    await inspect(page, 'trip-changed');
    const { payments } = await site.sandbox.ledger(id);
    expect(dollars(payments[1]!.captured)).toBe(due);

    await site.sandbox.clearFaults();
    await button(page, 'Cancel trip').click();
    const refund = await page.getByRole('dialog').locator('.price').innerText();
    await button(page, 'Confirm cancellation').click();
    await see(page, `${refund} was refunded to your card`);
    await seeInSection(page, 'Partly refunded');
    const [first, second] = (await site.sandbox.ledger(id)).payments;
    expect(dollars(first!.refunded + second!.refunded)).toBe(refund);
    await link(page, 'Receipt').click();
    await see(page.locator('.receipt-lines'), due);
    await see(traveller('Amelia'), `Seat ${kept}`);
    await inspect(page, 'receipt-changed');
  }, 120_000);

  test('a seat that was taken and a refused frequent-flyer number are told at the top', async () => {
    const { api, page } = await site.customer();
    const quote = await takeQuote(api, 35);
    const { seatMaps } = (await api.get(`/api/quotes/${quote.id}/extras`)).body;
    const { designator, offers } = seatMaps[0].cabins[0].rows
      .flatMap(({ sections }) => sections.flatMap(({ elements }) => elements))
      .find((element) => element.offers.length > 0);
    const loyaltyAccounts = [{ airline: quote.loyaltyAirlines[0], number: '0000000000' }];
    const amount = (Number(quote.total.amount) + Number(offers[0].price.amount)).toFixed(2);
    const { body } = await sendBooking(api, quote, {
      total: { ...quote.total, amount },
      passengers: [{ ...ADULT, loyaltyAccounts, extras: [{ id: offers[0].id }] }],
    });
    const [{ flightNo }] = quote.flight.slices[0].segments;
    await site.sandbox.takeSeat(flightNo, site.stack.dateIn(35), designator);
    await payFor(api, body.id);

    await page.goto(`/trips/${body.id}`);
    const notice = page.getByRole('alert').filter({ hasText: 'A seat or a bag was not available' });
    await see(notice, `Amelia Earhart: Seat ${designator}`);
    await see(page, `We charged $${quote.total.amount}`);
    await see(page, 'The airline refused a frequent-flyer number');
    await inspect(page, 'trip-not-booked');
    await link(page, 'Receipt').click();
    await seeHeading(page, 'Payments and refunds');
    await see(page, 'Unavailable, not charged');
    await see(page, '0000000000 (not on the ticket)');
  });

  test('a change is dropped, declined, refused or out of date, and the old flight stands', async () => {
    const { api, page } = await site.customer();
    const { id, orderId, reference, flight } = await buy(api, 40);
    const start = () => startChange(api, id, site.stack.dateIn(41));
    await page.goto(`/trips/${id}`);
    await start();
    await button(page, 'Drop the change').click();
    await seeHeading(page, 'The change was dropped');

    await start();
    await button(page, 'Pay now').click();
    await payByCard(page, DECLINED_CARD);
    await see(page, /declined/);
    const cardPage = page.url();
    await page.goto(`/trips/${id}?returned=1`);
    await see(page, 'Your card was declined');
    await inspect(page, 'change-unpaid');
    await site.sandbox.setFaults({ changeOutcome: { kind: 'refused' } });
    await pay(cardPage);
    await see(page, 'The airline did not accept the change. Your flights stay as they were');
    await see(page.locator('.page-heading'), dayInWords(40));

    await link(page, 'Change a flight').click();
    await field(page, 'New date').fill('2020-01-01');
    await button(page, 'Show flights').click();
    await see(page, 'A flight cannot leave in the past');
    await field(page, 'New date').fill(site.stack.dateIn(41));
    await site.sandbox.setFaults({ changeOffers: { error: 500 } });
    await button(page, 'Show flights').click();
    await see(page, 'The flights could not be loaded');
    await site.sandbox.clearFaults();
    await site.sandbox.setFaults({ offerLifetimeMs: MINUTE_MS });
    await button(page, 'Try again').click();
    await selectOffer(page, DEARER);
    site.stack.clock.advance(2 * MINUTE_MS);
    await button(page, 'Continue to payment').click();
    await see(page, 'That flight is no longer on offer');

    await site.sandbox.setFaults({ changeTerms: 'not_changeable' });
    await page.getByRole('button', { name: /^Day after/ }).click();
    await see(page, `contact ${flight.airline} with the reference ${reference}`);
    const { orders, payments } = await site.sandbox.ledger(id);
    expect(orders).toMatchObject([{ id: orderId, changes: [] }]);
    expect(payments.filter(({ captured }) => captured > 0)).toHaveLength(1);
  });

  test('a lost reply makes one change, and what comes back is shown as it is', async () => {
    const { api, page } = await site.customer();
    const { id } = await buy(api, 42);
    const keys: string[] = [];
    let isSent = false;
    await page.route('**/changes', async (route) => {
      keys.push(route.request().headers()['idempotency-key']!);
      // The first click's tries never arrive. The second click's do, and their replies are lost.
      if (isSent) await route.fetch();
      await route.abort();
    });
    await page.goto(`/trips/${id}/change?date=${site.stack.dateIn(43)}`);
    await selectOffer(page, 'back to the card');
    await button(page, 'Confirm the change').click();
    await see(page, 'could not be reached');
    isSent = true;
    await button(page, 'Confirm the change').click();
    await see(page, 'The flight is changed');
    expect(new Set(keys).size).toBe(1);

    const { changes } = await orderOf(id);
    expect(changes).toHaveLength(1);
    const back = dollars(-changes[0]!.amount);
    await link(page, 'Back to the trip').click();
    await see(page, `You get ${back} back to the card`);
    await link(page, 'Trips').click();
    await see(page, `${back} refunded`);
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });

  test('the airline’s change is accepted as it was seen, and a newer one is shown first', async () => {
    const { api, page } = await site.customer();
    const { id, orderId } = await buy(api, 44);
    const later = await buy(api, 50);
    await site.sandbox.changeSchedule(orderId, 30);
    await expect
      .poll(async () => (await api.get(`/api/bookings/${id}`)).body.airlineChange)
      .toBeTruthy();
    await page.goto('/');
    await see(region(page, 'Your trips').getByRole('link').first(), 'The airline has changed');
    await page.goto('/trips');
    await see(page, later.reference);
    const next = region(page, 'Upcoming').getByRole('link').first();
    await see(next, 'The airline has changed this trip');
    await inspect(page, 'trips-changed');
    await next.click();
    await see(page, '30m later');
    expect(await page.locator('.comparison mark').first().innerText()).toMatch(/^\d+:\d\d/);
    await button(page, 'Ask for a refund').click();
    await see(page.getByRole('dialog'), 'The airline’s penalty');
    await button(page, 'Keep my trip').click();

    await site.sandbox.setFaults({ webhooks: { drop: true } });
    await site.sandbox.changeSchedule(orderId, 45);
    await button(page, 'Accept the new flights').click();
    await see(page, 'The airline has just changed it again');
    await see(page, '1h 15m later');
    await inspect(page, 'airline-change');
    await button(page, 'Accept the new flights').click();
    await see(page, 'You accepted the new flights');
    expect((await api.get(`/api/bookings/${id}`)).body.airlineChange).toBeNull();

    await site.sandbox.setFaults({ webhooks: null });
    await site.sandbox.changeSchedule(orderId, 20);
    await see(page, '20m later');
    const agent = await visitAsAgent();
    await agent.goto(`/review/bookings/${id}`);
    await button(agent, 'Accept the new flights').click();
    await agent.getByLabel('The traveller has agreed').check();
    await agent.getByRole('dialog').getByRole('button', { name: 'Accept', exact: true }).click();
    await see(region(agent, 'History'), /was accepted[^]*Demo Agent/);
    expect((await api.get(`/api/bookings/${id}`)).body.airlineChange).toBeNull();
  });

  test('a great change is declined, an agent sees the deadline, and all is refunded', async () => {
    const { api, page } = await site.customer();
    const { id, orderId, reference, charged } = await buy(api, 46);
    await page.goto(`/trips/${id}`);
    await site.sandbox.changeSchedule(orderId, -1440);
    await link(page, 'Pick another flight').click();
    await seeHeading(page, 'Change a flight');
    await see(page.locator('.change-days h2'), dayInWords(46));
    await page.goBack();
    await site.sandbox.setFaults({ cancellationOutcome: 'not_cancellable' });
    await button(page, 'Ask for a refund').click();
    await inspect(page, 'decline');
    await button(page, 'Cancel and refund').click();
    const due = await page.getByText(/^Your full refund is due by/).innerText();
    const deadline = /by (.+?)\./.exec(due)![1]!;

    const agent = await visitAsAgent();
    const causes = async () =>
      (await (await agent.request.get(`/api/admin/bookings/${id}`)).json()).cases.map(
        ({ cause }) => cause,
      );
    await expect.poll(causes).toContain('AIRLINE_CHANGE_DECLINED');
    await agent.goto('/review');
    const queued = agent.getByRole('link', { name: /Airline’s change declined/ });
    await see(queued, `Refund due by ${deadline}`);
    await queued.click();
    await see(region(agent, 'Airline’s change declined, refund due'), deadline);
    await see(agent.locator('.page-heading'), dayInWords(45));
    await inspect(agent, 'record-declined');
    expect(await region(agent, 'History').innerText()).not.toMatch(CODES);

    await site.sandbox.clearFaults();
    await site.sandbox.cancelOrder(orderId);
    await see(page, `$${charged.amount} was refunded to your card`);
    await see(page.locator('.reference'), reference);
    await link(page, 'Trips').click();
    await see(region(page, 'Past and cancelled'), reference);
  });

  test('a dropped flight is named, and cannot be accepted', async () => {
    const { api, page } = await site.customer();
    const { id, orderId, reference } = await buy(api, 52, { returnDate: site.stack.dateIn(55) });
    await page.goto(`/trips/${id}`);
    await site.sandbox.disrupt(orderId, 'last_slice_dropped');
    await see(page, 'The flight from Dubai to Mumbai is cancelled');
    expect(await page.getByText('You are booked').count()).toBe(0);
    await see(page, `For another flight, contact Emirates with the reference ${reference}`);
    expect(await page.locator('.answers').innerText()).toBe('Ask for a refund');
  });

  test('an agent changes a flight and passes the link on, and fails a change that stays unknown', async () => {
    const { api, page } = await site.customer();
    const { id } = await buy(api, 48);
    const agent = await visitAsAgent();
    await agent.goto(`/review/bookings/${id}`);
    await link(agent, 'Change a flight').click();
    await button(agent, 'Show flights').click();
    await agent.getByRole('button', { name: /^Day before/ }).click();
    await selectOffer(agent, 'Other cabin: Business');
    await see(agent, 'The new flight is in another cabin');
    await button(agent, 'Get the card link').click();
    const cardPage = await field(agent, 'Link to the card page').inputValue();
    await inspect(agent, 'record-card-link');
    await pay(cardPage);
    await link(agent, 'Back to the record').click();
    await see(region(agent, 'Changes'), /in Business · \$[\d.,]+ charged/);
    await see(agent.locator('.page-heading'), dayInWords(47));
    await see(region(agent, 'History').locator('li', { hasText: 'was asked for' }), 'Demo Agent');

    await site.sandbox.setFaults({ changeOutcome: { kind: 'accepted_then_failed' } });
    await pay((await startChange(api, id, site.stack.dateIn(49), COSTS.more)).checkoutUrl);
    await page.goto(`/trips/${id}`);
    await seeHeading(page, 'Changing your flight');
    expect(await button(page, 'Cancel trip').count()).toBe(0);
    const isInReview = async () => {
      site.stack.clock.advance(2 * MINUTE_MS);
      return page.getByText('An agent is checking your change').isVisible();
    };
    await expect.poll(isInReview, { interval: 300 }).toBe(true);
    await agent.reload();
    await button(agent, 'Fail the change').click();
    await see(agent.getByRole('dialog'), 'the old flights stand');
    await button(agent, 'Confirm').click();
    await seeHeading(page, 'Your flight was not changed');
    await see(region(agent, 'Changes'), 'Not changed');
    await inspect(agent, 'record-changes');
    expect(await agent.locator('main').innerText()).not.toMatch(CODES);
  });
});
