import { AxeBuilder } from '@axe-core/playwright';
import { test as base, expect, type Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { hostApp, type Host } from './host';

export { expect };

export const TABLET = { viewport: { width: 768, height: 1024 }, hasTouch: true, isMobile: true };

/** Each test has a host of its own, and fails on any uncaught error in its page. */
export const test = base.extend<{ basePath: string; host: Host }>({
  basePath: ['', { option: true }],
  // Precaching the whole app costs seconds, so only the tests of offline use allow it.
  serviceWorkers: 'block',
  host: async ({ basePath }, use) => {
    const host = await hostApp(basePath);
    await use(host);
    host.stop();
  },
  baseURL: ({ host }, use) => use(host.url),
  page: async ({ page }, use) => {
    const errors: string[] = [];
    page.on('pageerror', (error) => errors.push(error.stack ?? error.message));
    await use(page);
    expect(errors).toEqual([]);
  },
});

/** Opens a project file from the start page, and ends on the Code screen. */
export async function openProject(page: Page, path: string, coder = 'Admin') {
  await page.goto('./');
  await page.getByTestId('open-file').setInputFiles(path);
  await enterProject(page, coder);
}

/** Answers whatever the app asks on the way into a project. The fixtures' password is the default. */
export async function enterProject(page: Page, coder = 'Admin', password = 'sample') {
  const inside = page.getByRole('button', { name: /^Coding as/ });
  const gate = page.getByRole('main').getByRole('button', { name: coder, exact: true });
  const prompt = page.getByRole('dialog', { name: /^Sign in as/ }).getByLabel('Password');
  const question = page.getByRole('button', { name: /^(Use this zone|Open project)$/ });
  await expect(inside.or(gate).or(question).first()).toBeVisible();
  while (await question.isVisible()) {
    await question.click();
    await expect(inside.or(gate).or(question).first()).toBeVisible();
  }
  if (await gate.isVisible()) await gate.click();
  await expect(inside.or(prompt)).toBeVisible();
  if (await prompt.isVisible()) {
    await prompt.fill(password);
    await prompt.press('Enter');
  }
  await expect(inside).toBeVisible();
}

export async function switchCoder(page: Page, coder: string, password?: string) {
  await page.getByRole('button', { name: /^(Coding as|Read-only\.)/ }).click();
  await expect(page.getByRole('heading', { name: 'Who is coding?' })).toBeVisible();
  await enterProject(page, coder, password);
}

export async function goTo(page: Page, screen: string) {
  const link = page
    .getByRole('navigation', { name: 'Screens' })
    .getByRole('link', { name: screen, exact: true });
  await link.click();
  await expect(link).toHaveAttribute('aria-current', 'page');
}

export async function expectSaved(page: Page) {
  await expect(page.getByTestId('save-status')).toHaveText('Stored');
}

export async function downloaded(page: Page, trigger: () => Promise<unknown>) {
  const [download] = await Promise.all([page.waitForEvent('download'), trigger()]);
  const path = await download.path();
  return { name: download.suggestedFilename(), path, bytes: await readFile(path) };
}

/** No serious axe finding, in light or dark. */
export async function expectAccessible(page: Page) {
  for (const colorScheme of ['dark', 'light'] as const) {
    await page.emulateMedia({ colorScheme });
    // Without frames, axe needs no second page to finish in. Only colours differ between the schemes.
    const axe = new AxeBuilder({ page }).setLegacyMode().options({ resultTypes: ['violations'] });
    if (colorScheme === 'dark') axe.withRules(['color-contrast', 'link-in-text-block']);
    const { violations } = await axe.analyze();
    const serious = violations.filter(
      ({ impact }) => impact === 'serious' || impact === 'critical',
    );
    expect(serious.map(({ id, nodes }) => `${colorScheme} ${id}: ${nodes[0].html}`)).toEqual([]);
  }
}

export async function expectNoOverflow(page: Page) {
  const overflow = await page.evaluate(() =>
    [...document.querySelectorAll('html, main, dialog[open]')].map(
      (each) => each.scrollWidth - each.clientWidth,
    ),
  );
  expect(Math.max(...overflow)).toBeLessThanOrEqual(0);
}
