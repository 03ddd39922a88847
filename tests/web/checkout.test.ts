import type { Page, Route } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeNeeding } from '../support/describe-needing.js';
import { ADULT } from '../support/purchase.js';
import { GOOD_CARD } from '../support/sandbox-controls.js';
import { inspect } from './inspect.js';
import { PHONE, useSite } from './site.js';
import {
  addBag,
  button,
  chooseSeat,
  continueToPayment,
  field,
  fill,
  fillTraveller,
  payByCard,
  review,
  see,
  seeHeading,
  selectFare,
} from './steps.js';

const EXTRAS = '**/api/quotes/*/extras';
const TRAVELLERS = '/api/account/travellers';

const usd = (amount: string) => ({ amount, currency: 'USD' });
const problem = (status: number, code: string) => ({
  status,
  contentType: 'application/problem+json',
  json: { status, code, title: code, detail: code },
});
const centsIn = (text: string) => Number(text.replaceAll(/\D/g, ''));
const totalOn = async (page: Page) =>
  centsIn(await page.locator('.checkout-summary .price').innerText());
const focusedLabel = (page: Page) => page.evaluate(() => document.activeElement?.ariaLabel);

/** Ten abreast, with all that a real map can hold. The last row has the designator of the one before. */
function wideBody({ quote = 'first', taken = ['30B'] } = {}) {
  const other = (type: string) => ({
    type,
    designator: null,
    name: null,
    disclosures: [],
    offers: [],
  });
  const rowOf = (...sections) => ({
    overWing: false,
    sections: sections.map((elements) => ({ elements })),
  });
  const rows = [30, 31, 32, 33, 34, 35, 36, 37, 37].map((number, index) => {
    const seat = (letter: string) => {
      const designator = `${number}${letter}`;
      const price = usd({ 32: '45.10', 36: '0.00' }[number] ?? '15.00');
      const isOpen =
        !taken.includes(designator) && !(index > 2 && (index + letter.charCodeAt(0)) % 4 === 0);
      return {
        ...other('seat'),
        designator,
        disclosures: number === 32 ? ['Passenger must be an adult'] : [],
        offers: (isOpen ? [0, 1, 2] : []).map((passenger) => ({
          id: `${quote}-${index}${letter}-${passenger}`,
          passenger,
          price,
        })),
      };
    };
    const seats = ['ABC', 'DEFG', 'HJK'].map((letters) => [...letters].map(seat));
    return { ...rowOf(...seats), overWing: number > 31 && number < 36 };
  });
  rows.splice(2, 0, rowOf([other('lavatory')], [other('galley')], [other('lavatory')]));
  rows.splice(3, 0, rowOf([other('exit_row')], [], [other('exit_row')]));
  const seatMaps = [{ slice: 0, segment: 0, cabins: [{ cabinClass: 'ECONOMY', deck: 0, rows }] }];
  return { seatMaps, bags: [], warnings: [] };
}

describeNeeding(['chromium'], 'checkout in a browser', () => {
  const site = useSite();

  async function openCheckout(page: Page, party = '') {
    await page.goto(site.searchUrl(30, `origin=BOM&destination=DXB${party}`));
    await selectFare(page);
    await field(page, 'Phone').waitFor();
  }

  test('a wide cabin works by keyboard on a phone, and a renewed quote keeps the seats', async () => {
    const { page } = await site.customer();
    let json = wideBody();
    await page.route(EXTRAS, (route) => route.fulfill({ json }));
    await openCheckout(page, '&pax=2&childAges=1');
    await page.setViewportSize(PHONE);
    const fare = await totalOn(page);
    await page.getByRole('button', { name: /^Choose seats/ }).press('Enter');
    const dialog = page.getByRole('dialog');
    const grid = dialog.getByRole('grid');
    expect(await dialog.getByRole('button', { name: /^Traveller \d/ }).allInnerTexts()).toEqual([
      'Traveller 1\nNo seat chosen',
      'Traveller 2\nNo seat chosen',
    ]);
    const boxes = await grid
      .getByRole('button')
      .evaluateAll((seats) => seats.map((seat) => seat.getBoundingClientRect().toJSON()));
    expect(
      boxes.filter(({ left, right, width }) => left < 0 || right > PHONE.width || width < 24),
    ).toEqual([]);

    async function press(...keys: string[]) {
      for (const key of keys) await page.keyboard.press(key);
      return focusedLabel(page);
    }
    expect(await press('Tab', 'Tab', 'Tab')).toBe('30A, window, $15.00');
    expect(await press('ArrowRight', 'Enter')).toBe('30B, middle, not available');
    expect(await press('ArrowRight', 'ArrowRight')).toBe('30D, aisle, $15.00');
    expect(await press('End', 'ArrowDown', 'ArrowDown', 'Space')).toBe(
      '32K, window, exit row, over the wing, $45.10, Passenger must be an adult',
    );
    await see(dialog.locator('.seat-facts'), 'Passenger must be an adult');
    await press('Tab', 'Enter');
    await expect.poll(() => focusedLabel(page)).toMatch(/^32K.*chosen for Traveller 1$/);
    await press('Enter');
    expect(await grid.getByRole('button', { pressed: true }).count()).toBe(0);
    expect(await press('Control+End', 'Enter')).toMatch(/^37K/);
    expect(await grid.getByRole('button', { pressed: true }).count()).toBe(1);
    await inspect(page, 'seat-map');
    await press('Escape');
    expect(await page.evaluate(() => document.activeElement?.textContent)).toMatch(/^Change seats/);
    expect(await totalOn(page)).toBe(fare + 4510 + 1500);

    json = wideBody({ quote: 'second', taken: ['32K'] });
    await page.reload();
    await see(page, 'Seat 32K (Traveller 1, BOM–DXB): no longer on sale');
    await see(page.locator('.seated'), '37K');
    expect(await totalOn(page)).toBe(fare + 1500);
  });

  test('extras that are slow, fail or are empty leave the flight on sale', async () => {
    const { page } = await site.customer();
    const asked = new Promise<Route>((hold) => void page.route(EXTRAS, hold, { times: 1 }));
    await openCheckout(page);
    await see(page, 'You need not wait');
    await fillTraveller(page);
    await review(page);
    await page.goBack();
    await (await asked).fulfill(problem(500, 'INTERNAL'));
    await see(page, 'Seats and bags cannot be shown now');
    await page.route(EXTRAS, (route) =>
      route.fulfill({ json: { bags: [], seatMaps: [], warnings: [] } }),
    );
    await button(page, 'Try again').click();
    await see(page, 'The airline offers no seats or bags');
    await continueToPayment(page);
    await field(page, 'Card number').waitFor();
  });

  test('a seat, bags and a number last through a new price and a left card page, and are bought', async () => {
    const { api, page } = await site.customer();
    await openCheckout(page);
    await fillTraveller(page, { 'Family name': 'Earhrat' });
    await button(page, 'Add a frequent-flyer number').click();
    await field(page, 'Airline').selectOption({ index: 1 });
    await fill(page, { 'Frequent-flyer number': '1290 1014' });
    const fare = await totalOn(page);
    const seat = await chooseSeat(page, 'Amelia', /\$/);
    await addBag(page, 'Amelia');
    const extras = (await totalOn(page)) - fare;
    await inspect(page, 'checkout-extras');
    await review(page);
    await see(page.getByRole('region', { name: 'Check the names' }), 'Ms Amelia Earhrat');
    await see(page.getByRole('region', { name: 'What you pay' }), `Seat ${seat}`);
    await inspect(page, 'checkout-review');
    await button(page, 'Continue to payment').click();
    await field(page, 'Card number').waitFor();

    await page.goBack();
    await button(page, 'Correct the details').click();
    await fill(page, { 'Family name': 'Earhart' });
    await see(page.locator('.seated'), seat);
    await site.sandbox.setFaults({ priceChangePercent: 10 });
    await continueToPayment(page);
    await page.getByRole('checkbox', { name: /new price.*with seats and bags/ }).check();
    const total = await totalOn(page);
    expect(total).toBeGreaterThan(fare + extras);
    await button(page, 'Continue to payment').click();
    await payByCard(page, GOOD_CARD);
    await seeHeading(page, 'Confirmed');

    const { bookings } = (await api.get('/api/bookings')).body;
    const bought = bookings.find(({ status }) => status === 'CONFIRMED');
    expect(bookings.map(({ status }) => status).sort()).toEqual(['CANCELLED', 'CONFIRMED']);
    expect([bought.charged, bought.breakdown.extras].map(({ amount }) => centsIn(amount))).toEqual([
      total,
      extras,
    ]);
    expect(bought).toMatchObject({
      passengers: [{ familyName: 'Earhart', loyaltyAccounts: [{ number: '12901014' }] }],
      extras: [
        { seat, state: 'BOOKED' },
        { bag: { type: 'CHECKED' }, quantity: 1, state: 'BOOKED' },
      ],
    });
    await expect
      .poll(() => page.evaluate(() => JSON.stringify(sessionStorage)))
      .not.toContain('Earhart');
  });

  test('what was typed outlasts a fare that is refused, and one that sells out', async () => {
    const { page } = await site.customer();
    await openCheckout(page);
    await fillTraveller(page, { Phone: '+447700900123' });
    await continueToPayment(page);
    await payByCard(page, GOOD_CARD);
    await page.getByRole('link', { name: 'Book again' }).click();
    expect(await field(page, 'Phone').inputValue()).toBe('+447700900123');

    const gone = problem(409, 'FLIGHT_UNAVAILABLE');
    await page.route('**/api/quotes', (route) => route.fulfill(gone), { times: 1 });
    await page.reload();
    await see(page, 'This fare is no longer on sale');
    await page.getByRole('link', { name: 'Back to flights' }).click();
    await page
      .getByRole('link', { name: /^Select/ })
      .last()
      .click();
    expect(await field(page, 'Family name').inputValue()).toBe('Earhart');
  });

  test('a second tab is warned while the first is at the card page', async () => {
    const { page } = await site.customer();
    await openCheckout(page);
    const opened = page.context().waitForEvent('page');
    await page.evaluate(() => void window.open(location.href, '_blank', 'noopener'));
    const other = await opened;
    for (const tab of [page, other]) await fillTraveller(tab).then(() => review(tab));
    await button(page, 'Continue to payment').click();
    await field(page, 'Card number').waitFor();
    await button(other, 'Continue to payment').click();
    await see(other.getByRole('dialog'), 'Awaiting payment');
  });

  test('travellers are saved when asked, offered where their age fits, and managed', async () => {
    const { api, page } = await site.customer();
    const year = Number(site.stack.dateIn(30).slice(0, 4));
    for (const [givenName, age] of [
      ['Pia', 7],
      ['Tom', 12],
    ] as const) {
      await api.post(TRAVELLERS, { ...ADULT, givenName, bornOn: `${year - age}-01-01` });
    }
    const saved = async () => (await api.get(TRAVELLERS)).body.travellers;
    await openCheckout(page, '&childAges=7');
    const [adult, child] = [1, 2].map((at) => page.getByRole('group', { name: `Traveller ${at}` }));
    await button(child, 'Pia Earhart').click();
    expect(await page.locator('.saved-choices button').allInnerTexts()).toEqual(['Pia Earhart']);
    await field(adult, 'Title').selectOption('Mr');
    await field(adult, 'Gender').selectOption('Male');
    await fill(adult, {
      'Given name': 'George',
      'Family name': 'Putnam',
      'Date of birth': `${year - 3}-01-01`,
    });
    await fill(page, { Phone: '+44 20 7946 0958' });
    await adult.getByRole('checkbox', { name: /^Save this traveller/ }).check();
    await button(page, 'Review your booking').click();
    await see(adult, /is 3 years old\. Traveller 1 must be: adult\..*search again/);
    await fill(adult, { 'Date of birth': `${year - 7}-01-01` });
    await button(page, 'Review your booking').click();
    await see(adult, 'enter this person as traveller 2');
    await inspect(page, 'checkout-saved');
    await page.keyboard.type('09071987');
    await continueToPayment(page);
    await field(page, 'Card number').waitFor();
    expect((await saved()).map(({ givenName }) => givenName)).toEqual(['Pia', 'Tom', 'George']);

    await page.goto('/account');
    await button(page, 'Edit George Putnam').click();
    await button(page, 'Add a frequent-flyer number').click();
    await fill(page, { 'Airline code': 'British', 'Frequent-flyer number': '12901014' });
    await button(page, 'Save traveller').click();
    await page.locator('[name$=".airline"][aria-invalid="true"]').waitFor();
    await inspect(page, 'traveller-edit');
    await fill(page, { 'Airline code': 'ba' });
    await button(page, 'Save traveller').click();
    await see(page, 'Frequent flyer BA 12901014');
    await button(page, 'Remove Tom Earhart').click();
    await button(page, 'Remove traveller').click();
    await page.getByRole('dialog').waitFor({ state: 'detached' });
    await inspect(page, 'account-travellers');
    expect(await saved()).toMatchObject([
      { givenName: 'Pia' },
      { givenName: 'George', bornOn: '1987-09-07' },
    ]);
  });
});
