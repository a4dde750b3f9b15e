import { DATA_TYPES, type Link } from '$lib/model/records';
import { parseDateTime } from '$lib/model/time';
import type { RowCursor } from './row-cursor';
import { readCoders } from './read-coders';
import { readValues } from './read-values';
import type { Repairs } from './repairs';
import { DESKTOP_SETTING, emptyRows, type Rows } from '../rows';
import { RGB } from '../schema';
import type { TableReader } from './table-reader';

/** The years 0 to 9999, in seconds. */
const EARLIEST = -62_167_219_200;
const LATEST = 253_402_300_799;

/** The rows of a version 2 or 3 file. Version 2 dates are still instants, in seconds. */
export function readTables(
  tables: TableReader,
  settings: ReadonlyMap<string, string>,
  version: 2 | 3,
  repairs: Repairs,
): Rows {
  const rows = emptyRows();
  for (const [property, value] of settings) {
    const id = DESKTOP_SETTING + property;
    if (property !== 'version' && property !== 'date') rows.settings.set(id, { id, value });
  }
  readCoders(tables, rows, version);
  readTypes(tables, rows);
  readDocuments(tables, rows, version);
  readStatements(tables, rows);
  readValues(tables, rows, version, repairs);
  tables.each('REGEXES', ['Label', ...RGB], (cells) => {
    const pattern = cells.text();
    rows.highlighters.set(pattern, { id: pattern, pattern, colour: cells.colour() });
  });
  readLinks(tables, rows, version);
  return rows;
}

function readTypes(tables: TableReader, rows: Rows): void {
  tables.each('STATEMENTTYPES', ['Label', ...RGB], (cells) => {
    const { number } = cells;
    const id = String(number);
    rows.statementTypes.set(id, { id, number, label: cells.text(), colour: cells.colour() });
  });
  tables.each('VARIABLES', ['StatementTypeId', 'Variable', 'DataType'], (cells) => {
    const { number } = cells;
    const [id, statementType, name] = [String(number), cells.key(), cells.text()];
    const word = cells.text().trim().toLowerCase();
    const dataType = DATA_TYPES.find((each) => each === word);
    if (!dataType) cells.report('short text');
    rows.variables.set(id, { id, number, statementType, name, dataType: dataType ?? 'short text' });
  });
}

function readDocuments(tables: TableReader, rows: Rows, version: 2 | 3): void {
  const columns = [
    'Text',
    'Coder',
    'Title',
    'Author',
    'Source',
    'Section',
    'Type',
    'Notes',
    'Date',
  ];
  tables.each('DOCUMENTS', columns, (cells) => {
    const id = String(cells.number);
    rows.texts.set(id, { id, text: cells.text() });
    rows.documents.set(id, {
      id,
      number: cells.number,
      coder: cells.key(),
      title: cells.text(),
      author: cells.text(),
      source: cells.text(),
      section: cells.text(),
      type: cells.text(),
      notes: cells.text(),
      date: readDate(cells, version),
    });
  });
}

function readDate(cells: RowCursor, version: 2 | 3): number {
  const cell = cells.raw();
  const text = String(cell ?? '').trim();
  const number = text === '' ? NaN : Number(text);
  const inMilliseconds = version === 2 || number < EARLIEST || number > LATEST;
  const time = parseDateTime(text) ?? Math.floor(inMilliseconds ? number / 1000 : number);
  if (!(time >= EARLIEST && time <= LATEST)) {
    cells.report('1 January 1970');
    return 0;
  }
  if (version === 3 && inMilliseconds) cells.report('milliseconds');
  return time;
}

function readStatements(tables: TableReader, rows: Rows): void {
  const columns = ['DocumentId', 'StatementTypeId', 'Coder', 'Start', 'Stop'];
  tables.each('STATEMENTS', columns, (cells) => {
    const id = String(cells.number);
    rows.statements.set(id, {
      id,
      number: cells.number,
      document: cells.key(),
      statementType: cells.key(),
      coder: cells.key(),
      start: cells.integer(0),
      stop: cells.integer(0),
      values: {},
    });
  });
}

function readLinks(tables: TableReader, rows: Rows, version: 2 | 3): void {
  const [table, columns, between]: [string, string[], Link['between']] =
    version === 3
      ? ['VARIABLELINKS', ['SourceVariableId', 'TargetVariableId'], 'variables']
      : ['STATEMENTLINKS', ['SourceId', 'TargetId'], 'statements'];
  // Early releases of both versions lack the table.
  if (!tables.has(table)) return;
  tables.each(table, columns, (cells) => {
    const { number } = cells;
    const id = String(number);
    rows.links.set(id, { id, number, between, source: cells.key(), target: cells.key() });
  });
}
