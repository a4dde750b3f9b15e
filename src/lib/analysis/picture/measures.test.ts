import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { computeNetworks } from '$lib/network/compute';
import { parseOptions } from '$lib/network/options/parse-options';
import { loadDna } from '../../../../tests/support/dna';
import { fixturePath } from '../../../../tests/support/paths';
import { centralityIn, coalitionOptions, coalitionsIn } from './measures';

const debate = await loadDna(fixturePath('debate.dna'));
const expected = JSON.parse(readFileSync(fixturePath('debate.analysis.json'), 'utf8'));
const agreement = computeNetworks(
  debate,
  coalitionOptions(parseOptions({ period: 'month' })),
).network();

test('coalitions are those of the reference, whichever network is drawn', () => {
  const found = coalitionsIn(agreement);
  const { membership } = expected.louvain;
  const pairs = expected.actors.map(
    (name: string, actor: number) => `${found.get(name)} ${membership[actor]}`,
  );
  expect([new Set(found.values()).size, new Set(pairs).size]).toEqual([2, 2]);
});

test.each(['degree', 'strength', 'betweenness', 'eigenvector'] as const)(
  '%s is that of the reference',
  (name) => {
    expect(centralityIn(agreement, 'signed', name)).toEqual(
      expected[name].map((value: number) => expect.closeTo(value, 5)),
    );
  },
);

test('in a directed network both directions count', () => {
  const network = computeNetworks(debate, {
    networkType: 'onemode',
    temporal: 'attenuation',
  }).network();
  const sum = (values: Iterable<number>) => [...values].reduce((a, b) => a + b);
  expect(sum(centralityIn(network, 'plain', 'strength'))).toBeCloseTo(2 * sum(network.values), 9);
});

test('a network without nodes, or without ties, has no coalitions and no central node', () => {
  const lone = { variable1: 'organization', excludeValues: { organization: ['Ärztekammer'] } };
  for (const filters of [
    { start: '1990-01-01', stop: '1990-01-02' },
    { ...lone, invertValues: true },
  ]) {
    const network = computeNetworks(debate, coalitionOptions(parseOptions(filters))).network();
    expect(coalitionsIn(network).size).toBe(0);
    for (const name of ['degree', 'strength', 'betweenness', 'eigenvector'] as const)
      expect(centralityIn(network, 'signed', name)).toEqual(network.rows.labels.map(() => 0));
  }
});
