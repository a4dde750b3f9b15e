import { expect, test } from 'vitest';
import { fold, westernDigits } from './words';

test.each([
  ['Zürich', 'ZURICH'],
  ['الْحُكُومَة', 'الحكـومة'],
  ['أحمد', 'احمد'],
  ['שָׁלוֹם', 'שלום'],
])('%j folds like %j', (a, b) => expect(fold(a)).toBe(fold(b)));

test.each([
  ['दिल', 'दाल'],
  ['かき', 'かぎ'],
])('%j and %j stay different words', (a, b) => expect(fold(a)).not.toBe(fold(b)));

test('digits of other scripts become 0 to 9', () => {
  expect(westernDigits('٢٠٢١/٠٣/۰۴ ２0 x²')).toBe('2021/03/04 20 x²');
});
