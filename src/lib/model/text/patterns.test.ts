import { expect, test } from 'vitest';
import { capture, findMatches, patternProblem, plainPattern } from './patterns';

const found = (pattern: string, text: string) =>
  findMatches(pattern, [text], 9).matches.map(({ start, stop }) => text.slice(start, stop));

test.each([
  ['', /empty/],
  ['(', /not a valid/],
  ['a++', /desktop/],
  ['(?i)dam', /desktop/],
  ['\\Qa.b\\E', /desktop/],
  ['\\p{Punct}', /desktop/],
  ['[a-z&&[^b]]', /desktop/],
])('the pattern %j is flagged', (pattern, problem) =>
  expect(patternProblem(pattern)).toMatch(problem),
);

test.each(['C[Oo0]2', 'co\\-op', '\\p{L}+', 'c\\+\\+', '[*+]', '\\\\Aa'])(
  'the pattern %j is fine',
  (pattern) => {
    expect(patternProblem(pattern)).toBeUndefined();
  },
);

test('a plain search takes signs literally and ignores case, accents and line breaks', () => {
  expect(found(plainPattern('('), 'a (b)')).toEqual(['(']);
  expect(found(plainPattern('c++ && \\Q'), 'C++ && \\Q')).toEqual(['C++ && \\Q']);
  expect(found(plainPattern("zurich's dam"), "ZÜRICH’s\r\ndam, Zu\u0308rich's dam")).toHaveLength(
    2,
  );
});

test.each([
  ['الحكومة', 'قالت الْحُكُومَةُ', 'الْحُكُومَةُ'],
  ['الْحُكُومَة', 'قالت الحكـــومة', 'الحكـــومة'],
  ['احمد', 'قال أَحْمَد', 'أَحْمَد'],
  ['שלום', 'אמר שָׁלוֹם', 'שָׁלוֹם'],
  ['שָׁלוֹם', 'אמר שלום', 'שלום'],
  ['government', 'the govern-\r\nment said', 'govern-\r\nment'],
  ['government', 'the gov\u00adern- ment said', 'gov\u00adern- ment'],
  ['co-op', 'the co-\nop said', 'co-\nop'],
  ['viet', 'Việt Nam', 'Việt'],
  ['αθηνα', 'η Αθήνα', 'Αθήνα'],
  ['दाल', 'दिल दाल', 'दाल'],
])('a plain search for %j in %j', (query, text, hit) => {
  expect(found(plainPattern(query), text)).toEqual([hit]);
});

test('empty matches are skipped, and all matches are counted past the limit', () => {
  expect(findMatches('a*', ['bab', 'aa a'], 2)).toEqual({
    matches: [
      { text: 0, start: 1, stop: 2 },
      { text: 1, start: 0, stop: 2 },
    ],
    total: 3,
  });
});

test('groups are captured by number and by name', () => {
  expect(capture('(?<year>\\d{4})-(\\w+)', ['2003-Iraq', 'none'])).toEqual([
    { groups: ['2003-Iraq', '2003', 'Iraq'], named: { year: '2003' } },
    undefined,
  ]);
});
