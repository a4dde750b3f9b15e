import { Analysis } from '../../src/lib/analysis/debate/analysis';
import { find, jobsOf } from '../../src/lib/analysis/views/find';
import type { Findings, View } from '../../src/lib/analysis/views/findings';
import { DEFAULT_SETTINGS, type Settings } from '../../src/lib/analysis/debate/settings';
import { applyEdit } from '../../src/lib/model/changes/apply-edit';
import { addDocument } from '../../src/lib/model/edits/documents';
import { addStatement } from '../../src/lib/model/edits/statements';
import { newProject } from '../../src/lib/model/new-project';
import type { Project } from '../../src/lib/model/project';
import { parseDateTime } from '../../src/lib/model/time';
import { DEFAULT_FILTERS, type Filters } from '../../src/lib/network/options/options';
import { answersFor, variableNamed } from './projects';

export type Said = [date: string, organization: string, concept: string, agreement: boolean];

/** Invented: one document for each statement. */
export function debateProject(said: readonly Said[]) {
  const empty = newProject('Invented');
  const { statementType } = variableNamed(empty, 'concept');
  return applyEdit(empty, (draft) => {
    for (const [date, organization, concept, agreement] of said) {
      const text = `${organization} on ${concept}`;
      const { id } = addDocument(draft, { title: text, date: parseDateTime(date)!, text });
      const answers = answersFor(empty, { organization, concept, agreement });
      addStatement(draft, { document: id, statementType, start: 0, stop: text.length, answers });
    }
  });
}

/** Each letter is an actor. One camp wants the dam and no toll, the other the opposite. */
export const camps = (date: string, one: string, other: string) =>
  [...one, ...other].flatMap((actor): Said[] => [
    [date, actor, 'Dam', one.includes(actor)],
    [date, actor, 'Toll', !one.includes(actor)],
  ]);

export const analysed = (project: Project, filters: Partial<Filters> = {}) =>
  new Analysis(project, { ...DEFAULT_FILTERS, ...filters });

/** With the first stage of each test and simulation, which is quick. */
export function earlyAnswer<V extends View>(
  analysis: Analysis,
  view: V,
  given?: Partial<Settings>,
) {
  const settings = { ...DEFAULT_SETTINGS, ...given };
  const jobs = jobsOf(analysis, view, settings);
  for (const job of jobs.slice(0, Math.ceil(jobs.length / 2))) job.advance(Infinity);
  return find(analysis, view, settings);
}

export function found<V extends View>(analysis: Analysis, view: V, settings?: Partial<Settings>) {
  const answer = find(analysis, view, { ...DEFAULT_SETTINGS, ...settings });
  if (typeof answer.found === 'string') throw new Error(`The ${view} lacks data: ${answer.found}`);
  return answer.found as Findings[V];
}
