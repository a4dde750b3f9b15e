import { groupBy } from '$lib/model/collections';
import type { NewDocument } from '$lib/model/edits/documents';
import type { Span, WallTime } from '$lib/model/records';
import { formatDate } from '$lib/model/time';
import { formatAnswer } from '$lib/model/values';
import { excerpt } from '$lib/model/text/words';
import { oneLine } from '../../documents/article';
import { baseName } from '../file-names/name-patterns';
import { QuoteFinder } from './find-quote';
import type { StatementRow } from '../tables/statement-table';

/** A document that statements can go to: one of the project's, or one that this import adds. */
export interface TargetDocument extends NewDocument {
  /** The id of a document in the project, else a key within this import. */
  readonly key: string;
  readonly number?: number;
  /** The file that it comes from, by which a table may name it. */
  readonly fileName?: string;
}

export interface PlacedStatement extends StatementRow {
  readonly target: string;
  readonly span: Span;
}

export interface Placement {
  readonly statements: PlacedStatement[];
  /** Made from the quotes that were found nowhere. */
  readonly made: TargetDocument[];
  /** How many rows found no document, and have no date for a new one. */
  readonly undated: number;
}

/** A shorter quote could turn up anywhere by chance. */
const DISTINCTIVE_LENGTH = 20;
/** Looking for every undated quote in every text stops being quick beyond this product. */
const SEARCH_BUDGET = 2e9;

const titleKey = (title: string): string => oneLine(title).normalize().toLowerCase();

/** Puts each statement on its passage in a document that exists, or else in one made for it. */
export function placeStatements(
  rows: readonly StatementRow[],
  targets: readonly TargetDocument[],
  dateOf: (row: StatementRow) => WallTime | undefined,
  fallbackDate: WallTime | undefined,
): Placement {
  const find = placeFinder(targets, rows.length);
  const statements: PlacedStatement[] = [];
  const unplaced: { row: StatementRow; date: WallTime }[] = [];
  let undated = 0;
  for (const row of rows) {
    const date = dateOf(row);
    const place = find(row, date);
    const newDate = date ?? fallbackDate;
    if (place) statements.push({ ...row, ...place });
    else if (newDate === undefined) undated += 1;
    else unplaced.push({ row, date: newDate });
  }
  const groups = groupBy(unplaced, ({ row, date }) =>
    JSON.stringify([row.documentNumber, date, row.details]),
  );
  const made = Array.from(groups, ([key, members]): TargetDocument => {
    const { row: first, date } = members[0];
    const spans = new Map<string, Span>();
    let text = '';
    for (const { row } of members.sort((a, b) => (a.row.start ?? 0) - (b.row.start ?? 0))) {
      const passage = passageOf(row);
      const place = `${row.start} ${passage}`;
      let span = spans.get(place);
      if (!span) {
        text += text === '' ? passage : `\n\n${passage}`;
        span = { start: text.length - passage.length, stop: text.length };
        spans.set(place, span);
      }
      statements.push({ ...row, target: key, span });
    }
    const title = first.details.title || `Statements of ${formatDate(date)}`;
    return { ...first.details, key, title, date, text, number: first.documentNumber };
  });
  return { statements, made, undated };
}

/** Every statement needs a passage, so one without a quote is put into words. */
function passageOf({ quote, answers, statementType }: StatementRow): string {
  const values = answers.filter(({ value }) => value !== '');
  const words = values.map(
    ({ variable, value }) => `${variable}: ${excerpt(formatAnswer(value), 200)}`,
  );
  return quote || words.join(' · ') || statementType;
}

type Place = Pick<PlacedStatement, 'target' | 'span'>;

function placeFinder(
  targets: readonly TargetDocument[],
  rowCount: number,
): (row: StatementRow, date: WallTime | undefined) => Place | undefined {
  const byTitle = groupBy(targets, ({ title }) => titleKey(title));
  const byFile = groupBy(targets, ({ fileName }) => titleKey(baseName(fileName ?? '')));
  const days = new Map(targets.map((target) => [target, formatDate(target.date)]));
  const byDay = groupBy(targets, (target) => days.get(target));
  const byNumber = groupBy(targets, ({ number }) => number);
  const corpus = targets.reduce((sum, { text }) => sum + text.length, 0);
  const everywhere = corpus * rowCount <= SEARCH_BUDGET ? targets : [];
  const finders = new Map(targets.map((target) => [target, new QuoteFinder(target.text)]));

  return (row, date) => {
    const {
      quote,
      documentNumber,
      details: { title = '' },
    } = row;
    const day = date === undefined ? undefined : formatDate(date);
    const isOfDay = (target: TargetDocument): boolean =>
      day === undefined || days.get(target) === day;
    const rank = (target: TargetDocument): number =>
      2 * Number(isOfDay(target)) + Number(target.number === documentNumber);
    const named = title
      ? (byTitle.get(titleKey(title)) ??
        byFile.get(titleKey(title)) ??
        byFile.get(titleKey(baseName(title))) ??
        [])
      : documentNumber === undefined
        ? []
        : (byNumber.get(documentNumber) ?? []).filter(isOfDay);
    const ranked = [...named].sort((a, b) => rank(b) - rank(a));
    const passage = passageOf(row);
    const distinctive = passage.length >= DISTINCTIVE_LENGTH;
    // Two numbered documents may share a title and a quote, as reprints do.
    const nearby = (
      day === undefined ? (distinctive ? everywhere : []) : (byDay.get(day) ?? [])
    ).filter(
      (target) =>
        (distinctive || target.title === `Statements of ${day}`) &&
        !(title && documentNumber !== undefined),
    );
    for (const target of [...ranked.filter((each) => distinctive || isOfDay(each)), ...nearby]) {
      const span = finders.get(target)?.find(passage, row);
      if (span) return { target: target.key, span };
    }
    const target = quote === '' ? ranked.find(isOfDay) : undefined;
    const span = target && (finders.get(target)?.find('', row) ?? firstLineOf(target.text));
    return target && span && { target: target.key, span };
  };
}

function firstLineOf(text: string): Span | undefined {
  const line = /\S.{0,199}/u.exec(text);
  return line ? { start: line.index, stop: line.index + line[0].length } : undefined;
}
