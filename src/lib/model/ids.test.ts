import { expect, test } from 'vitest';
import { derivedId } from './ids';

test('derived ids never change, because saved files depend on them', () => {
  expect(derivedId('statement', 'Zürich 🌍', 7, true)).toMatchInlineSnapshot(`"azy36fncn2ujibl6"`);
});

test('similar contents get different ids', () => {
  const ids = new Set([derivedId('ab', 'c'), derivedId('a', 'bc')]);
  for (let start = 0; start < 400; start++)
    for (let stop = 0; stop < 250; stop++) ids.add(derivedId(start, stop));
  expect(ids.size).toBe(100_002);
});
