import { strToU8, zipSync } from 'fflate';
import { expect, test } from 'vitest';
import { isZip, openZip } from './zip';

const TEXT = 'The dam. '.repeat(50_000);
const sample = () => Buffer.from(zipSync({ 'a.txt': strToU8(TEXT) }));
const directoryOf = (zip: Buffer) => zip.lastIndexOf('PK\x01\x02');

test('lists files without folders and clutter, and unpacks on demand', () => {
  const zip = zipSync({
    'texts/': new Uint8Array(),
    'texts\\Zürich.txt': strToU8(TEXT),
    stored: [strToU8('as it is'), { level: 0 }],
    empty: new Uint8Array(),
    '__MACOSX/._a.txt': strToU8('x'),
    'texts/.DS_Store': strToU8('x'),
  });
  expect(isZip(zip)).toBe(true);
  expect(openZip(zip).map((entry) => [entry.name, Buffer.from(entry.read()).toString()])).toEqual([
    ['texts/Zürich.txt', TEXT],
    ['stored', 'as it is'],
    ['empty', ''],
  ]);
});

test('reads names in the DOS code page that Windows writes', () => {
  const zip = Buffer.from(zipSync({ 'Z_rich.txt': strToU8('x') }));
  zip[zip.lastIndexOf('_rich')] = 0x81;
  expect(openZip(zip)[0].name).toBe('Zürich.txt');
});

test.each([
  ['a password', 8, 1, 'has a password'],
  ['another method', 10, 14, 'unusual method'],
  ['a wrong checksum', 16, 1, 'damaged'],
  ['more content than it states', 24, 10, 'damaged'],
  ['a huge file', 24, 600e6, 'the limit is 500 MB'],
  ['a huge total', 24, 4e9, 'the limit is 2,000 MB'],
])('refuses %s', (_, field, value, message) => {
  const zip = sample();
  zip.writeUIntLE(value, directoryOf(zip) + field, field < 16 ? 2 : 4);
  expect(() => openZip(zip)[0].read()).toThrow(message);
});

test('says that a zip is cut off', () => {
  expect(() => openZip(sample().subarray(0, 300))).toThrow('damaged or cut off');
});
