import { Document, Packer, Paragraph, TextRun, type IParagraphStyleOptions } from 'docx';
import { xmlSafe } from '$lib/model/text/xml-text';
import { DEEPEST_HEADING, type Block, type Report } from './report';

/** Sizes are in half points, and distances in twentieths of a point. */
const STYLES: IParagraphStyleOptions[] = [
  { id: 'Normal', name: 'Normal', quickFormat: true },
  {
    id: 'Quote',
    name: 'Quote',
    basedOn: 'Normal',
    quickFormat: true,
    run: { font: 'Cambria' },
    paragraph: { indent: { left: 400, right: 400 }, spacing: { before: 180, after: 40 } },
  },
  { id: 'Note', name: 'Note', basedOn: 'Normal', run: { size: 18, color: '586060' } },
];

/** Word does not work out a paragraph's direction, so the first letter decides, as with `dir="auto"`. */
const RIGHT_TO_LEFT = /^\P{L}*[\p{sc=Arabic}\p{sc=Hebrew}\p{sc=Syriac}\p{sc=Thaana}]/u;

/** A Word file with named styles, so that its headings show in the navigation pane and a table of contents. */
export function writeDocx({ title, scope, blocks }: Report): Promise<Blob> {
  const heading = (size: number): Pick<IParagraphStyleOptions, 'run' | 'paragraph'> => ({
    run: { size, bold: true, color: '0B6B68' },
    paragraph: { keepNext: true, spacing: { before: size * 12, after: 40 } },
  });
  const file = new Document({
    title: xmlSafe(title),
    creator: 'DNA Field',
    lastModifiedBy: 'DNA Field',
    styles: {
      default: {
        document: { run: { font: 'Calibri', size: 22 }, paragraph: { spacing: { after: 60 } } },
        title: { run: { size: 40, bold: true } },
        heading1: heading(30),
        heading2: heading(24),
        heading3: heading(22),
      },
      paragraphStyles: STYLES,
    },
    sections: [
      {
        children: [
          paragraph('Title', title),
          ...scope.map((line) => paragraph('Note', line)),
          ...blocks.map(blockParagraph),
        ],
      },
    ],
  });
  return Packer.toBlob(file);
}

function blockParagraph(block: Block): Paragraph {
  if (block.kind === 'heading')
    return paragraph(`Heading${Math.min(block.level, DEEPEST_HEADING)}`, block.text);
  if (block.kind === 'quote') return paragraph('Quote', block.text);
  return paragraph(block.kind === 'note' ? 'Note' : 'Normal', block.text, block.label);
}

function paragraph(style: string, text: string, label?: string): Paragraph {
  const lines = text.split(/\r\n?|\n/).map(
    (line, index) =>
      new TextRun({
        text: xmlSafe(line),
        ...(index > 0 && { break: 1 }),
        ...(RIGHT_TO_LEFT.test(line) && { rightToLeft: true }),
      }),
  );
  return new Paragraph({
    style,
    ...(RIGHT_TO_LEFT.test(label ?? text) && { bidirectional: true }),
    children: label ? [new TextRun({ text: `${xmlSafe(label)}: `, bold: true }), ...lines] : lines,
  });
}
