import { execFileSync } from 'node:child_process';
import { mkdtemp, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { ColumnCache } from '$lib/network/statements/columns';
import { computeNetworks } from '$lib/network/compute';
import type { Network } from '$lib/network/results';
import { naiveNetworks } from '../../tests/support/naive-network';
import { differences, plainNetwork } from '../../tests/support/networks';
import { ROOT } from '../../tests/support/paths';
import { BASE_OPTIONS, NETWORK_CASES } from '../network-cases';
import { presetFile } from '../preset-files';
import { PRESET_NAMES, presetProject } from '../presets';
import type { Report } from '../report';
import { timeMedian, timeOnce } from '../timing';

function lastOf<T>(items: Iterable<T>): T[] {
  let last: T[] = [];
  for (const item of items) last = [item];
  return last;
}

/** The command, then the engine beside the naive formulas, which must give the same last matrix. */
export async function run(report: Report): Promise<void> {
  // First, because starting a process takes longer from one that holds much memory.
  await timeCommand(report);
  for (const preset of PRESET_NAMES) {
    const project = presetProject(preset);
    const cache = new ColumnCache();
    for (const { label, options, under } of NETWORK_CASES.filter(
      (each) => each.preset === preset,
    )) {
      // The garbage of making the preset and of the naive formulas is not the engine's.
      globalThis.gc?.();
      let found: Network[] = [];
      const value = await timeMedian(
        () => (found = lastOf(computeNetworks(project, options, cache).networks())),
        preset === 'usual' && options.timeWindow === 'no' ? 51 : 15,
      );
      report({ label: `${label}: engine`, value, under });

      let expected: ReturnType<typeof plainNetwork>[] = [];
      report({
        label: `${label}: naive formulas`,
        value: await timeOnce(() => (expected = lastOf(naiveNetworks(project, options)))),
      });
      const [difference] = differences(found.map(plainNetwork), expected);
      if (difference) throw new Error(`${label}: ${difference}`);
    }
  }
}

async function timeCommand(report: Report): Promise<void> {
  execFileSync(process.execPath, [join(ROOT, 'scripts', 'build.js'), 'cli'], { stdio: 'inherit' });
  const folder = await mkdtemp(join(tmpdir(), 'dna-field-bench-'));
  try {
    const options = join(folder, 'options.json');
    await writeFile(options, JSON.stringify(BASE_OPTIONS));
    let usual: number | undefined;
    for (const preset of PRESET_NAMES) {
      const main = join(ROOT, 'dist', 'cli', 'main.js');
      const out = join(folder, 'network.json');
      const command = [
        main,
        'network',
        await presetFile(preset),
        '--options',
        options,
        '--out',
        out,
      ];
      const value = await timeMedian(() =>
        execFileSync(process.execPath, command, { stdio: 'pipe' }),
      );
      report({
        label: `${preset}, file to network on the command line, whole process`,
        value,
        under: usual === undefined ? 1000 : 15 * usual,
      });
      usual ??= value;
    }
  } finally {
    await rm(folder, { recursive: true, force: true });
  }
}
