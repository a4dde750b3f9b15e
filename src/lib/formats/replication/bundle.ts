// A zip with all that it takes to recompute an analysis: data, options, results and scripts.
import type { Settings } from '$lib/analysis/debate/settings';
import type { Answer } from '$lib/analysis/views/findings';
import { PRINT_WIDTH } from '$lib/figures/charts/svg-chart';
import { chartOf } from '$lib/figures/exhibits/exhibit';
import { exhibitsOf } from '$lib/figures/exhibits/exhibits';
import { methodsOf, referencesIn } from '$lib/figures/exhibits/methods';
import { tablesOf } from '$lib/figures/exhibits/tables';
import type { Measure } from '$lib/figures/network/labels';
import { PRINT_THEME } from '$lib/figures/network/theme';
import type { Json } from '$lib/model/records';
import { tableCsv } from '../tables/write-csv';
import type { ZipFile } from '../zip-stream';
import { README, rScript, shellScript } from './scripts';

/** An analysis of a published copy. It holds no name that the copy does not. */
export interface Replication {
  readonly dna: Uint8Array<ArrayBuffer>;
  readonly options: Readonly<Record<string, Json>>;
  readonly settings: Settings;
  readonly answers: readonly Answer[];
  /** The sentences on the network that the analysis rests on. */
  readonly network: string;
}

export function bundleFiles(
  replication: Replication,
  version: string,
  measure: Measure,
): ZipFile[] {
  const { dna, options, settings, answers, network } = replication;
  const views = answers.map(({ view }) => view);
  const methods = `${network} ${methodsOf(answers)}`;
  const json = (value: object): string => `${JSON.stringify(value, null, 2)}\n`;
  const figures = answers.flatMap(exhibitsOf).flatMap((exhibit) => {
    const chart = chartOf(exhibit, { theme: PRINT_THEME, measure, width: PRINT_WIDTH });
    return chart ? [[`figures/${exhibit.id}.svg`, chart.svg]] : [];
  });
  const files = {
    'README.txt': README.replace('VERSION', version),
    'project.dna': dna,
    'options.json': json(options),
    'settings.json': json(settings),
    'methods.txt': `${[methods, ...referencesIn(methods)].join('\n\n')}\n`,
    'recompute.sh': shellScript(views),
    'recompute.R': rScript(views),
    ...Object.fromEntries(
      tablesOf(answers).map((each) => [`tables/${each.id}.csv`, tableCsv(each)]),
    ),
    ...Object.fromEntries(figures),
  };
  return Object.entries<string | Uint8Array>(files).map(([name, content]) => ({
    name,
    chunks: [content],
  }));
}
