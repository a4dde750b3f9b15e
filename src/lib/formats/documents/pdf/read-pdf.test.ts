import { expect, test } from 'vitest';
import { pdfOf, type PdfLine } from '../../../../../tests/support/documents';
import { readPdf } from './read-pdf';

const utf16 = (text: string) => `<${Buffer.from(text, 'utf16le').swap16().toString('hex')}>`;
const articleIn = async (...pdf: Parameters<typeof pdfOf>) =>
  (await readPdf(pdfOf(...pdf))).article;

test.each([
  ['EUC-H', 'Japan1', '<c6fccbdc>', '日本'],
  ['H', 'Japan1', '<467c4b5c>', '日本'],
  ['UniJIS-UCS2-HW-H', 'Japan1', '<65e5672c>', '日本'],
  ['GBK2K-H', 'GB1', '<d6d0b9fa>', '中国'],
  ['KSC-EUC-H', 'Korea1', '<c7d1b1b9>', '한국'],
  ['B5pc-H', 'CNS1', '<a4a4a4e5>', '中文'],
])('the character map %s is bundled', async (cMap, ordering, code, text) => {
  expect(await articleIn([[[50, 100, code]]], { cMap, ordering })).toEqual({ text });
});

test('text in a font that cannot be read is flagged', async () => {
  const page: PdfLine[] = [
    [50, 100, 'Valley Courier'],
    [50, 200, '<000300240003>'],
  ];
  for (const font of [{ cMap: 'Unknown-H' }, { cMap: 'Identity-H', ordering: 'Identity' }])
    expect((await articleIn([page], font)).warning).toContain('A font in the PDF');
});

const LINES = ['町議会は「ダム」の採', '決を春まで延期した。', '農家は早い決定を求め', 'ている。'];

test('vertical lines are read from right to left, one tier after the other', async () => {
  const tier = (y: number) => LINES.map((line, at): PdfLine => [500 - 18 * at, y, utf16(line)]);
  const { text } = await articleIn([[...tier(260).reverse(), ...tier(100)]], {
    cMap: 'UniJIS-UCS2-V',
  });
  expect(text.replaceAll('\n', '')).toBe(LINES.join('').repeat(2));
});

test('so are characters that were placed one below the other', async () => {
  const placed = LINES.flatMap((line, column) =>
    [...line].map((each, row): PdfLine => [500 - 18 * column, 100 + 10 * row, utf16(each)]),
  );
  expect((await articleIn([[...placed, [300, 770, '1']]])).text).toBe(LINES.join(''));
});
