import { expect, test } from 'vitest';
import { timeOfPassage, turnTimes } from '$lib/model/text/turn-times';
import { docxOf, docxOfBody } from '../../../../tests/support/documents';
import { imported, sourceOf } from '../../../../tests/support/imports';

// Invented speakers.
const TURNS = 'Nora Pell: What of the dam?\n\nOskar Venn: We are against it & the weir.';
const CUES = [
  ['Nora Pell', 'What of the dam?'],
  ['Oskar Venn', 'We are against'],
  ['Oskar Venn', 'it & the weir.'],
];
const cues = (write: (name: string, words: string, from: number) => string) =>
  CUES.map(([name, words], at) => write(name, words, [1, 14, 17][at]));
const timing = (from: number, mark = '.') =>
  `00:00:${`${from}`.padStart(2, '0')}${mark}000 --> 00:00:${from + 20}${mark}500`;
const withBreaks = (paragraphs: string[]) =>
  docxOfBody(
    paragraphs
      .map(
        (each) =>
          `<w:p><w:r><w:t>${each.replaceAll('&', '&amp;').replaceAll('\n', '</w:t><w:br/><w:t>')}</w:t></w:r></w:p>`,
      )
      .join(''),
  );
const teams = cues(
  (name, words, from) => `0:0:${from}.0 --> 0:0:${from + 2}.90\n${name}\n${words}`,
);

test.each([
  [
    'Zoom',
    `WEBVTT\r\n\r\n${cues((name, words, from) => `${from}\r\n${timing(from)}\r\n${name}: ${words}`).join('\r\n\r\n')}`,
  ],
  [
    'Teams',
    `WEBVTT\n\nNOTE duration\n\n${cues((name, words, from) => `id-${from}\n${timing(from)} line:0\n<v ${name}>${words.replace(' ', '\n').replace('&', '&amp;')}</v>`).join('\n\n')}`,
  ],
  [
    'WhisperX',
    cues((name, words, from) => `${from}\n${timing(from, ',')}\n[${name}]: <i>${words}</i>`).join(
      '\n\n',
    ),
  ],
  [
    'Zoom’s captions',
    cues((name, words, from) => `[${name}] 00:00:${`${from}`.padStart(2, '0')}\n${words}`).join(
      '\n\n',
    ),
  ],
  ['Teams’ older Word file', withBreaks(teams)],
  ['the same in paragraphs', docxOf(teams.flatMap((each) => each.split('\n')))],
  [
    'Teams’ Word file',
    withBreaks([
      'Interview-Meeting Recording',
      'March 4, 2021, 9:00AM',
      '1m 6s',
      'Nora Pell started transcription',
      ...cues((name, words, from) => `\n${name}   0:${`${from}`.padStart(2, '0')}\n${words}`),
      'Nora Pell stopped transcription',
    ]),
  ],
])('%s: cues join into turns, with their times outside the text', async (_, file) => {
  const { project } = await imported({ interview: file }, { fallbackDate: 0 });
  const [{ id, text }] = project.texts.values();
  expect(text).toBe(TURNS);
  expect(timeOfPassage(project, { document: id, start: 5 })).toBe('0:01');
  expect(timeOfPassage(project, { document: id, start: text.indexOf('weir') })).toBe('0:14');
});

test('a sentence stays whole when someone murmurs into it', async () => {
  const spoken = ['<v A>We are against', '<v B>Mm-hmm.', '<v A>the dam.'];
  const vtt = `WEBVTT\n\n${spoken.map((each, at) => `${timing(at)}\n${each}`).join('\n\n')}`;
  expect((await sourceOf('a.vtt', vtt)).articles![0].text).toBe(
    'A: We are against the dam.\n\nB: Mm-hmm.',
  );
});

test('without speakers, a pause after a sentence ends a paragraph, and a colon names nobody', async () => {
  const text =
    '[00:01.000 --> 00:02.000] \x1b[32mIt began.\x1b[0m\n[00:02.000 --> 00:03.000] He said: wait\n[00:09.000 --> 00:10.000] a year.\n[01:00:00.000 --> 01:00:01.000] 2021';
  const [article] = (await sourceOf('a.txt', text)).articles!;
  expect(article.text).toBe('It began. He said: wait a year.\n\n2021');
  expect(article.turns!.map(([seconds]) => seconds)).toEqual([1, 3600]);
});

test('an agenda is no transcript', async () => {
  const text = 'Welcome 9:00\nBy the mayor\nCoffee 10:30\nIn the hall\nVote 11:00\nAll members';
  expect((await sourceOf('a.txt', text)).articles).toEqual([{ text }]);
});

test('times stay with their turns when the text is edited', async () => {
  const words = [
    'Why?',
    'It costs too much.',
    'Too much for whom?!',
    'For all of us here in the valley.',
  ];
  const vtt = `WEBVTT\n\n${words.map((each, at) => `${timing(at)}\n<v ${'AB'[at % 2]}>${each}`).join('\n\n')}`;
  const [article] = (await sourceOf('a.vtt', vtt)).articles!;
  const timed = (text: string) =>
    turnTimes(article, text).map(
      ({ start, seconds }) => `${seconds} ${text.slice(start).split(/[ \n]/)[1]}`,
    );
  const all = ['0 Why?', '1 It', '2 Too', '3 For'];
  expect(timed(article.text.replaceAll('B:', 'Anonymous:'))).toEqual(all);
  expect(timed(`A note\r\n\r\n${article.text.replace('costs', 'would cost')}`)).toEqual(all);
  expect(timed(article.text.replace(/B: It.*\n\n/, ''))).toEqual(['0 Why?', '2 Too', '3 For']);
});
