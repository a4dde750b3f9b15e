import type { Database } from 'sql.js';
import { groupBy } from '$lib/model/collections';
import { BLACK, rgbOf } from '$lib/model/colours';
import { inNumberOrder } from '$lib/model/queries';
import { DATA_TYPES, PERMISSIONS, RIGHTS, type DataType } from '$lib/model/records';
import { formatDate, localWallTime } from '$lib/model/time';
import { valueOf } from '$lib/model/values';
import { DESKTOP_SETTING, holdsEntities, type Key, type Row, type Rows } from '../rows';
import { DESKTOP_VERSION, VALUE_TABLES } from '../schema';
import { insertRows, type Cell } from '../sqlite';
import { STAND_IN_HASH } from '../stand-in-password';

/** Lets SQLite number the row. */
const NEXT = null;

/** `retired` are the numbers of deleted entities, which no other row may take. */
export function writeTables(db: Database, rows: Rows, retired: ReadonlySet<number>): void {
  const write = <R>(table: string, source: Iterable<R>, cellsOf: (row: R) => Cell[]): void =>
    insertRows(db, table, mapped(source, cellsOf));

  insertRows(db, 'SETTINGS', [
    ['version', DESKTOP_VERSION],
    ['date', formatDate(localWallTime())],
  ]);
  write('SETTINGS', rows.settings.values(), (row) => [
    row.id.slice(DESKTOP_SETTING.length),
    row.value,
  ]);
  const coders = inNumberOrder(rows.coders.values());
  write('CODERS', coders, coderCells);
  insertRows(db, 'CODERRELATIONS', relationRows(coders));
  write('STATEMENTTYPES', rows.statementTypes.values(), (row) => [
    row.number,
    row.label,
    ...rgbOf(row.colour),
  ]);
  write('VARIABLES', rows.variables.values(), (row) => [
    row.number,
    row.name,
    row.dataType,
    +row.statementType,
  ]);
  write('VARIABLELINKS', rows.links.values(), (row) => [row.number, +row.source, +row.target]);
  write('REGEXES', rows.highlighters.values(), (row) => [row.pattern, ...rgbOf(row.colour)]);
  write('ATTRIBUTEVARIABLES', rows.attributes.values(), (row) => [
    row.number,
    +row.variable,
    row.name,
  ]);

  const blanks = emptyEntities(rows, retired);
  const entities = inNumberOrder([...rows.entities.values(), ...blanks.values()]);
  write('ENTITIES', entities, (row) => [
    row.number,
    +row.variable,
    row.value,
    ...rgbOf(row.colour),
    row.parent === null ? null : +row.parent,
  ]);
  insertRows(db, 'ATTRIBUTEVALUES', attributeRows(rows, entities));

  write('DOCUMENTS', inNumberOrder(rows.documents.values()), (row) => [
    row.number,
    row.title,
    rows.texts.get(row.id)?.text ?? '',
    +row.coder,
    row.author,
    row.source,
    row.section,
    row.notes,
    row.type,
    row.date,
  ]);
  const statements = inNumberOrder(rows.statements.values());
  write('STATEMENTS', statements, (row) => [
    row.number,
    +row.statementType,
    +row.document,
    row.start,
    row.stop,
    +row.coder,
  ]);
  for (const dataType of DATA_TYPES)
    insertRows(db, VALUE_TABLES[dataType], valueRows(rows, statements, dataType, blanks));
}

function* mapped<T, R>(items: Iterable<T>, change: (item: T) => R): Generator<R> {
  for (const item of items) yield change(item);
}

function coderCells({ display, ...coder }: Row<'coders'>): Cell[] {
  return [
    coder.number,
    coder.name,
    ...rgbOf(coder.colour),
    display.refresh,
    display.fontSize,
    coder.password ?? STAND_IN_HASH,
    display.popupWidth,
    +display.colorByCoder,
    +display.popupDecoration,
    +display.popupAutoComplete,
    ...PERMISSIONS.map((permission) => +coder.permissions[permission]),
  ];
}

function* relationRows(coders: readonly Row<'coders'>[]): Generator<Cell[]> {
  for (const coder of coders) {
    for (const other of coders) {
      const rights = RIGHTS.map((right) => +!coder.restrictions[other.id]?.includes(right));
      if (coder !== other) yield [NEXT, coder.number, other.number, ...rights];
    }
  }
}

/** What unanswered variables point to. They fill gaps, which gives them their old numbers back. */
function emptyEntities(rows: Rows, retired: ReadonlySet<number>): Map<Key, Row<'entities'>> {
  const blanks = new Map<Key, Row<'entities'>>();
  let number = 0;
  for (const { id } of inNumberOrder(rows.variables.values()).filter(holdsEntities)) {
    do number++;
    while (rows.entities.has(String(number)) || retired.has(number));
    const fields = { value: '', colour: BLACK, parent: null, attributes: {} };
    blanks.set(id, { id: String(number), number, variable: id, ...fields });
  }
  return blanks;
}

function* attributeRows(rows: Rows, entities: readonly Row<'entities'>[]): Generator<Cell[]> {
  const attributes = groupBy(inNumberOrder(rows.attributes.values()), (each) => each.variable);
  for (const entity of entities) {
    for (const { id, number } of attributes.get(entity.variable) ?? [])
      yield [NEXT, entity.number, number, entity.attributes[id] ?? ''];
  }
}

/** The desktop cannot edit a statement that lacks the row for one of its variables. */
function* valueRows(
  rows: Rows,
  statements: readonly Row<'statements'>[],
  dataType: DataType,
  blanks: ReadonlyMap<Key, Row<'entities'>>,
): Generator<Cell[]> {
  const variables = groupBy(
    inNumberOrder(rows.variables.values()).filter((each) => each.dataType === dataType),
    (each) => each.statementType,
  );
  for (const statement of statements) {
    for (const variable of variables.get(statement.statementType) ?? []) {
      const value = valueOf(statement, variable);
      const cell = holdsEntities(variable) ? value || blanks.get(variable.id)?.id : value;
      const stored = dataType === 'long text' ? String(cell) : Number(cell);
      yield [NEXT, statement.number, variable.number, stored];
    }
  }
}
