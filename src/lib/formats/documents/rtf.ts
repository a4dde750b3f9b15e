import { UserError } from '$lib/model/errors';
import { checkCount, LIMITS } from '../limits';
import { decodeAs, encodingNamed } from '../text/encodings';
import { joinParagraphs, oneLine, tidyText } from './article';
import { CHARACTERS, CHARSET_PAGES, PAGE_NAMES, PARAGRAPH_ENDS, UNREAD_GROUPS } from './rtf-words';

/** What holds until the closing brace. */
interface Group {
  target: 'body' | 'note' | 'fonts' | 'nowhere';
  font: number | undefined;
  /** How many characters follow each `\u`, for readers that lack Unicode. */
  fallbackLength: number;
  hidden: boolean;
  deleted: boolean;
  bold: boolean;
}

const BACKSLASH = 0x5c;
const CONTROL_WORD = /^([a-zA-Z]{1,32})(-?\d{1,10})? ?/;

/** The text, and those of its paragraphs that are bold throughout. */
export function readRtf(bytes: Uint8Array): { text: string; headings: Set<string> } {
  return new RtfReader(bytes).read();
}

class RtfReader {
  private at = 0;
  private readonly outer: Group[] = [];
  private group: Group = {
    target: 'body',
    font: undefined,
    fallbackLength: 1,
    hidden: false,
    deleted: false,
    bold: false,
  };
  private readonly paragraphs = { body: [''], note: [''] };
  /** The places of the body's paragraphs that have words which are not bold. */
  private readonly unbold = new Set<number>();
  private codePage = 1252;
  private defaultFont = 0;
  private readonly fontPages = new Map<number | undefined, number>();
  /** Decoded together, because a character may take two. */
  private pending: number[] = [];
  private toSkip = 0;

  constructor(private readonly bytes: Uint8Array) {}

  read(): ReturnType<typeof readRtf> {
    this.at = this.bytes.indexOf(0x7b);
    do {
      if (this.at >= this.bytes.length)
        throw new UserError('The RTF file is cut off. Download or copy it again.');
      const byte = this.bytes[this.at++];
      if (byte === BACKSLASH) this.readControl();
      else if (byte === 0x7b || byte === 0x7d) this.readBrace(byte === 0x7b);
      else if (byte !== 0x0a && byte !== 0x0d) this.addByte(byte);
    } while (this.outer.length > 0);
    const { body, note } = this.paragraphs;
    const bold = body.filter((_, at) => !this.unbold.has(at));
    return {
      text: joinParagraphs([...body, ...note]),
      headings: new Set(bold.map((each) => oneLine(tidyText(each)))),
    };
  }

  private readBrace(opens: boolean): void {
    this.flush();
    this.toSkip = 0;
    if (opens)
      checkCount(this.outer.push({ ...this.group }), LIMITS.markupDepth, 'levels of nesting');
    else this.group = this.outer.pop() ?? this.group;
  }

  private readControl(): void {
    const ahead = String.fromCharCode(...this.bytes.subarray(this.at, this.at + 44));
    const word = CONTROL_WORD.exec(ahead);
    this.at += word?.[0].length ?? (ahead[0] === "'" ? 3 : 1);
    if (ahead[0] === "'") return this.addByte(parseInt(ahead.slice(1, 3), 16) || 0x20);
    if (/^[\\{}]/.test(ahead)) return this.addByte(ahead.charCodeAt(0));
    this.flush();
    if (word) this.obey(word[1], word[2] === undefined ? undefined : Number(word[2]));
    // The star marks a group that a reader may pass over; these two hold text.
    else if (!/^\*\\(footnote|shpinst)\b/.test(ahead)) this.obey(ahead[0], undefined);
  }

  private obey(word: string, value: number | undefined): void {
    const { group } = this;
    if (word === 'bin') this.at += Math.max(value ?? 0, 0);
    if (group.target === 'nowhere') return;
    const character = CHARACTERS.get(word);
    if (character !== undefined) {
      if (this.toSkip > 0) this.toSkip -= 1;
      else this.write(character);
    } else if (PARAGRAPH_ENDS.has(word)) this.endParagraph();
    else if (UNREAD_GROUPS.has(word)) group.target = 'nowhere';
    else this.setState(word, value);
  }

  private setState(word: string, value: number | undefined): void {
    const { group } = this;
    switch (word) {
      case 'u':
        this.write(String.fromCharCode(value ?? 0x20));
        this.toSkip = group.fallbackLength;
        break;
      case 'uc':
        group.fallbackLength = value ?? 1;
        break;
      case 'footnote':
        group.target = 'note';
        this.endParagraph();
        break;
      case 'fonttbl':
        group.target = 'fonts';
        break;
      case 'f':
        group.font = value;
        break;
      case 'fcharset': {
        const page = CHARSET_PAGES.get(value ?? 0);
        if (page) this.fontPages.set(group.font, page);
        break;
      }
      case 'deff':
        this.defaultFont = value ?? 0;
        break;
      case 'ansicpg':
        this.codePage = value ?? 1252;
        break;
      case 'mac':
        this.codePage = 10000;
        break;
      case 'pc':
      case 'pca':
        this.codePage = 850;
        break;
      case 'v':
        group.hidden = value !== 0;
        break;
      case 'deleted':
        group.deleted = value !== 0;
        break;
      case 'b':
        group.bold = value !== 0;
        break;
      case 'plain':
        Object.assign(group, { font: undefined, hidden: false, deleted: false, bold: false });
    }
  }

  private addByte(byte: number): void {
    if (this.toSkip > 0) this.toSkip -= 1;
    else if (this.output) this.pending.push(byte);
  }

  private flush(): void {
    if (this.pending.length === 0) return;
    const bytes = Uint8Array.from(this.pending);
    this.pending = [];
    const page = this.fontPages.get(this.group.font ?? this.defaultFont) ?? this.codePage;
    const encoding = PAGE_NAMES.get(page) ?? encodingNamed(`windows-${page}`);
    this.write((encoding && decodeAs(bytes, encoding)) ?? decodeAs(bytes, 'windows-1252') ?? '');
  }

  private get output(): string[] | undefined {
    const { target, hidden, deleted } = this.group;
    const shown = !hidden && !deleted && (target === 'body' || target === 'note');
    return shown ? this.paragraphs[target] : undefined;
  }

  private write(text: string): void {
    const { output } = this;
    if (!output) return;
    output[output.length - 1] += text;
    if (output === this.paragraphs.body && !this.group.bold && text.trim())
      this.unbold.add(output.length - 1);
  }

  private endParagraph(): void {
    this.output?.push('');
  }
}
