import { DOCUMENT_TEXT_FIELDS, type DocumentTextField } from '$lib/model/records';
import { excerpt } from '$lib/model/text/words';
import {
  oneLine,
  tidyText,
  type Article,
  type Details,
  type DocumentField,
} from '../documents/article';
import { cellText } from '../documents/html';
import { withMarkupNoted } from '../documents/unread-markup';
import type { Table } from '../tables/table';
import { dateIn, findDate, type WrittenDate } from '../text/dates';
import { dateText } from './tables/cell-values';
import { cellReader, usableRows, type Mapping, type RowProblem } from './tables/mapping';
import { baseName } from './file-names/name-patterns';
import type { Source } from './read-sources';

/** A document that could be imported, with everything that was found out about it. */
export interface Candidate extends Omit<Article, DocumentField> {
  readonly key: string;
  readonly source: Source;
  /** Its file, and its place in a file that holds several. */
  readonly origin: string;
  readonly fields: Readonly<Record<DocumentTextField, string>>;
  readonly date?: WrittenDate;
  /** What stood where a date should be, and is none. */
  readonly unreadDate?: string;
}

const TITLE_LENGTH = 60;
const TOP_LINES = 6;
/** How much a line may hold besides a date, such as a place and a weekday. */
const BESIDE_DATE = 30;

/** Whether a pattern for file names has anything to say about this file. */
export function takesNameDetails({ articles, hasOwnDetails }: Source): boolean {
  return articles !== undefined && !hasOwnDetails;
}

export function fileCandidates(source: Source, fromName: Details = {}): Candidate[] {
  const { id, path, hasOwnDetails, articles = [] } = source;
  return articles.map((article, index) => {
    const place = { key: `${id}${index}`, source };
    if (hasOwnDetails)
      return candidateOf(article, {
        ...place,
        origin: articles.length > 1 ? `${path}, article ${index + 1}` : path,
      });
    const name = baseName(path).normalize();
    const stated = Object.entries(fromName).filter(([, value]) => value);
    const candidate = candidateOf(
      { ...article, title: article.title || name, ...Object.fromEntries(stated) },
      { ...place, origin: path },
    );
    const inName = fromName.date ? candidate.date : findDate(name);
    if (inName) return { ...candidate, date: inName, dateFrom: undefined };
    if (candidate.date) return candidate;
    const inText = dateAtTop(article.text);
    if (inText) return { ...candidate, date: inText, dateFrom: 'text' };
    return { ...candidate, date: dateIn(source.mailDate ?? ''), dateFrom: 'email' };
  });
}

export function tableCandidates(
  { key, source, name, table }: { key: string; source: Source; name: string; table: Table },
  mapping: Mapping,
): { candidates: Candidate[]; problems: RowProblem[] } {
  const cell = cellReader(mapping);
  const [rows, problems] = usableRows(table, mapping);
  const candidates = rows.map((row) =>
    candidateOf(
      withMarkupNoted({
        ...Object.fromEntries(
          DOCUMENT_TEXT_FIELDS.map((field) => [field, cellText(cell(row, field))]),
        ),
        text: cellText(cell(row, 'text')),
        date: dateText(cell(row, 'date')),
      }),
      { key: `${key}#${row.number}`, source, origin: `${name}, row ${row.number}` },
    ),
  );
  return { candidates, problems };
}

function candidateOf(
  article: Article,
  place: Pick<Candidate, 'key' | 'source' | 'origin'>,
): Candidate {
  const fields = Object.fromEntries(
    DOCUMENT_TEXT_FIELDS.map((field) => {
      const value = tidyText(article[field] ?? '');
      return [field, field === 'notes' ? value : oneLine(value)];
    }),
  ) as Record<DocumentTextField, string>;
  fields.title ||= excerpt(article.text, TITLE_LENGTH);
  const written = oneLine(article.date ?? '');
  const date = dateIn(written);
  return { ...article, ...place, fields, date, unreadDate: date ? undefined : written };
}

function dateAtTop(text: string): WrittenDate | undefined {
  const lines = text
    .slice(0, 1000)
    .split('\n')
    .filter((line) => line.trim() !== '');
  for (const line of lines.slice(0, TOP_LINES)) {
    const date = findDate(line);
    const isSentence = /[.!?]$/.test(line.trim());
    if (date && !isSentence && line.trim().length <= date.text.length + BESIDE_DATE) return date;
  }
  return undefined;
}
