import { Parser } from 'htmlparser2';
import { checkCount } from '../limits';
import { isElement, TreeBuilder, type XmlElement, type XmlNode } from '../xml';
import { tidyText } from './article';
import { markupText, type Dialect } from './markup-text';

const names = (list: string): ReadonlySet<string> => new Set(list.split(' '));
const BLOCKS = names(
  'address article aside blockquote caption center dd details div dl dt fieldset figcaption ' +
    'figure footer form h1 h2 h3 h4 h5 h6 header hr li main ol p pre section summary table td th tr ul',
);
const UNREAD = names(
  'audio button canvas dialog iframe nav noscript object script select style svg template title video',
);
const KEPT_INLINE = names('br link meta time');
/** Europresse marks an article's details on spans of these classes. */
const DETAIL_CLASS = /\b(Doc[A-Z]|[Tt]itreArticle)/;
export const DATE_CLASS = /date|datum|fecha|publish|posted|timestamp|byline|\btime\b/i;
const MAX_UNCLOSED = 50_000;
/** Survives the collapsing of white space, and ends as a plain space. */
const FIXED_SPACE = '\u00a0';

/** Only parses: nothing in the page is run or fetched. */
export function parseHtml(html: string): XmlElement {
  const tree = new TreeBuilder();
  // Formatting tags stay out of the tree: old pages leave thousands of them open.
  const inTree: boolean[] = [];
  let preformatted = 0;
  let inLink = false;
  const parser = new Parser({
    onopentag(name, attributes) {
      const kept =
        BLOCKS.has(name) ||
        UNREAD.has(name) ||
        KEPT_INLINE.has(name) ||
        isHidden(attributes) ||
        attributes.itemprop !== undefined ||
        [DETAIL_CLASS, DATE_CLASS].some((pattern) => pattern.test(attributes.class ?? ''));
      checkCount(inTree.push(kept), MAX_UNCLOSED, 'tags that are never closed');
      if (kept) tree.start(name, attributes);
      if (name === 'pre') preformatted += 1;
      if (name === 'a') inLink = attributes.href !== undefined;
    },
    onclosetag(name) {
      if (inTree.pop()) tree.end();
      if (name === 'pre') preformatted -= 1;
      if (name === 'a') inLink = false;
    },
    ontext(raw) {
      const text =
        preformatted > 0 ? raw.replaceAll(' ', FIXED_SPACE) : raw.replace(/[ \t\r\n]+/g, ' ');
      tree.append(inLink ? { name: 'a', attributes: {}, children: [text] } : text);
    },
  });
  parser.end(html);
  return { name: '', attributes: {}, children: tree.roots };
}

function isHidden({ hidden, style = '' }: XmlElement['attributes']): boolean {
  return hidden !== undefined || /display:\s*none/i.test(style);
}

const HTML: Dialect = {
  meaningOf({ name, attributes }) {
    if (UNREAD.has(name) || isHidden(attributes)) return 'skip';
    return name === 'br' ? { text: '\n' } : BLOCKS.has(name) ? 'paragraph' : undefined;
  },
  characters: (text) => text,
};

export function htmlText(element: XmlElement): string {
  return collapseSpaces(markupText(element, HTML));
}

function collapseSpaces(text: string): string {
  return text
    .replace(/ {2,}/g, ' ')
    .replace(/ ?\n ?/g, '\n')
    .replace(/\n{3,}/g, '\n\n')
    .replaceAll(FIXED_SPACE, ' ');
}

export function hasClass({ attributes }: XmlElement, name: string): boolean {
  return attributes.class?.split(/\s+/).includes(name) ?? false;
}

/** A paragraph of a page, with its place in it. */
export interface Block {
  readonly text: string;
  /** The elements around it, the outermost first. */
  readonly path: readonly XmlElement[];
  /** How much of it is the text of links, from 0 to 1. */
  readonly linkShare: number;
}

export function htmlBlocks(page: XmlElement): Block[] {
  const blocks: Block[] = [];
  let [open, linked] = ['', 0];
  const close = (path: readonly XmlElement[]): void => {
    const linkShare = linked / open.replace(/\s/g, '').length;
    for (const part of collapseSpaces(open).split('\n\n')) {
      const text = tidyText(part);
      if (text) blocks.push({ text, path, linkShare });
    }
    [open, linked] = ['', 0];
  };
  const visit = (node: XmlNode, path: readonly XmlElement[], inLink: boolean): void => {
    if (!isElement(node)) {
      open += node;
      if (inLink) linked += node.replace(/\s/g, '').length;
      return;
    }
    const meaning = HTML.meaningOf(node);
    if (typeof meaning === 'object') open += meaning.text;
    if (typeof meaning === 'object' || meaning === 'skip') return;
    const isBlock = meaning === 'paragraph' || DETAIL_CLASS.test(node.attributes.class ?? '');
    const inner = isBlock || node.attributes.itemprop ? [...path, node] : path;
    if (isBlock) close(path);
    for (const child of node.children) visit(child, inner, inLink || node.name === 'a');
    if (isBlock) close(inner);
  };
  visit(page, [], false);
  close([]);
  return blocks;
}

const CLOSED_TAG = /<([a-z][\w:-]*)(?:\s[^<>]*)?>[^<]*<\/\1>|<(?:br|p)\s?\/?>/i;
const ENTITY = /&(?:amp|quot|lt|gt|nbsp|[a-z](?:uml|acute|grave)|#\d+|#x[\da-f]+);/i;
/** Swissdox's tags for a lead, subheading, caption, author and box. */
const PRESS_BLOCK = /<(\/?)(?:ld|zt|lg|au|ka)>/g;

/** The words of a table's cell, which may hold markup. */
export function cellText(cell: string): string {
  if (CLOSED_TAG.test(cell)) {
    const hasLines = /<(p|br|div|li)\b/i.test(cell);
    const html = cell.replace(PRESS_BLOCK, '<$1div>');
    return htmlText(parseHtml(hasLines ? html : html.replaceAll('\n', '<br>')));
  }
  if (!ENTITY.test(cell)) return tidyText(cell);
  return htmlText(parseHtml(`<pre>${cell.replaceAll('<', '&lt;')}</pre>`));
}
