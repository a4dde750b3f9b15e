import type { JSHandle, Page } from '@playwright/test';
import type { NetworkOptions } from '$lib/network/options/options';
import type { NetworkApi } from '$lib/workers/network.worker';
import type { WorkerClient } from '$lib/workers/worker-client';
import { goTo } from '../../tests/support/app';
import { longestTask, timeResponse, withPreset } from '../browser';
import { loadInPage } from '../in-page';
import { NETWORK_CASES } from '../network-cases';
import { PRESET_NAMES, type Preset } from '../presets';
import type { Report } from '../report';
import { median } from '../timing';
import { workerMemory } from '../worker-memory';

const RUNS = 31;
type NetworkClient = WorkerClient<NetworkApi>;

/** The engine's cases as round trips to the built worker in Chromium, then the screen itself. */
export async function run(report: Report): Promise<void> {
  for (const preset of PRESET_NAMES) {
    await withPreset(preset, async (page) => {
      const spawned = page.waitForEvent('worker', (worker) =>
        worker.url().includes('network.worker'),
      );
      await goTo(page, 'Network');
      await page.getByRole('radio', { name: 'Matrix' }).check();
      await page.getByRole('grid').waitFor();
      // The mark tells this worker from the screen's own.
      const url = `${(await spawned).url()}?timed`;
      const api = await connect(page, url);
      let memory = 0;
      for (const { label, options, under } of NETWORK_CASES.filter(
        (each) => each.preset === preset,
      )) {
        report({
          label: `${label}: through the worker`,
          value: await timeRequests(api, options),
          under,
        });
        memory = Math.max(memory, await workerMemory(page, url));
      }
      report({ label: `${preset}, memory of the worker`, value: memory, unit: 'MB', under: 200 });
      await timeScreen(page, preset, report);
    });
  }
}

async function connect(page: Page, url: string): Promise<JSHandle<NetworkClient>> {
  const source = await loadInPage<{ WorkerClient: typeof WorkerClient }>(
    page,
    'src/lib/workers/worker-client.ts',
  );
  return source.evaluateHandle(
    (loaded, address) =>
      new loaded.WorkerClient<NetworkApi>(() => new Worker(address, { type: 'module' })),
    url,
  );
}

async function timeRequests(api: JSHandle<NetworkClient>, wanted: NetworkOptions): Promise<number> {
  const times = await api.evaluate(
    async (client, { json, runs }) => {
      const viewpoint = {
        project: new URLSearchParams(location.search).get('project') ?? '',
        coder: undefined,
        revision: 0,
      };
      const all: number[] = [];
      for (let round = 0; round <= runs; round++) {
        // An option that plays no part changes, so that the worker cannot reuse its last selection.
        const options = { ...JSON.parse(json), lambda: round };
        const start = performance.now();
        const { summary } = await client.call((worker) => worker.slice({ viewpoint, options }));
        // One after the other, as Play asks for them.
        for (let slice = 1; slice < (summary.timeline?.times.length ?? 0); slice++)
          await client.call((worker) => worker.slice({ viewpoint, options, slice }));
        all.push(performance.now() - start);
      }
      return all;
    },
    { json: JSON.stringify(wanted), runs: wanted.timeWindow === 'no' ? RUNS : 5 },
  );
  return median(times.slice(1));
}

async function timeScreen(page: Page, preset: Preset, report: Report): Promise<void> {
  const times: number[] = [];
  const longest = await longestTask(page, async () => {
    for (let round = 0; round < 5; round++) {
      for (const [name, corner] of [
        ['Which ideas go together?', 'concept'],
        ['Who agrees with whom?', 'organization'],
      ]) {
        const shows = (text: string): boolean =>
          document.querySelector('[role=columnheader]')?.textContent === text;
        const time = await timeResponse(
          page,
          () => page.getByRole('radio', { name }).check(),
          shows,
          corner,
        );
        if (corner === 'organization') times.push(time);
      }
    }
    await page.getByRole('grid').focus();
    for (const key of ['PageDown', 'End', 'Control+End', 'PageUp', 'Control+Home'])
      await page.keyboard.press(key);
  });
  report({
    label: `${preset}, from choosing a question to its matrix on screen`,
    value: median(times),
  });
  report({
    label: `${preset}, longest task of the page meanwhile, and while scrolling`,
    value: longest,
    under: preset === 'usual' ? 100 : 1000,
  });
}
