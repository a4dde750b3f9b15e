import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { newProject } from '$lib/model/new-project';
import { pdfOf } from '../../../../../tests/support/documents';
import { inputsOf, loadOcrFile, sourceOf } from '../../../../../tests/support/imports';
import { fixturePath } from '../../../../../tests/support/paths';
import { importFiles } from '../../import/unattended/import-files';
import { describePicture, greyPng } from './pictures';
import { recognisedArticle } from './recognised-text';

const jpeg = readFileSync(fixturePath('cases/scan-two-columns.jpg'));

test(
  'a scanned page takes its place among the others, and the document says so',
  { timeout: 90_000 },
  async () => {
    const pdf = pdfOf([
      [[50, 100, 'Before.']],
      { jpeg, width: 1418, height: 658 },
      [[50, 100, 'After.']],
    ]);
    const { project, remarks } = await importFiles(newProject('Test'), inputsOf({ 'a.pdf': pdf }), {
      date: '2021-03-04',
      ocr: { languages: 'eng', loadFile: loadOcrFile },
    });
    expect([...project.texts.values()][0].text).toMatch(
      /^Before\.\n\nCouncil delays its vote[^]+next meeting\.\n\nAfter\.$/,
    );
    expect([...project.documents.values()]).toMatchObject([{ recognised: 'eng' }]);
    expect(remarks.join()).toContain('recognised from 1 picture');
  },
);

test('pages join into sentences, and doubtful words keep their places', () => {
  const page = (...lines: string[]) => ({
    rotation: 0,
    paragraphs: [
      lines.map((line) =>
        line.split(' ').map((text) => ({ text, confidence: /\d/.test(text) ? 40 : 95 })),
      ),
      [[{ text: '~', confidence: 5 }]],
    ],
  });
  const { text, recognition } = recognisedArticle(
    [page('The c0un-', 'cil put off the govern-'), page('ment v0te.')],
    'eng',
  );
  expect(text).toBe('The c0uncil put off the government v0te.');
  expect(recognition!.doubtfulWords.map(({ start, stop }) => text.slice(start, stop))).toEqual([
    'c0un',
    'v0te.',
  ]);
  expect(recognition!.pages.map(({ start }) => text.slice(start, start + 4))).toEqual([
    'The ',
    'ment',
  ]);
});

test.each([
  ['4d4d002a00000008000101120003000000010006', 6],
  ['49492a0008000000010012010300010000000800', 8],
])('a camera’s orientation is read in either byte order', (tiff, orientation) => {
  const exif = Buffer.from(`ffd8ffe1001c457869660000${tiff}`, 'hex');
  expect(describePicture(Buffer.concat([exif, jpeg.subarray(2)])).orientation).toBe(orientation);
});

test('a picture that is cut off or would unpack to too much is refused', async () => {
  const huge = Buffer.from(greyPng(new Uint8Array(1), 1));
  huge.writeUInt32BE(2 ** 30, 16);
  expect((await sourceOf('a.png', huge)).failure).toContain('70,000,000 pixels');
  expect((await sourceOf('a.jpg', jpeg.subarray(0, 40))).failure).toContain('damaged or cut off');
});
