import type { PDFPageProxy } from 'pdfjs-dist';
import type { TextContent } from 'pdfjs-dist/types/src/display/api';
import type { Page, Piece } from './lines';

type PdfJs = typeof import('pdfjs-dist');

const LIGATURE_OR_RADICAL = /[\ufb00-\ufb06\u2f00-\u2fd5]/g;
/** The turned punctuation of vertical writing, and what it is in a line. */
const VERTICAL_FORMS = '︐︑︒︓︔︕︖︗︘︙︰︱︲︳︴︵︶︷︸︹︺︻︼︽︾︿﹀﹁﹂﹃﹄﹇﹈';
const PLAIN_FORMS = '，、。：；！？〖〗…‥—–＿＿（）｛｝〔〕【】《》〈〉「」『』［］';
const VERTICAL_FORM = new RegExp(`[${VERTICAL_FORMS}]`, 'g');
const ONE_IDEOGRAPH = /^[\u3000-\u30ff\u3400-\u9fff\uac00-\ud7a3\uff00-\uffef]$/;
/** A number or an abbreviation of this length may stand upright in a vertical line. */
const UPRIGHT_LENGTH = 4;

export async function pageText({ Util }: PdfJs, page: PDFPageProxy): Promise<Page> {
  const viewport = page.getViewport({ scale: 1 });
  const pieces: Piece[] = [];
  const vertical: Piece[] = [];
  const sideways: { readonly piece: Piece; readonly hasEOL: boolean }[] = [];
  // `getTextContent` iterates over the stream, which WebKit cannot do.
  const reader: ReadableStreamDefaultReader<TextContent> = page.streamTextContent().getReader();
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    for (const item of chunk.value.items) {
      if (!('str' in item)) continue;
      const [along, across, , up, x, y] = Util.transform(viewport.transform, item.transform);
      const text = item.str
        .replace(LIGATURE_OR_RADICAL, (sign) => sign.normalize('NFKC'))
        .replace(VERTICAL_FORM, (sign) => PLAIN_FORMS[VERTICAL_FORMS.indexOf(sign)]);
      const size = Math.abs(up) || Math.abs(across) || 1;
      if (Math.abs(across) > along / 4)
        sideways.push({
          piece: inVerticalLine(text, x + size / 3, y, item.width, size),
          hasEOL: item.hasEOL,
        });
      else if (text.trim() === '') continue;
      else if (item.dir === 'ttb') vertical.push(inVerticalLine(text, x, y, item.height, size));
      else pieces.push({ text, left: x, right: x + item.width, y, size });
    }
  }
  const stacked = stackedCharacters(pieces);
  vertical.push(...Array.from(stacked, fromUpright));
  const isInLine = ({ y, left, size }: Piece): boolean =>
    vertical.some(
      (each) =>
        Math.abs(each.y - y) < size / 2 &&
        left > each.left - 2 * size &&
        left < each.right + 2 * size,
    );
  const across = pieces.filter((piece) => !stacked.has(piece));
  const upright = new Set(
    across.filter((piece) => piece.text.length <= UPRIGHT_LENGTH && isInLine(fromUpright(piece))),
  );
  // Latin words in a vertical line lie on their side.
  const lying = new Set(sideways.map(({ piece }) => piece).filter(isInLine));
  const turned = sideways
    .filter(({ piece }) => !lying.has(piece))
    .map(({ piece, hasEOL }) => (hasEOL ? `${piece.text} ` : piece.text));
  return {
    height: viewport.height,
    pieces: across.filter((piece) => !upright.has(piece)),
    vertical: [...vertical, ...Array.from(upright, fromUpright), ...lying].filter(({ text }) =>
      text.trim(),
    ),
    turned: turned.join('').trim(),
  };
}

/** Turned a quarter to the left, vertical lines run from left to right and follow each other downwards. */
function inVerticalLine(
  text: string,
  centre: number,
  top: number,
  length: number,
  size: number,
): Piece {
  return { text, left: top, right: top + length, y: -centre, size };
}

function fromUpright({ text, left, right, y, size }: Piece): Piece {
  return inVerticalLine(text, (left + right) / 2, y - 0.88 * size, size, size);
}

/** Some programs write vertically by placing one character below the other. */
function stackedCharacters(pieces: readonly Piece[]): Set<Piece> {
  const stacked = new Set<Piece>();
  let run: Piece[] = [];
  for (const piece of pieces) {
    const above = run.at(-1);
    const isBelow =
      above &&
      Math.abs(piece.left - above.left) < 0.7 * piece.size &&
      piece.y > above.y &&
      piece.y - above.y < 1.7 * piece.size;
    if (!ONE_IDEOGRAPH.test(piece.text)) run = [];
    else if (isBelow) run.push(piece);
    else run = [piece];
    if (run.length >= 3) for (const each of run.slice(-3)) stacked.add(each);
  }
  // On such a page, a line of one or two characters is vertical too.
  const single = pieces.filter(({ text }) => ONE_IDEOGRAPH.test(text));
  return stacked.size > single.length / 2 ? new Set(single) : stacked;
}
