import { expect, type Page } from '@playwright/test';
import { expectAccessible, expectNoOverflow } from './app';

export const button = (page: Page, name: string) => page.getByRole('button', { name, exact: true });
export const statementCount = (page: Page) => page.getByTestId('statement-count');
export const undo = (page: Page) => page.getByRole('button', { name: /^Undo: / }).click();

export async function confirm(page: Page, action: string) {
  await page.getByRole('dialog').getByRole('button', { name: action, exact: true }).click();
  await expect(page.getByRole('dialog')).toBeHidden();
}

export async function chooseFromMenu(page: Page, menu: string, item: string) {
  await button(page, menu).click();
  await page.getByRole('menuitem', { name: item }).click();
}

export async function openView(page: Page, name: string) {
  const link = page.getByRole('main').getByRole('navigation').getByRole('link', { name });
  await link.click();
  await expect(link).toHaveAttribute('aria-current', /page|true/);
}

/** On the Statements screen. With a value, it is ticked in the list. */
export async function addFilter(page: Page, column: string, condition: string, value?: string) {
  await button(page, 'Filter').click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Column').selectOption(column);
  await dialog.getByLabel('Condition').selectOption(condition);
  if (value) await dialog.getByRole('checkbox', { name: value }).check();
  await confirm(page, 'Add filter');
}

/** Accessible, and no overflow on a tablet or at 200% zoom. */
export async function expectFit(page: Page) {
  const size = page.viewportSize()!;
  await expectAccessible(page);
  for (const small of [
    { width: 768, height: 1024 },
    { width: 720, height: 450 },
  ]) {
    await page.setViewportSize(small);
    await expectNoOverflow(page);
  }
  await page.setViewportSize(size);
}
