import type { NamedBytes } from '$lib/formats/envelope';
import { download } from '../kit/download';

function typeOf(name: string): string {
  return name.endsWith('.zip') ? 'application/zip' : 'application/octet-stream';
}

function shareData({ name, bytes }: NamedBytes): ShareData {
  return { files: [new File([bytes], name, { type: typeOf(name) })] };
}

export function mayShare({ name }: NamedBytes): boolean {
  return navigator.canShare?.(shareData({ name, bytes: new Uint8Array(1) })) ?? false;
}

export function save({ name, bytes }: NamedBytes): void {
  download(bytes, name, typeOf(name));
}

/** Chromium says that it can share a project file, and then refuses to. It is downloaded instead. */
export async function share(file: NamedBytes): Promise<'shared' | 'cancelled' | 'downloaded'> {
  try {
    await navigator.share(shareData(file));
    return 'shared';
  } catch (error) {
    if (error instanceof DOMException && error.name === 'AbortError') return 'cancelled';
    save(file);
    return 'downloaded';
  }
}
