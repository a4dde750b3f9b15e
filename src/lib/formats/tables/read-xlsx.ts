import { zipSync } from 'fflate';
import readExcelFile, { type CellValue } from 'read-excel-file/universal';
import { UserError } from '$lib/model/errors';
import { formatDateTime } from '$lib/model/time';
import { checkCount, LIMITS } from '../limits';
import { childNamed, childrenNamed, parseXml } from '../xml';
import { findEntry, type ZipEntry } from '../zip';
import { filledRows, type Table } from './table';

const CELL_WITH_CONTENT = /<(?:\w+:)?c\s[^<>]*?\br="([A-Z]{1,3})(\d+)"[^<>]*(?<!\/)>/g;
/** Formatting a whole row or column leaves these, out to the last of a million. */
const EMPTY_MARKUP = /<(?:\w+:)?(?:c|row|dimension)\s[^<>]*\/>/g;
const EMPTY_ROW = /<(?:\w+:)?row\s[^<>]*>\s*<\/(?:\w+:)?row>/g;
const MERGED = /<(?:\w+:)?mergeCell\s+ref="([A-Z]+)(\d+):[A-Z]+(\d+)"/g;
const MAX_CELLS = 50_000_000;

/** Every sheet that is not hidden or empty. Dates become ISO text. */
export async function readXlsx(entries: readonly ZipEntry[]): Promise<Table[]> {
  const parts = new Map(
    entries
      .filter(({ name }) => /\.(xml|rels)$/i.test(name))
      .map((entry) => [entry.name, new TextDecoder().decode(entry.read())]),
  );
  const shown = shownSheets(entries);
  for (const [path, xml] of parts) {
    if (xml.includes('<!ENTITY'))
      throw new UserError('The workbook has a DTD, and DTDs are not read.');
    if (/worksheets\/[^/]+$/i.test(path)) parts.set(path, checkedSheet(xml));
  }
  // The library unpacks without limits, so it gets the checked parts, not packed at all.
  const files = [...parts].map(([path, xml]) => [path, new TextEncoder().encode(xml)]);
  const repacked = zipSync(Object.fromEntries(files), { level: 0 });
  const sheets = await readExcelFile(repacked.buffer as ArrayBuffer, { trim: false }).catch(
    (error: unknown) => {
      throw new UserError('The workbook is damaged. Open it in a spreadsheet and save it again.', {
        cause: error,
      });
    },
  );
  const tables = sheets.flatMap(({ sheet, data }) => {
    if (!shown.has(sheet)) return [];
    const cells = data.map((row) => row.map(cellText));
    fillMerged(cells, parts.get(shown.get(sheet) ?? '') ?? '');
    const rows = filledRows(cells);
    return rows.length > 0 ? [{ sheet, rows }] : [];
  });
  return tables.map((table) => ({ ...table, oneOfSeveral: tables.length > 1 }));
}

/** The path of each sheet, by its name. */
function shownSheets(entries: readonly ZipEntry[]): Map<string | undefined, string | undefined> {
  const [workbook, relations] = ['xl/workbook.xml', 'xl/_rels/workbook.xml.rels'].map((path) => {
    const entry = findEntry(entries, path);
    return entry && parseXml(entry.read());
  });
  const paths = new Map(
    childrenNamed(relations, 'Relationship').map(({ attributes: { Id, Target = '' } }) => [
      Id,
      Target.startsWith('/') ? Target.slice(1) : `xl/${Target}`,
    ]),
  );
  return new Map(
    childrenNamed(childNamed(workbook, 'sheets'), 'sheet')
      .filter(({ attributes }) => (attributes.state ?? 'visible') === 'visible')
      .map(({ attributes }) => [attributes.name, paths.get(attributes.id)]),
  );
}

function checkedSheet(xml: string): string {
  let [rows, columns] = [0, 0];
  for (const [, column, row] of xml.matchAll(CELL_WITH_CONTENT)) {
    rows = Math.max(rows, Number(row));
    columns = Math.max(columns, columnIndex(column) + 1);
  }
  checkCount(rows, LIMITS.tableRows, 'rows');
  checkCount(columns, LIMITS.tableColumns, 'columns');
  checkCount(rows * columns, MAX_CELLS, 'cells');
  // Without addresses, an empty cell holds the place of those after it.
  return rows > 0 ? xml.replace(EMPTY_MARKUP, '').replace(EMPTY_ROW, '') : xml;
}

function columnIndex(letters: string): number {
  return [...letters].reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** A cell merged down several rows holds for each of them. */
function fillMerged(cells: string[][], xml: string): void {
  for (const [, letters, first, last] of xml.matchAll(MERGED)) {
    const column = columnIndex(letters);
    const value = cells[Number(first) - 1]?.[column];
    for (const row of value ? cells.slice(Number(first), Number(last)) : []) row[column] = value;
  }
}

function cellText(value: CellValue | null): string {
  if (!(value instanceof Date)) return String(value ?? '');
  const time = Math.round(value.getTime() / 1000);
  return Number.isFinite(time) ? formatDateTime(time).replace('T00:00:00', '') : '';
}
