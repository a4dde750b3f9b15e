import type { Page } from '@playwright/test';
import { readFile } from 'node:fs/promises';
import { required } from '$lib/model/errors';

/** The highest resident memory so far of the tab's process, which holds its workers too, in MB. Only Linux keeps this figure. */
export async function peakMemory(page: Page): Promise<number | undefined> {
  if (process.platform !== 'linux') return undefined;
  const devTools = await required(page.context().browser(), 'browser').newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const peaks = processInfo
    .filter(({ type }) => type === 'renderer')
    .map(async ({ id }) => /VmHWM:\s*(\d+)/.exec(await readFile(`/proc/${id}/status`, 'utf8')));
  const kibibytes = (await Promise.all(peaks)).map((match) => Number(match?.[1]));
  return (Math.max(...kibibytes) * 1024) / 1e6;
}
