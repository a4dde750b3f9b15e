import type { Project } from '$lib/model/project';
import { attributesOf, entitiesOf } from '$lib/model/queries';
import type { Id, Statement, Variable } from '$lib/model/records';
import { columnOf, type StatementColumn } from '$lib/model/statement-table/columns';
import type { ColumnKey, FixedColumn } from '$lib/model/statement-table/filter';
import type { Column } from '../kit/VirtualTable.svelte';

/** In rem. A column of names is wider the longer they are, and a long one takes a few lines. */
const NARROWEST = 6.5;
const WIDEST = 14;
const REM_PER_LETTER = 0.14;
const QUOTE = { narrowest: 16, widest: 34, lettersPerStep: 40 };
const SAMPLE_SIZE = 200;

const AFTER_VARIABLES: readonly FixedColumn[] = [
  'memos',
  'document',
  'date',
  'coder',
  'type',
  'author',
  'source',
  'section',
  'documentType',
  'notes',
  'origin',
  'unsure',
];

/** Shown only on request, or while the filter uses them. */
const OPTIONAL: readonly ColumnKey[] = [
  'author',
  'source',
  'section',
  'documentType',
  'notes',
  'origin',
  'unsure',
  'memos',
];

export function columnsFor(project: Project, variables: readonly Variable[]): StatementColumn[] {
  const attributes = variables.flatMap(({ id }) => filledAttributes(project, id));
  return [
    'number',
    'quote',
    ...variables.map(({ id }) => id),
    ...AFTER_VARIABLES,
    ...attributes,
  ].flatMap((key) => columnOf(project, key) ?? []);
}

function filledAttributes(project: Project, variable: Id): Id[] {
  const entities = entitiesOf(project, variable);
  return attributesOf(project, variable)
    .map(({ id }) => id)
    .filter((id) => entities.some(({ attributes }) => id in attributes));
}

export function isShownByDefault(
  project: Project,
  key: ColumnKey,
  variables: readonly Variable[],
): boolean {
  if (key === 'coder') return project.coders.size > 1;
  if (key === 'type') return new Set(variables.map((each) => each.statementType)).size > 1;
  return !OPTIONAL.includes(key) && !project.attributes.has(key);
}

export function layoutOf(project: Project, { key, label, kind }: StatementColumn): Column {
  const common = { id: key, label, sortable: kind !== 'text', numeric: kind === 'number' };
  if (key === 'number') return { ...common, width: 4.25 };
  if (key === 'quote') return { ...common, width: quoteWidth(project), grow: 6 };
  if (kind === 'text') return { ...common, width: 11, grow: 2 };
  const labels = labelsIn(project, key);
  if (!labels) return { ...common, width: NARROWEST };
  const mean = labels.reduce((sum, each) => sum + each.length, 0) / (labels.length || 1);
  const width = Math.min(WIDEST, NARROWEST + mean * REM_PER_LETTER);
  return { ...common, width, grow: width / WIDEST };
}

/** Quotes are shown whole, so a project that codes paragraphs needs more room than one that codes clauses. */
function quoteWidth(project: Project): number {
  const sample: Statement[] = [];
  for (const statements of project.statements.values())
    if (sample.push(...statements.slice(0, SAMPLE_SIZE)) >= SAMPLE_SIZE) break;
  const mean =
    sample.reduce((sum, { start, stop }) => sum + stop - start, 0) / (sample.length || 1);
  // Rounded, so that the columns do not shift with every statement that is added or deleted.
  return Math.min(QUOTE.widest, QUOTE.narrowest + 2 * Math.round(mean / QUOTE.lettersPerStep));
}

function labelsIn(project: Project, key: ColumnKey): string[] | undefined {
  if (key === 'document')
    return [...project.documents.values()].slice(0, SAMPLE_SIZE).map(({ title }) => title);
  if (project.variables.get(key)?.dataType === 'short text')
    return entitiesOf(project, key)
      .slice(0, SAMPLE_SIZE)
      .map(({ value }) => value);
  return undefined;
}
