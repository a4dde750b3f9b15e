import type { Page } from '@playwright/test';
import type { AssistApi } from '$lib/workers/assist.worker';
import type { WorkerClient } from '$lib/workers/worker-client';
import { reader } from '../../tests/support/coding';
import { timeResponse, withPreset } from '../browser';
import { loadInPage } from '../in-page';
import { PRESET_NAMES, presetProject, type Preset } from '../presets';
import type { Report } from '../report';
import { median } from '../timing';
import { workerMemory } from '../worker-memory';

const ROUNDS = 15;
/** A coder looks at the screen between two actions. */
const PAUSE_MS = 500;
/** `large` has ten times the statements, and may take fifteen times as long. */
const ALLOWANCE: Readonly<Record<Preset, number>> = { usual: 1, large: 15 };

/** Round trips to a fresh copy of the built worker, which has to read the project itself. */
async function timeWorker(
  page: Page,
  url: string,
  preset: Preset,
): Promise<{ ready: number; marks: number[]; values: number[] }> {
  const project = presetProject(preset);
  const passages = [...project.statements.values()]
    .slice(0, ROUNDS + 1)
    .map(([{ document, start, stop }]) => ({ document, start, stop }));
  const [[{ statementType }]] = project.statements.values();
  const source = await loadInPage<{ WorkerClient: typeof WorkerClient }>(
    page,
    'src/lib/workers/worker-client.ts',
  );
  return source.evaluate(
    async (loaded, given) => {
      const client = new loaded.WorkerClient<AssistApi>(
        () => new Worker(given.url, { type: 'module' }),
      );
      const id = new URLSearchParams(location.search).get('project') ?? '';
      const subject = {
        project: id,
        coder: undefined,
        revision: 0,
        statementType: given.statementType,
      };
      const time = async (work: Parameters<typeof client.call>[0]): Promise<number> => {
        const start = performance.now();
        await client.call(work);
        return performance.now() - start;
      };
      const [first, ...others] = given.passages;
      const ready = await time(async (api) => {
        if ((await api.marks(subject, first.document)).length === 0)
          throw new Error('Nothing is marked.');
      });
      const [marks, values]: number[][] = [[], []];
      for (const passage of others) {
        await new Promise((resolve) => setTimeout(resolve, given.pause));
        marks.push(await time((api) => api.marks(subject, passage.document)));
        values.push(await time((api) => api.propose(subject, passage)));
      }
      return { ready, marks, values };
    },
    { url, passages, statementType, pause: PAUSE_MS },
  );
}

/** The presets are coded throughout, so each round first deletes a statement, whose passage is then proposed. */
async function timeCard(page: Page): Promise<number> {
  const hasCard = (): boolean =>
    document.querySelector('[aria-label=Proposal] [aria-pressed=true]') !== null;
  const times: number[] = [];
  for (let round = 0; round < ROUNDS; round++) {
    await reader(page).focus();
    for (const key of ['.', 'j', 'Delete']) {
      await page.keyboard.press(key);
      await page.waitForTimeout(PAUSE_MS);
    }
    await page.locator('.proposed').first().waitFor();
    times.push(await timeResponse(page, () => page.keyboard.press('a'), hasCard));
    await page.keyboard.press('Shift+T');
    await page.getByRole('region', { name: 'Statement form' }).waitFor();
  }
  return median(times);
}

export async function run(report: Report): Promise<void> {
  for (const preset of PRESET_NAMES) {
    await withPreset(preset, async (page) => {
      const isAssist = (worker: { url(): string }): boolean =>
        worker.url().includes('assist.worker');
      const own = page.workers().find(isAssist) ?? (await page.waitForEvent('worker', isAssist));
      const card = await timeCard(page);
      // The mark tells this worker from the screen's own.
      const url = `${own.url()}?timed`;
      const { ready, marks, values } = await timeWorker(page, url, preset);
      const allowance = ALLOWANCE[preset];
      report({
        label: `${preset}: from a new worker to the first marks`,
        value: ready,
        under: 3000 * allowance,
      });
      report({
        label: `${preset}: a document's marks`,
        value: median(marks),
        under: 300 * allowance,
      });
      report({
        label: `${preset}: a passage's values`,
        value: median(values),
        under: 50 * allowance,
      });
      report({ label: `${preset}: from the key to the proposal on screen`, value: card });
      report({
        label: `${preset}: memory of the worker`,
        value: await workerMemory(page, url),
        unit: 'MB',
      });
    });
  }
}
