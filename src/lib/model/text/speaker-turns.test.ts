import { expect, test } from 'vitest';
import { speakerTurns, turnAt, withoutSpeaker, withSpeaker } from './speaker-turns';

const speakers = (text: string) => speakerTurns(text).map(({ speaker }) => speaker);

test('a turn runs to the next name, past other colons', () => {
  const text =
    'Interviewer: Why?\r\n\r\nDr. Ada van Venn (Farmers): Two reasons.\nThe first is this: water.\nInterviewer: And?\n[00:04:09] Dr. Ada van Venn: Land.';
  expect(speakers(text)).toEqual([
    'Interviewer',
    'Dr. Ada van Venn',
    'Interviewer',
    'Dr. Ada van Venn',
  ]);
  expect(turnAt(speakerTurns(text), text.indexOf('water'))?.speaker).toBe('Dr. Ada van Venn');
});

test('names in other scripts, and numbered speakers', () => {
  expect(speakers('أحمد: نعم\nليلى: لا')).toEqual(['أحمد', 'ليلى']);
  expect(speakers('田中：はい。\n鈴木：いいえ。')).toEqual(['田中', '鈴木']);
  expect(speakers('SPEAKER_01: Yes.\nSpeaker 2 (1:05): No.')).toEqual(['SPEAKER_01', 'Speaker 2']);
});

test('an article with labels and headings is no transcript', () => {
  const body = 'The council met.\n'.repeat(5);
  expect(speakers(`BYLINE: A. Writer\nLENGTH: 500 words\n${body}Update: none\n`)).toEqual([]);
});

test('a turn’s first sentence is selected without the name, and still counts as whole', () => {
  const text = 'Q: Why?\nAda Venn: Water. Land.';
  const [turns, sentence] = [speakerTurns(text), { start: 8, stop: 24 }];
  const words = withoutSpeaker(text, turns, sentence);
  expect(text.slice(words.start, words.stop)).toBe('Water.');
  expect(withSpeaker(text, turns, words)).toEqual(sentence);
});
