import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { computeNetworks } from '$lib/network/compute';
import { loadDna } from '../../../tests/support/dna';
import { DAM_CODES, DAM_SOURCE, qdpx } from '../../../tests/support/qdpx';
import { run } from './convert';

test('convert maps code groups by flag, tells what is missing, and writes .qdpx again', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  const told = vi.spyOn(process.stderr, 'write').mockReturnValue(true);
  onTestFinished(() => {
    told.mockRestore();
    rmSync(folder, { recursive: true });
  });
  const [foreign, own, dna] = ['in.qdpx', 'own.qdpx', 'out.dna'].map((name) => join(folder, name));
  writeFileSync(foreign, qdpx(DAM_CODES, [DAM_SOURCE, { name: 'Lost' }]));

  await run([foreign, '--codes', 'Actors=actor', '--codes', 'Stance=agreement', '--out', own]);
  await run([own, '--out', dna]);

  expect(told.mock.calls.join()).toContain('“Lost” was left out');
  const network = computeNetworks(await loadDna(dna), {
    qualifierAggregation: 'subtract',
  }).network();
  expect(network.rows.labels).toEqual(['Anglers', 'Farmers']);
  expect([...network.values]).toEqual([-1, 1, 1, 0]);
});
