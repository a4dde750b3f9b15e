import type { Locator, Page } from '@playwright/test';
import { downloaded, goTo } from './app';

export const button = (within: Page | Locator, name: string | RegExp) =>
  within.getByRole('button', { name, exact: true });

export async function openTab(page: Page, name: string) {
  await goTo(page, 'Team');
  await page.getByRole('navigation', { name: 'Team' }).getByRole('link', { name }).click();
}

/** Opens the dialog that hands out work, and ticks coders and documents. */
export async function startHandOut(page: Page, coders: string[], titles: string[]) {
  await openTab(page, 'Assignments');
  await button(page, 'Hand out work').click();
  for (const name of [...coders, ...titles.map((title) => `Select ${title}`)])
    await page.getByRole('dialog').getByRole('checkbox', { name, exact: true }).click();
}

/** Saves a file that has been made, and gives it in the form that a file input takes. */
export async function savedFile(page: Page, name = /\.(dna|zip|age)$/) {
  const save = button(page.getByRole('group', { name }), 'Save file');
  const file = await downloaded(page, () => save.click());
  return { name: file.name, mimeType: 'application/octet-stream', buffer: file.bytes };
}
