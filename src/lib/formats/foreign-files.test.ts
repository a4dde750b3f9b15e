import { gzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { foreignFileError } from './foreign-files';
import { readFile } from './import/read-file';

const text = new TextEncoder().encode('Words.');

test.each<[string, Uint8Array, string, string]>([
  ['TIFF', Buffer.from('II*\0\b\0\0\0', 'latin1'), 'it is a picture', 'This is a picture'],
  ['DOC', Uint8Array.of(0xd0, 0xcf, 0x11, 0xe0), 'an old Office document', 'Save it as DOCX'],
  ['gzip', gzipSync(text), 'must be unpacked first', 'Unpack this one'],
  ['gzip with a name', gzipSync(text, { filename: 'a' }), 'unpacked first', 'Unpack this one'],
])('opening and importing both know a %s file', async (_, bytes, opened, imported) => {
  expect(foreignFileError(bytes).message).toContain(opened);
  await expect(readFile(bytes, 'file')).rejects.toThrow(imported);
});
