import { expect, it } from 'vitest';
import { debateOf } from '../../../tests/support/networks';
import { computeNetworks } from './compute';
import { describeMethods } from './describe';
import type { NetworkOptions } from './options/options';

const project = debateOf([
  { organization: 'A', concept: 'x', date: '2020-01-01', intensity: -2 },
  { organization: 'A', concept: 'x', date: '2020-01-01' },
  { organization: 'B', concept: 'x', date: '2020-03-01', intensity: 3 },
  { organization: 'C', concept: 'y', date: '2020-03-01' },
  { organization: 'B', date: '2020-03-01' },
]);
const describe = (options: Partial<NetworkOptions>) =>
  describeMethods(computeNetworks(project, options));

it('says what was selected, left out and computed', () => {
  expect(
    describe({
      networkType: 'onemode',
      qualifierAggregation: 'subtract',
      normalization: 'average',
      duplicates: 'document',
      excludeValues: { concept: ['y'] },
      period: 'month',
    }),
  ).toBe(
    'We used discourse network analysis (Leifeld 2017), computed with DNA Field, an independent implementation of the method. ' +
      'The project holds 5 statements of the type “DNA Statement”. The period studied runs from 2020-01-01 to 2020-03-01. ' +
      'We excluded statements whose concept is “y”. We left out 1 incomplete statement. ' +
      'Statements with the same “organization”, “concept” and “agreement” were counted once per document, which removed 1 duplicate. ' +
      'The analysis rests on 2 statements. We built a one-mode network of “organization” (2 nodes), linked through “concept”. ' +
      'A tie counts the pairs of statements on the same “concept” with the same “agreement”, minus the pairs of statements on the same “concept” with different “agreement” (subtract). ' +
      'Ties were divided by the mean number of statements of the two nodes (average normalization). ' +
      'One network was computed for each calendar month (3 slices).',
  );
});

it.each<[Partial<NetworkOptions>, string]>([
  [
    { excludeCoders: ['Coder A'], invertCoders: true },
    'kept only statements whose coder is “Coder A”',
  ],
  [
    { excludeAttributes: { organization: { Type: ['NGO'] } } },
    'whose organization attribute Type is “NGO”',
  ],
  [{ minFrequency2: 2 }, '“concept” with fewer than 2 statements'],
  [
    { networkType: 'onemode', qualifier: 'intensity', qualifierAggregation: 'conflict' },
    'scale from -2 to 3',
  ],
  [{ timeWindow: 'days', windowSize: 9, kernel: 'epanechnikov' }, 'reaches 5 days to either side'],
  [
    { timeWindow: 'events', windowSize: 2, temporal: 'sum' },
    'sum of the networks in a window that reaches 1 statement',
  ],
  [{ networkType: 'onemode', temporal: 'attenuation', lambda: 0.02 }, 'exp(−0.02'],
  [{ networkType: 'eventlist' }, 'listed in the order of time'],
])('mentions %j', (options, words) => {
  expect(describe(options)).toContain(words);
});
