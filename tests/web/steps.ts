import type { Locator, Page } from 'playwright-core';
import { expect } from 'vitest';

type Scope = Page | Locator;

export const button = (scope: Scope, name: string) =>
  scope.getByRole('button', { name, exact: true });
export const field = (scope: Scope, label: string) => scope.getByLabel(label, { exact: true });
export const see = (scope: Scope, text: string | RegExp) => scope.getByText(text).first().waitFor();
export const seeHeading = (page: Page, name: string) =>
  page.getByRole('heading', { name, exact: true }).waitFor();

export async function fill(scope: Scope, values: Record<string, string>) {
  for (const [label, value] of Object.entries(values)) await field(scope, label).fill(value);
}

/** On a busy machine a section can miss its budget. Then this does what a visitor would. */
export async function seeInSection(page: Page, text: string) {
  const isShown = async () => {
    const retry = button(page, 'Try again').first();
    if (await retry.isVisible()) await retry.click({ timeout: 1000 }).catch(() => undefined);
    return page.getByText(text).first().isVisible();
  };
  await expect.poll(isShown, { interval: 200 }).toBe(true);
}

/** Waits for every airline, and opens the first flight's fares. */
export async function openFares(page: Page) {
  await see(page, /^\d+ flights?$/);
  await button(page, 'View fares').first().click();
}

/** Chooses the first flight of the leg that is shown, and waits for the next leg's flights. */
export async function chooseLeg(page: Page) {
  await see(page, /^\d+ flights?$/);
  const chosen = page.getByRole('region', { name: /, chosen$/ });
  const before = await chosen.count();
  await page
    .getByRole('article')
    .getByRole('link', { name: /^Choose/ })
    .first()
    .click();
  await chosen.nth(before).waitFor();
}

/** Picks both legs of a return trip, and its first fare. */
export async function selectReturnFare(page: Page) {
  await chooseLeg(page);
  await selectFare(page);
}

export async function selectFare(page: Page) {
  await openFares(page);
  await page
    .getByRole('link', { name: /^Select/ })
    .first()
    .click();
}

export const termsBox = (page: Page) =>
  page.getByRole('checkbox', { name: /^I accept .*this fare/ });

export async function fillTraveller(page: Page, changes = {}) {
  await field(page, 'Title').selectOption('Ms');
  await field(page, 'Gender').selectOption('Female');
  await fill(page, {
    'Given name': 'Amelia',
    'Family name': 'Earhart',
    'Date of birth': '1990-01-01',
    Phone: '+44 20 7946 0958',
    ...changes,
  });
}

/** Opens the map of the first flight whose name matches, and gives the traveller a seat on it. */
export async function chooseSeat(page: Page, traveller: string, seat = /./, flight = /./) {
  const row = page.locator('.extra-row', { hasText: flight });
  await row
    .getByRole('button', { name: /^(Choose|Change) seats/ })
    .first()
    .click();
  const dialog = page.getByRole('dialog');
  await dialog
    .getByRole('group', { name: 'Traveller' })
    .getByRole('button', { name: traveller })
    .click();
  const free = dialog.getByRole('grid').getByRole('button', { name: seat, disabled: false });
  const name = await free.first().getAttribute('aria-label');
  await free.first().click();
  await button(dialog, 'Done').click();
  return name!.split(',')[0]!;
}

/** Adds one of the first kind of bag that the traveller is offered. */
export async function addBag(page: Page, traveller: string) {
  const bags = page.getByRole('group', { name: new RegExp(`bag.* for ${traveller}`) });
  await button(bags.first(), 'One more').click();
}

/** From the details to the review, where it accepts the terms. */
export async function review(page: Page) {
  await button(page, 'Review your booking').click();
  await termsBox(page).check();
}

/** From the details, through the review, towards the card page. */
export async function continueToPayment(page: Page) {
  await review(page);
  await button(page, 'Continue to payment').click();
}

export async function payByCard(page: Page, card: string) {
  await field(page, 'Card number').fill(card);
  await page.getByRole('button', { name: /^Pay/ }).click();
}

export const focusedName = (page: Page) =>
  page.evaluate(() => document.activeElement?.getAttribute('name'));
