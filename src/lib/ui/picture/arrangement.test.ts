import { expect, it } from 'vitest';
import { DEFAULT_OPTIONS } from '$lib/network/options/options';
import { pinnedOf, sameLayout } from './arrangement';

it.each([
  [{ period: 'year' }, true],
  [{ timeWindow: 'weeks', windowSize: 8, windowStep: 2, kernel: 'gaussian' }, true],
  [{ temporal: 'attenuation', lambda: 0.5 }, true],
  [{ duplicates: 'document' }, false],
] as const)('with %j, keeps the layout: %s', (patch, same) => {
  expect(sameLayout(DEFAULT_OPTIONS, { ...DEFAULT_OPTIONS, ...patch })).toBe(same);
});

it('picks out the pinned nodes', () => {
  expect(pinnedOf({ a: [1, 2], b: [3, 4, 1] })).toEqual({ b: [3, 4, 1] });
});
