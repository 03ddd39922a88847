import { gzipSync } from 'node:zlib';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { MINUTE_MS } from '../../services/runtime/kernel/clock.js';
import { describeNeeding } from '../support/describe-needing.js';
import { inspect } from './inspect.js';
import { useSite } from './site.js';
import { button, field, fill, see, seeHeading } from './steps.js';

const flights = (page: Page) => page.getByRole('article');

describeNeeding(['chromium'], 'searching in a browser', () => {
  const site = useSite();

  test('the first page takes one request to the API and under 130 kB of gzipped script', async () => {
    const { page } = await site.customer();
    const calls: string[] = [];
    const scripts: Promise<Buffer>[] = [];
    page.on('response', (response) => {
      const type = response.request().resourceType();
      if (type === 'fetch') calls.push(new URL(response.url()).pathname);
      if (type === 'script') scripts.push(response.body());
    });
    await page.goto('/', { waitUntil: 'networkidle' });
    await see(page, 'Test Traveller');
    expect(calls).toEqual(['/api/pages/home']);
    const bytes = gzipSync(Buffer.concat(await Promise.all(scripts))).length;
    expect(bytes).toBeGreaterThan(10_000);
    expect(bytes).toBeLessThan(130_000);
  });

  test('the keyboard alone gets from the home page to checkout', async () => {
    const page = await site.visit();
    const { keyboard } = page;
    async function tabTo(target: ReturnType<Page['locator']>) {
      await target.waitFor();
      const isThere = () => target.evaluate((element) => element === document.activeElement);
      for (let presses = 0; !(await isThere()); presses++) {
        expect(presses).toBeLessThan(40);
        await keyboard.press('Tab');
      }
    }
    await page.goto('/');
    await tabTo(field(page, 'From'));
    await keyboard.type('zurich');
    await page.getByRole('option', { name: /ZRH/ }).waitFor();
    await keyboard.press('ArrowDown');
    await keyboard.press('Enter');
    await tabTo(field(page, 'To'));
    await keyboard.type('lisbon');
    await tabTo(field(page, 'Departure date'));
    const [year, month, day] = site.stack.dateIn(30).split('-');
    await keyboard.type(`${month}${day}${year}`);
    await tabTo(button(page, 'Search flights'));
    await keyboard.press('Enter');
    await see(page, /^\d+ flights$/);
    expect(page.url()).toContain('origin=ZRH&destination=LIS');
    await tabTo(button(page, 'View fares').first());
    await keyboard.press('Enter');
    await tabTo(page.getByRole('link', { name: /^Select/ }).first());
    await keyboard.press('Enter');
    await seeHeading(page, 'Sign in to continue');
  });

  test('a text that may mean several places is never searched: the choices are shown', async () => {
    const page = await site.visit();
    const option = (code: string) => page.getByRole('option', { name: new RegExp(code) });
    const question = page.getByText('Choose the place that you mean.');
    const searchesBefore = (await site.sandbox.ledger()).searches;
    await page.goto('/');
    await fill(page, { 'Departure date': site.stack.dateIn(33), To: 'Lodnon', From: 'Goa' });
    await option('GOI').waitFor();
    await page.keyboard.press('Enter');
    await question.nth(1).waitFor();
    await option('GOA').waitFor();
    await page.keyboard.press('Escape');
    await option('GOA').waitFor({ state: 'hidden' });
    await page.keyboard.press('Enter');
    await option('GOI').click();
    expect(await field(page, 'From').inputValue()).toBe('Goa (GOI)');
    expect(await question.count()).toBe(1);

    await button(page, 'Search flights').click();
    await option('LHR').waitFor();
    expect((await site.sandbox.ledger()).searches).toBe(searchesBefore);
    // Only the supplier knows this airport.
    await fill(page, { To: 'Western Sydney' });
    await expect
      .poll(
        async () => (await site.stack.api.get('/api/places?q=Western+Sydney')).body.places[0].code,
      )
      .toBe('WSI');
    await page.keyboard.press('Enter');
    await option('WSI').click();
    await fill(page, { From: 'Bombay' });
    await option('BOM').waitFor();
    await page.keyboard.press('Enter');
    await see(page, /^\d+ flights?$/);
    expect(page.url()).toContain('origin=BOM&destination=WSI');
  });

  test('a multi-city trip is searched from the form, which Back shows as it was typed', async () => {
    const page = await site.visit();
    const leg = (number: number) => page.getByRole('group', { name: `Flight ${number}` });
    const [first, second, third] = [50, 54, 58].map((days) => site.stack.dateIn(days));
    await page.goto('/');
    await page.getByRole('radio', { name: 'Multi-city' }).check();
    await fill(leg(1), { From: 'mumbai', To: 'DXB', 'Departure date': first });
    expect(await field(leg(2), 'From').inputValue()).toBe('DXB');
    await fill(leg(2), { To: 'LHR', 'Departure date': second });
    await button(page, 'Add a flight').click();
    expect(await field(leg(3), 'From').inputValue()).toBe('LHR');
    await fill(leg(3), { From: 'CDG', To: 'BOM', 'Departure date': first });
    await field(page, 'Adults').selectOption('2');
    await button(page, 'Search flights').click();
    await see(leg(3), /^The departure date must be .* or later\.$/);
    await inspect(page, 'multi-city');
    await fill(leg(3), { 'Departure date': third });
    await button(page, 'Search flights').click();
    await seeHeading(page, 'Mumbai to Dubai to London, Paris to Mumbai');

    await page.goBack();
    expect(await field(leg(1), 'From').inputValue()).toBe('mumbai');
    expect(await field(leg(3), 'Departure date').inputValue()).toBe(third);
    expect(await field(page, 'Adults').inputValue()).toBe('2');
  });

  test('flights show while a slow airline is still answering', async () => {
    await site.sandbox.setFaults({ batchDelaysMs: [0, 15_000] });
    const page = await site.visit();
    await page.goto(site.searchUrl(40));
    await flights(page).first().waitFor();
    expect(await page.getByRole('progressbar').isVisible()).toBe(true);
  });

  test('filters and sorting live in the address, through reload and back', async () => {
    const page = await site.visit();
    await page.goto(site.searchUrl(41, 'origin=LON&destination=NYC'));
    await see(page, /^\d+ flights$/);
    await button(page, 'Show more').click();
    await expect.poll(() => flights(page).count()).toBeGreaterThan(20);
    await page.getByRole('radio', { name: 'Earliest' }).check();
    await page.getByRole('radio', { name: 'Nonstop only' }).check();
    await expect.poll(() => flights(page).filter({ hasNotText: 'Nonstop' }).count()).toBe(0);
    expect(await page.locator('.filters-toggle').textContent()).toBe('Filters (1)');
    const shown = await flights(page).allInnerTexts();
    expect(shown.length).toBeGreaterThan(1);

    await page.reload();
    await expect.poll(() => flights(page).allInnerTexts()).toEqual(shown);
    await button(page, 'Change search').click();
    await fill(page, { To: 'PAR' });
    await button(page, 'Search flights').click();
    await page.waitForURL(/destination=PAR/);
    await page.goBack();
    await expect.poll(() => flights(page).allInnerTexts()).toEqual(shown);
  });

  test('an expired search runs again in one click', async () => {
    const page = await site.visit();
    await page.goto(site.searchUrl(42));
    await see(page, /^\d+ flights$/);
    site.stack.clock.advance(6 * MINUTE_MS);
    await page.getByRole('radio', { name: 'Fastest' }).check();
    await see(page, 'This search has expired');
    await button(page, 'Search again').click();
    await flights(page).first().waitFor();
    expect(await page.getByRole('alert').count()).toBe(0);
  });

  test('money follows the visitor’s locale, and times stay those of the airport', async () => {
    const page = await site.visit({ locale: 'de-DE', timezoneId: 'America/Los_Angeles' });
    await page.goto(site.searchUrl(30));
    await see(page, /^\d+ flights$/);
    const time = flights(page).locator('time').first();
    expect(await time.innerText()).toBe((await time.getAttribute('datetime'))!.slice(11, 16));
    expect(await flights(page).locator('.price').first().innerText()).toMatch(/^\d+,\d\d\s\$$/);
  });

  test.each([
    [
      'a date that does not exist',
      '/search?origin=BOM&destination=DXB&date=2027-02-30',
      'YYYY-MM-DD',
    ],
    [
      'a day that has passed',
      '/search?origin=BOM&destination=DXB&date=2020-01-01',
      'The departure date must be',
    ],
    ['a route with no flights', 'origin=PVD&destination=RAI', 'No flights on this day'],
    ['a supplier that fails', 'origin=STN&destination=LHR', 'We could not finish this search'],
  ])('%s is explained', async (_, address, words) => {
    const page = await site.visit();
    await page.goto(address.startsWith('/') ? address : site.searchUrl(30, address));
    await expect.poll(() => page.getByRole('main').innerText()).toContain(words);
  });
});
