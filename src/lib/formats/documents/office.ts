import { childNamed, parseXml, type XmlElement } from '../xml';
import { findEntry, type ZipEntry } from '../zip';
import { joinParagraphs } from './article';
import { markupText, type Dialect, type Meaning } from './markup-text';

const WORD_MEANINGS = new Map<string, Meaning>([
  ['p', 'paragraph'],
  ['tab', { text: '\t' }],
  ['br', { text: '\n' }],
  ['cr', { text: '\n' }],
  ['noBreakHyphen', { text: '-' }],
  ['txbxContent', 'paragraph'],
  // Formatting, tracked deletions, and the second copy of each drawing.
  ...['pPr', 'del', 'moveFrom', 'Fallback', 'rt'].map((name) => [name, 'skip'] as const),
]);

const WORD: Dialect = {
  meaningOf: (element) => (isHiddenRun(element) ? 'skip' : WORD_MEANINGS.get(element.name)),
  characters: (text, { name }) => (name === 't' ? text.replace(/\r?\n/g, ' ') : ''),
};

function isHiddenRun(element: XmlElement): boolean {
  const hidden = element.name === 'r' && childNamed(childNamed(element, 'rPr'), 'vanish');
  return hidden ? !['0', 'false'].includes(hidden.attributes.val ?? '') : false;
}

const OPEN_DOCUMENT_MEANINGS = new Map<string, Meaning>([
  ['p', 'paragraph'],
  ['h', 'paragraph'],
  ['tab', { text: '\t' }],
  ['line-break', { text: '\n' }],
  ['note-body', 'note'],
  ...['tracked-changes', 'annotation', 'note-citation', 'title', 'desc', 'binary-data'].map(
    (name) => [name, 'skip'] as const,
  ),
]);
const MAX_SPACES = 100;

const OPEN_DOCUMENT: Dialect = {
  meaningOf: ({ name, attributes }) =>
    name === 's'
      ? { text: ' '.repeat(Math.min(Math.abs(Number(attributes.c)) || 1, MAX_SPACES)) }
      : OPEN_DOCUMENT_MEANINGS.get(name),
  characters: (text) => text.replace(/[ \t\r\n]+/g, ' '),
};

/** Undefined if the zip is no Word document. Page headers, footers and comments are left out. */
export function docxText(entries: readonly ZipEntry[]): string | undefined {
  // Word Online calls it document2.xml.
  const main = entries.find(({ name }) => /^word\/document\d*\.xml$/i.test(name));
  if (!main) return undefined;
  const parts = [
    main,
    ...['foot', 'end'].map((each) => findEntry(entries, `word/${each}notes.xml`)),
  ];
  return joinParagraphs(parts.map((part) => (part ? markupText(parseXml(part.read()), WORD) : '')));
}

/** Undefined if the zip is no OpenDocument text. */
export function odtText(entries: readonly ZipEntry[]): string | undefined {
  const content = findEntry(entries, 'content.xml');
  const text = content && childNamed(childNamed(parseXml(content.read()), 'body'), 'text');
  return text && markupText(text, OPEN_DOCUMENT);
}
