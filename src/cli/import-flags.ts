import type { Sheet } from '$lib/formats/import/findings';
import { wordKey } from '$lib/formats/import/tables/cell-values';
import { CodebookLookup } from '$lib/formats/import/tables/codebook-lookup';
import { nameKey } from '$lib/formats/import/tables/column-words';
import { guessMapping } from '$lib/formats/import/tables/guess-mapping';
import {
  columnNames,
  ROLES,
  TABLE_KINDS,
  valueRole,
  variableNames,
  withRole,
  type Mapping,
  type Role,
  type TableKind,
} from '$lib/formats/import/tables/mapping';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';

export const TABLE_FLAGS = {
  table: { type: 'string' },
  sheet: { type: 'string', multiple: true },
  'header-row': { type: 'string' },
  column: { type: 'string', multiple: true },
  'statement-type': { type: 'string' },
  variable: { type: 'string' },
  yes: { type: 'string', multiple: true },
  no: { type: 'string', multiple: true },
} as const;

export type TableFlags = {
  readonly [F in keyof typeof TABLE_FLAGS]?: (typeof TABLE_FLAGS)[F] extends { multiple: true }
    ? string[]
    : string;
};

export function oneOf<T extends string>(
  flag: string,
  value: string | undefined,
  allowed: readonly T[],
): T | undefined {
  const found = allowed.find((each) => each === value);
  if (value === undefined || found) return found;
  throw new UserError(`--${flag} takes one of: ${allowed.join(', ')}.`);
}

/** The guessed mapping, with what the flags say in place of the guesses. */
export function mappingFor({ table }: Sheet, project: Project, flags: TableFlags): Mapping {
  const label = flags['statement-type'];
  const type = label === undefined ? undefined : new CodebookLookup(project).type(label);
  if (label !== undefined && !type)
    throw new UserError(`The project has no statement type “${label}”.`);
  const variable = inNumberOrder(project.variables.values()).find(
    ({ name, statementType }) => name === flags.variable && (!type || statementType === type.id),
  );
  if (flags.variable !== undefined && !variable)
    throw new UserError(`The project has no variable “${flags.variable}”.`);
  const row = flags['header-row'];
  if (row !== undefined && !/^\d+$/.test(row))
    throw new UserError('--header-row takes a row number, or 0 for none.');

  const passedOver = flags.sheet && table.sheet !== undefined && !flags.sheet.includes(table.sheet);
  const guess = guessMapping(table, project, {
    kind: passedOver ? 'nothing' : oneOf('table', flags.table, TABLE_KINDS),
    header:
      row === undefined
        ? undefined
        : table.rows.findLastIndex(({ number }) => number <= Number(row)),
    variable: variable?.id,
  });
  let mapping: Mapping = {
    ...guess,
    statementType: type?.id ?? guess.statementType,
    variable: variable?.id ?? guess.variable,
    words: new Map([
      ...(flags.yes ?? []).map((word) => [wordKey(word), true] as const),
      ...(flags.no ?? []).map((word) => [wordKey(word), false] as const),
    ]),
  };
  const { kind } = mapping;
  if (kind === undefined || kind === 'nothing') return mapping;
  for (const flag of flags.column ?? []) {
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
export function columnOf(flag: string, names: readonly string[]): number {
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
