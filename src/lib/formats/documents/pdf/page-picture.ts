/** A scanned page as one picture. It is put together here because Node has no canvas to draw on. */
import type { PDFPageProxy } from 'pdfjs-dist';
import { greyPng } from '../recognition/pictures';

type PdfJs = typeof import('pdfjs-dist');
type Matrix = number[];

interface Image {
  readonly width: number;
  readonly height: number;
  readonly data: Uint8Array | Uint8ClampedArray;
  /** One of pdf.js's `ImageKind`. A mask has none: it is ink on whatever lies below. */
  readonly kind?: number;
}

const POINTS_PER_INCH = 72;
const DOTS_PER_INCH = 300;
const LONGEST_SIDE = 5000;
/** Pictures that cover less of a page are logos and illustrations. */
const SMALLEST_COVER = 0.05;

/** Undefined if the page has no pictures to speak of. */
export async function pagePicture(
  pdfjs: PdfJs,
  page: PDFPageProxy,
): Promise<Uint8Array | undefined> {
  const size = page.getViewport({ scale: 1 });
  const scale = Math.min(
    DOTS_PER_INCH / POINTS_PER_INCH,
    LONGEST_SIDE / Math.max(size.width, size.height),
  );
  const viewport = page.getViewport({ scale });
  const [width, height] = [Math.ceil(viewport.width), Math.ceil(viewport.height)];
  const pixels = new Uint8Array(width * height).fill(255);
  let covered = 0;
  for await (const [image, matrix] of imagesOn(pdfjs, page, viewport.transform))
    covered += draw(pixels, width, image, pdfjs.Util.inverseTransform(matrix), matrix);
  return covered < SMALLEST_COVER * pixels.length ? undefined : greyPng(pixels, width);
}

async function* imagesOn(
  { OPS, Util }: PdfJs,
  page: PDFPageProxy,
  start: Matrix,
): AsyncGenerator<[Image, Matrix]> {
  const { fnArray, argsArray } = await page.getOperatorList();
  const decoded = (id: string): Promise<Image | null> =>
    new Promise((resolve) => (id.startsWith('g_') ? page.commonObjs : page.objs).get(id, resolve));
  const saved: Matrix[] = [];
  let matrix = start;
  for (const [at, operator] of fnArray.entries()) {
    const args = argsArray[at];
    let image: Image | null = null;
    if (operator === OPS.save || operator === OPS.paintFormXObjectBegin) saved.push(matrix);
    if (operator === OPS.restore || operator === OPS.paintFormXObjectEnd)
      matrix = saved.pop() ?? start;
    else if (operator === OPS.transform) matrix = Util.transform(matrix, args);
    else if (operator === OPS.paintFormXObjectBegin && args[0])
      matrix = Util.transform(matrix, args[0]);
    else if (operator === OPS.paintImageXObject) image = await decoded(args[0]);
    else if (operator === OPS.paintInlineImageXObject || operator === OPS.paintImageMaskXObject)
      image = typeof args[0].data === 'string' ? await decoded(args[0].data) : args[0];
    if (image?.data) yield [image, matrix];
  }
}

/** `matrix` maps the unit square, with its origin at the lower left, to the page. Gives the area drawn. */
function draw(
  pixels: Uint8Array,
  width: number,
  image: Image,
  inverse: Matrix,
  matrix: Matrix,
): number {
  const range = (axis: number, limit: number): [number, number] => {
    const [along, across, origin] = [matrix[axis], matrix[axis + 2], matrix[axis + 4]];
    const corners = [origin, origin + along, origin + across, origin + along + across];
    return [Math.max(0, Math.floor(Math.min(...corners))), Math.min(limit, Math.max(...corners))];
  };
  const [[left, right], [top, bottom]] = [range(0, width), range(1, pixels.length / width)];
  const [a, b, c, d, e, f] = inverse;
  const greyAt = greyReader(image);
  let area = 0;
  for (let y = top; y < bottom; y++) {
    for (let x = left; x < right; x++) {
      const u = (a * (x + 0.5) + c * (y + 0.5) + e) * image.width;
      const v = (1 - (b * (x + 0.5) + d * (y + 0.5) + f)) * image.height;
      if (!(u >= 0 && u < image.width && v >= 0 && v < image.height)) continue;
      // The mean of the four nearest pixels keeps the edges of letters smooth at any scale.
      const [column, row] = [Math.max(u - 0.5, 0), Math.max(v - 0.5, 0)];
      const [x0, y0] = [Math.floor(column), Math.floor(row)];
      const [x1, y1] = [Math.min(x0 + 1, image.width - 1), Math.min(y0 + 1, image.height - 1)];
      const [dx, dy, below] = [column - x0, row - y0, pixels[y * width + x]];
      const upper = greyAt(x0, y0, below) * (1 - dx) + greyAt(x1, y0, below) * dx;
      const lower = greyAt(x0, y1, below) * (1 - dx) + greyAt(x1, y1, below) * dx;
      pixels[y * width + x] = Math.round(upper * (1 - dy) + lower * dy);
      area += 1;
    }
  }
  return area;
}

function greyReader({ data, kind, width }: Image): (x: number, y: number, below: number) => number {
  const [ONE_BIT, RGBA] = [1, 3];
  if (kind === undefined || kind === ONE_BIT) {
    const rowBytes = (width + 7) >> 3;
    return (x, y, below) =>
      data[y * rowBytes + (x >> 3)] & (128 >> (x & 7)) ? (kind ? 255 : below) : 0;
  }
  return (x, y, below) => {
    const at = (y * width + x) * (kind === RGBA ? 4 : 3);
    const grey = 0.3 * data[at] + 0.59 * data[at + 1] + 0.11 * data[at + 2];
    return kind === RGBA ? below + ((grey - below) * data[at + 3]) / 255 : grey;
  };
}
