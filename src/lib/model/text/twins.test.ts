import { expect, test } from 'vitest';
import { twinFinder, twinGroups } from './twins';

const areTwins = (a: string, b: string) => twinFinder([a], String)(b).length === 1;

test.each([
  ['Ministry', ' Ministry'],
  ['Ärztekammer', 'arztekammer'],
  ['U.S. Senate', 'US Senate'],
  ['Sierra Club', 'Seirra Club'],
  ['Environmental Protection Agency', 'Enviromental Protecton Agency'],
])('%j and %j are twins', (a, b) => expect(areTwins(a, b)).toBe(true));

test.each([
  ['Measure 1 should be adopted.', 'Measure 2 should be adopted.'],
  ['Working group A', 'Working group B'],
  ['The reservoir is safe for people', 'The reservoir is unsafe for people'],
  ['Taxes on fuel should increase', 'Taxes on fuel should decrease'],
  ['Iran', 'Iraq'],
])('%j and %j differ on purpose', (a, b) => expect(areTwins(a, b)).toBe(false));

test('each label is in one group at most', () => {
  expect(twinGroups(['Ministry', 'Senate', ' Ministry', 'ministry.'], String)).toEqual([
    ['Ministry', ' Ministry', 'ministry.'],
  ]);
});
