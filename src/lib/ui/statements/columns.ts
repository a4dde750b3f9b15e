import type { Project } from '$lib/model/project';
import type { Variable } from '$lib/model/records';
import { columnOf, type StatementColumn } from '$lib/model/statement-columns';
import type { ColumnKey, FixedColumn } from '$lib/model/statement-filter';
import type { Column } from '../kit/VirtualTable.svelte';

const AFTER_VARIABLES: readonly FixedColumn[] = [
  'document',
  'date',
  'coder',
  'type',
  'author',
  'source',
  'section',
  'documentType',
  'notes',
];

/** Shown only on request, or while the filter uses them. */
const OPTIONAL: readonly ColumnKey[] = ['author', 'source', 'section', 'documentType', 'notes'];

export function columnsFor(project: Project, variables: readonly Variable[]): StatementColumn[] {
  return ['number', 'quote', ...variables.map(({ id }) => id), ...AFTER_VARIABLES].flatMap(
    (key) => columnOf(project, key) ?? [],
  );
}

export function isShownByDefault(key: ColumnKey, variables: readonly Variable[]): boolean {
  if (key === 'type') return new Set(variables.map((each) => each.statementType)).size > 1;
  return !OPTIONAL.includes(key);
}

export function layoutOf(project: Project, { key, label, kind }: StatementColumn): Column {
  const common = { id: key, label, sortable: kind !== 'text', numeric: kind === 'number' };
  if (key === 'number') return { ...common, width: 4.25 };
  if (kind === 'text') return { ...common, width: 16, grow: 3 };
  const dataType = project.variables.get(key)?.dataType;
  if (kind !== 'list' || dataType === 'boolean') return { ...common, width: 6.75 };
  return dataType || key === 'document'
    ? { ...common, width: 8.5, grow: 1 }
    : { ...common, width: 7 };
}
