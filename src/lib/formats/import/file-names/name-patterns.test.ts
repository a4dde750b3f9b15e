import { expect, test } from 'vitest';
import { capture } from '$lib/model/text/patterns';
import { matchNames } from './name-patterns';
import { proposePatterns } from './propose-patterns';

async function detailsOf(patterns: string[], ...paths: string[]) {
  const matches = await matchNames(patterns, paths, async (pattern, texts) =>
    capture(pattern, texts),
  );
  return matches.map(
    (match) =>
      match && Object.fromEntries(Object.entries(match.details).filter(([, value]) => value)),
  );
}

test('012_Courier_2023.10.27.txt; 31.03.2014 - A. Writer - Daily Post - NEWS.TXT: date, source and the rest are proposed', async () => {
  const paths = [
    '012_Courier_2023.10.27.txt',
    'x/31.03.2014 - A. Writer - Daily Post - NEWS.TXT',
    'notes.txt',
  ];
  const patterns = proposePatterns(paths);
  expect(patterns).toEqual(['{date} - {author} - {source} - {type}', '{ignore}_{source}_{date}']);
  expect(await detailsOf(patterns, ...paths)).toEqual([
    { date: '2023.10.27', source: 'Courier' },
    { date: '31.03.2014', author: 'A. Writer', source: 'Daily Post', type: 'NEWS' },
    undefined,
  ]);
});

test.each([
  ['2021-03-03 Dam vote.txt', '{date} {title}'],
  ['2021-03-03_dam_vote_goes_ahead.txt', '{date}_{title}'],
  ['Hearing 3 March 2021.docx', '{title} {date}'],
  ['2021_03_03_Courier_Council backs the new dam.pdf', '{date}_{source}_{title}'],
])('%s gives %s, which fits it', async (path, pattern) => {
  expect(proposePatterns([path])).toEqual([pattern]);
  expect((await detailsOf([pattern], path))[0]?.date).toContain('2021');
});

test.each([
  ['{date}-{source}', '2021-03-03-Courier.txt'],
  ['{source}/{Date} (1).txt', 'all/Courier/2021-03-03 (1).txt'],
  ['^(?<source>\\D+)(?<date>.+)$', 'Courier2021-03-03.txt'],
  ['(?P<source>[^/]+)\\+(?P<date>.+)\\.txt$', 'all/Courier+2021-03-03.txt'],
])('%s reads %s', async (pattern, path) => {
  expect(await detailsOf([pattern], path)).toEqual([{ date: '2021-03-03', source: 'Courier' }]);
});

test.each([
  ['{when}', 'There is no field “when”'],
  ['plain', 'names no field'],
  ['{date} {date}', '“date” twice'],
  ['(?<date>[', 'not a valid regular expression'],
])('%s is refused', (pattern, message) =>
  expect(detailsOf([pattern], 'a.txt')).rejects.toThrow(message),
);

test.each([
  [['Interview 01 Venn 2021-03-04.txt'], ['Interview 01 Venn']],
  [['Minutes 12 13 of board 4 March 2021.txt'], ['Minutes 12 13 of board']],
  [
    ['07 2021-03-04 Dam vote.txt', 'Dam vote 2021-03-04 (2).txt'],
    [undefined, undefined],
  ],
  [
    ['Hearing 2021-03-04.txt', 'Hearing 2021-03-05 with Venn.txt'],
    ['Hearing', undefined],
  ],
])(
  'a proposal for %s cuts no title short: without one, the whole name is kept',
  async (paths, titles) => {
    const details = await detailsOf(proposePatterns(paths), ...paths);
    expect(details.map((each) => each?.title)).toEqual(titles);
  },
);
