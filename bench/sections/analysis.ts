import { Analysis } from '$lib/analysis/debate/analysis';
import { find } from '$lib/analysis/views/find';
import { VIEWS, type View } from '$lib/analysis/views/findings';
import { DEFAULT_SETTINGS } from '$lib/analysis/debate/settings';
import { DEFAULT_FILTERS } from '$lib/network/options/options';
import { goTo } from '../../tests/support/app';
import { timeResponse, withPreset } from '../browser';
import { PRESET_NAMES, presetProject, type Preset } from '../presets';
import type { Report } from '../report';
import { timeMedian, timeOnce } from '../timing';

const TABLE_TARGETS: Partial<Record<Preset, number>> = { usual: 1000 };
/** Timed after the coalition table, whose results they share. */
const LATER_VIEWS: readonly View[] = ['heatmap', 'map', 'centrality', 'change'];

export async function run(report: Report): Promise<void> {
  for (const preset of PRESET_NAMES) {
    const under = TABLE_TARGETS[preset];
    const project = presetProject(preset);
    const withTable = (): Analysis => {
      const analysis = new Analysis(project, DEFAULT_FILTERS);
      find(analysis, 'coalitions', DEFAULT_SETTINGS);
      return analysis;
    };
    const value = await timeMedian(withTable, 3);
    report({ label: `${preset}: coalition table, nine methods, best k`, value, under });

    const analysis = withTable();
    for (const view of LATER_VIEWS) {
      const value = await timeOnce(() => find(analysis, view, DEFAULT_SETTINGS));
      report({ label: `${preset}: then the ${VIEWS[view].name} view`, value });
    }
    report({
      label: `${preset}: from the click to the coalition table, in Chromium`,
      value: await timeInBrowser(preset),
      under,
    });
  }
}

function timeInBrowser(preset: Preset): Promise<number> {
  return withPreset(preset, async (page) => {
    await goTo(page, 'Analysis');
    await page.getByRole('img', { name: 'Statements over time' }).waitFor();
    return timeResponse(
      page,
      () => page.getByRole('link', { name: 'Who is allied?' }).click(),
      () => document.querySelector('[data-testid=analysis] table') !== null,
    );
  });
}
