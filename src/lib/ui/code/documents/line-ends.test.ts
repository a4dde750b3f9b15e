import { expect, test } from 'vitest';
import { withLineEndsOf } from './line-ends';

test.each([
  ['a\r\nb\nc\rd', 'a\nb\nc\nd', 'a\r\nb\nc\rd'],
  ['a\r\nb\nc', 'A\nb\nc', 'A\r\nb\nc'],
  ['a\r\nb', 'a\nnew\nb', 'a\r\nnew\r\nb'],
  ['a', 'a\nb', 'a\nb'],
])('%j edited to %j is stored as %j', (original, edited, stored) => {
  expect(withLineEndsOf(original, edited)).toBe(stored);
});
