import { expect, test } from 'vitest';
import { capture } from '$lib/model/text/patterns';
import { parseDateTime } from '$lib/model/time';
import { fillTemplate, outcomeOf } from './bulk-values';

const filled = (pattern: string, template: string) =>
  fillTemplate(template, capture(pattern, ['03/04/2021 - Daily Post'])[0]!);

test('a template takes groups by number or name, and by default the first group or the match', () => {
  expect(filled('(\\d+)/(\\d+)/(?<year>\\d+)', '$<year>-$2-$1')).toBe('2021-04-03');
  expect([filled('- (.+)', ''), filled('\\d{4}', '')]).toEqual(['Daily Post', '2021']);
});

test('a date that could be read two ways is a problem, not a guess', () => {
  expect(outcomeOf('date', '03/04/2021')).toHaveProperty('problem');
  expect(outcomeOf('date', '3. März 2021')).toEqual({ value: parseDateTime('2021-03-03') });
});
