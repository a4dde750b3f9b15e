import { dateIn } from '../../text/dates';
import { joinParagraphs, oneLine, SENTENCE_END, type Article } from '../article';
import type { Block } from '../html';
import { authorIn, COPYRIGHT } from './labels';

/** `news·20210304·LM·123`, which also gives the date. */
const DOCUMENT_NUMBER = /\b[a-z]+·(\d{8})·/;
const ISSUE = /,\s*(no|n°|nr|vol)\.?\s.*$/i;
const WEEKDAY = /(^|,)\s*\p{L}*,?\s*$/u;
const NOTICE =
  /^(Cet article est paru dans|This article appeared in|Aussi paru dans|Also published in)/;
const LONGEST_BYLINE = 80;
/** A shorter line above the headline is the name of a column. */
const KICKER_WORDS = 4;

const hasClass =
  (pattern: RegExp) =>
  ({ path }: Block): boolean =>
    path.some(({ attributes }) => pattern.test(attributes.class ?? ''));
const isInside = ({ path }: Block, ...tags: string[]): boolean =>
  path.some(({ name }) => tags.includes(name));

const isDateLine = hasClass(/\bDocHeader\b/);
const isSection = hasClass(/\bDocTitreSousSection\b/);
const isHeadline = hasClass(/\b(titreArticleVisu|rdp__articletitle|grandTitre)\b/i);
const isByline = hasClass(/\b(docAuthors|sm-margin-bottomNews)\b/);
const isName = (block: Block): boolean =>
  hasClass(/\bDocPublicationName\b/)(block) && !isDateLine(block) && !isSection(block);

/** The articles in a page saved from Europresse or Eureka, or none if it is something else. */
export function europresseArticles(blocks: readonly Block[]): Article[] {
  if (!blocks.some(isName)) return [];
  const elementOf = (block?: Block): unknown => block?.path.find(({ name }) => name === 'article');
  // The older layout is a row of tables, in which only the paper's name shows a beginning.
  const hasElements = blocks.some((block) => isName(block) && elementOf(block));
  const articles: Block[][] = [];
  blocks.forEach((block, at) => {
    if (hasElements && !elementOf(block)) return;
    const begins = hasElements
      ? elementOf(block) !== elementOf(blocks[at - 1])
      : isName(block) && !(at > 0 && isName(blocks[at - 1]));
    if (begins) articles.push([]);
    articles.at(-1)?.push(block);
  });
  return articles.map((own) => articleOf(own, hasElements));
}

function articleOf(all: readonly Block[], hasElements: boolean): Article {
  const textOf = (test: (block: Block) => boolean, glue = ' '): string =>
    oneLine(
      all
        .filter(test)
        .map(({ text }) => text)
        .join(glue),
    );
  const blocks = hasElements
    ? all.filter((block) => !isInside(block, 'footer', 'aside'))
    : beforeCertificate(all);
  const headline = blocks.findLastIndex(isHeadline);
  const next = blocks[headline + 1];
  const isUnmarkedByline =
    headline >= 0 &&
    headline + 2 < blocks.length &&
    !all.some(isByline) &&
    (!hasElements || isInside(next, 'header')) &&
    !hasClass(/subtitle|titreArticle/)(next) &&
    looksLikeNames(next.text);
  const story = blocks.filter(
    (block, at) =>
      ![isName, isDateLine, isSection, isHeadline, isByline].some((test) => test(block)) &&
      !(isUnmarkedByline && block === next) &&
      !NOTICE.test(block.text) &&
      (at > headline || block.text.split(' ').length >= KICKER_WORDS),
  );
  const dateLine = textOf(isDateLine);
  const date = dateIn(dateLine);
  return {
    title: textOf(isHeadline),
    source: oneLine(all.find(isName)?.text.split('\n')[0] ?? '').replace(ISSUE, ''),
    author: authorIn(isUnmarkedByline ? next.text : textOf(isByline, '; ')),
    section: textOf(isSection) || (date && dateLine.slice(0, date.index).replace(WEEKDAY, '')),
    date: date ? dateLine : DOCUMENT_NUMBER.exec(textOf(() => true))?.[1],
    text: joinParagraphs(story.map(({ text }) => text)),
  };
}

/** In the older layout, a copyright line, the document's number and a certificate follow the text. */
function beforeCertificate(blocks: readonly Block[]): readonly Block[] {
  const isCertificate = hasClass(/\btxtCertificat\b/);
  const closing = blocks.findIndex(
    (block) => isCertificate(block) || /\b[a-z]+·\d+·/.test(block.text),
  );
  const end = closing < 0 ? blocks.length : closing;
  return blocks.slice(0, COPYRIGHT.test(blocks[end - 1]?.text ?? '') ? end - 1 : end);
}

function looksLikeNames(line: string): boolean {
  const words = authorIn(line).split(' ');
  const capitals = words.filter((word) => /^\(?\p{Lu}/u.test(word)).length;
  const endsSentence = SENTENCE_END.test(line) && !/\p{Lu}\.$/u.test(line);
  return line.length <= LONGEST_BYLINE && !endsSentence && capitals >= words.length / 2;
}
