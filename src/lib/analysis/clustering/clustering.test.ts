import fc from 'fast-check';
import { agnes } from 'ml-hclust';
import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { seededRandom } from '$lib/model/random';
import { indices, rowsOf, sum, symmetricMatrix } from '../matrix';
import { classicalScaling } from '../scaling';
import { hierarchical, LINKAGES } from './hierarchical';
import { jaccardDistances } from './jaccard';
import { medoids } from './medoids';
import { groupsOf } from './membership';
import { silhouette } from './silhouette';
import { cutTree, leafOrder } from './tree';

const distances = fc
  .tuple(fc.integer({ min: 3, max: 40 }), fc.nat())
  .map(([size, seed]) => symmetricMatrix(size, seededRandom(seed)));
const onALine = (...places: number[]) =>
  symmetricMatrix(places.length, (i, j) => Math.abs(places[i] - places[j]));

test.each(LINKAGES)('%s linkage agrees with ml-hclust', (linkage) => {
  fc.assert(
    fc.property(distances, (matrix) => {
      const heights: number[] = [];
      const method = linkage === 'ward' ? 'ward2' : linkage;
      agnes(rowsOf(matrix), { method, isDistanceMatrix: true }).traverse((cluster) => {
        if (!cluster.isLeaf) heights.push(cluster.height);
      });
      heights.sort((a, b) => a - b);
      expect(hierarchical(matrix, linkage).map(({ height }) => height)).toEqual(
        heights.map((height) => expect.closeTo(height, 10)),
      );
    }),
    { numRuns: 30 },
  );
});

test('in the order of leaves, the groups of every cut lie together', () => {
  fc.assert(
    fc.property(distances, (matrix) => {
      const tree = hierarchical(matrix, 'average');
      const order = leafOrder(tree, matrix);
      expect([...order].sort((a, b) => a - b)).toEqual(indices(matrix.size));
      for (let groups = 1; groups <= matrix.size; groups++) {
        const cut = cutTree(tree, groups);
        expect(order.filter((leaf, at) => cut[leaf] !== cut[order[at - 1]])).toHaveLength(groups);
      }
    }),
    { numRuns: 30 },
  );
});

test('after k-medoids, no swap of one medoid lowers the cost', () => {
  fc.assert(
    fc.property(distances, fc.integer({ min: 1, max: 3 }), (matrix, k) => {
      const rows = rowsOf(matrix);
      const within = (item: number, group: number[]) => sum(group.map((each) => rows[item][each]));
      const groups = groupsOf(medoids(matrix, k));
      const cost = sum(
        groups.map((group) => Math.min(...group.map((item) => within(item, group)))),
      );
      const centres = groups.map((group) =>
        group.reduce((best, item) => (within(item, group) < within(best, group) ? item : best)),
      );
      // In a group of two, either item may have been the medoid.
      fc.pre(groups.every((group) => group.length !== 2));
      expect(groups).toHaveLength(k);
      const swapped = centres.flatMap((out) =>
        indices(matrix.size).map((item) => centres.map((each) => (each === out ? item : each))),
      );
      const costs = swapped.map((set) =>
        sum(rows.map((row) => Math.min(...set.map((m) => row[m])))),
      );
      expect(Math.min(...costs)).toBeGreaterThanOrEqual(cost - 1e-9);
    }),
    { numRuns: 40 },
  );
});

test('scaling finds the two largest eigenvalues of a full decomposition', () => {
  fc.assert(
    fc.property(distances, (matrix) => {
      const centring = Matrix.eye(matrix.size).sub(1 / matrix.size);
      const products = centring.mmul(new Matrix(rowsOf(matrix)).pow(2).mul(-0.5)).mmul(centring);
      const all = new EigenvalueDecomposition(products, { assumeSymmetric: true }).realEigenvalues;
      const [first, second] = all.sort((a, b) => b - a);
      const { eigenvalues } = classicalScaling(matrix, seededRandom(1));
      expect(eigenvalues).toEqual([expect.closeTo(first, 9), expect.closeTo(second, 9)]);
    }),
    { numRuns: 40 },
  );
});

test.each([
  ['equal eigenvalues', symmetricMatrix(3, () => 1)],
  ['one dimension', onALine(0, 1, 5, 7)],
  ['no distance at all', onALine(0, 0, 0)],
  ['two items', onALine(0, 1)],
])('scaling keeps distances that fit a plane: %s', (_, matrix) => {
  const { points } = classicalScaling(matrix, seededRandom(1));
  expect(points.flatMap(([x, y]) => points.map(([u, v]) => Math.hypot(x - u, y - v)))).toEqual(
    Array.from(matrix.values, (distance) => expect.closeTo(distance, 9)),
  );
});

test('Jaccard distances', () => {
  const expected = [
    [0, 0.75, 1],
    [0.75, 0, 1],
    [1, 1, 0],
  ];
  expect(rowsOf(jaccardDistances([[0, 1, 2], [2, 3], []]))).toEqual(expected);
});

test('the silhouette of a pair and a loner', () => {
  expect(silhouette(onALine(0, 1, 5), [0, 0, 1])).toBeCloseTo((4 / 5 + 3 / 4) / 3, 12);
});
