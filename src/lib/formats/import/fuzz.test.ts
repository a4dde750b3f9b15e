import fc from 'fast-check';
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { isUserError } from '$lib/model/errors';
import { faultsOf } from '$lib/model/changes/rules';
import {
  docxOf,
  docxOfBody,
  odtOfBody,
  pdfOf,
  rtfOf,
  zipOf,
} from '../../../../tests/support/documents';
import { imported } from '../../../../tests/support/imports';
import { fixturePath } from '../../../../tests/support/paths';
import { smallProject } from '../../../../tests/support/projects';
import { writeXlsx } from '../tables/write-xlsx';

const RUNS = Number(process.env.FUZZ_RUNS ?? 60);
const UNI = [
  'Dam',
  'Courier',
  '3 March 2021',
  'Length: 5 words',
  'Body',
  'Zürich.',
  'Load-Date: 2021',
  'End of Document',
];
const CLASSIC = [
  '1 of 1 DOCUMENTS',
  'Courier',
  'March 3, 2021',
  'Dam',
  'BYLINE: W',
  'Words.',
  'LANGUAGE: EN',
  'Copyright 2021',
];
const FACTIVA = [
  'Dam',
  '5 words',
  '3 March 2021',
  '09:00',
  'Courier',
  '© 2021',
  'Words.',
  'Document VALCOU0020210303eh3300001',
];
const CSV =
  'statement_id;time;concept;agreement;start_position;stop_position;text;coder;document_id;document_title\n1;2020-09-13;Dam;1;4;11;"Farmers";2;1;Dam debate\n9;3/4/21;New;0;0;4;Else;7;5;Other';
const SAMPLES: Record<string, string | Uint8Array> = {
  'a.txt': CLASSIC.join('\n\n'),
  'a.rtf': rtfOf(UNI),
  'a.md': '---\ndate: 2021\n---\n# Dam\n\n- a\n  1. *b*\n\n> <i>c</i>',
  'a.html':
    '<div class="article enArticle"><div id="hd">Dam</div><div>5 words</div><table><tr><td class="index">HD</td><td>x</table><p class="articleParagraph">Words',
  'a.xml':
    '<?xml version="1.0"?><r><article><accessionNo/><leadParagraph><paragraph>W&amp;</paragraph></leadParagraph></article></r>',
  'a.csv': CSV,
  ...Object.fromEntries(
    'apa-articles.txt codebook.qdc email-message.eml europresse-articles.html europresse-articles-old.html interview-teams.vtt proquest-export.txt web-page-menus.html web-page-json-ld.html'
      .split(' ')
      .map((name) => [name, readFileSync(fixturePath(`cases/${name}`))]),
  ),
  'entities.csv': 'organization,colour,parent,Type\nFarmers,#fff,Anglers,NGO\nAnglers,red,,',
  'a.zip': zipOf({ 'a.docx': docxOf(UNI), 'b.txt': 'Words.' }),
  'a.xlsx': await writeXlsx([{ name: 'A', rows: CSV.split('\n').map((line) => line.split(';')) }]),
  'a.pdf': pdfOf([
    [
      [50, 100, 'Some words in a line'],
      [300, 100, 'and more beside them'],
    ],
  ]),
};
const WRAPPED: Record<string, [(xml: string) => Uint8Array, string]> = {
  'a.docx': [
    docxOfBody,
    '<w:p><w:r><w:rPr><w:vanish w:val="0"/></w:rPr><w:t>Words</w:t><w:br/></w:r></w:p>',
  ],
  'a.odt': [odtOfBody, '<text:p>a<text:s text:c="12"/>b</text:p>'],
};

const edits = fc.array(
  fc.tuple(
    fc.nat(),
    fc.nat(12),
    fc.oneof(
      fc.uint8Array({ maxLength: 4 }),
      fc.constantFrom(...'\\ { } " ; \n < > - 99999999999 \\u \\bin'.split(' ')),
    ),
  ),
  { minLength: 1, maxLength: 4 },
);

function damaged(sample: string | Uint8Array, changes: [number, number, string | Uint8Array][]) {
  return changes.reduce<Buffer>((bytes, [place, cut, put]) => {
    const at = place % (bytes.length + 1);
    return Buffer.concat([bytes.subarray(0, at), Buffer.from(put), bytes.subarray(at + cut)]);
  }, Buffer.from(sample));
}

async function expectResultOrClearError(name: string, data: string | Uint8Array) {
  try {
    const { sources, project } = await imported(
      { [name]: data },
      { into: smallProject(), fallbackDate: 0, dateOrder: 'dmy' },
    );
    // The reader words an error that it did not foresee in this way.
    for (const { failure } of sources) expect(failure ?? '').not.toContain('could not be read:');
    expect(faultsOf(project)).toEqual([]);
  } catch (error) {
    if (!isUserError(error)) throw error;
  }
}

test.each(Object.keys(SAMPLES))('a damaged %s ends in a result or a clear error', (name) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) =>
      expectResultOrClearError(name, damaged(SAMPLES[name], changes)),
    ),
    { numRuns: RUNS },
  ),
);

test.each(Object.entries(WRAPPED))('so does damaged XML in %s', (name, [wrap, xml]) =>
  fc.assert(
    fc.asyncProperty(edits, (changes) =>
      expectResultOrClearError(name, wrap(damaged(xml, changes).toString())),
    ),
    { numRuns: RUNS },
  ),
);

test('so do the lines of press downloads in any order', () =>
  fc.assert(
    fc.asyncProperty(
      fc.array(fc.constantFrom(...UNI, ...CLASSIC, ...FACTIVA), { maxLength: 25, size: 'max' }),
      (lines) => expectResultOrClearError('a.txt', lines.join('\n\n')),
    ),
    { numRuns: 3 * RUNS },
  ));
