import type { Page } from '@playwright/test';
import { openProject } from '../../tests/support/app';
import { codeButton, reader } from '../../tests/support/coding';
import { hasShared, sharedPath } from '../../tests/support/paths';
import { longestTask, slowCpu, timeResponse, withApp, withPreset } from '../browser';
import type { Report } from '../report';
import { median } from '../timing';

const ROUNDS = 15;
/** A coder looks at the screen between two actions. */
const PAUSE_MS = 500;

/** Time for the proposals to learn from the project. */
const LEARNING_MS = 3000;

/** 457,502 characters and 298 statements. */
const LONGEST_IRAQ_DOCUMENT = '2002-09-24_Iraq and Weapons of Mass Destruction - 2';

const STEPS = [
  ['add a statement', 'Enter', '.variable:first-child [role=listbox]'],
  ['type a letter', '7', '[role=option][aria-selected=true]'],
  ['give a value', 'Enter', '.variable:nth-child(2) [role=listbox]'],
] as const;

/** Runs in the page: whether the form has answered a step and the header says Stored. */
function hasAnswered(selector: string): boolean {
  const status = document.querySelector('[data-testid=save-status]')?.textContent?.trim();
  return document.querySelector(selector) !== null && status === 'Stored';
}

/** Codes with labels in the margin, and reports the median of each step. `between` follows each statement. */
async function timeCoding(
  page: Page,
  report: Report,
  { name, under, between }: { name: string; under: number; between: () => Promise<unknown> },
): Promise<void> {
  const times: number[][] = STEPS.map(() => []);
  await page.locator('.margin .label').first().waitFor();
  await reader(page).focus();
  for (let round = 0; round < ROUNDS; round++) {
    await page.keyboard.press('s');
    await codeButton(page).waitFor();
    for (const [index, [, key, selector]] of STEPS.entries()) {
      await page.waitForTimeout(PAUSE_MS);
      const press = (): Promise<void> => page.keyboard.press(key);
      times[index].push(await timeResponse(page, press, hasAnswered, selector));
    }
    await page.keyboard.press('Escape');
    await between();
  }
  STEPS.forEach(([step], index) =>
    report({
      label: `${name}: ${step}, until drawn and stored`,
      value: median(times[index]),
      under,
    }),
  );
}

/** The same, with each statement in the next document. */
async function timeDocuments(
  page: Page,
  report: Report,
  name: string,
  under: number,
): Promise<void> {
  const openings: number[] = [];
  const between = async (): Promise<number> => openings.push(await openNextDocument(page));
  await timeCoding(page, report, { name, under, between });
  report({ label: `${name}: open a document`, value: median(openings) });
}

async function openNextDocument(page: Page): Promise<number> {
  await page.waitForTimeout(PAUSE_MS);
  const shows = (old: string | null): boolean =>
    document.querySelector('.cm-content')?.textContent !== old &&
    document.querySelector('.coded') !== null;
  return timeResponse(
    page,
    () => page.keyboard.press('.'),
    shows,
    await reader(page).textContent(),
  );
}

async function searchAll(page: Page): Promise<number> {
  await page.keyboard.press('f');
  await page.getByRole('radio', { name: 'All documents' }).check();
  const terms = page.getByRole('searchbox', { name: 'Search the texts' });
  const hasHits = (): boolean =>
    /hit/.test(document.querySelector('[data-testid=search-status]')?.textContent ?? '');
  const times: number[] = [];
  for (const measure of [11, 12, 13, 14, 15])
    times.push(await timeResponse(page, () => terms.fill(`rejects measure ${measure}.`), hasHits));
  return median(times);
}

export async function run(report: Report): Promise<void> {
  await withPreset('usual', async (page) => {
    await page.waitForTimeout(LEARNING_MS);
    const longest = await longestTask(page, () => timeDocuments(page, report, 'usual', 50));
    report({ label: 'usual: longest freeze while coding', value: longest, under: 100 });
    await slowCpu(page, 4);
    await timeDocuments(page, report, 'usual, processor slowed 4 times', 150);
  });
  await withPreset('large', async (page) => {
    await page.waitForTimeout(LEARNING_MS);
    const longest = await longestTask(page, async () => {
      await timeDocuments(page, report, 'large', 150);
      report({ label: 'large: search all texts', value: await searchAll(page) });
    });
    report({
      label: 'large: longest freeze while coding and searching',
      value: longest,
      under: 1000,
    });
  });
  if (!hasShared) return;
  await withApp(async (page) => {
    await openProject(page, sharedPath('real/iraq-v2.dna'));
    await page.getByTitle(LONGEST_IRAQ_DOCUMENT, { exact: true }).click();
    // The next statement, so that each round is among highlights and labels.
    const between = async (): Promise<void> => {
      for (const key of ['j', 'Escape']) await page.keyboard.press(key);
    };
    await page.waitForTimeout(LEARNING_MS);
    await between();
    const name = 'longest Iraq document';
    await timeCoding(page, report, { name, under: 50, between });
    await slowCpu(page, 4);
    await timeCoding(page, report, {
      name: `${name}, processor slowed 4 times`,
      under: 150,
      between,
    });
  });
}
