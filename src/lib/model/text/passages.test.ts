import { expect, test } from 'vitest';
import { passageAt, sentencesOf, takePassage, trimSpan, type PassageUnit } from './passages';
import type { Span } from '../records';

const quote = (text: string, span: Span | undefined) => span && text.slice(span.start, span.stop);
const at = (marked: string, unit: PassageUnit) => {
  const text = marked.replace('|', '');
  return quote(text, passageAt(text, marked.indexOf('|'), unit));
};

test.each([
  [
    'One here. Mr. J. Doe of the U.S. Senate |agrees. Next.',
    'Mr. J. Doe of the U.S. Senate agrees.',
  ],
  ['“Why |not?” she asked. Then she left.', '“Why not?” she asked.'],
  ['It costs 3.5 |million. Too much.', 'It costs 3.5 million.'],
  ['Am 3. März kam |er. Dann ging er.', 'Am 3. März kam er.'],
  ['他们反对。我们|支持。结束', '我们支持。'],
  ['A headline\r\n\r\nThe |first words. More.', 'The first words.'],
  ['A line that was |wrapped\nin the middle. More.', 'A line that was wrapped\nin the middle.'],
  ['「反対|だ!」彼は去った。', '「反対だ!」'],
  ['「反対|だ。」と彼は言った。次。', '「反対だ。」と彼は言った。'],
  ['他说：《我们|反对。》“不行。”', '他说：《我们反对。》'],
  ['„Das geht |nicht.“ Er ging.', '„Das geht nicht.“'],
  ['« Nous |refusons. » Il partit.', '« Nous refusons. »'],
  ['Er |ging. »Nein«, sagte sie.', 'Er ging.'],
  ['«نحن |نرفض.» ثم غادر.', '«نحن نرفض.»'],
  ['First. The last one|', 'The last one'],
])('the sentence in %j', (marked, sentence) => expect(at(marked, 'sentence')).toBe(sentence));

test('a paragraph ends at a line end, unless the text is wrapped', () => {
  expect(at('Headline\nOne. |Two.\nThree.', 'paragraph')).toBe('One. Two.');
  const quoted = `「${'反対'.repeat(20)}。」`;
  expect(at(`|${quoted}\n次の段落。`, 'paragraph')).toBe(quoted);
  const wrapped =
    'The council met on Monday to hear the report of the\nRiver Agency, and then went home.';
  expect(at(`Headline\n\n|${wrapped}\n\nMore.`, 'paragraph')).toBe(wrapped);
});

test('taking a passage widens the selection, then moves on or extends', () => {
  const text = 'One two. Three four.\n\nFive.';
  const first = takePassage(text, { start: 1, stop: 2 }, 'sentence')!;
  const second = takePassage(text, first, 'sentence')!;
  expect(
    [
      first,
      second,
      takePassage(text, second, 'sentence'),
      takePassage(text, first, 'sentence', true),
    ].map((span) => quote(text, span)),
  ).toEqual(['One two.', 'Three four.', 'Five.', 'One two. Three four.']);
});

test('white space alone is no passage', () => {
  expect(trimSpan('a \r\n b', { start: 1, stop: 5 })).toBeUndefined();
  expect(passageAt(' \n ', 1, 'sentence')).toBeUndefined();
});

test('a whole text is split into paragraphs of sentences', () => {
  const text = 'H.R. 1 passed. The U.S. Senate waits.\n\nNobody knows.';
  expect(sentencesOf(text).map((each) => each.map((span) => quote(text, span)))).toEqual([
    ['H.R. 1 passed.', 'The U.S. Senate waits.'],
    ['Nobody knows.'],
  ]);
});
