import { withResolution } from '$lib/formats/png';
import { safeFileName } from '$lib/formats/file-names';
import { UserError } from '$lib/model/errors';
import { download } from '../kit/download';
import { contextOf } from './measure-text';

const SCREEN_DPI = 96;
const SCALE = 4;
/** The largest canvas that an iPad will make, and the longest side that every browser will. */
const MAX_PIXELS = 16_000_000;
const MAX_SIDE = 16_000;

export async function saveSvg(svg: string, name: string): Promise<void> {
  await download(svg, safeFileName(name, 'svg'), 'image/svg+xml');
}

/** The SVG must state its width and height. */
export async function savePng(svg: string, name: string): Promise<void> {
  const image = await imageOf(svg);
  const { naturalWidth: width, naturalHeight: height } = image;
  const scale = Math.min(
    SCALE,
    Math.sqrt(MAX_PIXELS / (width * height)),
    MAX_SIDE / Math.max(width, height),
  );
  const canvas = document.createElement('canvas');
  canvas.width = Math.floor(width * scale);
  canvas.height = Math.floor(height * scale);
  contextOf(canvas).drawImage(image, 0, 0, canvas.width, canvas.height);
  const blob = await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, 'image/png'));
  if (!blob) throw new UserError('This device has too little memory for the PNG. Save it as SVG.');
  const bytes = withResolution(new Uint8Array(await blob.arrayBuffer()), SCREEN_DPI * scale);
  await download(bytes, safeFileName(name, 'png'), 'image/png');
}

async function imageOf(svg: string): Promise<HTMLImageElement> {
  const image = new Image();
  image.src = URL.createObjectURL(new Blob([svg], { type: 'image/svg+xml' }));
  try {
    await image.decode();
    return image;
  } finally {
    URL.revokeObjectURL(image.src);
  }
}
