import type { Page } from '@playwright/test';
import { downloaded } from '../../tests/support/app';
import { timeResponse, withApp } from '../browser';
import { peakMemory } from '../memory';
import { presetFile } from '../preset-files';
import type { Preset } from '../presets';
import type { Measurement, Report } from '../report';
import { median, timeOnce } from '../timing';

const FIGURES = {
  open: { label: 'Open a .dna file' },
  save: { label: 'Save a .dna file' },
  reload: { label: 'Reload to the Code screen' },
  memory: { label: 'Peak memory of the tab', unit: 'MB' },
} as const satisfies Record<string, Omit<Measurement, 'value'>>;
type Figures = Record<keyof typeof FIGURES, number | undefined>;

const USUAL_MS = 3000;
const LARGE_MB = 1500;
const MOST_GROWTH = 15;
const RELOADS = 3;

export async function run(report: Report): Promise<void> {
  const [usual, large] = [await measure('usual'), await measure('large')];
  for (const key of Object.keys(FIGURES) as (keyof Figures)[]) {
    const figure = FIGURES[key];
    const [small, big] = [usual[key], large[key]];
    if (small === undefined || big === undefined) continue;
    const under = key === 'memory' ? [undefined, LARGE_MB] : [USUAL_MS, MOST_GROWTH * small];
    report({ ...figure, label: `${figure.label}, usual`, value: small, under: under[0] });
    report({ ...figure, label: `${figure.label}, large`, value: big, under: under[1] });
  }
}

async function measure(preset: Preset): Promise<Figures> {
  const path = await presetFile(preset);
  return withApp(async (page) => {
    const open = await timeOpening(page, path);
    const save = await timeOnce(() => saveFile(page));
    const memory = await peakMemory(page);
    const reloads: number[] = [];
    await page.addInitScript(NOTE_WHEN_USABLE);
    while (reloads.length < RELOADS) reloads.push(await reload(page));
    return { open, save, reload: median(reloads), memory };
  });
}

/** Without the time that it takes to say who is coding. */
async function timeOpening(page: Page, path: string): Promise<number> {
  const shows = (selector: string): boolean => document.querySelector(selector) !== null;
  const pick = (): Promise<void> => page.getByTestId('open-file').setInputFiles(path);
  const enter = (): Promise<void> => page.getByRole('button', { name: 'Admin' }).click();
  const stored = await timeResponse(page, pick, shows, '.gate');
  return stored + (await timeResponse(page, enter, shows, '.cm-line'));
}

async function saveFile(page: Page): Promise<void> {
  await page.getByRole('button', { name: /^Save file/ }).click();
  await downloaded(page, () => page.getByRole('button', { name: 'Download' }).click());
}

/** On the page's own clock, from the start of the navigation to the frame that shows the text. */
const NOTE_WHEN_USABLE = `window.usable = new Promise((resolve) => {
  const look = () => document.querySelector('.cm-content .cm-line')
    ? setTimeout(() => resolve(performance.now()))
    : requestAnimationFrame(look);
  look();
})`;

async function reload(page: Page): Promise<number> {
  await page.reload();
  return page.evaluate<number>('window.usable');
}
