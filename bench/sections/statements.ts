import type { Page } from '@playwright/test';
import { goTo } from '../../tests/support/app';
import { longestTask, timeResponse, withPreset } from '../browser';
import type { Report } from '../report';
import { median } from '../timing';

const SEARCHES = ['measure 12', 'ärztekammer', 'speaker 7', 'report 99', 'fairness'];
const FILTER_TARGET_MS = 200;
const TASK_TARGET_MS = 100;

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
  await page.getByTestId('save-status').getByText('Stored', { exact: true }).waitFor();
}

export async function run(report: Report): Promise<void> {
  await withPreset('large', async (page) => {
    const settled = page.locator('[data-testid=statement-count][aria-busy=false]');
    const searches: number[] = [];
    const conditions: number[] = [];
    const task = async (label: string, work: () => Promise<unknown>): Promise<void> => {
      const value = await longestTask(page, work);
      report({ label: `large: longest task, ${label}`, value, under: TASK_TARGET_MS });
    };

    await task('opening the table', async () => {
      await goTo(page, 'Statements');
      await settled.waitFor();
    });
    await task('filtering', async () => {
      const box = page.getByLabel('Search statements');
      for (const words of SEARCHES) {
        searches.push(await timeListing(page, () => box.fill(words)));
        await timeListing(page, () => box.fill(''));
      }
      conditions.push(await timeCondition(page, 'organization', 'is'));
      conditions.push(await timeCondition(page, 'concept', 'is empty'));
      conditions.push(await timeCondition(page, 'Source', 'is'));
    });
    await task('sorting', async () => {
      for (const name of ['organization', 'Document', 'Date']) {
        await page.getByRole('columnheader', { name, exact: true }).click();
        await settled.waitFor();
      }
    });
    report({ label: 'large: search the table', value: median(searches), under: FILTER_TARGET_MS });
    report({
      label: 'large: filter by a column',
      value: median(conditions),
      under: FILTER_TARGET_MS,
    });
    const freeze = await longestTask(page, () => recodeAll(page));
    report({ label: 'large: longest task, recoding all statements at once', value: freeze });
  });
}
