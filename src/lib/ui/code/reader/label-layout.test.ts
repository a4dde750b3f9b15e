import { expect, test } from 'vitest';
import { lanesOf, placeLabels } from './label-layout';

test('labels never overlap, and a deep stack is counted so that the next passage keeps its label', () => {
  const stack = Array.from({ length: 21 }, () => ({ top: 0, bottom: 60 }));
  const next = { top: 150, bottom: 180 };
  const labels = placeLabels([...stack, next], 16);
  expect(labels.map(({ top, passages }) => [top, passages.length])).toEqual([
    [0, 1],
    [36, 1],
    [72, 1],
    [108, 1],
    [144, 17],
    [164, 1],
  ]);
  expect(labels.map(({ lines }) => lines)).toEqual([2, 2, 2, 2, 1, 4]);
});

test('bars of overlapping passages stand side by side', () => {
  const extents = [
    { top: 0, bottom: 90 },
    { top: 30, bottom: 60 },
    { top: 60, bottom: 120 },
    { top: 90, bottom: 120 },
  ];
  expect(lanesOf(extents)).toEqual([0, 1, 1, 0]);
});
