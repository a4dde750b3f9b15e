import { UserError } from '$lib/model/errors';
import { tidyText, type Article } from '../documents/article';
import { parseHtml, htmlText, webArticle } from '../documents/html';
import { docxText, odtText } from '../documents/office';
import {
  factivaHtmlArticles,
  factivaTextArticles,
  factivaXmlArticles,
} from '../documents/press/factiva';
import { classicNexisArticles } from '../documents/press/nexis-classic';
import { isNexisCover, nexisUniArticles } from '../documents/press/nexis-uni';
import { rtfText } from '../documents/rtf';
import { SIGNATURES } from '../signatures';
import { readCsv } from '../tables/read-csv';
import type { Table } from '../tables/table';
import { decodeText } from '../text/decode';
import { parseXml } from '../xml';
import { findEntry, type ZipEntry } from '../zip';
import { hasKnownHeader } from './tables/guess-mapping';
import { checkIsText, PROJECT_FILE } from './refusals';

/** What one file holds. */
export interface FileContent {
  /** For people: `DOCX`, `Nexis Uni`. */
  readonly format: string;
  readonly articles?: readonly Article[];
  readonly tables?: readonly Table[];
  /** The articles bring their own details, and the file's name says nothing about them. */
  readonly press?: true;
  /** Only for formats that leave the encoding open. */
  readonly encoding?: string;
  readonly doubtful?: boolean;
  readonly warning?: string;
}

const HEAD_BYTES = 1024;
/** A comment stops at its first `-->`, or a run of them could be divided in countless ways. */
const HTML_START =
  /^(<\?xml[^>]*>\s*)?(<!--((?!-->)[^])*-->\s*)*<(!doctype html|html|head|body)\b/i;

/** Knows a file by its content. The name decides only between kinds of plain text. */
export async function readFile(
  bytes: Uint8Array,
  name: string,
  encoding?: string,
): Promise<FileContent> {
  if (bytes.length === 0) throw new UserError('The file is empty.');
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const extension = /\.([a-z\d]+)$/i.exec(name)?.[1].toLowerCase() ?? '';
  if (SIGNATURES.rtf.test(head)) return fromText('RTF', rtfText(bytes));
  if (head.startsWith('%PDF-') || (extension === 'pdf' && head.includes('%PDF-'))) {
    const { text, warning } = await (await import('../documents/pdf')).pdfText(bytes);
    const content = fromText('PDF', text);
    return content.press ? content : { ...content, warning };
  }
  checkIsText(bytes, head, extension);
  const { text, ...decoding } = decodeText(bytes, encoding);
  return { ...(await readPlain(text, extension)), ...decoding };
}

/** Undefined for a zip that is a folder of files rather than one document. */
export async function readPackage(entries: readonly ZipEntry[]): Promise<FileContent | undefined> {
  if (findEntry(entries, 'xl/workbook.xml'))
    return fromTables('XLSX', await (await import('../tables/read-xlsx')).readXlsx(entries));
  const word = docxText(entries);
  if (word !== undefined) return fromText('DOCX', word);
  const open = odtText(entries);
  if (open !== undefined) return fromText('ODT', open);
  if (entries.some(({ name }) => /^[^/]+\.qde$/i.test(name))) throw new UserError(PROJECT_FILE);
  if (
    ['[Content_Types].xml', 'mimetype', 'Index/Document.iwa'].some((name) =>
      findEntry(entries, name),
    )
  )
    throw new UserError(
      'This kind of office file cannot be read. Save it as DOCX, XLSX or PDF first.',
    );
  return undefined;
}

async function readPlain(source: string, extension: string): Promise<FileContent> {
  if (['csv', 'tsv', 'tab'].includes(extension)) return fromTables('CSV', [readCsv(source)]);
  const text = tidyText(source);
  const start = text.slice(0, 4 * HEAD_BYTES);
  if (HTML_START.test(start) || /^x?html?$/.test(extension)) return readHtml(text);
  if (start.startsWith('<?xml') || extension === 'xml') return readXml(text);
  if (extension === 'md' || extension === 'markdown') {
    const { markdownArticle } = await import('../documents/markdown');
    return fromArticle('Markdown', markdownArticle(text));
  }
  return isTable(start) ? fromTables('CSV', [readCsv(source)]) : fromText('Text', text);
}

/** Excel saves "Unicode text" as a `.txt` with tabs. */
function isTable(start: string): boolean {
  const lines = start.split('\n', 4);
  return lines.length > 1 && lines.some((line) => hasKnownHeader(line.split(/[\t;,]/)));
}

function readHtml(html: string): FileContent {
  const page = parseHtml(html);
  return (
    fromPress('Factiva', factivaHtmlArticles(page)) ??
    pressIn(htmlText(page), false) ??
    fromArticle('HTML', webArticle(page))
  );
}

function readXml(xml: string): FileContent {
  const root = parseXml(xml);
  const content = fromPress('Factiva', factivaXmlArticles(root));
  if (content) return content;
  if (root.name === 'discourse' || root.name === 'Project') throw new UserError(PROJECT_FILE);
  throw new UserError('The only XML that can be imported is an article download from Factiva.');
}

function fromText(format: string, text: string): FileContent {
  const press = pressIn(text, format === 'Text');
  if (!press && isNexisCover(text))
    throw new UserError('This is the list of contents of a Nexis download, and holds no article.');
  return press ?? fromArticle(format, { text });
}

function pressIn(text: string, wrapped: boolean): FileContent | undefined {
  return (
    fromPress('Nexis Uni', nexisUniArticles(text)) ??
    fromPress('Nexis', classicNexisArticles(text, wrapped)) ??
    fromPress('Factiva', factivaTextArticles(text))
  );
}

function fromPress(format: string, articles: readonly Article[]): FileContent | undefined {
  return articles.length > 0 ? { format, articles, press: true } : undefined;
}

function fromArticle(format: string, article: Article): FileContent {
  if (article.text === '') throw new UserError('The file holds no text.');
  return { format, articles: [article] };
}

function fromTables(format: string, tables: readonly Table[]): FileContent {
  if (tables.every(({ rows }) => rows.length === 0)) throw new UserError('The table is empty.');
  return { format, tables };
}
