import type { Page } from '@playwright/test';
import { arrange } from '$lib/analysis/layout/arrange';
import { coalitionOptions } from '$lib/analysis/picture/measures';
import { strongestTies } from '$lib/analysis/picture/ties';
import { computeNetworks } from '$lib/network/compute';
import { DEFAULT_OPTIONS } from '$lib/network/options/options';
import { goTo } from '../../tests/support/app';
import { longestTask, withPreset } from '../browser';
import { presetProject } from '../presets';
import type { Report } from '../report';
import { median, timeMedian, timeOnce } from '../timing';

const STEPS = 120;

export async function run(report: Report): Promise<void> {
  for (const preset of ['usual', 'large'] as const) {
    const network = computeNetworks(
      presetProject(preset),
      coalitionOptions(DEFAULT_OPTIONS),
    ).network();
    report({
      label: `${preset}: layout`,
      value: await timeMedian(() => arrange(network, 'signed', new Map()), 3),
    });
    report({
      label: `${preset}: choosing the strongest ties`,
      value: await timeMedian(() => strongestTies(network, 'signed'), 3),
    });
  }
  await withPreset('large', async (page) => {
    const painted = (): Promise<void> => page.locator('canvas[data-painted=true]').waitFor();
    const first = await timeOnce(async () => {
      await goTo(page, 'Network');
      await painted();
    });
    report({ label: 'large: from opening the screen to the whole picture', value: first });
    const shown = await page.getByRole('application').getAttribute('aria-label');
    if (!shown?.includes('20,000 ties')) throw new Error(`Not the picture to measure: ${shown}`);

    let frames: number[] = [];
    const longest = await longestTask(page, async () => {
      frames = await framesDuring(page, () => pan(page));
      await painted();
    });
    report({
      label: 'large, 20,000 ties: median frame while panning',
      value: median(frames),
      under: 20,
    });
    report({
      label: 'large, 20,000 ties: longest frame while panning',
      value: Math.max(...frames),
      under: 100,
    });
    report({
      label: 'large, 20,000 ties: longest task, with repainting',
      value: longest,
      under: 100,
    });
  });
}

async function pan(page: Page): Promise<void> {
  await page.getByRole('application').hover();
  await page.mouse.down();
  await page.mouse.move(600, 400, { steps: STEPS });
  await page.mouse.up();
}

/** The times between animation frames. */
async function framesDuring(page: Page, work: () => Promise<void>): Promise<number[]> {
  const watch = await page.evaluateHandle(() => {
    const times: number[] = [];
    const record = {
      frame: (time: number): unknown => times.push(time) && requestAnimationFrame(record.frame),
    };
    requestAnimationFrame(record.frame);
    return times;
  });
  await work();
  return watch.evaluate((times) => times.slice(1).map((time, at) => time - times[at]));
}
