import {
  joinParagraphs,
  oneLine,
  SENTENCE_END,
  splitParagraphs,
  unwrap,
  type Article,
} from '../article';
import {
  COPYRIGHT,
  hasCapitalLabel,
  isDateLine,
  labelOf,
  looksLabelled,
  readLabels,
  withoutIndexTerms,
  withoutLabel,
} from './labels';

const COUNT = '\\d+ (?:of|von|de|sur|van|di) \\d+';
const NOUN = 'do[ck]ument(?:s|e|en|os?|i)?';
/** `1 of 10 DOCUMENTS`, `Dokument 1 von 10`. */
const START = new RegExp(
  `^[^\\S\\n]*(?:FOCUS - )?(?:${COUNT} ${NOUN}|${NOUN} ${COUNT})[^\\S\\n]*$`,
  'im',
);
/** The date comes within this many paragraphs, and so do labels that precede the text. */
const HEAD_REACH = 7;
const LONGEST_HEADLINE = 400;
const RIGHTS =
  /^(all rights reserved|alle rechte vorbehalten|tous droits réservés|alle rechten voorbehouden|todos los derechos reservados|tutti i diritti riservati)/i;
const CAPTION = /^(GRAPHIC|GRAFIK|GRAPHIQUE|ILLUSTRATIE|GRÁFICO):/;

/**
 * The articles in a download from the old Nexis, or none if it is something else.
 * `wrapped` says that lines were broken to fit a width, as in the TXT format.
 */
export function classicNexisArticles(text: string, wrapped: boolean): Article[] {
  const parts = text.split(START).slice(1);
  const genuine = parts.some((part) => splitParagraphs(part).some(isKnownLabel));
  return genuine ? parts.map((part) => articleOf(part, wrapped)) : [];
}

function articleOf(part: string, wrapped: boolean): Article {
  const { source, date, headline, rest } = readMasthead(part, wrapped);
  const { before, labels, body } = separateLabels(rest);
  const { lead, title: labelledTitle, ...details } = readLabels(labels);
  // What stands before the labels is the headline, and may be the beginning of the text too.
  const isAllHeadline = body.length > 0 && before.join('').length < LONGEST_HEADLINE;
  const hasHeadline = !labelledTitle && !headline && before[0]?.length < LONGEST_HEADLINE;
  const headlineParts = hasHeadline ? before.slice(0, isAllHeadline ? undefined : 1) : [];
  const story = [...before.slice(headlineParts.length), ...body];
  const caption = rest.find((each) => CAPTION.test(each));
  return {
    ...details,
    title: labelledTitle || oneLine(headline || headlineParts.join(' ')),
    source,
    date,
    text:
      joinParagraphs([lead, ...(wrapped ? story.flatMap(unwrap) : story)]) ||
      oneLine(withoutLabel(caption ?? '')),
  };
}

interface Masthead {
  readonly source: string;
  readonly date?: string;
  /** Only if it stands between the source and the date. */
  readonly headline?: string;
  /** The paragraphs after the date. */
  readonly rest: readonly string[];
}

function readMasthead(part: string, wrapped: boolean): Masthead {
  const paragraphs = splitParagraphs(part);
  const labelled = paragraphs.findIndex(isKnownLabel);
  const head = paragraphs.slice(0, Math.min(labelled < 0 ? Infinity : labelled, HEAD_REACH));
  const isCentred = (paragraph: string): boolean => part.includes(`  ${paragraph}`);
  // A headline may hold a date too, but only the date line is centred.
  const withDate = head.filter((each) => dateLineIn(each) >= 0);
  const dated = head.indexOf(withDate.find(isCentred) ?? withDate[0]);
  if (dated < 0) {
    const named = head.findIndex((each) => sourceIn([each]) !== '');
    return { source: sourceIn(head.slice(0, named + 1)), rest: paragraphs.slice(named + 1) };
  }
  const lines = head[dated].split('\n');
  const dateAt = dateLineIn(head[dated]);
  const above = [...head.slice(0, dated), lines.slice(0, dateAt).join('\n')].filter(Boolean);
  const rest = paragraphs.slice(dated + 1);
  const last = above.at(-1) ?? '';
  const next = rest[0] ?? '';
  const endsWithHeadline =
    !COPYRIGHT.test(last) &&
    sourceIn(above.slice(0, -1)) !== '' &&
    !rest.slice(0, HEAD_REACH).some((each) => labelOf(each) === 'title') &&
    (wrapped && isCentred(above[0])
      ? !isCentred(last)
      : isKnownLabel(next) || SENTENCE_END.test(next));
  return {
    source: sourceIn(endsWithHeadline ? above.slice(0, -1) : above),
    date: lines[dateAt].trim(),
    headline: endsWithHeadline ? last : undefined,
    rest,
  };
}

function dateLineIn(paragraph: string): number {
  if (paragraph.length > LONGEST_HEADLINE) return -1;
  return paragraph.split('\n').findIndex((line) => isDateLine(line.trim()));
}

/** The paper's name is a paragraph of its own, or the last line of a copyright notice. */
function sourceIn(paragraphs: readonly string[]): string {
  const isNotice = (line: string): boolean => COPYRIGHT.test(line) || RIGHTS.test(line);
  const names = paragraphs.map((paragraph) => {
    const lines = paragraph.split('\n').map(oneLine);
    if (isNotice(lines[0])) return { name: lines.slice(-1), inNotice: true };
    const notice = lines.findIndex(isNotice);
    return { name: notice < 0 ? lines : lines.slice(0, notice), inNotice: false };
  });
  const usable = names.filter(({ name }) => !name.some(isNotice));
  return (usable.findLast(({ inNotice }) => !inNotice) ?? usable.at(-1))?.name.join(' ') ?? '';
}

/** Labels such as SECTION stand between the headline and the text, or after the text. */
function separateLabels(
  paragraphs: readonly string[],
): Record<'before' | 'labels' | 'body', string[]> {
  const isHead = (each: string): boolean => isKnownLabel(each) && labelOf(each) !== 'body';
  const reach = paragraphs.slice(0, HEAD_REACH);
  const first = reach.findIndex(isKnownLabel);
  const start = first < 0 ? paragraphs.length : first;
  let end = start;
  for (let at = start; looksLabelled(paragraphs[at] ?? ''); at++) {
    if (labelOf(paragraphs[at]) === 'body') {
      end = at;
      break;
    }
    if (isHead(paragraphs[at])) end = at + 1;
  }
  const before = withoutIndexTerms(paragraphs.slice(0, start));
  const closed = paragraphs.slice(start, end).some((each) => labelOf(each) === 'closing');
  const after = withoutIndexTerms(paragraphs.slice(end));
  const body = after.filter((each) => !closed || !(COPYRIGHT.test(each) || RIGHTS.test(each)));
  const story = body.length > 0 ? body : before;
  const trailing = story.splice(story.findLastIndex((each) => !isHead(each)) + 1);
  if (labelOf(body[0]) === 'body' && isKnownLabel(body[0])) body[0] = withoutLabel(body[0]);
  return { before, labels: [...paragraphs.slice(start, end), ...trailing], body };
}

function isKnownLabel(paragraph: string): boolean {
  return hasCapitalLabel(paragraph) && labelOf(paragraph) !== undefined;
}
