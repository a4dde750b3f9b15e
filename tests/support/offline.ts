import { expect, type Page } from '@playwright/test';

/** Opens the start page, and waits until the app says that it is on the device. */
export async function install(page: Page) {
  await page.goto('./');
  await expect(page.getByText('Ready for offline use', { exact: true })).toBeVisible({
    timeout: 60_000,
  });
}
