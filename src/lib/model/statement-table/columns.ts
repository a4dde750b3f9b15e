import type { Project } from '../project';
import { inNumberOrder, quoteOf, variablesOf } from '../queries';
import { isUnsure, memosOn } from '../memos';
import type { Attribute, DocumentTextField, Id, Statement, Variable } from '../records';
import type { ColumnKey, FixedColumn } from './filter';
import { formatDate } from '../time';
import { formatAnswer, valueOf } from '../values';

export type CellValue = string | number;

const ORIGINS: Readonly<Record<CellValue, string>> = {
  manual: 'By hand',
  taken: 'Proposed',
  changed: 'Proposed, then changed',
};

/** One column of the statements table: what it is filtered and sorted by, and how that reads. */
export interface StatementColumn {
  readonly key: ColumnKey;
  readonly label: string;
  /** A `list` has few different values, which can be offered for choice. */
  readonly kind: 'list' | 'text' | 'number' | 'date';
  /** An id where the value is a record. Undefined for a variable of another statement type. */
  read(statement: Statement): CellValue | undefined;
  format(value: CellValue): string;
}

/** Undefined for a variable or an attribute that does not exist. */
export function columnOf(project: Project, key: ColumnKey): StatementColumn | undefined {
  const variable = project.variables.get(key);
  if (variable) return variableColumn(project, variable);
  const attribute = project.attributes.get(key);
  if (attribute) return attributeColumn(project, attribute);
  const fixed = fixedColumns(project);
  return Object.hasOwn(fixed, key) ? { key, ...fixed[key as FixedColumn] } : undefined;
}

export function cellText(column: StatementColumn, statement: Statement): string {
  const value = column.read(statement);
  return value === undefined ? '' : column.format(value);
}

/** The variables of those types that occur among some statements. */
export function variablesAmong(project: Project, statements: readonly Statement[]): Variable[] {
  const types = new Set<Id>();
  for (const { statementType } of statements) types.add(statementType);
  return inNumberOrder(project.statementTypes.values())
    .filter(({ id }) => types.has(id))
    .flatMap(({ id }) => variablesOf(project, id));
}

function fixedColumns(project: Project): Record<FixedColumn, Omit<StatementColumn, 'key'>> {
  const ofDocument = (
    label: string,
    field: DocumentTextField | 'date',
  ): Omit<StatementColumn, 'key'> => ({
    label,
    kind: 'list',
    read: (statement) => project.documents.get(statement.document)?.[field],
    format: String,
  });
  return {
    number: { label: 'ID', kind: 'number', read: ({ number }) => number, format: String },
    type: {
      label: 'Statement type',
      kind: 'list',
      read: ({ statementType }) => statementType,
      format: (id) => project.statementTypes.get(String(id))?.label ?? '',
    },
    coder: {
      label: 'Coder',
      kind: 'list',
      read: ({ coder }) => coder,
      format: (id) => project.coders.get(String(id))?.name ?? '',
    },
    quote: {
      label: 'Quote',
      kind: 'text',
      read: (statement) => quoteOf(project, statement),
      format: String,
    },
    document: {
      label: 'Document',
      kind: 'list',
      read: (statement) => statement.document,
      format: (id) => project.documents.get(String(id))?.title ?? '',
    },
    date: {
      ...ofDocument('Date', 'date'),
      kind: 'date',
      format: (time) => formatDate(Number(time)),
    },
    author: ofDocument('Author', 'author'),
    source: ofDocument('Source', 'source'),
    section: ofDocument('Section', 'section'),
    documentType: ofDocument('Document type', 'type'),
    notes: { ...ofDocument('Document notes', 'notes'), kind: 'text' },
    origin: {
      label: 'Origin',
      kind: 'list',
      read: ({ proposal }) => proposal ?? 'manual',
      format: (origin) => ORIGINS[origin] ?? '',
    },
    unsure: {
      label: 'Unsure',
      kind: 'list',
      read: ({ id }) => formatAnswer(isUnsure(project, id)),
      format: String,
    },
    memos: {
      label: 'Memos',
      kind: 'text',
      read: ({ id }) => memoTextOf(project, id),
      format: String,
    },
  };
}

/** The memos on a statement, one a line. */
export function memoTextOf(project: Project, statement: Id): string {
  return memosOn(project, { statement })
    .map(({ text }) => text)
    .join('\n')
    .trim();
}

/** What an attribute says about a statement's entity, such as the type of its organization. */
function attributeColumn(project: Project, { id, name, variable }: Attribute): StatementColumn {
  const owner = columnOf(project, variable);
  return {
    key: id,
    label: `${name} of ${owner?.label}`,
    kind: 'list',
    read(statement) {
      const entity = owner?.read(statement);
      if (entity === undefined) return undefined;
      return project.entities.get(String(entity))?.attributes[id] ?? '';
    },
    format: String,
  };
}

const KIND_OF_VARIABLE = {
  'short text': 'list',
  'long text': 'text',
  boolean: 'list',
  integer: 'number',
} as const;

function variableColumn(project: Project, variable: Variable): StatementColumn {
  const { id, name, dataType, statementType } = variable;
  const isNameShared = [...project.variables.values()].some(
    (other) => other.name === name && other.id !== id,
  );
  return {
    key: id,
    label: isNameShared ? `${name} (${project.statementTypes.get(statementType)?.label})` : name,
    kind: KIND_OF_VARIABLE[dataType],
    read(statement) {
      if (statement.statementType !== statementType) return undefined;
      const value = valueOf(statement, variable);
      return typeof value === 'boolean' ? formatAnswer(value) : value;
    },
    format:
      dataType === 'short text'
        ? (entity) => project.entities.get(String(entity))?.value ?? ''
        : String,
  };
}
