import { expect, it } from 'vitest';
import { keyOf } from './keys';

it.each([
  ['Cyrillic', 'я', 'KeyZ', false, 'z'],
  ['Cyrillic with Shift', 'Ы', 'KeyS', true, 'S'],
  ['Greek', 'σ', 'KeyS', false, 's'],
  ['Arabic, two letters on one key', 'لا', 'KeyB', false, 'b'],
  ['Arabic, a vowel mark on Shift', '\u064d', 'KeyS', true, 'S'],
  ['Arabic-Indic digits', '٢', 'Digit2', false, '2'],
  ['German, where Z is elsewhere', 'z', 'KeyY', false, 'z'],
  ['French, a Latin letter on a digit key', 'é', 'Digit2', false, 'é'],
  ['a named key', 'Enter', 'Enter', false, 'Enter'],
])('a shortcut is found on %s', (_, key, code, shiftKey, expected) => {
  expect(keyOf({ key, code, shiftKey })).toBe(expected);
});
