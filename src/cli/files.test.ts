import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { parseFlags } from './command';
import { writeOutput } from './files';
import { notesOnJsonName } from './output-names';

function newFolder() {
  const folder = fs.mkdtempSync(join(tmpdir(), 'dna-field-'));
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  return folder;
}

it.skipIf(process.platform === 'win32')('a private file behind a link stays so', async () => {
  const folder = newFolder();
  const [file, link] = [join(folder, 'file'), join(folder, 'link')];
  fs.writeFileSync(file, 'old', { mode: 0o600 });
  fs.symlinkSync(file, link);
  await writeOutput('new', link);
  expect(fs.readFileSync(file, 'utf8')).toBe('new');
  expect(fs.statSync(file).mode & 0o777).toBe(0o600);
  expect(fs.lstatSync(link).isSymbolicLink()).toBe(true);
});

it('names the cause if the output is a folder, or lies under a file', async () => {
  const folder = newFolder();
  fs.writeFileSync(join(folder, 'file'), '');
  await expect(writeOutput('', folder)).rejects.toThrow('it is a folder');
  await expect(writeOutput('', join(folder, 'file', 'out'))).rejects.toThrow('is not a folder');
  expect(fs.readdirSync(folder)).toEqual(['file']);
});

it('says how to give a value that begins with a dash', () => {
  expect(() => parseFlags(['--scale', '-5,5'], { scale: { type: 'string' } })).toThrow(
    'write --scale=VALUE',
  );
});

it('warns of JSON under the name of another format', () => {
  expect(['a.tsv', 'a.json', 'a', undefined].flatMap((name) => notesOnJsonName(name))).toEqual([
    'a.tsv is a JSON file despite its name.',
  ]);
});
