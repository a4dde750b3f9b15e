import { UserError } from '$lib/model/errors';
import { decodeAs, encodingNamed, ENCODINGS } from './encodings';
import { guessEncoding, type Guess } from './guess-encoding';

export interface DecodedText extends Guess {
  /** Without a byte-order mark, and otherwise as it was: line ends are not changed. */
  readonly text: string;
}

const BYTE_ORDER_MARKS: readonly [encoding: string, mark: readonly number[]][] = [
  ['utf-32le', [0xff, 0xfe, 0, 0]],
  ['utf-32be', [0, 0, 0xfe, 0xff]],
  ['utf-16le', [0xff, 0xfe]],
  ['utf-16be', [0xfe, 0xff]],
];
const HEAD_BYTES = 4096;
const DECLARATION = /<(?:\?xml[^>]{0,80}encoding|meta[^>]{0,200}charset)\s*=\s*["']?([\w-]+)/i;
const UTF8_SEQUENCE =
  /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xef][\x80-\xbf]{2}|[\xf0-\xf4][\x80-\xbf]{3}|[\x80-\xff]/g;

/** Reads text in any common encoding, or in the one chosen. It never puts U+FFFD for a letter. */
export function decodeText(bytes: Uint8Array, chosen?: string): DecodedText {
  const read = (encoding: string | undefined, doubtful = false): DecodedText | undefined => {
    const text = encoding && decodeAs(bytes, encoding);
    return encoding && text !== undefined ? { text, encoding, doubtful } : undefined;
  };
  const refuse = (encoding: string): never => {
    throw new UserError(
      `The file cannot be read as ${ENCODINGS[encoding] ?? encoding}: it has another encoding, or is damaged.`,
    );
  };
  if (chosen) return read(chosen) ?? refuse(chosen);
  const marked = markedEncoding(bytes);
  if (marked) return read(marked) ?? refuse(marked);

  const head = bytes.subarray(0, HEAD_BYTES);
  // Valid UTF-8 comes before a declaration, which editors leave in place when they convert a file.
  const certain =
    read(unmarkedEncoding(head)) ?? read('utf-8') ?? read(declaredEncoding(head)) ?? mixed(bytes);
  if (certain) return certain;
  const { encoding, doubtful } = guessEncoding(bytes);
  return read(encoding, doubtful) ?? refuse(encoding);
}

/** Any bytes can be decoded somehow, but only text has next to no control characters. */
export function isText(bytes: Uint8Array): boolean {
  const head = bytes.subarray(0, HEAD_BYTES);
  if (markedEncoding(head) ?? unmarkedEncoding(head)) return true;
  const controls = head.filter((byte) => byte < 0x09 || (byte > 0x0d && byte < 0x20));
  return controls.length <= 2 + head.length / 100;
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  return BYTE_ORDER_MARKS.find(([, mark]) => mark.every((byte, at) => bytes[at] === byte))?.[0];
}

/** UTF-16 shows by the few values that every other byte takes, ISO-2022 by its escapes. */
function unmarkedEncoding(head: Uint8Array): string | undefined {
  const controls = [0, 0];
  const zeros = [0, 0];
  for (let at = 0; at < head.length; at++) {
    if (head[at] < 7) controls[at % 2] += 1;
    if (head[at] === 0) zeros[at % 2] += 1;
    if (head[at] === 0x1b && head[at + 1] === 0x24 && head[at + 2] === 0x42) return 'iso-2022-jp';
  }
  const isHigh = (side: number): boolean =>
    zeros[side] > 0 && controls[side] > head.length / 8 && controls[side] > 4 * controls[1 - side];
  return isHigh(1) ? 'utf-16le' : isHigh(0) ? 'utf-16be' : undefined;
}

function declaredEncoding(head: Uint8Array): string | undefined {
  const label = DECLARATION.exec(String.fromCharCode(...head))?.[1];
  const encoding = label && encodingNamed(label);
  // A declaration that can be read byte by byte is not in UTF-16, whatever it says.
  return encoding?.startsWith('utf-') ? undefined : encoding;
}

/** UTF-8 with a few Windows-1252 bytes in it, as when two files were joined. */
function mixed(bytes: Uint8Array): DecodedText | undefined {
  const binary = (part: Uint8Array): string =>
    Array.from(part, (byte) => String.fromCharCode(byte)).join('');
  const runs = binary(bytes.subarray(0, 16 * HEAD_BYTES)).match(UTF8_SEQUENCE) ?? [];
  const strays = runs.filter((run) => run.length === 1).length;
  if (runs.length < 4 || strays > runs.length / 4) return undefined;
  const text = binary(bytes).replace(UTF8_SEQUENCE, (run) => {
    const part = Uint8Array.from(run, (character) => character.charCodeAt(0));
    return decodeAs(part, 'utf-8') ?? decodeAs(part, 'windows-1252') ?? '';
  });
  return { text, encoding: 'utf-8', doubtful: true };
}
