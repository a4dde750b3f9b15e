import { Inflate } from 'fflate';
import { isUserError, UserError } from '$lib/model/errors';
import { crc32 } from './crc32';
import { checkCount, LIMITS, megabytes } from './limits';
import { decodeAs } from './text/encodings';
import { guessEncoding } from './text/guess-encoding';

export interface ZipEntry {
  /** The path inside the zip, with forward slashes. Never use it as a path on disk. */
  readonly name: string;
  /** Unpacked. */
  readonly size: number;
  /** Unpacks this entry, and checks its size and checksum. */
  read(): Uint8Array<ArrayBuffer>;
}

interface Header {
  readonly rawName: Uint8Array;
  readonly encrypted: boolean;
  readonly method: number;
  readonly checksum: number;
  readonly packedSize: number;
  readonly size: number;
  readonly offset: number;
}

const END_OF_DIRECTORY = 0x06054b50;
const ZIP64_LOCATOR = 0x07064b50;
const DIRECTORY_HEADER = 0x02014b50;
const IN_ZIP64 = 0xffffffff;
const STORED = 0;
const DEFLATED = 8;
/** Deflate expands at most a thousandfold, so an entry that lies about its size is stopped early. */
const CHUNK_BYTES = 32 * 1024;
const CLUTTER = /(^|\/)(__MACOSX\/|\._|(\.DS_Store|Thumbs\.db|desktop\.ini)$)/i;

export function isZip(bytes: Uint8Array): boolean {
  return bytes[0] === 0x50 && bytes[1] === 0x4b && [3, 5, 7].includes(bytes[2]);
}

/** What macOS and Windows leave in folders and zips. */
export function isClutter(path: string): boolean {
  return CLUTTER.test(path);
}

/**
 * Lists the files in a zip, without folders and clutter, and unpacks nothing yet. The directory is
 * read here because fflate's reader knows no limits, passwords, checksums or legacy names.
 */
export function openZip(bytes: Uint8Array): ZipEntry[] {
  const headers = orDamaged(() => readDirectory(bytes));
  const total = headers.reduce((sum, { size }) => sum + size, 0);
  if (total > LIMITS.unpackedBytes) {
    throw new UserError(
      `The zip would unpack to ${megabytes(total)}, and the limit is ${megabytes(LIMITS.unpackedBytes)}.`,
    );
  }
  const names = decodeNames(headers.map(({ rawName }) => rawName));
  return headers
    .map((header, index) => ({
      name: names[index],
      size: header.size,
      read: () => orDamaged(() => unpack(bytes, header)),
    }))
    .filter(({ name }) => !name.endsWith('/') && !isClutter(name));
}

/** Ignores letter case, on which writers disagree. */
export function findEntry(entries: readonly ZipEntry[], name: string): ZipEntry | undefined {
  const wanted = name.toLowerCase();
  return entries.find((entry) => entry.name.toLowerCase() === wanted);
}

function orDamaged<T>(read: () => T): T {
  try {
    return read();
  } catch (error) {
    if (isUserError(error)) throw error;
    throw new UserError('The file is damaged or cut off. Download or copy it again.', {
      cause: error,
    });
  }
}

function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
}

function readDirectory(bytes: Uint8Array): Header[] {
  const view = viewOf(bytes);
  const short = (at: number): number => view.getUint16(at, true);
  const word = (at: number): number => view.getUint32(at, true);
  const long = (at: number): number => Number(view.getBigUint64(at, true));

  let end = bytes.length - 22;
  while (word(end) !== END_OF_DIRECTORY)
    if (bytes.length - --end > 0x20000) throw new Error('No directory');
  const end64 = end >= 20 && word(end - 20) === ZIP64_LOCATOR ? long(end - 12) : undefined;
  const count = end64 === undefined ? short(end + 10) : long(end64 + 32);
  checkCount(count, LIMITS.entries, 'files in it');

  let at = end64 === undefined ? word(end + 16) : long(end64 + 48);
  return Array.from({ length: count }, () => {
    if (word(at) !== DIRECTORY_HEADER) throw new Error('No header');
    const extras = at + 46 + short(at + 28);
    const extrasEnd = extras + short(at + 30);
    let wide = extras;
    while (wide + 4 <= extrasEnd && short(wide) !== 1) wide += 4 + short(wide + 2);
    const widened = (value: number): number => (value === IN_ZIP64 ? long((wide += 8) - 4) : value);
    const header = {
      rawName: bytes.subarray(at + 46, extras),
      encrypted: (short(at + 8) & 1) === 1,
      method: short(at + 10),
      checksum: word(at + 16),
      size: widened(word(at + 24)),
      packedSize: widened(word(at + 20)),
      offset: widened(word(at + 42)),
    };
    at = extrasEnd + short(at + 32);
    return header;
  });
}

/** Windows writes names in its DOS code page, and does not say which one that is. */
function decodeNames(rawNames: readonly Uint8Array[]): string[] {
  const names = rawNames.map((raw) => decodeAs(raw, 'utf-8'));
  const legacy = rawNames.filter((_, index) => names[index] === undefined);
  const sample = Uint8Array.from(legacy.slice(0, 200).flatMap((raw) => [...raw, 0x20]));
  const encoding = legacy.length > 0 ? guessEncoding(sample, 'ibm850').encoding : 'ibm850';
  return rawNames.map((raw, index) =>
    (names[index] ?? decodeAs(raw, encoding) ?? decodeAs(raw, 'ibm850') ?? '')
      .replaceAll('\\', '/')
      .normalize(),
  );
}

function unpack(bytes: Uint8Array, header: Header): Uint8Array<ArrayBuffer> {
  const { size, offset, method } = header;
  if (header.encrypted)
    throw new UserError('The zip has a password. Unpack it first, then choose the files in it.');
  if (method !== STORED && method !== DEFLATED) {
    throw new UserError(
      'The zip is packed by an unusual method. Unpack it first, then choose the files in it.',
    );
  }
  if (size > LIMITS.fileBytes) {
    throw new UserError(
      `A file in the zip would unpack to ${megabytes(size)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`,
    );
  }
  const view = viewOf(bytes);
  const start = offset + 30 + view.getUint16(offset + 26, true) + view.getUint16(offset + 28, true);
  const packed = bytes.subarray(start, start + header.packedSize);
  const content = new Uint8Array(size);
  let filled = 0;
  const append = (chunk: Uint8Array): void => {
    // Throws once the content passes its stated size.
    content.set(chunk, filled);
    filled += chunk.length;
  };
  if (method === STORED) append(packed);
  else {
    const inflate = new Inflate(append);
    for (let at = 0; at < packed.length; at += CHUNK_BYTES)
      inflate.push(packed.subarray(at, at + CHUNK_BYTES), at + CHUNK_BYTES >= packed.length);
  }
  if (filled !== size || crc32(content) !== header.checksum) throw new Error('Wrong checksum');
  return content;
}
