import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import samples from '../../../../tests/fixtures/encodings.json';
import { decodeText } from './decode';

// The samples are invented sentences, encoded by Python's codecs.
describe('"Zürich" in Windows-1252; Greek in ISO-8859-7; GB18030; UTF-16', () => {
  test.each(samples)('$encoding: $text', ({ text, base64 }) => {
    expect(decodeText(Buffer.from(base64, 'base64')).text).toBe(text);
  });

  test('one accent at the end of a long English text', () => {
    const text = `${'The council met again. '.repeat(2000)}Zürich`;
    expect(decodeText(Buffer.from(text, 'latin1'))).toEqual({
      text,
      encoding: 'windows-1252',
      doubtful: false,
    });
  });

  test('never U+FFFD', () => {
    fc.assert(
      fc.property(fc.uint8Array({ min: 1, max: 0xee, maxLength: 60 }), (bytes) => {
        expect(decodeText(bytes).text).not.toContain('\ufffd');
      }),
    );
  });
});

test('follows a declared encoding, unless the bytes are UTF-8', () => {
  const declaration = '<?xml version="1.0" encoding="ISO-8859-7"?>';
  expect(decodeText(Buffer.from(`${declaration}a\xe1`, 'latin1')).text).toBe(`${declaration}aα`);
  expect(decodeText(Buffer.from(`${declaration}α`)).text).toBe(`${declaration}α`);
});

test('reads UTF-8 with a stray Windows byte, and says that it is doubtful', () => {
  const bytes = Buffer.concat([Buffer.from('Grüße für Köln, '), Buffer.from('Genève', 'latin1')]);
  expect(decodeText(bytes)).toMatchObject({ text: 'Grüße für Köln, Genève', doubtful: true });
});

test('takes a chosen encoding, and refuses one that cannot be right', () => {
  expect(decodeText(Uint8Array.of(0xe1), 'windows-1251').text).toBe('б');
  expect(() => decodeText(Uint8Array.of(0xe1), 'utf-8')).toThrow('cannot be read as UTF-8');
});

test.each([
  ['Czech or French', 'The mayor of Ku\xe8era agrees.'],
  ['one Cyrillic word', 'They said \xe4\xe0 to it.'],
  ['two bytes of Chinese, Japanese or Korean', 'The sign \xb4\xef means dam.'],
])('a guess that few letters decide is doubtful: %s', (_, bytes) => {
  expect(decodeText(Buffer.from(bytes, 'latin1')).doubtful).toBe(true);
});
