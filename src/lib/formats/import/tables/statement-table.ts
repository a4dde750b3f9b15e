import { groupBy } from '$lib/model/collections';
import type { Project } from '$lib/model/project';
import type { DataType, Value } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import { oneLine, tidyText, type Details } from '../../documents/article';
import { isBlank, type Table, type TableRow } from '../../tables/table';
import { dateIn, type WrittenDate } from '../../text/dates';
import { dataTypeOf, dateText, readBoolean, readInteger, wordKey } from './cell-values';
import { CodebookLookup } from './codebook-lookup';
import { cellReader, usableRows, variableNameIn, type Mapping, type RowProblem } from './mapping';

export interface Answer {
  readonly variable: string;
  readonly dataType: DataType;
  readonly value: Value;
}

/** A statement as its row gives it, before it is known where it goes. */
export interface StatementRow {
  readonly statementType: string;
  readonly answers: readonly Answer[];
  readonly quote: string;
  readonly start?: number;
  readonly stop?: number;
  readonly coder: string;
  readonly number?: number;
  readonly documentNumber?: number;
  readonly details: Details;
  readonly date?: WrittenDate;
}

export interface StatementTable {
  readonly statements: StatementRow[];
  readonly problems: RowProblem[];
  /** What stands in a yes-or-no column and is neither, with the first row that has it. */
  readonly strangeWords: ReadonlyMap<string, number>;
}

interface ValueColumn {
  readonly index: number;
  readonly variable: string;
  readonly dataType: DataType;
  readonly nameIn: (cell: string) => string;
}

const TOTALS = /^\s*(totals?|sum|summe|gesamt|totaal|somme):?\s*$/i;

export function readStatements(table: Table, mapping: Mapping, project: Project): StatementTable {
  const cell = cellReader(mapping);
  const codebook = new CodebookLookup(project);
  const [rows, problems] = usableRows(table, mapping);
  if (isTotals(rows.at(-1))) rows.pop();
  const typeOf = (row: TableRow): string =>
    cell(row, 'statement-type').trim() || codebook.labelOf(mapping.statementType);
  const columns = new Map(
    Array.from(groupBy(rows, typeOf), ([label, own]) => [
      label,
      valueColumns(label, own, mapping, codebook),
    ]),
  );
  const strangeWords = new Map<string, number>();
  const dates = new Map<string, WrittenDate | undefined>();

  /** Undefined if the row is left out. */
  function answersIn(row: TableRow): Answer[] | undefined {
    const answers: Answer[] = [];
    for (const { index, variable, dataType, nameIn } of columns.get(typeOf(row)) ?? []) {
      const text = row.cells[index] ?? '';
      let value: Value | null | undefined;
      if (dataType === 'short text') value = nameIn(text);
      else if (dataType === 'long text') value = text.trim();
      else if (dataType === 'integer') value = isBlank(text) ? 0 : readInteger(text);
      else {
        value = readBoolean(text);
        if (value === undefined && !strangeWords.has(wordKey(text)))
          strangeWords.set(wordKey(text), row.number);
        value ??= mapping.words.get(wordKey(text)) ?? null;
      }
      if (value === undefined)
        refuse(row, `“${excerpt(text, 30)}” under ${variable} is not a whole number.`);
      if (value === undefined || value === null) return undefined;
      answers.push({ variable, dataType, value });
    }
    return answers;
  }

  function refuse(row: TableRow, cause: string): [] {
    problems.push({ row: row.number, cause });
    return [];
  }

  const statements = rows.flatMap((row): StatementRow[] => {
    const filled = row.cells.filter((each, at) => mapping.roles[at] !== 'ignore' && !isBlank(each));
    if (filled.length < 2) return refuse(row, 'It has too few values for a statement.');
    const written = dateText(cell(row, 'date'));
    if (!dates.has(written)) dates.set(written, dateIn(written));
    const date = dates.get(written);
    if (written && !date)
      return refuse(row, `“${excerpt(written, 30)}” is not a date. Write it as 2021-03-31.`);
    const answers = answersIn(row);
    if (!answers) return [];
    const details = (['title', 'author', 'source', 'section', 'type'] as const).map((field) => [
      field,
      oneLine(cell(row, field)),
    ]);
    return [
      {
        statementType: typeOf(row),
        answers,
        quote: tidyText(cell(row, 'quote')),
        start: readInteger(cell(row, 'start')),
        stop: readInteger(cell(row, 'stop')),
        coder: cell(row, 'coder').trim(),
        number: readInteger(cell(row, 'statement-id')),
        documentNumber: readInteger(cell(row, 'document-id')),
        details: Object.fromEntries(details),
        date,
      },
    ];
  });
  return { statements, problems: problems.sort((a, b) => a.row - b.row), strangeWords };
}

/** The columns that belong to one type: its own variables, and others that its rows fill. */
function valueColumns(
  label: string,
  rows: readonly TableRow[],
  { roles }: Mapping,
  codebook: CodebookLookup,
): ValueColumn[] {
  return roles.flatMap((role, index) => {
    const variable = variableNameIn(role);
    if (variable === undefined) return [];
    const cells = new Set(rows.map((row) => row.cells[index] ?? ''));
    const known = codebook.variable(label, variable);
    if (!known && [...cells].every(isBlank)) return [];
    // A program wrote this table, so "Ministry" beside " Ministry" are two entities.
    const isTwin = (cell: string): boolean =>
      roles.includes('start') && (cell === cell.trim() || cells.has(cell.trim()));
    const nameIn = (cell: string): string =>
      isTwin(cell) ? cell : codebook.entityName(known, cell);
    return [{ index, variable, dataType: known?.dataType ?? dataTypeOf([...cells]), nameIn }];
  });
}

/** A closing row of sums. A row about the company Total would hold words too. */
function isTotals(row: TableRow | undefined): boolean {
  const [label, ...sums] = row?.cells.filter((cell) => !isBlank(cell)) ?? [];
  return TOTALS.test(label ?? '') && sums.every((cell) => readInteger(cell) !== undefined);
}
