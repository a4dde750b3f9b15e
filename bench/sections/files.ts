import type { Page } from '@playwright/test';
import { downloaded } from '../../tests/support/app';
import { reader } from '../../tests/support/coding';
import { openFile, withApp } from '../browser';
import { peakMemory } from '../memory';
import { presetFile } from '../preset-files';
import type { Preset } from '../presets';
import type { Measurement, Report } from '../report';
import { median, timeOnce } from '../timing';

const TARGETS = {
  open: { label: 'Open a .dna file', under: 15_000 },
  save: { label: 'Save a .dna file', under: 10_000 },
  reopen: { label: 'Reload to a usable Code screen', under: 1000 },
  memory: { label: 'Peak memory of the tab', under: 1000, unit: 'MB' },
} as const satisfies Record<string, Omit<Measurement, 'value'>>;
type Figures = Record<keyof typeof TARGETS, number>;

const MOST_GROWTH = 15;
const RELOADS = 3;

export async function run(report: Report): Promise<void> {
  const [usual, large] = [await measure('usual'), await measure('large')];
  for (const key of Object.keys(TARGETS) as (keyof Figures)[]) {
    const target = TARGETS[key];
    report({ ...target, label: `${target.label}, usual`, value: usual[key], under: undefined });
    report({ ...target, label: `${target.label}, large`, value: large[key] });
    const growth = large[key] / usual[key];
    report({ label: `${target.label}, growth`, value: growth, unit: '×', under: MOST_GROWTH });
  }
}

async function measure(preset: Preset): Promise<Figures> {
  const path = await presetFile(preset);
  return withApp(async (page) => {
    const figures = { open: 0, save: 0, reopen: 0 };
    const memory = await peakMemory(page, async () => {
      figures.open = await timeOnce(async () => {
        await openFile(page, path);
        await reader(page).waitFor();
      });
      figures.save = await timeOnce(() => save(page));
    });
    const reloads: number[] = [];
    await page.addInitScript(NOTE_WHEN_USABLE);
    while (reloads.length < RELOADS) reloads.push(await reopen(page));
    return { ...figures, reopen: median(reloads), memory };
  });
}

async function save(page: Page): Promise<void> {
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

async function reopen(page: Page): Promise<number> {
  await page.reload();
  return page.evaluate<number>('window.usable');
}
