import fc from 'fast-check';
import { expect, test } from 'vitest';
import { spanMap } from './text-diff';

/** The passage stands in brackets. */
function moved(marked: string, after: string) {
  const [start, stop] = [marked.indexOf('['), marked.indexOf(']') - 1];
  const span = spanMap(marked.replace(/[[\]]/g, ''), after)({ start, stop });
  return (
    span &&
    `${after.slice(0, span.start)}[${after.slice(span.start, span.stop)}]${after.slice(span.stop)}`
  );
}

test.each([
  ['One. [Two.] Three.', 'Zero. One. [Two.] Three.'],
  ['One. [The dam is safe.] Three.', 'One. [The old dam is safe.] Three.'],
  ['[The dam is safe.]', 'The river is high. [The dam is safe.]'],
  ['[The dam is safe.]', 'The news.\n[The old dam is safe.]'],
  ['The river is high. [The dam is safe.]', '[The dam is safe.]'],
  ['[The dam is safe.] The river is high.', '[The dam is safe.] It is old. The river is high.'],
  ['A. [Z\ufffdrich says no.] B.', 'A. [Zürich says no.] B.'],
  [
    '[First we speak.] Then they answer at some length.',
    'Then they answer at some length. [First we speak.]',
  ],
  ['Intro\r\n\r\n[Says 👍🏽 yes]', 'Intro\n\n[Says 👍🏽 yes]'],
])('%j becomes %j', (before, after) => {
  expect(moved(before, after.replace(/[[\]]/g, ''))).toBe(after);
});

test('a passage that was cut out or written anew is gone', () => {
  expect(moved('One. [The dam is safe.] Three.', 'One. Three.')).toBeUndefined();
  expect(moved('One. [The dam is safe.] Three.', 'One. Nobody knows why. Three.')).toBeUndefined();
});

test('untouched sentences keep their quotes through any edits around them, in short and long texts', () => {
  const fates = fc.array(fc.constantFrom('keep', 'keep', 'keep', 'drop', 'insert'), {
    minLength: 1,
    maxLength: 400,
    size: 'max',
  });
  fc.assert(
    fc.property(fates, fc.constantFrom(' ', '\n'), (plan, gap) => {
      const sentence = (index: number) => `The council said ${index * 7919} times no.`;
      const before = plan.map((_, index) => sentence(index)).join(gap);
      const after = plan
        .flatMap((fate, index) =>
          fate === 'drop'
            ? []
            : fate === 'insert'
              ? ['The council met.', sentence(index)]
              : [sentence(index)],
        )
        .join(gap);
      const map = spanMap(before, after);
      plan.forEach((fate, index) => {
        if (fate === 'drop') return;
        const start = before.indexOf(sentence(index));
        const span = map({ start, stop: start + sentence(index).length })!;
        expect(after.slice(span.start, span.stop)).toBe(sentence(index));
      });
    }),
    { numRuns: 40 },
  );
});

test('a span always lands inside the new text', () => {
  const text = fc.string({
    unit: fc.constantFrom('a', 'b', ' ', '\n'),
    minLength: 1,
    maxLength: 30,
  });
  fc.assert(
    fc.property(text, text, fc.nat(), fc.nat(), (before, after, a, b) => {
      const start = a % before.length;
      const span = spanMap(
        before,
        after,
      )({ start, stop: start + 1 + (b % (before.length - start)) });
      return !span || (0 <= span.start && span.start < span.stop && span.stop <= after.length);
    }),
    { numRuns: 1000 },
  );
});
