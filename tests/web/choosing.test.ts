import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeNeeding } from '../support/describe-needing.js';
import { book, payFor, untilStatus } from '../support/purchase.js';
import { inspect } from './inspect.js';
import { useSite } from './site.js';
import {
  chooseLeg,
  field,
  openFares,
  see,
  seeHeading,
  selectFare,
  selectReturnFare,
} from './steps.js';

const flights = (page: Page) => page.getByRole('article');
const link = (page: Page, name: string | RegExp) => page.getByRole('link', { name });
const dollars = (text: string) => Number(text.replace(/[^\d.]/g, ''));
const firstPrice = async (page: Page) =>
  dollars(await flights(page).locator('.price').first().innerText());

describeNeeding(['chromium'], 'choosing flights in a browser', () => {
  const site = useSite();
  const returnUrl = (days: number, route = 'origin=LON&destination=NYC') =>
    site.searchUrl(days, `${route}&returnDate=${site.stack.dateIn(days + 7)}`);
  const searches = async () => (await site.sandbox.ledger()).searches;

  test('a return is picked leg by leg from one search, and every way back keeps the choices', async () => {
    const page = await site.visit();
    const before = await searches();
    await page.goto(`${returnUrl(30)}&sort=price`);
    await see(page, /^\d+ flights$/);
    await see(flights(page).first(), 'No checked bag');
    const airlinePrice = async () =>
      dollars(
        await page.getByRole('group', { name: 'Airlines' }).locator('.fine').first().innerText(),
      );
    const [bare, airlineBare] = [await firstPrice(page), await airlinePrice()];
    await page.getByRole('checkbox', { name: 'With a checked bag' }).check();
    await see(flights(page).first(), '1 checked bag');
    const shown = await firstPrice(page);
    expect(shown).toBeGreaterThan(bare);
    expect(await airlinePrice()).toBeGreaterThan(airlineBare);
    await inspect(page, 'choose-outbound');

    await chooseLeg(page);
    expect(await page.locator(':focus').innerText()).toBe('Choose your return flight');
    await openFares(page);
    expect(await firstPrice(page)).toBe(shown);
    expect(await searches()).toBe(before + 1);
    await inspect(page, 'choose-return');

    const state = () => page.getByRole('main').innerText();
    const kept = await state();
    for (const goBack of [() => page.goBack(), () => link(page, 'Back to flights').click()]) {
      await link(page, /^Select/)
        .first()
        .click();
      await seeHeading(page, 'Sign in to continue');
      await goBack();
      await expect.poll(state).toBe(kept);
    }
    await page.reload();
    await expect.poll(state).toBe(kept);
    await link(page, 'Change Outbound flight').click();
    await seeHeading(page, 'Choose your outbound flight');
  });

  test('a leg’s filter narrows that leg, and the next day is one click and one search away', async () => {
    const page = await site.visit();
    await page.goto(returnUrl(32, 'origin=BOM&destination=DXB'));
    await chooseLeg(page);
    const hours = () =>
      flights(page).evaluateAll((cards) =>
        cards.map((card) => Number(card.querySelector('time')!.dateTime.slice(11, 13))),
      );
    expect((await hours()).some((hour) => hour >= 12)).toBe(true);
    await field(page, 'Departure time').selectOption('morning');
    await expect.poll(async () => Math.max(...(await hours()))).toBeLessThan(12);
    const outbound = await page.getByRole('region', { name: /chosen/ }).innerText();
    const before = await searches();
    await link(page, /^The day after/).click();
    await page
      .locator(`article time[datetime^="${site.stack.dateIn(40)}"]`)
      .first()
      .waitFor();
    expect(await searches()).toBe(before + 1);
    expect(await page.getByRole('region', { name: /chosen/ }).innerText()).toBe(outbound);
    expect(page.url()).toContain('time2=morning');

    await page.goto(page.url().replace(/chosen=\w+/, 'chosen=gone'));
    await link(page, 'Choose another').click();
    await selectReturnFare(page);
    await seeHeading(page, 'Checkout');
  });

  test('a fare that sells out at checkout is gone from the results', async () => {
    const { page } = await site.customer();
    await page.goto(`${site.searchUrl(34)}&sort=price`);
    await see(page, /^\d+ flights$/);
    const cheapest = await firstPrice(page);
    await site.sandbox.setFaults({ fareGone: true });
    await selectFare(page);
    await see(page, 'This fare is no longer on sale');
    await site.sandbox.clearFaults();
    await link(page, 'Back to flights').first().click();
    await see(page, /^\d+ flights$/);
    expect(await firstPrice(page)).toBeGreaterThan(cheapest);
  });

  test('a trip that the airline refuses leads to its search, without that fare', async () => {
    const { api, page } = await site.customer();
    const booking = await book(api, { date: site.stack.dateIn(35) });
    await site.sandbox.setFaults({ orderOutcome: { kind: 'sold_out' } });
    await payFor(api, booking.id);
    await untilStatus(api, booking.id, 'FAILED');
    await page.goto(`/trips/${booking.id}`);
    await link(page, 'Find another flight').click();
    await seeHeading(page, 'Mumbai to Dubai');
    await page.goto(`${page.url()}&sort=price`);
    await see(page, /^\d+ flights$/);
    expect(page.url()).toContain(site.stack.dateIn(35));
    expect(await firstPrice(page)).toBeGreaterThan(Number(booking.total.amount));
  });
});
