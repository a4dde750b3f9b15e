import { expect, test } from 'vitest';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { ensureEntity } from '$lib/model/edits/entities';
import { debateOf, plainNetwork } from '../../../../tests/support/networks';
import { variableNamed } from '../../../../tests/support/projects';
import { computeNetworks } from '../compute';
import { describeMethods } from '../describe';
import { transposed } from '../options/choices';
import { onConcepts } from '../options/on-concepts';
import { DEFAULT_OPTIONS, type NetworkOptions } from '../options/options';

const flat = debateOf(
  ['Dam', 'Weir', 'Water', 'Toll', 'Park'].map((concept) => ({ organization: 'A', concept })),
);
const project = applyEdit(flat, (draft) => {
  const concept = (name: string) => ensureEntity(draft, variableNamed(flat, 'concept').id, name);
  const parents = { Dam: 'Water', Weir: 'Water', Water: 'Works', Toll: 'Works' };
  for (const [child, parent] of Object.entries(parents))
    draft.update('entities', concept(child), { parent: concept(parent).id });
});

function counts(options: Partial<NetworkOptions>) {
  const { columns, values } = plainNetwork(computeNetworks(project, options).network());
  return Object.fromEntries(columns.map((name, at) => [name, values[0][at]]));
}

test('a network is built at the level of groups', () => {
  expect(counts({ variable2Groups: 'parent' })).toEqual({ Park: 1, Water: 3, Works: 1 });
  expect(counts({ variable2Groups: 'top' })).toEqual({ Park: 1, Works: 4 });
  const result = computeNetworks(
    project,
    transposed({ ...DEFAULT_OPTIONS, variable2Groups: 'top' }),
  );
  expect(result.network().rows.labels).toEqual(['Park', 'Works']);
  expect(describeMethods(result)).toContain('“concept” were replaced by their top-level groups');
});

test('value filters name what was coded, and duplicates go by group', () => {
  const options = { variable2Groups: 'top', excludeValues: { concept: ['Dam'] } } as const;
  expect(counts(options)).toEqual({ Park: 1, Works: 3 });
  expect(counts({ ...options, duplicates: 'document' })).toEqual({ Park: 1, Works: 1 });
});

test('a field of the document has no groups', () => {
  expect(() =>
    counts({ variable2: 'source', variable2Document: true, variable2Groups: 'top' }),
  ).toThrow('“variable2Groups” does not apply');
});

test.each<[Partial<NetworkOptions>, object]>([
  [{}, { Water: 1, Park: 1 }],
  [{ variable2Groups: 'parent' }, { Water: 3, Park: 1 }],
  [
    { variable2Groups: 'parent', excludeValues: { concept: ['Dam'] } },
    { Water: 2, Park: 1 },
  ],
  [{ excludeValues: { agreement: ['0'] } }, { Water: 1, Park: 1 }],
  [
    { excludeValues: { agreement: ['1'] }, invertValues: true },
    { Water: 1, Park: 1 },
  ],
])('narrowing %j to given concepts keeps the other filters', (options, expected) => {
  const filters = onConcepts(project, { ...DEFAULT_OPTIONS, ...options }, ['Water', 'Park']);
  expect(counts(filters!)).toEqual(expected);
});
