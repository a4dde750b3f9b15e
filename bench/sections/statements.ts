import type { Page } from '@playwright/test';
import { goTo } from '../../tests/support/app';
import { longestTask, timeResponse, withPreset } from '../browser';
import { PRESET_NAMES, type Preset } from '../presets';
import type { Report } from '../report';
import { median } from '../timing';

const SEARCHES = ['measure 12', 'ärztekammer', 'speaker 7', 'report 99', 'fairness'];
const FREEZE_TARGET_MS: Readonly<Record<Preset, number>> = { usual: 100, large: 1000 };

/** Runs in the page. */
function countDiffersFrom(before: string | null): boolean {
  const count = document.querySelector('[data-testid=statement-count][aria-busy=false]');
  return count !== null && count.textContent !== before;
}

async function timeListing(page: Page, act: () => Promise<unknown>): Promise<number> {
  const before = await page.getByTestId('statement-count').textContent();
  return timeResponse(page, act, countDiffersFrom, before);
}

async function timeCondition(page: Page, column: string, condition: string): Promise<number> {
  await page.getByRole('button', { name: 'Filter', exact: true }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Column').selectOption(column);
  await dialog.getByLabel('Condition').selectOption(condition);
  if (condition === 'is') await dialog.getByRole('checkbox').first().check();
  const time = await timeListing(page, () => dialog.getByText('Add filter').click());
  await timeListing(page, () => page.getByRole('button', { name: /^Remove filter/ }).click());
  return time;
}

async function recodeAll(page: Page): Promise<void> {
  await page.getByLabel('Select all').check();
  await page.getByRole('button', { name: /^Recode/ }).click();
  const dialog = page.getByRole('dialog');
  await dialog.getByLabel('Variable').selectOption({ label: 'intensity' });
  await dialog.getByLabel('New value').fill('3');
  await dialog.getByRole('button', { name: 'Recode' }).click();
  await dialog.waitFor({ state: 'hidden' });
  await page.getByTestId('save-status').getByText('Stored', { exact: true }).waitFor();
}

async function checkHealth(page: Page): Promise<void> {
  await goTo(page, 'Codebook');
  await page.getByRole('link', { name: 'Health check' }).click();
  await page.getByRole('region', { name: 'Exact duplicates' }).waitFor({ timeout: 0 });
}

async function measure(page: Page, preset: Preset, report: Report): Promise<void> {
  const settled = page.locator('[data-testid=statement-count][aria-busy=false]');
  const searches: number[] = [];
  const conditions: number[] = [];
  const freeze = async (label: string, work: () => Promise<unknown>): Promise<void> => {
    const value = await longestTask(page, work);
    report({
      label: `${preset}: longest freeze, ${label}`,
      value,
      under: FREEZE_TARGET_MS[preset],
    });
  };

  await freeze('opening the table', async () => {
    await goTo(page, 'Statements');
    await settled.waitFor();
  });
  await freeze('filtering', async () => {
    const box = page.getByLabel('Search statements');
    for (const words of SEARCHES) {
      searches.push(await timeListing(page, () => box.fill(words)));
      await timeListing(page, () => box.fill(''));
    }
    conditions.push(await timeCondition(page, 'organization', 'is'));
    conditions.push(await timeCondition(page, 'concept', 'is empty'));
    conditions.push(await timeCondition(page, 'Source', 'is'));
  });
  await freeze('sorting', async () => {
    for (const name of ['organization', 'Document', 'Date']) {
      await page.getByRole('columnheader', { name, exact: true }).click();
      await settled.waitFor();
    }
  });
  report({ label: `${preset}: search the table`, value: median(searches) });
  report({ label: `${preset}: filter by a column`, value: median(conditions) });
  await freeze('recoding all statements at once', () => recodeAll(page));
  await freeze('the health check', () => checkHealth(page));
}

export async function run(report: Report): Promise<void> {
  for (const preset of PRESET_NAMES)
    await withPreset(preset, (page) => measure(page, preset, report));
}
