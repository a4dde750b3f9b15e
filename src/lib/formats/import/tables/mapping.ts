import type { Project } from '$lib/model/project';
import { inNumberOrder } from '$lib/model/queries';
import type { Id } from '$lib/model/records';
import type { Table, TableRow } from '../../tables/table';

export const TABLE_KINDS = ['documents', 'entities', 'statements'] as const;
export type TableKind = (typeof TABLE_KINDS)[number];

const ABOUT_THE_DOCUMENT = {
  date: 'Date',
  title: 'Document title',
  author: 'Author',
  source: 'Source',
  section: 'Section',
  type: 'Document type',
} as const;

/** What a column can hold in each kind of table. The command line takes the keys. */
export const ROLES = {
  documents: { text: 'Text', ...ABOUT_THE_DOCUMENT, notes: 'Notes' },
  entities: {
    name: 'Name',
    colour: 'Colour',
    parent: 'Parent',
    attribute: 'Attribute',
    variable: 'Variable',
    'statement-type': 'Statement type',
  },
  statements: {
    quote: 'Quote',
    ...ABOUT_THE_DOCUMENT,
    coder: 'Coder',
    start: 'Start position',
    stop: 'Stop position',
    'statement-type': 'Statement type',
    'statement-id': 'Statement number',
    'document-id': 'Document number',
  },
} as const;

const VALUE_OF = 'variable:';
/** In a table of statements, `variable:concept` holds the values of that variable. */
export type Role =
  | { [K in TableKind]: keyof (typeof ROLES)[K] }[TableKind]
  | `${typeof VALUE_OF}${string}`
  | 'ignore';

export interface Mapping {
  /** Undefined while it is not known what the table holds. */
  readonly kind: TableKind | 'nothing' | undefined;
  /** The index of the header among the table's rows, or -1 if there is none. */
  readonly header: number;
  readonly roles: readonly Role[];
  /** For statements in rows that name no type. */
  readonly statementType: Id | undefined;
  /** For entities in rows that name no variable. */
  readonly variable: Id | undefined;
  /** A column that may be the agreement, until the user says whether it is to have this role. */
  readonly unclearColumn?: { readonly index: number; readonly name: string; readonly role: Role };
  /** What the words mean that are not known as yes or no. Null leaves their rows out. */
  readonly words: ReadonlyMap<string, boolean | null>;
}

/** A row that cannot come in. */
export interface RowProblem {
  readonly row: number;
  readonly cause: string;
}

export function valueRole(variableName: string): Role {
  return `${VALUE_OF}${variableName}`;
}

export function variableNameIn(role: Role): string | undefined {
  return role.startsWith(VALUE_OF) ? role.slice(VALUE_OF.length) : undefined;
}

export function variableNames(project: Pick<Project, 'variables'>): string[] {
  return [...new Set(inNumberOrder(project.variables.values()).map(({ name }) => name))];
}

/** One name for each column: its header, or else its number. */
export function columnNames({ rows }: Table, header: number): string[] {
  const width = rows.reduce(
    (widest, { cells }) => Math.max(widest, cells.findLastIndex(Boolean) + 1),
    0,
  );
  const cells = headerCells(rows, header);
  return Array.from({ length: width }, (_, index) => cells[index]?.trim() || `Column ${index + 1}`);
}

/** R leaves the header one short, because it has no name for the row numbers. */
function headerCells(rows: readonly TableRow[], header: number): readonly string[] {
  const cells = rows[header]?.cells ?? [];
  const body = rows.slice(header + 1);
  const isShort = body.every(
    (row) => row.cells.length === cells.length + 1 && /^\d+$/.test(row.cells[0]),
  );
  return isShort && body.some((row) => row.cells.at(-1)) ? ['', ...cells] : cells;
}

/** The rows below the header, without the copies of it that joined files have. */
function bodyRows({ rows }: Table, { header }: Mapping): TableRow[] {
  const names = rows[header]?.cells;
  return rows
    .slice(header + 1)
    .filter(({ cells }) => !names || cells.some((cell, index) => cell !== (names[index] ?? '')));
}

/** Splits off the rows with more cells than the header, in which the values would have slipped. */
export function usableRows(table: Table, mapping: Mapping): [TableRow[], RowProblem[]] {
  const width = mapping.header < 0 ? Infinity : headerCells(table.rows, mapping.header).length;
  const fits = ({ cells }: TableRow): boolean => cells.slice(width).every((cell) => !cell.trim());
  const rows = bodyRows(table, mapping);
  const cause =
    'It has more cells than the header. A text with the separator in it needs quotation marks.';
  return [
    rows.filter(fits),
    rows.filter((row) => !fits(row)).map(({ number }) => ({ row: number, cause })),
  ];
}

/** Reads the cell with a role, or gives `''` if no column has it. */
export function cellReader({ roles }: Mapping): (row: TableRow, role: Role) => string {
  const columns = new Map(roles.map((role, index) => [role, index]));
  return ({ cells }, role) => cells[columns.get(role) ?? -1] ?? '';
}

/** What has to be settled before the table can be read. */
export function mappingQuestion({
  kind,
  roles,
  variable,
  unclearColumn,
}: Mapping): string | undefined {
  if (kind === undefined) return 'Does the table hold documents, entities or statements?';
  if (kind === 'documents' && !roles.includes('text')) return 'Which column holds the text?';
  if (kind === 'entities' && !roles.includes('name')) return 'Which column holds the names?';
  if (kind === 'entities' && !variable && !roles.includes('variable'))
    return 'Which variable do the entities belong to?';
  if (unclearColumn) return `Does the column “${unclearColumn.name}” say whether the actor agrees?`;
  if (kind === 'statements' && !roles.some(variableNameIn))
    return 'Which columns hold the actor and the concept?';
  return undefined;
}

/** Gives a column a role, which another column then loses unless several can have it. */
export function withRole(mapping: Mapping, column: number, role: Role): Mapping {
  const roles = mapping.roles.map((old, index) =>
    index === column ? role : old === role && role !== 'attribute' ? 'ignore' : old,
  );
  const isAnswered =
    column === mapping.unclearColumn?.index || role === mapping.unclearColumn?.role;
  return { ...mapping, roles, unclearColumn: isAnswered ? undefined : mapping.unclearColumn };
}
