import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import type { Page } from '@playwright/test';
import type Axe from 'axe-core';
import { button, dialog, goTo } from '../support/controls';
import { expect, test } from '../support/test';
import { tour } from '../support/tour';

test.use({ startWith: 'samples' });

declare const axe: typeof Axe;

const AXE = readFileSync(createRequire(import.meta.url).resolve('axe-core/axe.min.js'), 'utf8');
const DESKTOP = { width: 1440, height: 900 };
const PHONE = { width: 390, height: 800 };

/** What an open dialog covers has been looked at by itself, and so has the shell after one stop. */
async function seriousFaults(page: Page, isWhole: boolean, rules?: string[]): Promise<string[]> {
  // A colour that is still changing would be measured halfway.
  await page.waitForFunction(
    () => !document.getAnimations().some((each) => each instanceof CSSTransition),
  );
  for (const frame of page.frames()) {
    if (!(await frame.evaluate(() => 'axe' in window))) await frame.evaluate(AXE);
  }
  // Only the violations leave the page, since the whole result is slow to copy.
  const violations = await page.evaluate(
    async ([whole, runOnly]) => {
      const dialog = [...document.querySelectorAll('[role=dialog]')].at(-1);
      const scope = (!whole && (dialog ?? document.querySelector('main'))) || document;
      const options = { resultTypes: ['violations' as const], ...(runOnly && { runOnly }) };
      return (await axe.run(scope, options)).violations;
    },
    [isWhole, rules] as const,
  );
  return violations
    .filter(({ impact }) => impact === 'serious' || impact === 'critical')
    .flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html}\n${node.failureSummary}`));
}

async function switchTheme(page: Page, colorScheme: 'light' | 'dark'): Promise<void> {
  await page.emulateMedia({ colorScheme });
  await expect(page.locator('html')).toHaveCSS('color-scheme', colorScheme);
}

function overflowing(page: Page): Promise<string[]> {
  return page.evaluate(() =>
    [...document.querySelectorAll('html, main, [role=dialog], .overflow-y-auto, section')]
      .filter((element) => element.scrollWidth > element.clientWidth)
      .map((element) => `${element.tagName} ${element.className}`),
  );
}

test.describe('on a phone', () => {
  test.use({ viewport: PHONE });

  test('every page fits, and has no serious accessibility fault in either theme', async ({
    page,
  }) => {
    test.slow();
    let stops = 0;
    await tour(page, async (name) => {
      expect.soft(await overflowing(page), name).toEqual([]);
      // A phone hides columns and panels.
      await page.setViewportSize(DESKTOP);
      const isWhole = stops++ === 0;
      expect.soft(await seriousFaults(page, isWhole), name).toEqual([]);
      await switchTheme(page, 'dark');
      // A theme changes only colours.
      const faults = await seriousFaults(page, isWhole, ['color-contrast', 'link-in-text-block']);
      expect.soft(faults, `${name}, dark`).toEqual([]);
      await switchTheme(page, 'light');
      await page.setViewportSize(PHONE);
    });
  });

  test('the navigation and the online players are sheets @detail', async ({ page }) => {
    await page.goto('/');
    await button(page, 'Open navigation').click();
    await goTo(page, 'Zones');
    await expect(page.getByRole('heading', { name: 'Zones' })).toBeVisible();
    await button(page, 'Online players').click();
    await dialog(page).getByRole('link', { name: 'Player 2' }).click();
    await expect(page.getByRole('heading', { name: 'Player 2' })).toBeVisible();
  });
});
