import type { Page } from '@playwright/test';
import { codeButton, reader } from '../../tests/support/coding';
import { longestTask, slowCpu, timeResponse, withPreset } from '../browser';
import type { Report } from '../report';
import { median } from '../timing';

const ROUNDS = 15;
/** A coder looks at the screen between two actions. */
const PAUSE_MS = 500;

/** Time for the proposals to learn from the project. */
const LEARNING_MS = 3000;

type Step = 'adding' | 'typing' | 'answering' | 'opening';

/** Runs in the page: whether the form has answered a step and, if asked for, the header says Stored. */
function hasAnswered([selector, untilSaved]: readonly [string, boolean]): boolean {
  const status = document.querySelector('[data-testid=save-status]')?.textContent?.trim();
  return document.querySelector(selector) !== null && (!untilSaved || status === 'Stored');
}

async function timeCoding(page: Page, untilSaved: boolean): Promise<Record<Step, number>> {
  const times: Record<Step, number[]> = { adding: [], typing: [], answering: [], opening: [] };
  const press = async (step: Step, key: string, selector: string): Promise<void> => {
    await page.waitForTimeout(PAUSE_MS);
    const act = (): Promise<void> => page.keyboard.press(key);
    times[step].push(await timeResponse(page, act, hasAnswered, [selector, untilSaved] as const));
  };
  await reader(page).focus();
  for (let round = 0; round < ROUNDS; round++) {
    await page.keyboard.press('s');
    await codeButton(page).waitFor();
    await press('adding', 'Enter', '.variable:first-child [role=listbox]');
    await press('typing', '7', '[role=option][aria-selected=true]');
    await press('answering', 'Enter', '.variable:nth-child(2) [role=listbox]');
    await page.keyboard.press('Escape');
    times.opening.push(await openNextDocument(page));
  }
  return {
    adding: median(times.adding),
    typing: median(times.typing),
    answering: median(times.answering),
    opening: median(times.opening),
  };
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
  await withPreset('large', async (page) => {
    await page.waitForTimeout(LEARNING_MS);
    const longest = await longestTask(page, async () => {
      const { adding, answering, opening } = await timeCoding(page, true);
      report({ label: 'large: add a statement, until saved', value: adding, under: 50 });
      report({ label: 'large: give it a value, until saved', value: answering, under: 50 });
      report({ label: 'large: open a document', value: opening, under: 100 });
      report({ label: 'large: search all texts', value: await searchAll(page), under: 1000 });
    });
    report({ label: 'large: longest main-thread task in the above', value: longest, under: 100 });
  });
  await withPreset('usual', async (page) => {
    await page.waitForTimeout(LEARNING_MS);
    await slowCpu(page, 4);
    const { adding, typing, answering, opening } = await timeCoding(page, false);
    const slowed = 'usual, CPU slowed 4 times, until on screen';
    report({ label: `${slowed}: add a statement`, value: adding, under: 100 });
    report({ label: `${slowed}: type a letter`, value: typing, under: 100 });
    report({ label: `${slowed}: give a value`, value: answering, under: 100 });
    report({ label: `${slowed}: open a document`, value: opening, under: 100 });
  });
}
