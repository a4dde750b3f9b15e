import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LINE_HEIGHT, placeLabels, wrapLabel } from './labels';

const measure = (text: string) => text.length * 6;

test('a label of 100 characters is wrapped whole, with or without spaces', () => {
  for (const [name, joint] of [
    ['A concept that goes on. '.repeat(4) + 'Stop', ' '],
    ['环'.repeat(100), ''],
  ]) {
    const { lines, width } = wrapLabel(name, measure);
    expect(lines.join(joint)).toBe(name);
    expect(width).toBeLessThanOrEqual(150);
  }
  expect(wrapLabel('word '.repeat(99), measure).lines.at(-1)).toMatch(/…$/);
});

test('among a few dozen nodes, labels never lie on each other, on a node, or outside the picture', () => {
  const area = { left: 0, top: 0, right: 600, bottom: 400 };
  const node = fc.record({
    x: fc.nat(600),
    y: fc.nat(400),
    radius: fc.integer({ min: 2, max: 20 }),
    letters: fc.integer({ min: 1, max: 60 }),
  });
  fc.assert(
    fc.property(fc.array(node, { minLength: 1, maxLength: 40, size: 'max' }), (wanted) => {
      const nodes = wanted.map((each, node) => ({ ...each, node }));
      const textOf = (node: number) => wrapLabel('x'.repeat(nodes[node].letters), measure);
      const [named, unnamed] = [nodes.slice(0, 25), nodes.slice(25)];
      const boxes = placeLabels(named, textOf, area, unnamed).map(
        ({ node, lines, align, offset }) => {
          const { width } = textOf(node);
          const left =
            nodes[node].x + offset.x - { start: 0, middle: width / 2, end: width }[align];
          const top = nodes[node].y + offset.y - LINE_HEIGHT / 2;
          return { left, top, right: left + width, bottom: top + lines.length * LINE_HEIGHT };
        },
      );
      const faults = boxes.filter(({ left, top, right, bottom }, at) => {
        const onLabel = boxes
          .slice(at + 1)
          .some(
            (other) =>
              other.left < right && left < other.right && other.top < bottom && top < other.bottom,
          );
        const onNode = nodes.some(
          ({ x, y, radius }) =>
            Math.hypot(Math.max(left - x, 0, x - right), Math.max(top - y, 0, y - bottom)) < radius,
        );
        return onLabel || onNode || Math.min(left, top, 600 - right, 400 - bottom) < -1e-9;
      });
      expect(faults).toEqual([]);
    }),
  );
});
