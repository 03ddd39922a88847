import { afterAll, expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { PASSWORD } from '../support/api.js';
import { describeNeeding } from '../support/describe-needing.js';
import { reservePorts } from '../support/ports.js';
import { book, openCheckout, payFor, purchase } from '../support/purchase.js';
import { DECLINED_CARD, GOOD_CARD, pay } from '../support/sandbox-controls.js';
import { startRelay } from '../support/tcp-relay.js';
import { useSite } from './site.js';
import {
  button,
  continueToPayment,
  field,
  fill,
  fillTraveller,
  focusedName,
  payByCard,
  see,
  seeHeading,
  seeInSection,
  selectFare,
  termsBox,
} from './steps.js';

describeNeeding(['chromium'], 'buying a flight in a browser', () => {
  let ports: Awaited<ReturnType<typeof reservePorts>>;
  let toPayment: Awaited<ReturnType<typeof startRelay>>;
  afterAll(() => Promise.all([toPayment.close(), ports.release()]));
  const site = useSite(async () => {
    ports = await reservePorts();
    toPayment = await startRelay(ports.base);
    return { PAYMENT_PORT: `${ports.base}`, PAYMENT_ADDR: `127.0.0.1:${toPayment.port}` };
  });
  const trip = (brand?: string) => ({ date: site.stack.dateIn(30), brand });

  test('a guest searches, registers, books once with a double click, and pays', async () => {
    const page = await site.visit();
    await page.goto('/');
    await field(page, 'From').fill('mumb');
    await page.getByRole('option', { name: /BOM/ }).click();
    await fill(page, { To: 'dxb', 'Departure date': site.stack.dateIn(30) });
    await button(page, 'Search flights').click();
    await see(page, 'These fares are simulated');
    await selectFare(page);
    const price = await page.locator('.checkout-summary .price').innerText();

    await button(page, 'Create an account').click();
    await fill(page, { Name: 'Amelia', Email: 'amelia@example.com', Password: PASSWORD });
    await button(page, 'Create account').click();
    await fillTraveller(page, { 'Family name': '李', Phone: '020 7946 0958' });
    await continueToPayment(page);
    await see(page.locator('.field', { hasText: 'Family name' }), 'Latin spelling');
    await see(page.locator('.field', { hasText: 'Phone' }).locator('.field-error'), 'country code');
    expect(await focusedName(page)).toBe('passengers[0].familyName');

    await page.reload();
    expect(await field(page, 'Given name').inputValue()).toBe('Amelia');
    await fill(page, { 'Family name': 'Li', Phone: '+44 20 7946 0958' });
    await button(page, 'Review your booking').click();
    await button(page, 'Continue to payment').click();
    await see(page, 'Tick this box to continue');
    await termsBox(page).check();
    await button(page, 'Continue to payment').dblclick();
    await payByCard(page, GOOD_CARD);
    await seeHeading(page, 'Confirmed');
    await see(page, `We charged ${price}`);

    const { bookings } = await (await page.request.get('/api/bookings')).json();
    expect(bookings).toHaveLength(1);
    const { orders, payments } = await site.sandbox.ledger(bookings[0].id);
    expect([orders.length, payments[0]!.captures]).toEqual([1, 1]);
    await see(page, orders[0]!.reference);
    const calendar = await page.getByRole('link', { name: 'Add to calendar' }).getAttribute('href');
    expect(await (await page.request.get(calendar!)).text()).toContain('BEGIN:VEVENT');
  });

  async function bookAndLoseTheReply() {
    const { api, page } = await site.customer();
    await page.goto(site.searchUrl(30));
    await selectFare(page);
    await fillTraveller(page);
    await page.route('**/api/bookings', (route) => route.fetch().then(() => route.abort()));
    await continueToPayment(page);
    return { api, page };
  }

  test('a lost reply and a reload make one booking', async () => {
    const { api, page } = await bookAndLoseTheReply();
    await see(page, 'could not be reached');
    await page.unroute('**/api/bookings');

    await page.reload();
    await continueToPayment(page);
    await page.waitForURL(/\/trips\/Bkg-/);
    expect((await api.get('/api/bookings')).body.bookings).toHaveLength(1);
  });

  test('signing out in another tab forgets what was typed at checkout', async () => {
    const { page } = await site.customer();
    await page.goto(site.searchUrl(30));
    await selectFare(page);
    await fillTraveller(page);
    const stored = () => page.evaluate(() => JSON.stringify(sessionStorage));
    expect(await stored()).toContain('Earhart');
    const other = page.context().waitForEvent('page');
    await page.evaluate(() => void window.open('/account', '_blank', 'noopener'));
    await button(await other, 'Sign out').click();
    await expect.poll(stored).toBe('{}');
  });

  test('a declined card, then an accepted one, with no webhook at all', async () => {
    await site.sandbox.setFaults({ webhooks: { drop: true } });
    const { api, page } = await site.customer();
    const { id } = await book(api, trip());
    await page.goto(`/trips/${id}`);
    await button(page, 'Pay now').click();
    await payByCard(page, DECLINED_CARD);
    await see(page, /declined/);
    await page.goto(`/trips/${id}?returned=1`);
    await see(page, 'Your card was declined');
    await button(page, 'Pay now').click();
    await payByCard(page, GOOD_CARD);
    await seeHeading(page, 'Confirmed');
  });

  test('each rise in price must be accepted before anything is booked', async () => {
    const { api, page } = await site.customer();
    await page.goto(site.searchUrl(31));
    await see(page, /^\d+ flights$/);
    await site.sandbox.setFaults({ priceChangePercent: 10 });
    await selectFare(page);
    const accept = page.getByRole('checkbox', { name: /I accept the new price/ });
    await fillTraveller(page);
    await continueToPayment(page);
    await expect.poll(() => focusedName(page)).toBe('acceptPrice');

    await site.sandbox.setFaults({ priceChangePercent: 20 });
    await accept.check();
    await button(page, 'Continue to payment').click();
    await see(page, 'Accept the new price to continue');
    expect(await accept.isChecked()).toBe(false);
    expect((await api.get('/api/bookings')).body.bookings).toEqual([]);

    const price = await page.locator('.checkout-summary .price').innerText();
    await accept.check();
    await button(page, 'Continue to payment').click();
    await field(page, 'Card number').waitFor();
    expect(`$${(await api.get('/api/bookings')).body.bookings[0].total.amount}`).toBe(price);
  });

  test('a lost reply, an edit and another try still make one booking', async () => {
    const { api, page } = await bookAndLoseTheReply();
    await see(page, 'Jetway could not be reached');
    await page.unrouteAll();
    await button(page, 'Change details, seats or bags').click();
    await fill(page, { 'Given name': 'Amy' });
    await continueToPayment(page);
    await see(page, 'Your first try went through');
    expect((await api.get('/api/bookings')).body.bookings).toHaveLength(1);
  });

  test('a refusal by the airline says what happened to the money', async () => {
    await site.sandbox.setFaults({ orderOutcome: { kind: 'insufficient_balance' } });
    const { api, page } = await site.customer();
    const { id } = await book(api, trip());
    await page.goto(`/trips/${id}`);
    await seeHeading(page, 'Awaiting payment');
    await payFor(api, id);
    await see(page, 'You have not been charged');
    await seeInSection(page, 'The hold is released');
  });

  test('a schedule change shows, and cancelling shows the refund first', async () => {
    const { api, page } = await site.customer();
    const { id, total } = await purchase(api, trip('Flex'));
    await site.sandbox.changeSchedule((await site.sandbox.ledger(id)).orders[0]!.id);
    const flightStatus = async () => (await api.get(`/api/pages/trips/${id}`)).body.flightStatus;
    await expect.poll(flightStatus).toMatchObject({ data: { state: 'CHANGED' } });
    await page.goto(`/trips/${id}`);
    await seeInSection(page, 'The airline has changed your schedule');

    await button(page, 'Cancel trip').click();
    await see(page.getByRole('dialog').locator('.price'), total.amount);
    expect((await site.sandbox.ledger(id)).orders[0]!.status).toBe('confirmed');
    await button(page, 'Confirm cancellation').click();
    await see(page, `$${total.amount} was refunded to your card`);
    const [payment] = (await site.sandbox.ledger(id)).payments;
    expect(payment!.refunded).toBe(payment!.captured);
  });

  test('the access token lapses while a page listens, and no state is missed', async () => {
    const api = await site.stack.newCustomer();
    const page = await site.visitAs(api.email);
    const token = async () =>
      (await page.context().cookies()).find(({ name }) => /access/.test(name));
    const before = await token();
    site.stack.clock.advance(10 * MINUTE_MS);
    const { id } = await book(api, trip());
    const checkoutUrl = await openCheckout(api, id);
    await Promise.all([page.waitForResponse(/\/events$/), page.goto(`/trips/${id}`)]);

    site.stack.clock.advance(6 * MINUTE_MS);
    const reopened = page.waitForResponse(/\/events$/);
    await pay(checkoutUrl);
    expect((await reopened).status()).toBe(200);
    await seeHeading(page, 'Confirmed');
    expect((await token())!.value).not.toBe(before!.value);
  });

  test('a frozen payment service costs one section, which a retry brings back', async () => {
    const { api, page } = await site.customer();
    const { id, reference } = await purchase(api, trip());
    await api.get(`/api/pages/trips/${id}`);
    toPayment.silence();
    await page.goto(`/trips/${id}`);
    await see(page.getByRole('region', { name: 'Payment' }), 'The payment could not be loaded');
    await see(page, reference);

    toPayment.cut();
    await seeInSection(page, 'Status');
    await see(page.getByRole('region', { name: 'Payment' }), /^Paid$/);
  });
});
