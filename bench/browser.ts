import { chromium, type Page } from '@playwright/test';
import { execFileSync } from 'node:child_process';
import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { enterProject } from '../tests/support/app';
import { chromiumOptions } from '../tests/support/chromium';
import { hostApp } from '../tests/support/host';
import { ROOT } from '../tests/support/paths';
import { presetFile } from './preset-files';
import type { Preset } from './presets';

const PATIENCE_MS = 180_000;
/** A browser with a new profile is busy with itself at first. */
const START_UP_MS = 2000;

/** Gives the start page of the production build, in a Chromium with a new profile on disk. */
export async function withApp<T>(work: (page: Page) => Promise<T>): Promise<T> {
  execFileSync(process.execPath, [join(ROOT, 'scripts', 'build.js'), 'app'], { stdio: 'inherit' });
  const host = await hostApp();
  const profile = await mkdtemp(join(tmpdir(), 'dna-field-bench-'));
  const context = await chromium.launchPersistentContext(profile, {
    ...chromiumOptions(),
    baseURL: host.url,
    viewport: { width: 1440, height: 900 },
    serviceWorkers: 'block',
  });
  try {
    context.setDefaultTimeout(PATIENCE_MS);
    const page = await context.newPage();
    await page.goto('./');
    await page.waitForTimeout(START_UP_MS);
    return await work(page);
  } finally {
    await context.close();
    host.stop();
    await rm(profile, { recursive: true, force: true });
  }
}

/** From the start page to the Code screen, as Admin. */
async function openFile(page: Page, path: string): Promise<void> {
  await page.getByTestId('open-file').setInputFiles(path);
  await page.getByRole('navigation', { name: 'Screens' }).waitFor();
  await enterProject(page);
}

/** Gives the Code screen of a preset. */
export async function withPreset<T>(preset: Preset, work: (page: Page) => Promise<T>): Promise<T> {
  const path = await presetFile(preset);
  return withApp(async (page) => {
    await openFile(page, path);
    await page.locator('.cm-line').first().waitFor();
    return work(page);
  });
}

export async function slowCpu(page: Page, rate: number): Promise<void> {
  const devTools = await page.context().newCDPSession(page);
  await devTools.send('Emulation.setCPUThrottlingRate', { rate });
}

/** The longest main-thread task during some work, in ms. Chromium reports none under 50: then 0. */
export async function longestTask(page: Page, work: () => Promise<unknown>): Promise<number> {
  const watch = await page.evaluateHandle(() => {
    const tasks: PerformanceEntry[] = [];
    const observer = new PerformanceObserver((list) => tasks.push(...list.getEntries()));
    observer.observe({ type: 'longtask' });
    return { observer, tasks };
  });
  await work();
  return watch.evaluate(async ({ observer, tasks }) => {
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
    const all = [...tasks, ...observer.takeRecords()];
    observer.disconnect();
    return Math.max(0, ...all.map(({ duration }) => duration));
  });
}

/**
 * From the last key press, click or input of `act` to the frame in which `done` first holds, on the
 * page's own clock, so that driving the browser does not count. `done` runs in the page.
 */
export async function timeResponse<Arg>(
  page: Page,
  act: () => Promise<unknown>,
  done: (arg: Arg) => boolean,
  arg?: Arg,
): Promise<number> {
  const holds = await page.evaluateHandle<(arg: unknown) => boolean>(`(() => (${done}))()`);
  const watch = await holds.evaluateHandle((test, given: unknown) => {
    const elapsed = new Promise<number>((resolve) => {
      const listening = new AbortController();
      let start: number | undefined;
      const look = (): void => {
        if (!test(given)) return void requestAnimationFrame(look);
        const from = start ?? 0;
        listening.abort();
        setTimeout(() => resolve(performance.now() - from));
      };
      // Looking makes the browser draw frames, so it begins only with the action.
      const begin = (event: Event): void => {
        if (start === undefined) requestAnimationFrame(look);
        start = event.timeStamp;
      };
      for (const type of ['keydown', 'pointerdown', 'click', 'input'])
        addEventListener(type, begin, { capture: true, signal: listening.signal });
    });
    return { elapsed };
  }, arg);
  await act();
  return watch.evaluate(
    ({ elapsed }, patience) =>
      Promise.race([
        elapsed,
        new Promise<never>((_, fail) => setTimeout(fail, patience, new Error('No response'))),
      ]),
    PATIENCE_MS,
  );
}
