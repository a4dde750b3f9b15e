import Papa from 'papaparse';
import { countBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import { checkCount, LIMITS } from '../limits';
import { filledRows, type Table } from './table';
import { unguardFormula } from './write-csv';

const SEPARATORS = ['\t', ';', ',', '|'];
const SAMPLE_LENGTH = 200_000;
const SAMPLE_ROWS = 100;
/** Excel's way of naming the separator. */
const SEPARATOR_LINE = /^"?sep=(.)"?.*\n/i;

/** Around a table that was copied from a chat or a web page. */
const CODE_FENCE = /^```\w*\n([^]*)```\s*$/;

/** Comma, semicolon, tab or bar: whichever gives the most rows of one width. */
export function readCsv(source: string): Table {
  // eslint-disable-next-line no-control-regex -- DOS programs end a file with this character.
  const whole = source.replace(/\r\n?/g, '\n').replace(/\u001a\s*$/, '');
  const named = SEPARATOR_LINE.exec(whole);
  const text = whole.slice(named?.[0].length).replace(CODE_FENCE, '\n$1');
  const separator = named?.[1] ?? guessSeparator(text.slice(0, SAMPLE_LENGTH));
  let { data, errors } = parse(text, separator, LIMITS.tableRows + 1);
  // Between tabs, many programs write quotation marks as they are.
  if (errors.length > 0 && separator === '\t') {
    data = text.split('\n').map((line) => line.split('\t'));
    errors = [];
  }
  if (errors.length > 0) {
    throw new UserError(
      `A quotation mark in row ${(errors[0].row ?? 0) + 1} is not closed, or the file is cut off. Mend the row, or save the table as XLSX.`,
    );
  }
  checkCount(data.length, LIMITS.tableRows, 'rows');
  for (const cells of data)
    checkCount(cells.findLastIndex(Boolean), LIMITS.tableColumns, 'columns');
  return { rows: filledRows(data.map((cells) => cells.map(unguardFormula))) };
}

function parse(text: string, delimiter: string, preview: number): Papa.ParseResult<string[]> {
  // People type a space after the separator, and Papa Parse would then not see the quotes.
  const edge = `[\\n\\u${delimiter.charCodeAt(0).toString(16).padStart(4, '0')}]`;
  const padded = new RegExp(`(^|${edge}) *((?:"[^"]*")+) *(?=${edge}|$)`, 'g');
  const tight = / "|" /.test(text) ? text.replace(padded, '$1$2') : text;
  return Papa.parse<string[]>(tight, { delimiter, newline: '\n', preview });
}

function guessSeparator(sample: string): string {
  const scores = SEPARATORS.map((separator) => {
    const { data, errors } = parse(sample, separator, SAMPLE_ROWS);
    const widths = [...countBy(data, (cells) => cells.length)].filter(([width]) => width > 1);
    const even = Math.max(0, ...widths.map(([width, rows]) => rows + Math.min(width, 50) / 100));
    return even - Math.min(errors.length, even / 2);
  });
  const best = Math.max(...scores);
  return best > 0 ? SEPARATORS[scores.indexOf(best)] : ',';
}
