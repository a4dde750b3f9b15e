import type { Page } from '@playwright/test';
import { downloaded } from '../../tests/support/app';
import { timeResponse, untilLoaded, withApp } from '../browser';
import { peakMemory } from '../memory';
import { presetFile } from '../preset-files';
import type { Preset } from '../presets';
import type { Measurement, Report } from '../report';
import { median, timeOnce } from '../timing';

const TARGETS = {
  open: { label: 'Open a .dna file', under: 15_000 },
  save: { label: 'Save a .dna file', under: 10_000 },
  reopen: { label: 'Reload to a usable Code screen', under: 1000 },
  loaded: { label: 'Reload until the whole project is in memory' },
  memory: { label: 'Peak memory of the tab', under: 1000, unit: 'MB' },
} as const satisfies Record<string, Omit<Measurement, 'value'>>;
type Figures = Record<keyof typeof TARGETS, number | undefined>;

type Reload = Record<'usable' | 'loaded', number>;

const MOST_GROWTH = 15;
const RELOADS = 3;

export async function run(report: Report): Promise<void> {
  const [usual, large] = [await measure('usual'), await measure('large')];
  for (const key of Object.keys(TARGETS) as (keyof Figures)[]) {
    const target = TARGETS[key];
    const [small, big] = [usual[key], large[key]];
    if (small === undefined || big === undefined) continue;
    report({ ...target, label: `${target.label}, usual`, value: small, under: undefined });
    report({ ...target, label: `${target.label}, large`, value: big });
    const growth = big / small;
    report({ label: `${target.label}, growth`, value: growth, unit: '×', under: MOST_GROWTH });
  }
}

async function measure(preset: Preset): Promise<Figures> {
  const path = await presetFile(preset);
  return withApp(async (page) => {
    const open = await timeOpening(page, path);
    const save = await timeOnce(() => saveFile(page));
    const memory = await peakMemory(page);
    const reloads: Reload[] = [];
    await page.addInitScript(NOTE_WHEN_USABLE);
    while (reloads.length < RELOADS) reloads.push(await reopen(page));
    return {
      open,
      save,
      reopen: median(reloads.map(({ usable }) => usable)),
      loaded: median(reloads.map(({ loaded }) => loaded)),
      memory,
    };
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

async function reopen(page: Page): Promise<Reload> {
  await page.reload();
  const usable = await page.evaluate<number>('window.usable');
  await untilLoaded(page);
  return { usable, loaded: await page.evaluate(() => performance.now()) };
}
