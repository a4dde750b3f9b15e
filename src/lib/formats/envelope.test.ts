import { armor, Decrypter, Encrypter, generateIdentity, identityToRecipient } from 'age-encryption';
import { zipSync } from 'fflate';
import { expect, test, vi } from 'vitest';
import { isEncrypted, unwrap, wrap } from './envelope';

const bytes = new TextEncoder().encode('PROJECT '.repeat(20_000));
const isProject = (content: Uint8Array) => content[0] === bytes[0] && content[1] === bytes[1];
const opened = async (file: Uint8Array, ask = async () => 'río') =>
  Buffer.from(await unwrap(file, isProject, ask)).equals(bytes);

function encrypted(content: Uint8Array, passphrase = 'río') {
  const encrypter = new Encrypter();
  encrypter.setPassphrase(passphrase);
  encrypter.setScryptWorkFactor(2);
  return encrypter.encrypt(content);
}

test('a zipped and encrypted file is standard age around a zip', async () => {
  const file = await wrap(
    { name: 'Study.dna', bytes },
    { zip: true, passphrase: 'río'.normalize('NFD') },
  );
  expect([file.name, isEncrypted(file.bytes), file.bytes.length < 2000]).toEqual([
    'Study.zip.age',
    true,
    true,
  ]);
  const decrypter = new Decrypter();
  decrypter.addPassphrase('río');
  expect(await opened(await decrypter.decrypt(file.bytes))).toBe(true);
});

test('a wrong passphrase says so, and can be tried again', async () => {
  const ask = vi.fn().mockResolvedValueOnce('rio').mockResolvedValueOnce('río'.normalize('NFD'));
  expect(await opened(await encrypted(bytes), ask)).toBe(true);
  expect(ask.mock.calls).toEqual([[false], [true]]);
});

test.each([
  ['río', 'río '],
  ['río ', 'río'],
  ['río ', 'río '],
])('a file locked with “%s” opens with “%s”', async (set, typed) => {
  const ask = vi.fn().mockResolvedValueOnce(typed).mockRejectedValue(new Error('Asked again'));
  expect(await opened(await encrypted(bytes, set), ask)).toBe(true);
});

test('a project opens however it was packed', async () => {
  const files = [
    bytes,
    zipSync({
      'Folder/Study.DNA': bytes,
      '__MACOSX/._Study.dna': bytes,
      'note.txt': new Uint8Array(3),
    }),
    zipSync({ renamed: bytes }),
    zipSync({ 'Study.zip.age': await encrypted(zipSync({ 'Study.dna': bytes })) }),
    zipSync({ 'Study.zip': zipSync({ 'Study.dna': bytes }) }),
    new TextEncoder().encode(armor.encode(await encrypted(bytes)).replaceAll('\n', '\r\n')),
  ];
  for (const file of files) expect(await opened(file)).toBe(true);
});

test('a zip of documents comes back as it is', async () => {
  const text = new TextEncoder().encode('A text.');
  for (const zip of [
    zipSync({ 'a.txt': text, 'b.txt': text }),
    zipSync({ 'a.zip': zipSync({ 'a.txt': text }) }),
  ])
    expect(await unwrap(zip, isProject)).toBe(zip);
});

test('what cannot be opened gets its cause', async () => {
  const file = await encrypted(bytes);
  const forKey = new Encrypter();
  forKey.addRecipient(await identityToRecipient(await generateIdentity()));
  await expect(opened(file.subarray(0, -100))).rejects.toThrow('damaged or cut off');
  await expect(opened(file.subarray(0, 40))).rejects.toThrow('damaged or cut off');
  await expect(opened(await forKey.encrypt(bytes))).rejects.toThrow('encrypted for a key');
  await expect(opened(zipSync({ 'a.dna': bytes, 'b.dna': bytes }))).rejects.toThrow(
    'holds 2 projects',
  );
  await expect(unwrap(file, isProject)).rejects.toThrow('needs its passphrase');
});
