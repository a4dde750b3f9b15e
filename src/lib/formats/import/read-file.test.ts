import { expect, test } from 'vitest';
import { readFile } from './read-file';

const COMMENTS = '<!-- a remark -->\n'.repeat(60);

test.each([
  ['notes.md', `${COMMENTS}\nWords.`, 'Markdown'],
  ['page.txt', `${COMMENTS}<html><p>Words.`, 'HTML'],
])('%s may begin with many comments', async (name, content, format) => {
  expect(await readFile(new TextEncoder().encode(content), name)).toMatchObject({
    format,
    articles: [{ text: 'Words.' }],
  });
});
