/** Tests against chance, positions and the backbone: on a real debate, beside MCMCpack, and foretold. */
import type { Page } from '@playwright/test';
import { Analysis } from '$lib/analysis/debate/analysis';
import { DEFAULT_SETTINGS } from '$lib/analysis/debate/settings';
import { advanceJobs, runToEnd } from '$lib/analysis/job';
import {
  BURN_IN,
  estimatePositions,
  ITERATIONS,
  THINNING,
} from '$lib/analysis/positions/positions';
import { responsesOf } from '$lib/analysis/positions/responses';
import { jobsOf } from '$lib/analysis/views/find';
import { VIEWS, type View } from '$lib/analysis/views/findings';
import { DEFAULT_FILTERS } from '$lib/network/options/options';
import { goTo, openProject } from '../../tests/support/app';
import { loadDna } from '../../tests/support/dna';
import { hasShared, sharedPath } from '../../tests/support/paths';
import { hasRPackage, runR } from '../../tests/support/r-packages';
import { withApp } from '../browser';
import { PRESET_NAMES, presetProject } from '../presets';
import type { Report } from '../report';
import { timeOnce } from '../timing';

const IRAQ = sharedPath('real/iraq-v2.dna');
const PERSONS = { variable1: 'person' };
const LONG_VIEWS: readonly View[] = [
  'coalitions',
  'polarization',
  'change',
  'positions',
  'backbone',
];
/** As long as the screen works before it decides whether to go on unasked. */
const TRIAL_MS = 5000;

export async function run(report: Report): Promise<void> {
  if (hasShared) {
    await withApp((page) => timeOnScreen(page, report));
    if (hasRPackage('MCMCpack')) await compareWithMcmcpack(report);
  }
  for (const preset of PRESET_NAMES) {
    const analysis = new Analysis(presetProject(preset), DEFAULT_FILTERS);
    for (const view of LONG_VIEWS) {
      const jobs = jobsOf(analysis, view, DEFAULT_SETTINGS);
      const trialEnd = performance.now() + TRIAL_MS;
      let left: number | undefined;
      while (left === undefined || (left > 0 && performance.now() < trialEnd))
        left = advanceJobs(jobs).secondsLeft;
      const value = jobs.reduce((total, { spent }) => total + spent, left * 1000);
      report({ label: `${preset}: ${VIEWS[view].name} view, as foretold after a trial`, value });
    }
  }
}

async function timeOnScreen(page: Page, report: Report): Promise<void> {
  await openProject(page, IRAQ);
  await goTo(page, 'Analysis');
  const url = new URL(page.url());
  url.searchParams.set('filters', JSON.stringify(PERSONS));
  await page.goto(url.href);
  await page.getByRole('img', { name: 'Statements over time' }).waitFor();

  const line = (what: string, value: number, under?: number): void =>
    report({ label: `iraq-v2 persons, in Chromium: ${what}`, value, under });
  const shown = (text: string | RegExp): Promise<void> =>
    page.getByTestId('analysis').getByText(text).first().waitFor();
  const open = (name: string): Promise<void> =>
    page.getByRole('link', { name, exact: true }).click();
  const finished = async (): Promise<void> => {
    const status = page.getByTestId('simulation');
    await status.getByRole('button', { name: 'Cancel' }).waitFor({ state: 'hidden' });
    if (await status.isVisible())
      throw new Error('The work was foretold to take over two minutes.');
  };
  const timeView = (link: string, text: string | RegExp): Promise<number> =>
    timeOnce(() => open(link).then(() => shown(text)));

  line('nested backbone', await timeView('Backbone', 'A backbone of'), 10_000);
  const first = await timeView('Who is allied?', /than chance|repetition|Not shown/);
  line('first verdict', first, 5000);
  const coalitions = first + (await timeOnce(finished));
  const polarization =
    (await timeView('How far apart?', 'The best split')) + (await timeOnce(finished));
  const change =
    (await timeView('What changed?', 'Phases of the debate')) + (await timeOnce(finished));
  line('test of modularity, and stability', coalitions);
  line('tests of polarization, overall and by month', polarization);
  line('tests of modularity by month, and of phases', change);
  line('all tests and stability', coalitions + polarization + change, 40_000);
  await open('How far apart?');
  line(
    'positions, with the second chain',
    await timeView('Positions', 'A second chain from'),
    10_000,
  );
}

/** R times the sampler alone. Ours includes aligning and summarizing the draws. */
async function compareWithMcmcpack(report: Report): Promise<void> {
  const { debate } = new Analysis(await loadDna(IRAQ), { ...DEFAULT_FILTERS, ...PERSONS });
  const responses = responsesOf(debate, DEFAULT_SETTINGS);
  const table = responses.matrix.map((row) => `${row.map((cell) => cell ?? 'NA').join(' ')}\n`);
  const rounds = `burnin = ${BURN_IN}, mcmc = ${ITERATIONS}, thin = ${THINNING}, store.item = TRUE, drop.constant.items = FALSE`;
  const calls = [
    [1, `MCMCirt1d(y, AB0 = 0.25, ${rounds})`],
    [2, `MCMCirtKd(y, dimensions = 2, B0 = 0.1, ${rounds})`],
  ] as const;
  for (const [dimensions, call] of calls) {
    const script = `suppressMessages(library(MCMCpack))
      y <- as.matrix(read.table(file("stdin")))
      rownames(y) <- seq_len(nrow(y))
      writeLines(paste(system.time(${call})[["elapsed"]]))`;
    const theirs = 1000 * Number(runR(script, table.join('')).at(-1));
    const chain = { dimensions, iterations: ITERATIONS, seed: 1 };
    const value = await timeOnce(() => runToEnd(estimatePositions(responses, chain)));
    const label = `iraq-v2 persons: one chain in ${dimensions}D`;
    report({ label: `${label}, MCMCpack`, value: theirs });
    report({ label: `${label}, ours`, value, under: theirs });
  }
}
