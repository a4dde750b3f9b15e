import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { writeDna } from '$lib/formats/dna/write/write';
import { ARTICLE, pressProject, WATER } from '../../../tests/support/press-project';
import { run } from './suggest';

const folder = mkdtempSync(join(tmpdir(), 'dna-field-suggest-'));
const [file, list, out] = ['dam.dna', 'passages.json', 'out.json'].map((name) =>
  join(folder, name),
);
beforeAll(async () => writeFileSync(file, await writeDna(pressProject())));
afterAll(() => rmSync(folder, { recursive: true }));

async function suggest(...args: string[]) {
  await run([file, ...args, '--out', out]);
  return JSON.parse(readFileSync(out, 'utf8'));
}

function valuesFor(passages: unknown, encoding: BufferEncoding = 'utf8') {
  writeFileSync(list, `\uFEFF${JSON.stringify(passages)}`, encoding);
  return suggest('--passages', list);
}

test('--passages answers for every variable, in the order asked, however the list was saved', async () => {
  const passages = ['“In a drought', '“The salmon'].map((words) => {
    const start = ARTICLE.indexOf(words);
    return { document: 9, start, stop: ARTICLE.indexOf('\n', start) };
  });
  const answers = await valuesFor(passages);
  expect(answers[0]).toEqual({
    person: ['Ben Okoro', expect.any(String), expect.any(String)],
    organization: ['Farmers’ League', expect.any(String), expect.any(String)],
    concept: [WATER, expect.any(String), expect.any(String)],
    agreement: [true],
  });
  expect(answers[1].person[0]).toBe('Ann Vale');
  expect(await valuesFor(passages, 'utf16le')).toEqual(answers);
});

test('--documents scores sentences that are apart and cover the text, the claims highest', async () => {
  const scored: { document: number; start: number; stop: number; score: number }[] = await suggest(
    '--documents',
    '9,9',
  );
  expect(scored.map(({ start, stop }) => ARTICLE.slice(start, stop)).join('\n\n')).toBe(ARTICLE);
  const best = scored.sort((a, b) => b.score - a.score).slice(0, 4);
  expect(best.map(({ document, start }) => `${document}${ARTICLE[start]}`)).toEqual(
    Array(4).fill('9“'),
  );
});

test('--evaluate tests on the documents after the earliest 70% of statements', async () => {
  expect(await suggest('--evaluate')).toMatchObject({
    statements: { learnt: 18, tested: 6 },
    organization: 1,
    concept: 1,
    passages: expect.any(Number),
    agreement: 1,
    commonerAnswer: { agreement: 1 },
  });
});

test('bad input is refused with its cause', async () => {
  await expect(suggest()).rejects.toThrow('Give one of --passages');
  await expect(suggest('--evaluate', '--documents', '1')).rejects.toThrow('Give one of');
  await expect(suggest('--documents', '1;2')).rejects.toThrow('with commas');
  await expect(suggest('--documents', '77')).rejects.toThrow('no document 77');
  await expect(valuesFor({})).rejects.toThrow('must hold a list');
  await expect(valuesFor([{ document: 1, start: -1, stop: 2 }])).rejects.toThrow('Passage 1 needs');
  await expect(valuesFor([{ document: 1, start: 9, stop: 2 }])).rejects.toThrow('from 9 to 2');
  writeFileSync(list, 'document,start');
  await expect(suggest('--passages', list)).rejects.toThrow('is not JSON');
});
