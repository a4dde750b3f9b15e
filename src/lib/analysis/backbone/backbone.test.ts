import fc from 'fast-check';
import { EigenvalueDecomposition } from 'ml-matrix';
import { expect, test } from 'vitest';
import { pick, seededRandom } from '$lib/model/random';
import { debateProject, type Said } from '../../../../tests/support/debates';
import { backbone, type BackboneSet, type NestedBackbone } from '../commands/backbone';
import { indices, rowsOf, symmetricMatrix } from '../matrix';
import { symmetricEigenvalues } from './eigenvalues';

test('eigenvalues agree with ml-matrix, also where many are equal', () => {
  const shapes = fc.tuple(
    fc.integer({ min: 1, max: 30 }),
    fc.constantFrom(0, 0.1, 0.5, 1),
    fc.nat(),
  );
  fc.assert(
    fc.property(shapes, ([size, density, seed]) => {
      const random = seededRandom(seed);
      const matrix = symmetricMatrix(size, () =>
        random() < density ? pick([-1, -1, 0.3], random) : 0,
      );
      for (const at of indices(size)) matrix.values[at * size + at] = pick([0, 0, 2], random);
      const theirs = new EigenvalueDecomposition(rowsOf(matrix), { assumeSymmetric: true });
      expect([...symmetricEigenvalues(matrix)]).toEqual(
        theirs.realEigenvalues.map((value) => expect.closeTo(value, 10)),
      );
    }),
  );
});

test('above twelve concepts, the search ends where no exchange helps', () => {
  const random = seededRandom(1);
  const said = indices(160).map((at): Said => [
    '2020-01-01',
    pick([...'ABCDEFGH'], random),
    `Concept ${at % 13}`,
    random() < 0.7,
  ]);
  const project = debateProject(said);
  const found = backbone(project, { method: 'fixed', size: 3 }) as BackboneSet;
  expect([found.backbone.length, found.exact]).toEqual([3, false]);
  expect(found.loss).toBeLessThanOrEqual((backbone(project) as NestedBackbone).steps[9].loss);
  for (const out of found.backbone) {
    for (const added of found.redundant) {
      const concept = [added, ...found.backbone.filter((name) => name !== out)];
      const other = backbone(project, { method: 'evaluate', concept }) as BackboneSet;
      expect(other.loss).toBeGreaterThan(found.loss - 1e-9);
    }
  }
  const sizes = [0, 20].map(
    (penalty) => (backbone(project, { method: 'penalty', penalty }) as BackboneSet).backbone.length,
  );
  expect(sizes[0]).toBeGreaterThan(sizes[1]);
});
