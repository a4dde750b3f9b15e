import { after } from './schedule';

/** Safari reads the address some time after the click. */
const KEEP_ADDRESS_MS = 60_000;

/** Take the name from `safeFileName`. */
export function download(
  content: BlobPart | BlobPart[],
  name: string,
  type = 'application/octet-stream',
): void {
  const address = URL.createObjectURL(
    new Blob(Array.isArray(content) ? content : [content], { type }),
  );
  Object.assign(document.createElement('a'), { href: address, download: name }).click();
  after(KEEP_ADDRESS_MS, () => URL.revokeObjectURL(address));
}
