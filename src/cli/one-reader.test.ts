import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { withSql } from '../../tests/support/dna';
import { fixturePath } from '../../tests/support/paths';
import { run } from './commands/network';

it('keeps the statements of texts that begin with U+0000 in a network', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const networkOf = async (bytes: Uint8Array) => {
    const [file, out] = ['debate.dna', 'out.json'].map((name) => join(folder, name));
    writeFileSync(file, bytes);
    await run([file, '--format', 'json', '--out', out]);
    return JSON.parse(readFileSync(out, 'utf8'));
  };
  const plain = readFileSync(fixturePath('debate.dna'));
  const odd = await withSql(plain, 'UPDATE DOCUMENTS SET Text = char(0) || substr(Text, 2)');
  const wanted = await networkOf(plain);
  expect(wanted.networks[0].rows.length).toBeGreaterThan(1);
  expect(await networkOf(odd)).toEqual(wanted);
});
