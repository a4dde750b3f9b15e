import { UserError } from '$lib/model/errors';
import { formatCount } from '$lib/model/text/words';

const MAGIC = 'SQLite format 3\0';
const HEADER_BYTES = 100;
const JOURNAL_MODE_AT = 18;
const WRITE_AHEAD = 2;

/** Also true of a file that was cut off within its first bytes. */
export function isSqlite(bytes: Uint8Array): boolean {
  const start = String.fromCharCode(...bytes.subarray(0, MAGIC.length));
  return start.length >= 'SQLite'.length && MAGIC.startsWith(start);
}

function cutOffError(detail = ''): UserError {
  return new UserError(
    `The file is cut off${detail}. Nothing was changed. Copy or download it again, or ask for it to be sent again.`,
  );
}

/** The length that a file's header gives it. */
function statedLength(bytes: Uint8Array): number {
  const header = new DataView(bytes.buffer, bytes.byteOffset, HEADER_BYTES);
  const pageSize = header.getUint16(16) === 1 ? 65_536 : header.getUint16(16);
  // Old writers leave the page count stale, which shows in these two counters.
  const countIsValid = header.getUint32(24) === header.getUint32(92);
  return pageSize * (countIsValid ? header.getUint32(28) : 1);
}

/** Refuses a file that is shorter than its header says. */
export function checkLength(bytes: Uint8Array): void {
  if (bytes.length < HEADER_BYTES) throw cutOffError();
  const expected = statedLength(bytes);
  if (bytes.length < expected)
    throw cutOffError(`: it has ${formatCount(bytes.length)} of ${formatCount(expected)} bytes`);
}

/** Database browsers switch files to a write-ahead log, which needs a real file system. */
export function withoutLog(bytes: Uint8Array): Uint8Array {
  if (bytes[JOURNAL_MODE_AT] !== WRITE_AHEAD) return bytes;
  return new Uint8Array(bytes).fill(1, JOURNAL_MODE_AT, JOURNAL_MODE_AT + 2);
}
