import { strToU8, zipSync } from 'fflate';
import { escapeXml } from '../../src/lib/model/text/xml-text';

/** Small files in each format. All that they hold is invented. */

export const zipOf = (files: Record<string, string | Uint8Array>) =>
  zipSync(
    Object.fromEntries(
      Object.entries(files).map(([name, data]) => [
        name,
        typeof data === 'string' ? strToU8(data) : data,
      ]),
    ),
  );

export const docxOfBody = (body: string, more: Record<string, string> = {}) =>
  zipOf({
    '[Content_Types].xml': '<Types/>',
    'word/document.xml': `<w:document xmlns:w="urn:w"><w:body>${body}</w:body></w:document>`,
    ...more,
  });

export const docxOf = (paragraphs: string[]) =>
  docxOfBody(
    paragraphs.map((each) => `<w:p><w:r><w:t>${escapeXml(each)}</w:t></w:r></w:p>`).join(''),
  );

export const odtOfBody = (body: string) =>
  zipOf({
    mimetype: 'application/vnd.oasis.opendocument.text',
    'content.xml': `<office:document-content><office:body><office:text>${body}</office:text></office:body></office:document-content>`,
  });

export const rtfOf = (paragraphs: string[]) => {
  const escaped = paragraphs.map((each) =>
    each
      .replace(/[\\{}]/g, '\\$&')
      .replace(/[^ -~]/g, (unit) => `\\u${(unit.charCodeAt(0) << 16) >> 16}?`),
  );
  return `{\\rtf1\\ansi{\\fonttbl{\\f0 Times;}}\n${escaped.join('\\par\n')}}`;
};

export type PdfLine = [x: number, y: number, text: string, size?: number];

export type Scan = { jpeg: Uint8Array; width: number; height: number };

/** A grey JPEG, at 200 dots to the inch. */
const drawScan = ({ jpeg, width, height }: Scan) =>
  `q ${width * 0.36} 0 0 ${height * 0.36} 0 300 cm BI /W ${width} /H ${height} /CS /G /BPC 8 /F [/AHx /DCT] ID ${Buffer.from(jpeg).toString('hex')}> EI Q`;

/** Helvetica, with the ligatures ﬁ and ﬂ. A line in angle brackets is UTF-16 in a Japanese font. */
export function pdfOf(
  pages: (PdfLine[] | Scan)[],
  { cMap = 'UniJIS-UCS2-H', ordering = 'Japan1' } = {},
) {
  const fonts =
    '/F1<</Type/Font/Subtype/Type1/BaseFont/Helvetica/Encoding<</BaseEncoding/WinAnsiEncoding/Differences[1/fi/fl]>>>>' +
    `/F2<</Type/Font/Subtype/Type0/BaseFont/HeiseiMin-W3/Encoding/${cMap}/DescendantFonts[` +
    `<</Type/Font/Subtype/CIDFontType0/BaseFont/HeiseiMin-W3/CIDSystemInfo<</Registry(Adobe)/Ordering(${ordering})/Supplement 2>>` +
    '/FontDescriptor<</Type/FontDescriptor/FontName/HeiseiMin-W3/Flags 6>>>>]>>';
  const draw = ([x, y, text, size = 10]: PdfLine) => {
    const plain = text
      .replace(/[()\\]/g, '\\$&')
      .replaceAll('ﬁ', '\\001')
      .replaceAll('ﬂ', '\\002');
    const [font, shown] = text.startsWith('<') ? ['F2', text] : ['F1', `(${plain})`];
    return `BT /${font} ${size} Tf ${x} ${800 - y} Td ${shown} Tj ET`;
  };
  const objects = [
    '<</Type/Catalog/Pages 2 0 R>>',
    `<</Type/Pages/Count ${pages.length}/Kids[${pages.map((_, at) => `${3 + 2 * at} 0 R`).join(' ')}]>>`,
    ...pages.flatMap((lines, at) => {
      const content =
        'jpeg' in lines ? drawScan(lines) : lines.map(draw).join('\n') || '0 0 600 800 re f';
      return [
        `<</Type/Page/Parent 2 0 R/MediaBox[0 0 600 800]/Resources<</Font<<${fonts}>>>>/Contents ${4 + 2 * at} 0 R>>`,
        `<</Length ${content.length}>>\nstream\n${content}\nendstream`,
      ];
    }),
  ];
  let file = '%PDF-1.4\n';
  let table = `xref\n0 ${objects.length + 1}\n0000000000 65535 f \n`;
  objects.forEach((object, at) => {
    table += `${String(file.length).padStart(10, '0')} 00000 n \n`;
    file += `${at + 1} 0 obj\n${object}\nendobj\n`;
  });
  const trailer = `trailer\n<</Size ${objects.length + 1}/Root 1 0 R>>\nstartxref\n${file.length}\n%%EOF`;
  return Buffer.from(file + table + trailer, 'latin1');
}

/** 日本の政府, which only a character map can give. */
export const JAPANESE_LINE: PdfLine = [50, 100, '<65E5672C306E653F5E9C>'];
