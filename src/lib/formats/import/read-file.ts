import { UserError } from '$lib/model/errors';
import { oneLine, tidyText, type Article } from '../documents/article';
import { htmlBlocks, htmlText, parseHtml } from '../documents/html';
import { docxText, odtText } from '../documents/office';
import { apaArticles } from '../documents/press/apa';
import { europresseArticles } from '../documents/press/europresse';
import {
  factivaHtmlArticles,
  factivaTextArticles,
  factivaXmlArticles,
} from '../documents/press/factiva';
import { withHeadlineIfEmpty } from '../documents/press/labels';
import { classicNexisArticles } from '../documents/press/nexis-classic';
import { isNexisCover, nexisUniArticles } from '../documents/press/nexis-uni';
import { proquestArticles } from '../documents/press/proquest';
import { describePicture } from '../documents/recognition/pictures';
import {
  recognisedArticle,
  type RecognisedPage,
  type Recogniser,
} from '../documents/recognition/recognised-text';
import { readRtf } from '../documents/rtf';
import { transcriptArticle } from '../documents/transcript';
import { codebookTable } from '../refi/qdc';
import { SIGNATURES } from '../signatures';
import { readCsv } from '../tables/read-csv';
import type { Table } from '../tables/table';
import { decodeText } from '../text/decode';
import { parseXml, type XmlElement } from '../xml';
import { findEntry, type ZipEntry } from '../zip';
import { checkIsText, PROJECT_FILE } from './refusals';
import { hasKnownHeader } from './tables/guess-mapping';

export interface InputFile {
  /** With its folders, separated by slashes. */
  readonly path: string;
  readonly size: number;
  read(): Uint8Array | Promise<Uint8Array>;
}

/** What one file holds. */
export interface FileContent {
  /** For people: `DOCX`, `Nexis Uni`. */
  readonly format: string;
  readonly articles?: readonly Article[];
  readonly tables?: readonly Table[];
  /** The articles bring their own details, and the file's name says nothing about them. */
  readonly hasOwnDetails?: true;
  /** Only for formats that leave the encoding open. */
  readonly encoding?: string;
  readonly doubtful?: boolean;
  /** It is a picture, or a PDF with pages that need text recognition. */
  readonly hasScans?: boolean;
  /** What was recognised in a picture, which may be one page of a longer document. */
  readonly page?: RecognisedPage;
  /** The attachments of an email, or the messages in a mailbox. */
  readonly files?: readonly InputFile[];
  /** Of an email: the date for attachments that have none of their own. */
  readonly date?: string;
}

export interface FileOptions {
  readonly encoding?: string;
  /** Without one, pictures and scanned pages give no text. */
  readonly recogniser?: Recogniser;
}

/** What a format shows of a text besides its words. */
interface Layout {
  /** Its lines may have been broken to fit a width. */
  readonly wrapped?: boolean;
  readonly headings?: ReadonlySet<string>;
}

const HEAD_BYTES = 1024;
/** A comment stops at its first `-->`, or a run of them could be divided in countless ways. */
const HTML_START =
  /^(<\?xml[^>]*>\s*)?(<!--((?!-->)[^])*-->\s*)*<(!doctype html|html|head|body)\b/i;
/** A text that only begins with "From:" and "Subject:" is a copied message, and is read as it stands. */
const MAIL_HEADER = /^(MIME-Version|Message-ID|Return-Path|Received|Content-Type): /im;
const MAILBOX_LINE = /^From \S+ .*\d\d:\d\d.*\r?\n(?=[\w-]+: )/m;

/** Knows a file by its content. The name decides only between kinds of plain text. */
export async function readFile(
  bytes: Uint8Array,
  name: string,
  { encoding, recogniser }: FileOptions = {},
): Promise<FileContent> {
  if (bytes.length === 0) throw new UserError('The file is empty.');
  const head = String.fromCharCode(...bytes.subarray(0, HEAD_BYTES));
  const extension = /\.([a-z\d]+)$/i.exec(name)?.[1].toLowerCase() ?? '';
  if (SIGNATURES.rtf.test(head)) {
    const { text, headings } = readRtf(bytes);
    return fromText('RTF', text, { headings });
  }
  if (head.startsWith('%PDF-') || (extension === 'pdf' && head.includes('%PDF-')))
    return fromPdf(bytes, recogniser);
  if (SIGNATURES.jpegOrPng.test(head)) return fromPicture(bytes, recogniser);
  checkIsText(bytes, head, extension);
  if (MAILBOX_LINE.exec(head)?.index === 0) return fromMailbox(bytes);
  const { text, ...decoding } = decodeText(bytes, encoding);
  const header = /^(?:[\w-]+:.*\n(?:[ \t].*\n)*)+/.exec(
    text
      .slice(0, 20 * HEAD_BYTES)
      .trimStart()
      .replace(/\r\n?/g, '\n'),
  );
  if (header && (extension === 'eml' || MAIL_HEADER.test(header[0]))) return fromEmail(bytes);
  return { ...(await readPlain(text, extension)), ...decoding };
}

async function fromPdf(bytes: Uint8Array, recogniser?: Recogniser): Promise<FileContent> {
  const { readPdf } = await import('../documents/pdf/read-pdf');
  const { article, hasScans } = await readPdf(bytes, recogniser);
  if (article.text === '' && !recogniser) return { format: 'PDF', hasScans: true };
  if (article.text === '') throw new UserError('No text was recognised in the PDF.');
  if (article.recognition) return { format: 'PDF', articles: [article], hasScans };
  const content = fromText('PDF', article.text);
  // A download has blank pages, and its articles would all be flagged for them.
  if (content.hasOwnDetails) return content;
  const articles = content.articles?.map((each) => ({ ...each, warning: article.warning }));
  return { ...content, articles, hasScans };
}

async function fromPicture(bytes: Uint8Array, recogniser?: Recogniser): Promise<FileContent> {
  const format = describePicture(bytes).type === 'image/png' ? 'PNG' : 'JPEG';
  if (!recogniser) return { format, hasScans: true };
  const page = await recogniser.read(bytes, 0, 1);
  const article = recognisedArticle([page], recogniser.languages);
  if (article.text === '') throw new UserError('No text was recognised in the picture.');
  return { format, articles: [article], page, hasScans: true };
}

async function fromEmail(bytes: Uint8Array): Promise<FileContent> {
  const { readEmail } = await import('../documents/email');
  const { message, html, isWebPage, attachments } = await readEmail(bytes);
  if (isWebPage && html) return readHtml(html);
  const files = attachments.map(({ name, bytes }) => innerFile(name, bytes));
  // Press services send their downloads as the body of a message too.
  const press = (html && pressInPage(parseHtml(html))) || pressIn(message.text, { wrapped: true });
  if (press) return { ...press, files };
  const article = withHeadlineIfEmpty(message);
  const isOnlyCover = message.text === '' && files.length > 0;
  return {
    format: 'Email',
    articles: isOnlyCover ? [] : [article],
    hasOwnDetails: true,
    files,
    date: message.date,
  };
}

function fromMailbox(bytes: Uint8Array): FileContent {
  // One character to a byte, since each message names its own encoding.
  const lines = new RegExp(MAILBOX_LINE, 'gm');
  const marks = [...new TextDecoder('latin1').decode(bytes).matchAll(lines)];
  const files = marks.map(({ index, 0: line }, at) =>
    innerFile(`Message ${at + 1}.eml`, bytes.subarray(index + line.length, marks[at + 1]?.index)),
  );
  return { format: 'Mailbox', files };
}

function innerFile(path: string, bytes: Uint8Array): InputFile {
  return { path, size: bytes.length, read: () => bytes };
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
  if (start.startsWith('<?xml') || /^(xml|qdc)$/.test(extension)) return readXml(text);
  if (extension === 'md' || extension === 'markdown') {
    const { markdownArticle } = await import('../documents/markdown');
    return fromArticle('Markdown', markdownArticle(text));
  }
  if (isTable(start)) return fromTables('CSV', [readCsv(source)]);
  return fromText('Text', text, { wrapped: true });
}

/** Excel saves "Unicode text" as a `.txt` with tabs. */
function isTable(start: string): boolean {
  const lines = start.split('\n', 4);
  return lines.length > 1 && lines.some((line) => hasKnownHeader(line.split(/[\t;,]/)));
}

async function readHtml(html: string): Promise<FileContent> {
  const page = parseHtml(html);
  const press = pressInPage(page);
  if (press) return press;
  const { webArticle } = await import('../documents/web/web-article');
  return fromArticle('HTML', webArticle(html, page));
}

function pressInPage(page: XmlElement): FileContent | undefined {
  const blocks = htmlBlocks(page);
  const headings = blocks.filter(({ path }) => path.some(({ name }) => /^h\d$/.test(name)));
  return (
    fromPress('Factiva', factivaHtmlArticles(page)) ??
    fromPress('Europresse', europresseArticles(blocks)) ??
    pressIn(htmlText(page), { headings: new Set(headings.map(({ text }) => oneLine(text))) })
  );
}

function readXml(xml: string): FileContent {
  const root = parseXml(xml);
  if (root.name === 'CodeBook') return fromTables('REFI-QDA codebook', [codebookTable(root)]);
  const content = fromPress('Factiva', factivaXmlArticles(root));
  if (content) return content;
  if (root.name === 'discourse' || root.name === 'Project') throw new UserError(PROJECT_FILE);
  throw new UserError(
    'The only XML that can be imported is an article download from Factiva or a REFI-QDA codebook.',
  );
}

function fromText(format: string, text: string, layout: Layout = {}): FileContent {
  const press = pressIn(text, layout);
  if (press) return press;
  if (isNexisCover(text))
    throw new UserError('This is the list of contents of a Nexis download, and holds no article.');
  const transcript = transcriptArticle(text);
  return transcript ? fromArticle('Transcript', transcript) : fromArticle(format, { text });
}

function pressIn(text: string, { wrapped = false, headings }: Layout): FileContent | undefined {
  return (
    fromPress('Nexis Uni', nexisUniArticles(text)) ??
    fromPress('ProQuest', proquestArticles(text)) ??
    fromPress('Nexis', classicNexisArticles(text, wrapped)) ??
    fromPress('Factiva', factivaTextArticles(text)) ??
    fromPress('APA', apaArticles(text, headings ?? new Set()))
  );
}

function fromPress(format: string, articles: readonly Article[]): FileContent | undefined {
  if (articles.length === 0) return undefined;
  return { format, articles: articles.map(withHeadlineIfEmpty), hasOwnDetails: true };
}

function fromArticle(format: string, article: Article): FileContent {
  if (article.text === '') throw new UserError('The file holds no text.');
  return { format, articles: [article] };
}

function fromTables(format: string, tables: readonly Table[]): FileContent {
  if (tables.every(({ rows }) => rows.length === 0)) throw new UserError('The table is empty.');
  return { format, tables };
}
