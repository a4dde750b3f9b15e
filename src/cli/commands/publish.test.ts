import { existsSync } from 'node:fs';
import { mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { statementCount } from '$lib/model/queries';
import { loadDna } from '../../../tests/support/dna';
import { fixturePath } from '../../../tests/support/paths';
import { run } from './publish';

test('publish writes a copy and a key, and refuses what would lose or leak something', async () => {
  const folder = await mkdtemp(join(tmpdir(), 'publish-'));
  const stderr = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(async () => {
    stderr.mockRestore();
    await rm(folder, { recursive: true });
  });
  const [file, out, key] = [
    fixturePath('debate.dna'),
    join(folder, 'out.dna'),
    join(folder, 'key.csv'),
  ];
  const flags = ['--texts', 'none', '--pseudonymize', 'person', '--out', out];

  await expect(run([file, '--out', out])).rejects.toThrow('--texts all, passages or none');
  await expect(run([file, ...flags, '--key', out])).rejects.toThrow('must be different files');
  await expect(run([file, ...flags, '--pseudonymize', 'agreement'])).rejects.toThrow('“agreement”');
  expect(existsSync(out)).toBe(false);

  await run([file, ...flags, '--key', key]);
  const [original, copy] = await Promise.all([loadDna(file), loadDna(out)]);
  expect(statementCount(copy)).toBe(statementCount(original));
  expect(await readFile(key, 'utf8')).toMatch(
    /"variable","name","pseudonym"\r?\n"person","[^"]+","Person 0*1"/,
  );
  expect(String(stderr.mock.lastCall?.[0])).toMatch(/^Published: \d+ documents/);
});
