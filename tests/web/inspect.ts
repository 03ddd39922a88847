import { join } from 'node:path';
import axe from 'axe-core';
import type { Page } from 'playwright-core';
import { expect } from 'vitest';
import { DESKTOP, PHONE } from './site.js';

/** Holds what is on the screen to axe's rules, and to the screen's width. */
export async function inspect(page: Page, name: string, phone = PHONE) {
  const looks = [
    { viewport: phone, colorScheme: 'dark' },
    { viewport: DESKTOP, colorScheme: 'light' },
  ] as const;
  if (!(await page.evaluate(() => 'axe' in window))) await page.evaluate(axe.source);
  for (const { viewport, colorScheme } of looks) {
    await page.setViewportSize(viewport);
    await page.emulateMedia({ colorScheme });
    const found = await page.evaluate(async () => {
      const { violations } = await window.axe.run({ resultTypes: ['violations'] });
      const problems = violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
      return document.documentElement.scrollWidth > innerWidth
        ? [...problems, 'too wide']
        : problems;
    });
    expect.soft(found, `${name}, ${colorScheme} at ${viewport.width} px`).toEqual([]);
    const folder = process.env.SCREENSHOTS_DIR;
    const path = folder && join(folder, `${name}-${viewport.width}.png`);
    if (path) await page.screenshot({ path, fullPage: true });
  }
}
