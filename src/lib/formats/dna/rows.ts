import type { AnyRecord, Id, Kind, Records, Value, Variable } from '$lib/model/records';

/** What names a row in the desktop's tables: its number as text, or a setting's or pattern's name. */
export type Key = string;

export function isRowNumber(key: Key): boolean {
  return /^[1-9]\d{0,8}$/.test(key);
}

/** What the desktop has a place for. The order is part of the file format. */
export const COLUMNS = {
  settings: ['value'],
  coders: ['name', 'colour', 'password', 'permissions', 'restrictions', 'display'],
  statementTypes: ['label', 'colour'],
  variables: ['statementType', 'name', 'dataType'],
  attributes: ['variable', 'name'],
  entities: ['variable', 'value', 'colour', 'parent', 'attributes'],
  documents: ['coder', 'title', 'author', 'source', 'section', 'type', 'notes', 'date'],
  texts: ['text'],
  statements: ['document', 'statementType', 'coder', 'start', 'stop', 'values'],
  highlighters: ['pattern', 'colour'],
  links: ['between', 'source', 'target'],
} as const satisfies { [K in Kind]?: readonly (keyof Records[K])[] };

export type RowKind = keyof typeof COLUMNS;
/** Each comes after the kinds that it refers to. */
export const ROW_KINDS = Object.keys(COLUMNS) as RowKind[];

type Writable<T> = { -readonly [P in keyof T]: T[P] extends object ? Writable<T[P]> : T[P] };

/** A record as the desktop has it: its id and all its references are keys. */
export type Row<K extends RowKind = RowKind> = Writable<Records[K]>;

/** The content of the desktop's tables, in the same form for every version. */
export type Rows = { readonly [K in RowKind]: Map<Key, Row<K>> };

export function emptyRows(): Rows {
  return Object.fromEntries(ROW_KINDS.map((kind) => [kind, new Map()])) as unknown as Rows;
}

/** Marks the settings that are rows of the desktop's SETTINGS table. */
export const DESKTOP_SETTING = 'desktop.';

/** Turns keys into ids, or ids into keys. */
export interface Translation {
  of(kind: RowKind, reference: string): string;
  /** Whether the values of this variable, given untranslated, are entities. */
  holdsEntities(variable: string): boolean;
}

export function holdsEntities(variable: Pick<Variable, 'dataType'> | undefined): boolean {
  return variable?.dataType === 'short text';
}

/** A copy with another id and every reference translated. */
export function translate<K extends RowKind>(
  kind: K,
  source: Records[K],
  id: Id,
  to: Translation,
): Row<K> {
  const copy = { ...source, id };
  const { kind: sort, record } = { kind, record: copy } as {
    [P in RowKind]: { kind: P; record: Row<P> };
  }[RowKind];
  switch (sort) {
    case 'coders':
      record.restrictions = withKeys(record.restrictions, 'coders', to);
      break;
    case 'variables':
      record.statementType = to.of('statementTypes', record.statementType);
      break;
    case 'attributes':
      record.variable = to.of('variables', record.variable);
      break;
    case 'entities':
      record.variable = to.of('variables', record.variable);
      record.parent &&= to.of('entities', record.parent);
      record.attributes = withKeys(record.attributes, 'attributes', to);
      break;
    case 'documents':
      record.coder = to.of('coders', record.coder);
      break;
    case 'statements':
      record.document = to.of('documents', record.document);
      record.statementType = to.of('statementTypes', record.statementType);
      record.coder = to.of('coders', record.coder);
      record.values = translateValues(record.values, to);
      break;
    case 'links':
      record.source = to.of(record.between, record.source);
      record.target = to.of(record.between, record.target);
  }
  return copy as AnyRecord as Row<K>;
}

function withKeys<T>(map: Record<string, T>, kind: RowKind, to: Translation): Record<string, T> {
  return Object.fromEntries(Object.entries(map).map(([key, value]) => [to.of(kind, key), value]));
}

function translateValues(values: Record<string, Value>, to: Translation): Record<string, Value> {
  const result: Record<string, Value> = {};
  for (const variable in values) {
    const value = values[variable];
    result[to.of('variables', variable)] = to.holdsEntities(variable)
      ? to.of('entities', value as string)
      : value;
  }
  return result;
}
