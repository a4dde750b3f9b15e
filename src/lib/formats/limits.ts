import { UserError } from '$lib/model/errors';
import { formatCount } from '$lib/model/text/words';

const MEGABYTE = 1024 * 1024;

/** Well above real use. They are stated in docs/importing.md. */
export const LIMITS = {
  fileBytes: 500 * MEGABYTE,
  /** Of one zip, and of all the zips in one import together. */
  unpackedBytes: 2000 * MEGABYTE,
  /** Files in one zip, and in one import. */
  entries: 100_000,
  zipDepth: 3,
  /** Of XML and HTML elements, and of RTF groups. */
  markupDepth: 500,
  markupElements: 5_000_000,
  pdfPages: 10_000,
  picturePixels: 70_000_000,
  tableRows: 1_000_000,
  tableColumns: 1000,
  documentCharacters: 20_000_000,
  importCharacters: 500_000_000,
} as const;

export function megabytes(bytes: number): string {
  return `${formatCount(Math.ceil(bytes / MEGABYTE))} MB`;
}

export function checkFileSize(bytes: number): void {
  if (bytes > LIMITS.fileBytes) {
    throw new UserError(
      `The file has ${megabytes(bytes)}, and the limit is ${megabytes(LIMITS.fileBytes)}.`,
    );
  }
}

/** `what` completes "The file has more than 500 …". */
export function checkCount(count: number, limit: number, what: string): void {
  if (count > limit)
    throw new UserError(
      `The file has more than ${formatCount(limit)} ${what}, which is the limit.`,
    );
}
