import { Readability } from '@mozilla/readability';
import { parseHTML } from 'linkedom';
import { counted } from '$lib/model/text/words';
import type { XmlElement } from '../../xml';
import { joinParagraphs, oneLine, SENTENCE_END, type Article } from '../article';
import { htmlBlocks, parseHtml, type Block } from '../html';
import { pageDetails } from './page-details';

const FRAME_ROLES = /^(banner|navigation|contentinfo|complementary|search|dialog|menu(bar)?)$/;
const FRAME_CLASS =
  /(^|[\s_-])(comments?|related|recommend\w*|promo|newsletter|sidebar|footer|cookies?|consent|share|sharing|social|teasers?|popular|subscribe|advert\w*|breadcrumbs?|menu)($|[\s_-])/i;
/** With fewer links, the file is a document that was saved as HTML, and all of it is text. */
const MIN_LINKS = 3;
const SHORTEST_PROSE = 40;
/** Beyond this, finding the article takes minutes. */
const MAX_ELEMENTS = 50_000;

const keyOf = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, '');
const lengthOf = (blocks: readonly Block[]): number =>
  blocks.reduce((sum, { text }) => sum + text.length, 0);
const isProse = ({ text, linkShare }: Block): boolean =>
  linkShare < 0.5 &&
  text.length >= SHORTEST_PROSE &&
  (SENTENCE_END.test(text) || text.length > 4 * SHORTEST_PROSE);

/** A saved web page: its article without the menus and teasers around it, and its details. */
export function webArticle(html: string, page: XmlElement): Article {
  const blocks = htmlBlocks(page);
  const isDocument = blocks.filter(({ linkShare }) => linkShare > 0.8).length < MIN_LINKS;
  const extract = isDocument ? undefined : extractArticle(html);
  const details = pageDetails(page, blocks, extract?.byline ?? '');
  const core = declaredBody(blocks, extract?.lines) ?? (extract && among(blocks, extract.lines));
  const kept = core?.length
    ? completed(blocks, core, details.title ?? '')
    : blocks.filter(({ path }) => !path.some(isFrame));
  const textOf = (some: readonly Block[]): string => joinParagraphs(some.map(({ text }) => text));
  if (kept.length === 0 || kept.length === blocks.length)
    return { ...details, text: textOf(blocks) };
  const inArticle = new Set(kept);
  const leftOut = blocks.filter(
    (block) => !inArticle.has(block) && isProse(block) && !block.path.some(seemsFrame),
  );
  const warning =
    lengthOf(leftOut) > lengthOf(kept)
      ? `Left out: ${counted(leftOut.length, 'paragraph')} of the page that seemed to be no part of the article.`
      : undefined;
  return { ...details, text: textOf(kept), wholeText: textOf(blocks), warning };
}

/** Mozilla's Readability, on a DOM that runs and fetches nothing. */
function extractArticle(html: string): { lines: Set<string>; byline: string } | undefined {
  try {
    const { document } = parseHTML(
      /<body\b/i.test(html) ? html : `<html><body>${html}</body></html>`,
    );
    const found = new Readability(document, { maxElemsToParse: MAX_ELEMENTS }).parse();
    const lines = htmlBlocks(parseHtml(found?.content ?? '')).flatMap(linesOf);
    return { lines: new Set(lines), byline: oneLine(found?.byline ?? '') };
  } catch {
    // It fails on some malformed and on very large pages, which then come in whole.
    return undefined;
  }
}

function linesOf({ text }: Block): string[] {
  return text.split('\n').map(keyOf).filter(Boolean);
}

function among(blocks: readonly Block[], lines: ReadonlySet<string>): Block[] {
  return blocks.filter((block) => linesOf(block).some((line) => lines.has(line)));
}

/** The part that microdata calls the article's body, unless it is only a teaser. */
function declaredBody(blocks: readonly Block[], lines?: ReadonlySet<string>): Block[] | undefined {
  const body = blocks.filter(({ path }) =>
    path.some(({ attributes }) => attributes.itemprop?.includes('articleBody')),
  );
  const extracted = lines ? among(blocks, lines).filter(isProse) : blocks;
  return body.length > 0 && lengthOf(body) >= lengthOf(extracted) / 2 ? body : undefined;
}

/**
 * An extractor may miss the lead, or a part that an advertisement cuts off. So all prose counts
 * from the headline down to the last paragraph that is marked up like those that it found.
 */
function completed(blocks: readonly Block[], core: readonly Block[], title: string): Block[] {
  const prose = core.filter(isProse);
  const main = prose.length > 0 ? prose : core;
  // Classes such as "has-sidebar" also stand on the elements around the article itself.
  const shares = new Map<XmlElement, number>();
  for (const { path, text } of main)
    for (const element of path) shares.set(element, (shares.get(element) ?? 0) + text.length);
  const half = lengthOf(main) / 2;
  const isInFrame = ({ path }: Block, test: typeof isFrame): boolean =>
    path.some((element) => test(element) && (shares.get(element) ?? 0) < half);

  const styleOf = ({ path }: Block): string =>
    path
      .slice(-3)
      .map(({ name, attributes }) => `${name}.${attributes.class ?? ''}`)
      .join(' ');
  const inner = main.filter((block) => !isInFrame(block, seemsFrame));
  const styles = new Set(inner.map(styleOf));
  const isArticleProse = (block: Block): boolean => isProse(block) && !isInFrame(block, seemsFrame);
  const found = new Set(core);
  let first = blocks.indexOf(inner[0] ?? main[0]);
  let last = Math.max(
    blocks.indexOf(inner.at(-1) ?? main[main.length - 1]),
    blocks.findLastIndex((block) => isArticleProse(block) && styles.has(styleOf(block))),
  );
  while (found.has(blocks[first - 1])) first -= 1;
  while (found.has(blocks[last + 1])) last += 1;
  const headline = blocks.findLastIndex(
    ({ text, path }, at) =>
      at <= first && (keyOf(text) === keyOf(title) || path.some(({ name }) => name === 'h1')),
  );
  const isHeadline = headline >= 0 && keyOf(blocks[headline].text).includes(keyOf(title));
  return blocks.filter((block, at) => {
    if (at === headline && isHeadline) return true;
    if (at > last || at < (isHeadline ? headline : first)) return false;
    if (!found.has(block))
      return (
        isArticleProse(block) || (at > first && styles.has(styleOf(block)) && block.linkShare < 0.5)
      );
    if (isProse(block)) return !isInFrame(block, isFrame);
    return (
      !isInFrame(block, seemsFrame) && (block.linkShare < 0.8 || SENTENCE_END.test(block.text))
    );
  });
}

/** The page itself says that this element lies around the article. */
function isFrame({ name, attributes: { role = '' } }: XmlElement): boolean {
  return name === 'footer' || FRAME_ROLES.test(role);
}

function seemsFrame(element: XmlElement): boolean {
  const { class: kind = '', id = '' } = element.attributes;
  return isFrame(element) || element.name === 'aside' || FRAME_CLASS.test(`${kind} ${id}`);
}
