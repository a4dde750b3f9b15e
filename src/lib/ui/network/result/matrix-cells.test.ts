import { expect, it } from 'vitest';
import { formatWeight } from '$lib/model/text/words';
import { debateOf } from '../../../../../tests/support/networks';
import { computeNetworks } from '$lib/network/compute';
import {
  cellShader,
  indexesInView,
  placeOf,
  placeOfName,
  targetAt,
  valueText,
} from './matrix-cells';
import { sliceLabel } from '../options/time-modes';

const project = debateOf([
  { organization: 'A', concept: 'x', date: '2020-12-30' },
  { organization: 'A', concept: 'x', agreement: false, date: '2021-04-02' },
  { organization: 'x', concept: 'y', date: '2021-04-02' },
]);

it('finds every place again from its target, also where a name is in both modes', () => {
  const network = computeNetworks(project, { qualifierAggregation: 'combine' }).network();
  for (const row of [-1, 0, 1])
    for (const column of [-1, 0, 1].filter((each) => each >= 0 || row >= 0))
      expect(placeOf(network, targetAt(network, { row, column }))).toEqual({ row, column });
  expect(placeOf(network, { kind: 'cell', row: 'Gone', column: 'x' })).toBeUndefined();
  expect(valueText(network, { row: 0, column: 0 })).toBe('3 (no and yes)');
});

it('finds a name in either mode, or none', () => {
  const network = computeNetworks(project, {}).network();
  expect([' a ', 'Y', 'z'].map((text) => placeOfName(network, text))).toEqual([
    { row: 0, column: -1 },
    { row: -1, column: 1 },
    undefined,
  ]);
});

it('shades the stances of a scale as the picture draws them', () => {
  const rated = debateOf([
    { organization: 'A', concept: 'x', intensity: 3 },
    { organization: 'A', concept: 'y', intensity: -2 },
    { organization: 'A', concept: 'z', intensity: 3 },
    { organization: 'A', concept: 'z', intensity: -2 },
  ]);
  const result = computeNetworks(rated, {
    qualifier: 'intensity',
    qualifierAggregation: 'combine',
  });
  const shade = cellShader(result.network(), 'coded');
  expect([0, 1, 2].map((column) => shade({ row: 0, column })?.match(/--\w+/)?.[0])).toEqual([
    '--agree',
    '--disagree',
    '--muted',
  ]);
});

it('renders what is in view, and the cursor wherever it is', () => {
  expect(indexesInView(1000, 20, 10, 1500, 5)).toEqual([5, 98, 99, 100, 101, 102, 103]);
  expect(indexesInView(0, 20, 10, 3, -1)).toEqual([0, 1, 2]);
});

it('never shows a tie as 0', () => {
  expect([0, 0.00002, -0.3567, 10.926, 1234.5].map(formatWeight)).toEqual([
    '0',
    '2e-5',
    '−0.357',
    '10.93',
    '1235',
  ]);
});

it.each([
  [{ period: 'year' }, '2021'],
  [{ period: 'quarter' }, 'Q1 2021'],
  [{ period: 'month' }, 'Jan 2021'],
  [{ period: 'week' }, 'Week of 4 Jan 2021'],
  [{ period: 'day' }, '31 Dec 2020'],
  [{ timeWindow: 'hours', windowSize: 2 }, '2020-12-30 01:00:00 to 2020-12-30 03:00:00'],
] as const)('names the second slice of %j', (time, label) => {
  const { summary, options } = computeNetworks(project, time);
  expect(sliceLabel(summary.timeline!, 1, options)).toBe(label);
});
