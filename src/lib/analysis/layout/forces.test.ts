import fc from 'fast-check';
import { expect, test } from 'vitest';
import { layOut, type Spring } from './forces';
import { SPACING, type Point } from './frame';
import { placesOf, positionsOf } from './positions';

const distance = (a: Point, b: Point) => Math.hypot(a.x - b.x, a.y - b.y);

/** Even nodes agree with each other and oppose the odd ones. */
const camps: Spring[] = [];
for (let source = 0; source < 12; source++)
  for (let target = source + 1; target < 12; target++)
    camps.push({ source, target, weight: (source + target) % 2 === 0 ? 1 : -1 });

test('two camps lie apart, the same way for the same seed', () => {
  const points = layOut({ nodeCount: 12, springs: camps });
  const across = (side: number) => points.filter((_, node) => node % 2 === side).map(({ x }) => x);
  expect(Math.max(...across(0))).toBeLessThan(Math.min(...across(1)));
  expect(layOut({ nodeCount: 12, springs: camps })).toEqual(points);
  expect(layOut({ nodeCount: 12, springs: camps, seed: 2 })).not.toEqual(points);
});

test('anchored nodes stay, and a newcomer joins those it agrees with', () => {
  const anchors = layOut({ nodeCount: 12, springs: camps }).map(({ x, y }) => ({ x: -x, y }));
  const points = layOut({
    nodeCount: 13,
    springs: [...camps, { source: 1, target: 12, weight: 1 }],
    anchors,
  });
  expect(points.slice(0, 12)).toEqual(anchors);
  expect(Math.sign(points[12].x)).toBe(Math.sign(anchors[1].x));
});

test('progress rises towards the end', () => {
  const fractions: number[] = [];
  layOut({ nodeCount: 12, springs: camps }, (fraction) => fractions.push(fraction));
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(fractions.at(-1)).toBeGreaterThan(0.9);
});

test('any network, also one without ties, gets finite places with room between them', () => {
  const spring = fc.tuple(fc.nat(), fc.nat(), fc.constantFrom(-5, -1e-9, 1e-9, 1, 1e6));
  fc.assert(
    fc.property(
      fc.integer({ min: 0, max: 14 }),
      fc.array(spring, { maxLength: 25 }),
      (nodeCount, wanted) => {
        const springs = wanted
          .map(([a, b, weight]) => ({ source: a % nodeCount, target: b % nodeCount, weight }))
          .filter(({ source, target }) => source < target);
        const points = layOut({ nodeCount, springs });
        expect(points.filter(({ x, y }) => Number.isFinite(x + y))).toHaveLength(nodeCount);
        const gaps = points.flatMap((a, at) => points.slice(at + 1).map((b) => distance(a, b)));
        expect(Math.min(...gaps)).toBeGreaterThan(SPACING * 0.9);
      },
    ),
    { numRuns: 60 },
  );
});

test('stored positions read back, and unreadable ones are passed over', () => {
  const stored = { 'organization:A': [1, -2], 'concept:B': [3, 4, 1] };
  const damaged = { ...stored, a: 'x', b: [1], c: ['1', 2], d: [1e300, 0], e: null };
  expect(positionsOf(placesOf(damaged))).toEqual(stored);
  expect(placesOf(stored).get('concept:B')).toEqual({ x: 3, y: 4, pinned: true });
});
