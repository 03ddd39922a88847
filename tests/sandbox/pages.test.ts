import { createTransport } from 'nodemailer';
import { type Browser, chromium } from 'playwright-core';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { describeNeeding } from '../support/describe-needing.js';
import { findBrowser } from '../support/needs.js';
import { DECLINED_CARD, GOOD_CARD } from '../support/sandbox-controls.js';
import { sandboxFixture, sessionParams } from './sandbox-fixture.js';

const { book, duffel, stripe, controls, authorise, url, smtpUrl } = await sandboxFixture();

const MARKUP = '<b id="injected">Zoë</b>';

describeNeeding(['chromium'], "the sandbox's pages", () => {
  let browser: Browser;
  beforeAll(async () => {
    browser = await chromium.launch({
      executablePath: findBrowser(),
      args: [
        '--no-sandbox',
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--disable-quic',
      ],
    });
  });
  afterAll(() => browser.close());

  test('the card page shows text as text, and takes a second card after a decline', async () => {
    const params = {
      ...sessionParams('Bkg-page', { name: MARKUP }),
      success_url: `${url}/healthz`,
    };
    const page = await browser.newPage();
    await page.goto((await stripe.checkout.sessions.create(params)).url!);
    expect(await page.textContent('main')).toContain(MARKUP);
    async function submit(card: string) {
      await page.getByLabel('Card number').fill(card);
      await page.getByRole('button', { name: 'Pay $450.00' }).click();
    }
    await submit(DECLINED_CARD);
    expect(await page.getByRole('alert').textContent()).toContain('declined');
    await submit(GOOD_CARD);
    await page.waitForURL(params.success_url);
    expect((await controls.ledger('Bkg-page')).payments).toMatchObject([{ authorized: 45000 }]);
  });

  test('the console sets faults, runs actions and shows new mail without a reload', async () => {
    await authorise('Bkg-console');
    const page = await browser.newPage();
    await page.goto(url);
    await page.getByLabel('Prices').selectOption('Up 10%');
    await expect.poll(() => controls.faults()).toMatchObject({ priceChangePercent: 10 });
    await page.getByRole('button', { name: 'Clear all' }).click();
    await expect.poll(() => controls.faults()).toEqual({});
    await expect.poll(() => page.getByLabel('Prices').inputValue()).toBe('null');

    const row = page
      .getByRole('group', { name: 'Payments' })
      .getByRole('row', { name: 'Bkg-console' });
    await row.getByRole('button', { name: 'Lapse hold' }).click();
    await expect.poll(() => row.textContent()).toContain('canceled');

    const order = await book('Basic');
    await page.getByRole('button', { name: 'Delay by 7 h' }).click();
    await expect
      .poll(async () => (await duffel.orders.get(order.id)).data.available_actions)
      .toContain('change');

    await createTransport(smtpUrl).sendMail({
      to: 'zoe@example.com',
      subject: MARKUP,
      text: MARKUP,
    });
    expect(await page.textContent('summary')).toContain(MARKUP);
    expect(await page.locator('#injected').count()).toBe(0);
  });

  test('the console shows a mail’s HTML, with working links and no script', async () => {
    await createTransport(smtpUrl).sendMail({
      to: 'zoe@example.com',
      subject: 'With a script',
      html: `<h1>Calm</h1><script>document.querySelector('h1').textContent = 'Ran'</script>
        <img src="data:," onerror="document.querySelector('h1').textContent = 'Ran'">
        <a href="${url}/">Onward</a>`,
    });
    const page = await browser.newPage();
    await page.goto(url);
    await page.getByText('With a script').click();
    const opened = page.waitForEvent('popup');
    await page.getByRole('link', { name: 'View as in a mail program' }).click();
    const mail = await opened;
    await mail.waitForLoadState();
    expect(await mail.textContent('h1')).toBe('Calm');
    await mail.getByRole('link', { name: 'Onward' }).click();
    await mail.getByRole('heading', { name: 'Jetway sandbox' }).waitFor();
    expect((await fetch(`${url}/_sandbox/emails/eml_none`)).status).toBe(404);
  });
});
