import type { Project } from '$lib/model/project';
import type { WallTime } from '$lib/model/records';
import { picked } from '../positions';
import { ColumnCache, type Column, type StatementTable } from './columns';
import { attributeLists, scopeLists, unmatchedValues, valueLists } from './lists';
import { DEFAULT_FILTERS, optionError, type NetworkOptions } from '../options/options';
import { boundsOf } from '../options/parse-options';
import { noQualifier, qualifierOf, type Qualifier } from './qualifier';
import { StatementFilter } from './statement-filter';
import {
  columnOf,
  dataTypeOf,
  findSource,
  sourceOf,
  statementTypeOf,
  type Role,
  type Source,
} from '../options/variables';

/** Variable 1 or 2. */
export interface Dimension {
  /** Null only in an event list, which needs no variables. */
  readonly source: Source | null;
  /** Every value that a statement of the type has, sorted. */
  readonly labels: readonly string[];
  /** For each kept statement, an index into `labels`. */
  readonly codes: Int32Array;
  /** For each label, how many statements in scope have it. */
  readonly inScope: Uint32Array;
}

/** The kept statements, in the order of time. All their lists run in parallel. */
export interface StatementSelection {
  readonly table: StatementTable;
  readonly filter: StatementFilter;
  /** Positions in the table. */
  readonly kept: Int32Array;
  readonly times: Float64Array;
  readonly rows: Dimension;
  readonly columns: Dimension;
  readonly qualifier: Qualifier;
  readonly start: WallTime;
  readonly stop: WallTime;
  readonly warnings: readonly string[];
}

export function selectStatements(
  project: Project,
  options: NetworkOptions,
  cache: ColumnCache = new ColumnCache(),
): StatementSelection {
  const type = statementTypeOf(project, options).id;
  const table = cache.table(project, type);
  const [rows, columns, qualifier] = (['variable1', 'variable2', 'qualifier'] as const).map(
    (role) => {
      const source = neededSource(project, options, role);
      const groups = role === 'qualifier' ? 'no' : options[`${role}Groups`];
      return { source, column: source ? columnOf(table, source, groups) : blankColumn(table) };
    },
  );
  const qualifierType = qualifier.source && dataTypeOf(qualifier.source);
  if (options.qualifierScale && qualifierType !== 'integer')
    throw optionError('qualifierScale', 'applies only to an integer qualifier.');

  const bounds = boundsOf(options);
  const start = bounds.start ?? table.documents[0]?.date ?? Infinity;
  const stop = bounds.stop ?? table.documents.at(-1)?.date ?? -Infinity;
  const lists = {
    scope: scopeLists(table, options),
    values: valueLists(table, type, options),
    attributes: attributeLists(table, type, options),
  };

  const filter = new StatementFilter(table);
  filter.dropOutside(start, stop);
  for (const list of lists.scope) filter.dropListed(list, 'lists');
  if (options.doubleCoding === 'once') filter.dropDoubleCoded();
  const inScope = [rows, columns, qualifier].map(({ column }) => filter.tally(column));
  for (const list of lists.values) filter.dropListed(list, 'values');
  for (const list of lists.attributes) filter.dropListed(list, 'attributes');
  const qualified = options.qualifierAggregation === 'ignore' ? [] : [qualifier.column];
  if (options.networkType !== 'eventlist') {
    filter.dropEmpty(rows.column, 'emptyVariable1');
    filter.dropEmpty(columns.column, 'emptyVariable2');
    for (const column of qualified) filter.dropEmpty(column, 'emptyQualifier');
  }
  filter.dropDuplicates([rows.column, columns.column, ...qualified], options.duplicates);
  filter.dropRare([
    [rows.column, options.minFrequency1],
    [columns.column, options.minFrequency2],
  ]);

  const kept = filter.positions();
  let times: Float64Array | undefined;
  const [rowDimension, columnDimension] = [rows, columns].map(({ source, column }, at) => ({
    source,
    labels: column.labels,
    codes: picked(column.codes, kept),
    inScope: inScope[at],
  }));
  return {
    table,
    filter,
    kept,
    get times(): Float64Array {
      return (times ??= timesOf(table, kept));
    },
    rows: rowDimension,
    columns: columnDimension,
    qualifier: qualifierType
      ? qualifierOf(qualifier.column, qualifierType, inScope[2], kept, options.qualifierScale)
      : noQualifier(kept),
    start,
    stop,
    warnings: Object.values(lists).flat().flatMap(unmatchedValues),
  };
}

/** A plain event list reads no variable, so it also works for a type that lacks the default ones. */
function neededSource(project: Project, options: NetworkOptions, role: Role): Source | null {
  if (options[role] === null) return null;
  const isPlainList =
    options.networkType === 'eventlist' &&
    options.duplicates === 'include' &&
    options.minFrequency1 === 1 &&
    options.minFrequency2 === 1;
  return isPlainList && options[role] === DEFAULT_FILTERS[role]
    ? (findSource(project, options, role) ?? null)
    : sourceOf(project, options, role);
}

function blankColumn(table: StatementTable): Column {
  return { labels: [''], codes: new Int32Array(table.statements.length) };
}

function timesOf({ documents, offsets }: StatementTable, kept: Int32Array): Float64Array {
  const times = new Float64Array(kept.length);
  let at = 0;
  documents.forEach(({ date }, position) => {
    for (const end = offsets[position + 1]; at < kept.length && kept[at] < end; at++)
      times[at] = date;
  });
  return times;
}
