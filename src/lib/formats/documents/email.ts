import PostalMime, { type Attachment } from 'postal-mime';
import { messageOf, UserError } from '$lib/model/errors';
import { checkCount, LIMITS } from '../limits';
import { decodeText } from '../text/decode';
import { splitParagraphs, joinParagraphs, tidyText, type Article } from './article';
import { htmlText, parseHtml } from './html';

export interface Email {
  readonly message: Article;
  readonly html?: string;
  /** The file is a web page that a browser saved as one file (MHTML). */
  readonly isWebPage: boolean;
  readonly attachments: readonly { readonly name: string; readonly bytes: Uint8Array }[];
}

/** Smaller pictures are logos and signatures. */
const SMALLEST_PHOTOGRAPH = 30_000;
const HEADER_BYTES = 32_000;
const SIGNATURE_OR_CARD = /signature|vcard|calendar|ms-tnef|delivery-status/;
/** Mail programs break lines at 72 to 78 characters. */
const WRAPPED_LINE = /^(?![>\s]).{55,79}$/;

export async function readEmail(bytes: Uint8Array): Promise<Email> {
  const email = await PostalMime.parse(asSent(bytes), {
    rfc822Attachments: true,
  }).catch((error: unknown) => {
    throw new UserError(`The email is damaged: ${messageOf(error)}`, { cause: error });
  });
  const header = (name: string): string | undefined =>
    email.headers.find(({ key }) => key === name)?.value;
  if (/multipart\/encrypted|pkcs7-mime/i.test(header('content-type') ?? ''))
    throw new UserError('The email is encrypted. Copy its text from your mail program.');
  checkCount(email.attachments.length, LIMITS.entries, 'attachments');
  const plain = joinParagraphs(splitParagraphs(tidyText(email.text ?? '')).map(rejoinLines));
  const rich = email.html ? htmlText(parseHtml(email.html)) : '';
  const attachments = email.attachments.filter(isDocument).map((attachment, at) => ({
    name: (attachment.filename ?? `Attachment ${at + 1}`).replace(/[\\/]/g, ' '),
    bytes: bytesOf(attachment),
  }));
  const names = email.attachments.flatMap(({ filename }) => filename ?? []);
  return {
    message: {
      title: email.subject,
      author: email.from?.name || email.from?.address,
      // The header has the sender's own clock time, which the parser turns into UTC.
      date: header('date'),
      notes: names.length > 0 ? `Attachments: ${names.join(', ')}` : '',
      // The plain part of a newsletter may only say that there is a better one.
      text: plain.length >= rich.length / 2 ? plain : rich,
    },
    html: email.html,
    isWebPage:
      /^multipart\/related/i.test(header('content-type') ?? '') &&
      !header('to') &&
      !header('message-id'),
    attachments,
  };
}

/** Undoes what an editor did to a saved message, and finds the encoding of one that names none. */
function asSent(bytes: Uint8Array): Uint8Array | string {
  const head = String.fromCharCode(...bytes.subarray(0, HEADER_BYTES));
  const isIntact = /^\w{2}/.test(head) && head.includes('\n') && /charset=|multipart\//i.test(head);
  return isIntact ? bytes : decodeText(bytes).text.trimStart().replace(/\r\n?/g, '\n');
}

/** Mends sentences that the mail program broke. Short lines, as in an address, stay. */
function rejoinLines(paragraph: string): string {
  const lines = paragraph.split('\n');
  return lines
    .map((line, at) => {
      const goesOn = WRAPPED_LINE.test(line) && /^[^>\s•*_-]/.test(lines[at + 1] ?? '');
      return line + (goesOn && !/^\S+( \S+){0,3}: /.test(lines[at + 1]) ? ' ' : '\n');
    })
    .join('');
}

function isDocument(attachment: Attachment): boolean {
  const { mimeType, related } = attachment;
  if (!mimeType.startsWith('image/')) return !related && !SIGNATURE_OR_CARD.test(mimeType);
  return bytesOf(attachment).length >= SMALLEST_PHOTOGRAPH;
}

function bytesOf({ content }: Attachment): Uint8Array {
  return typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
}
