import { type Browser, type BrowserContextOptions, chromium, type Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import type { JetwayConfig } from '../../services/config/config.js';
import { PASSWORD } from '../support/api.js';
import { findBrowser } from '../support/needs.js';
import { type SandboxControls, sandboxControls } from '../support/sandbox-controls.js';
import { type Stack, startStack } from '../support/stack.js';
import { testClock } from '../support/test-clock.js';

const FLAGS = [
  '--no-sandbox',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-quic',
];

export const DESKTOP = { width: 1280, height: 860 };
export const PHONE = { width: 360, height: 740 };

/**
 * One stack and one browser for a suite. A test fails if a page throws, breaks the content security
 * policy, or asks another host for anything.
 */
export function useSite(
  settings: () => Promise<Record<string, string>> = async () => ({}),
  config?: JetwayConfig,
) {
  let browser: Browser;
  const faults: string[] = [];
  const site = {
    stack: undefined as unknown as Stack,
    sandbox: undefined as unknown as SandboxControls,

    /** A new visitor, with no cookies. */
    async visit(options: BrowserContextOptions = {}): Promise<Page> {
      const usual = { baseURL: site.stack.url, locale: 'en-US', viewport: DESKTOP };
      const page = await browser.newPage({ ...usual, reducedMotion: 'reduce', ...options });
      page.on('pageerror', (error) => faults.push(error.message));
      page.on(
        'console',
        (line) => /Content Security/.test(line.text()) && faults.push(line.text()),
      );
      page.on('request', (request) => {
        if (new URL(request.url()).hostname !== '127.0.0.1') faults.push(request.url());
      });
      return page;
    },

    async visitAs(email: string, password = PASSWORD, options?: BrowserContextOptions) {
      const page = await site.visit(options);
      const sent = { data: { email, password }, headers: { 'x-csrf': '1' } };
      expect((await page.request.post('/auth/session', sent)).status()).toBe(200);
      return page;
    },

    /** A new customer, signed in both in a browser and for calls to the API. */
    async customer(displayName?: string) {
      const api = await site.stack.newCustomer(displayName);
      return { api, page: await site.visitAs(api.email) };
    },

    searchUrl: (days: number, rest = 'origin=BOM&destination=DXB') =>
      `/search?${rest}&date=${site.stack.dateIn(days)}`,
  };

  beforeAll(async () => {
    // The browser's date fields refuse the past, so the stack starts on the browser's day.
    const options = { clock: testClock(new Date().toISOString()), env: await settings(), config };
    const launch = { executablePath: findBrowser(), args: FLAGS };
    [site.stack, browser] = await Promise.all([startStack(options), chromium.launch(launch)]);
    site.sandbox = sandboxControls(site.stack.sandboxUrl);
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    await site.sandbox.clearFaults();
    expect(faults.splice(0)).toEqual([]);
  });
  afterAll(async () => {
    await browser.close();
    await site.stack.close();
  });
  return site;
}
