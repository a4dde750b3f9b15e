import { mapSheet, sheetsIn, type MappedSheet, type Sheet } from '../findings';
import type { Source } from '../read-sources';
import { wordKey } from '../tables/cell-values';
import { CodebookLookup } from '../tables/codebook-lookup';
import { nameKey } from '../tables/column-words';
import { guessMapping } from '../tables/guess-mapping';
import {
  columnNames,
  ROLES,
  valueRole,
  variableNames,
  withRole,
  type Mapping,
  type Role,
  type TableKind,
} from '../tables/mapping';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';

/** What is guessed about tables, unless it is given. */
export interface TableOptions {
  readonly table?: TableKind;
  /** Only these sheets of a workbook are read. */
  readonly sheets?: readonly string[];
  /** Counted from 1, and 0 for none. */
  readonly headerRow?: number;
  /** Each as `NAME=ROLE` or `NUMBER=ROLE`. */
  readonly columns?: readonly string[];
  readonly statementType?: string;
  readonly variable?: string;
  readonly yes?: readonly string[];
  readonly no?: readonly string[];
}

export function mapSheets(
  sources: readonly Source[],
  project: Project,
  options: TableOptions,
): MappedSheet[] {
  const sheets = sheetsIn(sources).map((sheet) =>
    mapSheet(sheet, mappingFor(sheet, project, options), project),
  );
  for (const name of options.sheets ?? [])
    if (!sheets.some(({ table }) => table.sheet === name))
      throw new UserError(`There is no sheet “${name}”.`);
  for (const flag of options.columns ?? []) {
    if (
      sheets.every(({ table, mapping }) => columnOf(flag, columnNames(table, mapping.header)) < 0)
    )
      throw new UserError(`No table has the column in --column ${flag}.`);
  }
  return sheets;
}

/** The guessed mapping, with what the options say in place of the guesses. */
function mappingFor({ table }: Sheet, project: Project, options: TableOptions): Mapping {
  const label = options.statementType;
  const type = label === undefined ? undefined : new CodebookLookup(project).type(label);
  if (label !== undefined && !type)
    throw new UserError(`The project has no statement type “${label}”.`);
  const variable = inNumberOrder(project.variables.values()).find(
    ({ name, statementType }) => name === options.variable && (!type || statementType === type.id),
  );
  if (options.variable !== undefined && !variable)
    throw new UserError(`The project has no variable “${options.variable}”.`);
  const row = options.headerRow;
  if (row !== undefined && !(Number.isInteger(row) && row >= 0))
    throw new UserError('--header-row takes a row number, or 0 for none.');

  const passedOver =
    options.sheets && table.sheet !== undefined && !options.sheets.includes(table.sheet);
  const guess = guessMapping(table, project, {
    kind: passedOver ? 'nothing' : options.table,
    header: row === undefined ? undefined : table.rows.findLastIndex(({ number }) => number <= row),
    variable: variable?.id,
  });
  let mapping: Mapping = {
    ...guess,
    statementType: type?.id ?? guess.statementType,
    variable: variable?.id ?? guess.variable,
    words: new Map([
      ...(options.yes ?? []).map((word) => [wordKey(word), true] as const),
      ...(options.no ?? []).map((word) => [wordKey(word), false] as const),
    ]),
  };
  const { kind } = mapping;
  if (kind === undefined || kind === 'nothing') return mapping;
  for (const flag of options.columns ?? []) {
    const column = columnOf(flag, columnNames(table, mapping.header));
    if (column >= 0)
      mapping = withRole(
        mapping,
        column,
        roleNamed(flag.slice(flag.lastIndexOf('=') + 1), kind, project),
      );
  }
  return mapping;
}

/** The column that `NAME=ROLE` or `NUMBER=ROLE` means, or -1. */
function columnOf(flag: string, names: readonly string[]): number {
  if (!flag.includes('=')) throw new UserError('--column takes NAME=ROLE, such as Speaker=person.');
  const name = flag.slice(0, flag.lastIndexOf('='));
  const named = names.findIndex((each) => nameKey(each) === nameKey(name));
  return named < 0 && /^\d+$/.test(name) && Number(name) <= names.length ? Number(name) - 1 : named;
}

function roleNamed(word: string, kind: TableKind, project: Project): Role {
  const roles = [...Object.keys(ROLES[kind]), 'ignore'];
  const variables = kind === 'statements' ? variableNames(project) : [];
  if (roles.includes(word) || (kind === 'statements' && /^variable:./.test(word)))
    return word as Role;
  if (variables.includes(word)) return valueRole(word);
  const more = kind === 'statements' ? [...variables, 'or variable:NAME for a new variable'] : [];
  throw new UserError(
    `A column of ${kind} cannot be “${word}”. It can be: ${[...roles, ...more].join(', ')}.`,
  );
}
