import { crc32 } from './crc32';

/** The signature and the header chunk, which always comes first. */
const HEAD_BYTES = 33;
const INCHES_PER_METRE = 39.3701;
const RESOLUTION_CHUNK = 'pHYs';

/** States the dots per inch, which journals check and a canvas leaves out or sets to the screen's. */
export function withResolution(png: Uint8Array, dpi: number): Uint8Array<ArrayBuffer>[] {
  const chunk = new Uint8Array(21);
  const fields = new DataView(chunk.buffer);
  fields.setUint32(0, 9);
  chunk.set(new TextEncoder().encode(RESOLUTION_CHUNK), 4);
  for (const at of [8, 12]) fields.setUint32(at, Math.round(dpi * INCHES_PER_METRE));
  fields.setUint8(16, 1);
  fields.setUint32(17, crc32(chunk.subarray(4, 17)));

  const parts = [png.slice(0, HEAD_BYTES), chunk];
  const view = new DataView(png.buffer, png.byteOffset, png.byteLength);
  for (let at = HEAD_BYTES; at < png.length;) {
    const next = at + 12 + view.getUint32(at);
    if (String.fromCharCode(...png.subarray(at + 4, at + 8)) !== RESOLUTION_CHUNK)
      parts.push(png.slice(at, next));
    at = next;
  }
  return parts;
}
