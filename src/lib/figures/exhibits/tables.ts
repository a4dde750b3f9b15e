import { analysisFor, type AnalysisOptions } from '$lib/analysis/commands/options';
import { DEFAULT_SETTINGS, type Settings } from '$lib/analysis/debate/settings';
import { findFully } from '$lib/analysis/views/find';
import { ALL_VIEWS, type Answer, type View } from '$lib/analysis/views/findings';
import type { Project } from '$lib/model/project';
import type { Table } from './exhibit';
import { exhibitsOf } from './exhibits';

export interface AnalysisTable extends Table {
  readonly view: View;
  /** Unique among all views, and fit for a file name. */
  readonly id: string;
  readonly title: string;
}

/** Every table of the Analysis screen, with all tests run to their end. */
export function analysisTables(
  project: Project,
  options: AnalysisOptions = {},
  settings: Partial<Settings> = {},
  views: readonly View[] = ALL_VIEWS,
): AnalysisTable[] {
  const analysis = analysisFor(project, options);
  return tablesOf(
    views.map((view) => findFully(analysis, view, { ...DEFAULT_SETTINGS, ...settings })),
  );
}

export function tablesOf(answers: readonly Answer[]): AnalysisTable[] {
  return answers.flatMap((answer) =>
    exhibitsOf(answer).flatMap(({ id, title, table }) =>
      table ? { view: answer.view, id, title, ...table } : [],
    ),
  );
}
