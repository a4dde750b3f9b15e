import { joinParagraphs, oneLine, splitParagraphs, type Article } from '../article';
import {
  hasCapitalLabel,
  isDateLine,
  labelOf,
  looksLabelled,
  readLabels,
  withoutIndexTerms,
} from './labels';

const COUNT = '\\d+ (?:of|von|de|sur|van|di) \\d+';
const NOUN = 'do[ck]ument(?:s|e|en|os?|i)?';
/** `1 of 10 DOCUMENTS`, `Dokument 1 von 10`. */
const START = new RegExp(
  `^[^\\S\\n]*(?:FOCUS - )?(?:${COUNT} ${NOUN}|${NOUN} ${COUNT})[^\\S\\n]*$`,
  'im',
);
/** The source, the date and the headline come within this many paragraphs. */
const HEAD_REACH = 7;

/**
 * The articles in a download from the old Nexis, or none if it is something else.
 * `wrapped` says that lines were broken to fit a width, as in the TXT format.
 */
export function classicNexisArticles(text: string, wrapped: boolean): Article[] {
  const parts = text.split(START).slice(1).map(splitParagraphs);
  const genuine = parts.some((part) => part.slice(0, 2 * HEAD_REACH).some(labelOf));
  return genuine ? parts.map((part) => articleOf(part, wrapped)) : [];
}

function articleOf(paragraphs: readonly string[], wrapped: boolean): Article {
  const head = paragraphs.slice(0, HEAD_REACH);
  const labelled = head.findIndex(isHeadLabel);
  const dated = head.slice(0, labelled < 0 ? undefined : labelled).findIndex(isDateLine);
  const titleStart = dated < 0 ? Math.min(1, Math.max(labelled, 0)) : dated + 1;
  const titleEnd = labelled < 0 ? titleStart + 1 : labelled;

  let bodyStart = titleEnd;
  for (let at = titleEnd; at < paragraphs.length && looksLabelled(paragraphs[at]); at++)
    if (isHeadLabel(paragraphs[at])) bodyStart = at + 1;
  const { lead, title, ...details } = readLabels(paragraphs.slice(titleEnd, bodyStart));
  const body = withoutIndexTerms(paragraphs.slice(bodyStart));
  if (/^BODY:/.test(body[0] ?? '')) body[0] = body[0].slice('BODY:'.length);
  return {
    ...details,
    title: title || oneLine(paragraphs.slice(titleStart, titleEnd).join(' ')),
    source: oneLine(paragraphs[dated < 0 ? titleStart - 1 : dated - 1] ?? ''),
    date: paragraphs[dated]?.split('\n', 1)[0],
    text: joinParagraphs([lead, ...(wrapped ? body.flatMap(unwrap) : body)]),
  };
}

function isHeadLabel(paragraph: string): boolean {
  const label = labelOf(paragraph);
  return (
    label !== undefined && label !== 'closing' && label !== 'index' && hasCapitalLabel(paragraph)
  );
}

/** Some sources mark a paragraph by an indent alone. */
function unwrap(lines: string): string[] {
  return lines.split(/\n {2,}/).map(oneLine);
}
