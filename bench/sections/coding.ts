import type { Page } from '@playwright/test';
import { codeButton, reader } from '../../tests/support/coding';
import { longestTask, slowCpu, timeResponse, withPreset } from '../browser';
import type { Report } from '../report';
import { median } from '../timing';

const ROUNDS = 7;

async function medianOf(round: (index: number) => Promise<number>): Promise<number> {
  const times: number[] = [];
  for (let index = 0; index < ROUNDS; index++) times.push(await round(index));
  return median(times);
}

const isSaved = (): boolean =>
  document.querySelector('[data-testid=save-status]')?.textContent?.trim() === 'Saved';

/** From Enter on a selection until the statement is on screen with its form, and the header says Saved. */
async function addStatement(page: Page): Promise<number> {
  await page.keyboard.press('Escape');
  await page.keyboard.press('s');
  await codeButton(page).waitFor();
  return timeResponse(
    page,
    () => page.keyboard.press('Enter'),
    () =>
      document.querySelector('[data-form-fields] [role=listbox]') !== null &&
      document.querySelector('[data-testid=save-status]')?.textContent?.trim() === 'Saved',
  );
}

async function typeLetter(page: Page): Promise<number> {
  return timeResponse(
    page,
    () => page.keyboard.press('7'),
    () => document.querySelector('[role=option][aria-selected=true]') !== null,
  );
}

async function giveValue(page: Page): Promise<number> {
  return timeResponse(page, () => page.keyboard.press('Enter'), isSaved);
}

async function openDocument(page: Page): Promise<number> {
  const before = await reader(page).textContent();
  return timeResponse(
    page,
    () => page.keyboard.press('.'),
    (old) =>
      document.querySelector('.cm-content')?.textContent !== old &&
      document.querySelector('.coded') !== null,
    before,
  );
}

async function searchAll(page: Page, query: string): Promise<number> {
  return timeResponse(
    page,
    () => page.getByRole('searchbox', { name: 'Search the texts' }).fill(query),
    () => /hit/.test(document.querySelector('[data-testid=search-status]')?.textContent ?? ''),
  );
}

async function timeCoding(
  page: Page,
): Promise<Record<'adding' | 'typing' | 'answering' | 'opening', number>> {
  const typing: number[] = [];
  const answering: number[] = [];
  await reader(page).focus();
  const adding = await medianOf(async () => {
    const time = await addStatement(page);
    typing.push(await typeLetter(page));
    answering.push(await giveValue(page));
    return time;
  });
  await page.keyboard.press('Escape');
  return {
    adding,
    typing: median(typing),
    answering: median(answering),
    opening: await medianOf(() => openDocument(page)),
  };
}

/** Waits for the whole project, and for the suggestions to have learnt from it. */
async function settle(page: Page): Promise<void> {
  await page.getByRole('navigation', { name: 'Documents' }).locator('.badge').first().waitFor();
  await page.evaluate(() => new Promise((resolve) => requestIdleCallback(resolve)));
  await page.waitForTimeout(3000);
}

export async function run(report: Report): Promise<void> {
  await withPreset('large', async (page) => {
    await settle(page);
    const longest = await longestTask(page, async () => {
      const { adding, answering, opening } = await timeCoding(page);
      report({ label: 'large: add a statement, until saved', value: adding, under: 50 });
      report({ label: 'large: give it a value, until saved', value: answering, under: 50 });
      report({ label: 'large: open a document', value: opening, under: 100 });
      await page.keyboard.press('f');
      await page.getByRole('radio', { name: 'All documents' }).check();
      report({
        label: 'large: search all texts',
        value: await medianOf((round) => searchAll(page, `rejects measure ${round + 11}.`)),
        under: 1000,
      });
    });
    report({ label: 'large: longest main-thread task in the above', value: longest, under: 100 });
  });
  await withPreset('usual', async (page) => {
    await settle(page);
    await slowCpu(page, 4);
    const { adding, typing, answering, opening } = await timeCoding(page);
    const slowed = 'usual, CPU slowed 4 times';
    report({ label: `${slowed}: add a statement, until saved`, value: adding, under: 100 });
    report({ label: `${slowed}: type a letter`, value: typing, under: 100 });
    report({ label: `${slowed}: give a value, until saved`, value: answering, under: 100 });
    report({ label: `${slowed}: open a document`, value: opening, under: 100 });
  });
}
