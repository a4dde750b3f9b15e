import type { Project } from '$lib/model/project';
import { inNumberOrder, variablesOf } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import { isBlank, type Table } from '../../tables/table';
import { dateIn } from '../../text/dates';
import { meaningOf, nameKey, type ColumnWord } from './column-words';
import {
  guessRoles,
  isEventList,
  isProse,
  isVariable,
  parses,
  unclearAgreement,
  type Column,
} from './guess-roles';
import {
  columnNames,
  variableNameIn,
  variableNames,
  type Mapping,
  type Role,
  type TableKind,
} from './mapping';

/** What the user has settled already. */
export interface Hints {
  readonly kind?: Mapping['kind'];
  readonly header?: number;
  /** The variable whose entities the user is looking at. */
  readonly variable?: Id;
}

const HEADER_REACH = 30;
const SAMPLE_ROWS = 200;

/** Whether a line of a text file is the header of a table, and no sentence with commas. */
export function hasKnownHeader(cells: readonly string[]): boolean {
  const known = cells.filter((cell) => cell.length < 40 && meaningOf(cell)).length;
  return known >= 3 && known >= cells.length / 2;
}

export function guessMapping(table: Table, project: Project, hints: Hints = {}): Mapping {
  const names = new Map(variableNames(project).map((name) => [nameKey(name), name]));
  const header = hints.header ?? headerOf(table, names);
  const body = table.rows.slice(header + 1, header + 1 + SAMPLE_ROWS);
  const dataTypes = new Map(
    inNumberOrder(project.variables.values())
      .reverse()
      .map(({ name, dataType }) => [nameKey(name), dataType]),
  );
  const columns = columnNames(table, header).map((name, index) => ({
    name,
    meaning: meaningOf(name),
    variable: names.get(nameKey(name)),
    dataType: dataTypes.get(nameKey(name)),
    sample: body.map(({ cells }) => cells[index] ?? '').filter((cell) => !isBlank(cell)),
  }));
  const isUnknown = columns.every(
    ({ meaning, variable }) => !variable && (!meaning || meaning === 'notes'),
  );
  const kind =
    hints.kind ??
    (table.oneOfSeveral && (isUnknown || listsOptions(table)) ? 'nothing' : kindOf(columns, hints));
  const roles =
    kind && kind !== 'nothing'
      ? guessRoles(kind, columns, project)
      : columns.map((): Role => 'ignore');
  const statementType = typeFor(
    project,
    roles.flatMap((role) => variableNameIn(role) ?? []),
  );
  const variable = variableFor(project, columns[roles.indexOf('name')], hints.variable);
  const unclearColumn =
    kind === 'statements' ? unclearAgreement(columns, roles, project) : undefined;
  return { kind, header, roles, statementType, variable, unclearColumn, words: new Map() };
}

/** Our workbooks list the network's options on a sheet, whose rows look like the names of columns. */
function listsOptions({ rows }: Table): boolean {
  return rows[0]?.cells.join() === 'option,value';
}

/** The header is the row with the most known names; failing that, the first full one, unless it holds data. */
function headerOf({ rows }: Table, variables: ReadonlyMap<string, string>): number {
  const top = rows
    .slice(0, HEADER_REACH)
    .map(({ cells }) => cells.filter((cell) => !isBlank(cell)));
  const widest = Math.max(...top.map((cells) => cells.length));
  const isData = (cells: string[]): boolean =>
    cells.some((cell) => cell.length < 40 && dateIn(cell));
  const known = top.map((cells) =>
    isData(cells) || cells.length <= widest / 3
      ? 0
      : new Set(
          cells.filter((cell) => meaningOf(cell) || variables.has(nameKey(cell.slice(0, 200)))),
        ).size,
  );
  const best = known.indexOf(Math.max(...known));
  const full = top.findIndex((cells) => cells.length > widest / 2);
  if (known[best] > 1) return best;
  return full >= 0 && isData(top[full]) ? full - 1 : full;
}

function kindOf(columns: readonly Column[], hints: Hints): TableKind | undefined {
  const has = (...words: ColumnWord[]): boolean =>
    columns.some((column) => column.meaning && words.includes(column.meaning) && parses(column));
  const variables = columns.filter(isVariable);
  if (isEventList(columns)) return 'statements';
  if (has('quote') && has('concept') && !has('text', 'variable')) return 'statements';
  if (has('colour') || (has('variable') && has('name'))) return 'entities';
  if (variables.length > 2 || (variables.length === 2 && has('concept', 'agreement', 'quote')))
    return has('text') && !has('agreement', 'quote') && has('title') ? 'documents' : 'statements';
  if (has('text') || columns.some(isProse)) return 'documents';
  return has('name') || variables.length > 0 || hints.variable ? 'entities' : undefined;
}

/** The type that has the most of these variables, and the fewest others. */
function typeFor(project: Project, names: readonly string[]): Id | undefined {
  const types = inNumberOrder(project.statementTypes.values());
  const scores = types.map(({ id }) => {
    const own = variablesOf(project, id);
    const shared = own.filter(({ name }) => names.includes(name)).length;
    return shared > 0 ? shared - own.length / 1000 : 0;
  });
  return types[scores.indexOf(Math.max(...scores))]?.id;
}

/** The entities' variable: by the column's name, else the one in view, else the one that has these entities already. */
function variableFor(project: Project, column: Column | undefined, inView?: Id): Id | undefined {
  const variables = inNumberOrder(project.variables.values())
    .filter(({ dataType }) => dataType === 'short text')
    .sort((a, b) => Number(b.id === inView) - Number(a.id === inView));
  const names = new Set(column?.sample);
  return (
    variables.find(({ name }) => name === column?.variable)?.id ??
    inView ??
    [...project.entities.values()].find(({ value }) => names.has(value))?.variable ??
    variables.find(({ name }) => column?.meaning && meaningOf(name) === column.meaning)?.id
  );
}
