import { expect, test } from 'vitest';
import { newProject } from '$lib/model/new-project';
import { inputsOf } from '../../../../../tests/support/imports';
import { importFiles } from '../unattended/import-files';
import { linesOf, signsOfArticles } from './line-shapes';
import { parseSplitRule, ruleFromMarks, splitText } from './split-rule';

// Invented articles from invented services.
const ARTICLES = [
  {
    title: 'Dam vote delayed',
    date: '4 March 2021',
    source: 'Valley Courier',
    text: 'The council put off its vote on the dam until the spring.\n\nFarmers object.',
  },
  {
    title: 'Anglers: we want a study',
    date: '25 March 2021',
    source: 'Hill Gazette',
    text: 'On 2 March 2021 the anglers said that the weir is enough.',
  },
  {
    title: 'A levy for the works',
    date: '2 April 2021',
    source: 'Valley Courier',
    text: 'Each household would have to pay twelve euros a year.',
  },
];
type One = (typeof ARTICLES)[number];
const file = (write: (article: One, at: number) => string, between = '\n\n') =>
  ARTICLES.map(write).join(between);
const plain = ({ title, source, date, text }: One) => `${title}\n${source}, ${date}\n\n${text}`;
const SEPARATED = file(plain, '\n\n* * *\n\n');

test.each([
  ['separators', SEPARATED, { start: 0, title: 0, date: 1, source: 1 }],
  [
    'separators, marked in the second article',
    SEPARATED,
    { start: 5, title: 5, date: 6, source: 6 },
  ],
  ['date lines alone', file(plain), { start: 0, title: 0, date: 1, source: 1 }],
  [
    'counters',
    file((each, at) => `Item ${at + 1} of 3\n${plain(each)}`),
    { start: 0, title: 1, date: 2, source: 2 },
  ],
  [
    'labels in any order',
    file(({ title, source, date, text }, at) =>
      [
        `Headline: ${title}`,
        ...[`Date: ${date}`, `Source: ${source}`].sort(() => (at === 1 ? -1 : 0)),
        text,
      ].join('\n'),
    ),
    { start: 0, title: 0, date: 1, source: 2 },
  ],
])('a file with %s is noticed, and split by the marks in one article', (_, text, marks) => {
  expect(signsOfArticles(text)?.count).toBe(3);
  const rule = parseSplitRule(JSON.stringify(ruleFromMarks(linesOf(text), marks)));
  expect(splitText(text, rule)).toMatchObject(
    ARTICLES.map((each) => ({ ...each, date: expect.stringContaining(each.date) })),
  );
});

test('a subtitle that moves the date does no harm, and a cover page is kept', () => {
  const rule = ruleFromMarks(linesOf(SEPARATED), { start: 0, title: 0, date: 1, source: 1 })!;
  const [cover, , second] = splitText(
    `Search results\nfor dam\nand weir\n* * *\n${SEPARATED.replace('study\n', 'study\nA subtitle\n')}`,
    rule,
  );
  expect(cover).toMatchObject({ title: 'Search results', text: 'for dam\nand weir' });
  expect(second).toMatchObject({
    source: 'Hill Gazette',
    text: `A subtitle\n\n${ARTICLES[1].text}`,
  });
});

test.each([
  [
    'an interview',
    'Pell: What do you think of the dam, and of the weir?\nVenn: We are against both of them, and have always been.\n'.repeat(
      5,
    ),
  ],
  [
    'a law',
    [1, 2, 3]
      .map((each) => `Article ${each}\nThe council shall build a dam wherever it may see fit.`)
      .join('\n'),
  ],
  [
    'a list of dates',
    'Meetings\n4 March 2021\n25 March 2021\n2 April 2021\nAll of them took place in the village hall at Eastwick.',
  ],
])('%s is one document', (_, text) => {
  expect(signsOfArticles(text)).toBeUndefined();
});

test('without a preview there is a warning, and a saved rule is taken', async () => {
  const run = (splitRule?: ReturnType<typeof parseSplitRule>) =>
    importFiles(newProject('Test'), inputsOf({ 'a.txt': SEPARATED }), { splitRule });
  expect((await run()).remarks.join()).toContain('It seems to hold many articles (3 date lines)');
  const split = await run(ruleFromMarks(linesOf(SEPARATED), { start: 0, title: 0, date: 1 }));
  expect(split).toMatchObject({ summary: '3 documents', remarks: [] });
  expect(() => parseSplitRule('{"start": 1}')).toThrow('no rule for splitting');
});
