import type { Page } from '@playwright/test';
import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { required } from '$lib/model/errors';

const SAMPLE_EVERY_MS = 100;

/** The highest resident memory of the tab's process, which holds its workers too, in MB. */
export async function peakMemory(page: Page, work: () => Promise<unknown>): Promise<number> {
  const devTools = await required(page.context().browser(), 'browser').newBrowserCDPSession();
  const { processInfo } = await devTools.send('SystemInfo.getProcessInfo');
  const renderers = processInfo.filter(({ type }) => type === 'renderer').map(({ id }) => id);
  let peak = 0;
  let isWorking = true;
  const sampling = (async () => {
    while (isWorking) {
      const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', renderers.join()]);
      peak = Math.max(peak, ...stdout.trim().split(/\s+/).map(Number));
      await new Promise((resolve) => setTimeout(resolve, SAMPLE_EVERY_MS));
    }
  })();
  await Promise.all([work().finally(() => (isWorking = false)), sampling]);
  return (peak * 1024) / 1e6;
}
