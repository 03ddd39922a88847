import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { peopleOf } from '../booking/people.js';
import { PASSWORD } from '../support/api.js';
import { describeNeeding } from '../support/describe-needing.js';
import { book, purchase } from '../support/purchase.js';
import { GOOD_CARD } from '../support/sandbox-controls.js';
import { inspect } from './inspect.js';
import { useSite } from './site.js';
import {
  button,
  continueToPayment,
  field,
  fill,
  fillTraveller,
  focusedName,
  payByCard,
  review,
  see,
  seeHeading,
  seeInSection,
  selectFare,
} from './steps.js';

const brand = {
  name: 'Aurora <Travel>',
  legalName: 'Aurora Travel Ltd',
  address: '1 Quay Street\nLondon EC1A 1AA',
  supportEmail: 'help@aurora.example',
  supportPhone: '+44 (0)20 7946 0000',
  colour: '#fc0',
  termsUrl: '/terms',
  privacyUrl: 'https://aurora.example/privacy',
};
const config = { brand, fees: [{ percent: 5 }], guestCheckout: true, requireTerms: true };

const fact = (page: Page, name: string) =>
  page.locator('.facts > div', { hasText: name }).last().locator('dd').innerText();

describeNeeding(['chromium'], 'a shop with a brand, a fee and guest checkout', () => {
  const site = useSite(undefined, config);
  const TICKED = { acceptTerms: true };

  test('a guest buys a US flight at the first price seen, and prints the receipt', async () => {
    const page = await site.visit();
    await page.goto(site.searchUrl(30, 'origin=ORD&destination=SFO'));
    await see(page, 'Bag fees may apply');
    // The cheapest airline changes with the day, and low-cost ones take no US numbers.
    await see(page, /^\d+ flights?$/);
    await page.getByRole('checkbox', { name: /United Airlines/ }).check();
    await expect
      .poll(() => page.locator('article.flight:not(:has-text("United"))').count())
      .toBe(0);
    await selectFare(page);
    const price = await page.locator('.checkout-summary .price').innerText();
    await fillTraveller(page, { Email: 'amelia@example.com' });
    await field(page, 'Known traveller number (optional)').fill('TT9081726');
    expect(await page.evaluate(() => JSON.stringify(sessionStorage))).not.toContain('9081726');
    const fee = await fact(page, 'Service fee');
    await button(page, 'Review your booking').click();
    await expect.poll(() => focusedName(page)).toBe('acknowledgeDangerousGoods');
    await inspect(page, 'brand-checkout');
    await field(page, 'I have read the notice on dangerous goods').check();
    await review(page);
    await see(page, `we keep our service fee of ${fee}`);
    await button(page, 'Continue to payment').click();
    await see(page, 'Aurora <Travel>: flight ORD to SFO');
    await payByCard(page, GOOD_CARD);

    await see(page, `We charged ${price}`);
    await see(page, 'Known traveller ******726');
    await see(page, 'Terms accepted');
    await page.getByRole('link', { name: 'Receipt' }).click();
    await see(page.locator('.receipt-lines'), price);
    expect(await fact(page, 'Service fee')).toBe(fee);
    expect(await page.title()).toBe('Receipt · Aurora <Travel>');
    expect(await page.content()).not.toMatch(/jetway|API doc/i);
    await page.locator('footer a[href="tel:+442079460000"]').waitFor();
    await inspect(page, 'brand-receipt');
    await page.emulateMedia({ media: 'print' });
    const printed = await page.locator('body').innerText();
    expect(printed).toContain('Aurora Travel Ltd');
    expect(printed).not.toMatch(/Print|Sign in|Privacy policy/);

    await page.emulateMedia({ media: 'screen' });
    await page.getByRole('link', { name: 'Trips' }).click();
    await see(page, 'Chicago to San Francisco');
  });

  test('a guest who signs in at checkout keeps what was typed', async () => {
    const { email } = await site.stack.newCustomer();
    const page = await site.visit();
    await page.goto(site.searchUrl(31));
    await selectFare(page);
    // With no sign-in at all, as from a shared link.
    await field(page, 'Phone').waitFor();
    await page.context().clearCookies();
    await page.reload();
    await fillTraveller(page);
    await button(page, 'Sign in instead').click();
    await fill(page, { Email: email, Password: PASSWORD });
    await button(page, 'Sign in').click();
    expect(await field(page, 'Family name').inputValue()).toBe('Earhart');
    expect(await field(page, 'Email').inputValue()).toBe(email);
    await continueToPayment(page);
    await field(page, 'Card number').waitFor();
  });

  test('a guest’s trip joins an account that is verified in another browser', async () => {
    const people = peopleOf({
      stack: site.stack,
      sandbox: site.sandbox,
      trip: () => ({ date: site.stack.dateIn(34) }),
    });
    const { email, booking } = await people.buyAsGuest(undefined, {}, TICKED);
    await people.register(email);
    const page = await site.visit();
    await page.goto(`/verify-email#token=${await people.tokenIn(email, 'Verify')}`);
    await fill(page, { Email: email, Password: PASSWORD });
    await inspect(page, 'brand-verify');
    await button(page, 'Sign in').click();
    await button(page, 'Verify my address').click();
    // As the second half of a double click, on the link that took the button's place.
    const link = page.getByRole('link', { name: 'Search flights' });
    await link.dispatchEvent('click', { detail: 2 });
    expect(page.url()).toContain('/verify-email');
    await page.getByRole('link', { name: 'Trips' }).click();
    await see(page, booking.reference);
  });

  test('a second payment for the same traveller and flight comes after a warning', async () => {
    const { api, page } = await site.customer();
    const trip = { date: site.stack.dateIn(32) };
    const { reference } = await purchase(api, trip, TICKED);
    await page.goto(site.searchUrl(32));
    await selectFare(page);
    await fillTraveller(page, { 'Given name': ' AMÉLIA ' });
    await continueToPayment(page);
    await see(page.getByRole('dialog'), reference);
    await inspect(page, 'brand-twin');
    await button(page, 'Do not pay').click();
    expect((await api.get('/api/bookings')).body.bookings).toHaveLength(1);
    await page.goBack();
    await fill(page, { 'Given name': 'Muriel' });
    await continueToPayment(page);
    await field(page, 'Card number').waitFor();

    await page.goto(`/trips/${(await book(api, trip, TICKED)).id}`);
    await button(page, 'Pay now').click();
    await button(page, 'Pay anyway').click();
    await field(page, 'Card number').waitFor();
  });

  test('a trip shows its present day, what cancelling keeps, and what went back', async () => {
    const { api, page } = await site.customer();
    const trip = { date: site.stack.dateIn(33), brand: 'Plus' };
    const { id, charged, breakdown } = await purchase(api, trip, TICKED);
    const read = async () => (await api.get(`/api/bookings/${id}`)).body;
    const listed = async (text: string) => {
      await page.goto('/trips');
      await see(page, text);
    };
    await page.goto(`/trips/${id}`);
    await button(page, 'Cancel trip').click();
    expect(await fact(page, 'Service fee that we keep')).toBe(`$${breakdown.serviceFee.amount}`);
    const penalty = await fact(page, 'The airline’s penalty');
    await button(page, 'Confirm cancellation').click();
    await seeInSection(page, 'Partly refunded');
    const { refunded, cancellation } = await read();
    expect(penalty).toBe(`$${cancellation.penalty.amount}`);
    await listed(`$${charged.amount} · $${refunded.amount} refunded`);

    const moved = await purchase(api, trip, TICKED);
    await site.sandbox.changeSchedule((await site.sandbox.ledger(moved.id)).orders[0]!.id, -1440);
    const day = site.stack.dateIn(32);
    await expect
      .poll(
        async () =>
          (await api.get(`/api/bookings/${moved.id}`)).body.itinerary[0].segments[0].departsAt,
      )
      .toContain(day);
    const words = new Date(day).toLocaleDateString('en-US', {
      dateStyle: 'medium',
      timeZone: 'UTC',
    });
    await listed(words);
    await page.goto(`/trips/${moved.id}`);
    await see(page.locator('.page-heading'), words);
  });

  test('the airline that operates a flight shows with it, as large as its times', async () => {
    const page = await site.visit();
    await page.route(/\/api\/flights\/(?!.*events)/, async (route) => {
      const response = await route.fetch();
      const json = await response.json();
      for (const flight of json.flights ?? []) {
        flight.slices[0].segments.at(-1).operatingAirline = { code: 'OO', name: 'SkyWest' };
      }
      await route.fulfill({ response, json });
    });
    await page.goto(site.searchUrl(34, 'origin=LIS&destination=SIN'));
    await seeHeading(page, 'Lisbon to Singapore');
    await see(page, /^\d+ flights$/);
    const size = (selector: string) =>
      page
        .locator(selector)
        .first()
        .evaluate((element) => parseFloat(getComputedStyle(element).fontSize));
    await see(page, /^\w+ \w{3}–SIN operated by SkyWest$/);
    expect(await size('.operators li')).toBeGreaterThanOrEqual(await size('.timeline time'));
    await inspect(page, 'brand-results');
    await page.unrouteAll({ behavior: 'ignoreErrors' });
  });
});
