import { formatDateTime, localWallTime } from '$lib/model/time';

const ILLEGAL_CHARACTERS = /[<>:"/\\|?*\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu;
const RESERVED_ON_WINDOWS = /^(con|prn|aux|nul|com\d|lpt\d)(\.|$)/i;
/** Leaves room for an extension within the 255 bytes that most file systems allow. */
const MAX_STEM_BYTES = 200;

/** A name that is legal on Windows, macOS and Linux, whatever the user called their project. */
export function safeFileName(stem: string, extension: string): string {
  const characters = [...stem.replace(ILLEGAL_CHARACTERS, '-')].slice(0, MAX_STEM_BYTES);
  while (new TextEncoder().encode(characters.join('')).length > MAX_STEM_BYTES) characters.pop();
  const name = characters.join('').replace(/^[\s.]+|[\s.]+$/g, '') || 'untitled';
  return `${RESERVED_ON_WINDOWS.test(name) ? '_' : ''}${name}.${extension}`;
}
/** `2026-03-04 09.30.05`: tells files of one day apart, and sorts them by time. */
export function fileStamp(time: number = localWallTime()): string {
  return formatDateTime(time).replace('T', ' ').replaceAll(':', '.');
}
