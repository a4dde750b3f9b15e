import { zlibSync } from 'fflate';
import { UserError } from '$lib/model/errors';
import { crc32 } from '../../crc32';
import { checkCount, LIMITS } from '../../limits';

export interface PictureFacts {
  readonly type: 'image/jpeg' | 'image/png';
  /** As in EXIF: 1 is upright. */
  readonly orientation: number;
}

export const DAMAGED_PICTURE = 'The picture is damaged or cut off. Copy it again.';
const PNG_SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const EXIF_SEGMENT = 0xe1;
const EXIF_SIGNATURE = 0x45786966;
const ORIENTATION_TAG = 0x0112;
const isFrameHeader = (marker: number): boolean =>
  marker >> 4 === 0xc && ![0xc4, 0xc8, 0xcc].includes(marker);

/** Reads the header of a JPEG or PNG, and refuses a picture that is too large to unpack. */
export function describePicture(bytes: Uint8Array): PictureFacts {
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  try {
    if (bytes[0] === PNG_SIGNATURE[0]) {
      checkCount(view.getUint32(16) * view.getUint32(20), LIMITS.picturePixels, 'pixels');
      return { type: 'image/png', orientation: 1 };
    }
    let orientation: number | undefined;
    let at = 2;
    while (!isFrameHeader(view.getUint8(at + 1))) {
      if (bytes[at + 1] === EXIF_SEGMENT) orientation ??= orientationIn(view, at + 4);
      at += bytes[at + 1] === 0xff ? 1 : 2 + view.getUint16(at + 2);
    }
    checkCount(view.getUint16(at + 5) * view.getUint16(at + 7), LIMITS.picturePixels, 'pixels');
    return { type: 'image/jpeg', orientation: orientation ?? 1 };
  } catch (error) {
    throw error instanceof RangeError ? new UserError(DAMAGED_PICTURE) : error;
  }
}

function orientationIn(view: DataView, start: number): number | undefined {
  if (view.getUint32(start) !== EXIF_SIGNATURE) return undefined;
  const tiff = start + 6;
  const isLittleEndian = view.getUint8(tiff) === 0x49;
  const short = (at: number): number => view.getUint16(at, isLittleEndian);
  const directory = tiff + view.getUint32(tiff + 4, isLittleEndian);
  for (let entry = 0; entry < short(directory); entry++) {
    const at = directory + 2 + 12 * entry;
    if (short(at) === ORIENTATION_TAG) return Math.min(short(at + 8), 8) || 1;
  }
  return undefined;
}

/** `pixels` has one byte to a pixel, row by row. */
export function greyPng(pixels: Uint8Array, width: number): Uint8Array {
  const height = pixels.length / width;
  // Each row begins with the number of its filter, and 0 is none.
  const rows = new Uint8Array((width + 1) * height);
  for (let y = 0; y < height; y++)
    rows.set(pixels.subarray(y * width, (y + 1) * width), y * (width + 1) + 1);
  const word = (value: number): number[] => [24, 16, 8, 0].map((shift) => (value >>> shift) & 255);
  const chunks = [
    ['IHDR', Uint8Array.of(...word(width), ...word(height), 8, 0, 0, 0, 0)],
    ['IDAT', zlibSync(rows, { level: 1 })],
    ['IEND', new Uint8Array()],
  ] as const;
  const png = new Uint8Array(chunks.reduce((sum, [, data]) => sum + 12 + data.length, 8));
  png.set(PNG_SIGNATURE);
  let at = PNG_SIGNATURE.length;
  for (const [name, data] of chunks) {
    png.set([...word(data.length), ...new TextEncoder().encode(name)], at);
    png.set(data, at + 8);
    png.set(word(crc32(png.subarray(at + 4, at + 8 + data.length))), at + 8 + data.length);
    at += 12 + data.length;
  }
  return png;
}
