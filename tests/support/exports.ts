import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { exportNetwork, type ExportOptions } from '../../src/lib/formats/networks/export';
import type { ExportFormat } from '../../src/lib/formats/networks/formats';
import type { Project } from '../../src/lib/model/project';
import { computeNetworks } from '../../src/lib/network/compute';
import type { NetworkOptions } from '../../src/lib/network/options/options';
import { ROOT } from './paths';

type Request = [Project, Partial<NetworkOptions>, ExportFormat, ExportOptions?];

export async function exported(...[project, options, format, more]: Request) {
  const { chunks } = exportNetwork(project, computeNetworks(project, options), format, more);
  const parts: Buffer[] = [];
  for await (const chunk of chunks) parts.push(Buffer.from(chunk));
  return Buffer.concat(parts);
}

export const exportedText = async (...request: Request) => (await exported(...request)).toString();

const HAS_READERS =
  'import importlib.util as u, sys; sys.exit(not all(map(u.find_spec, ["igraph", "networkx", "openpyxl"])))';
export const python = ['/usr/bin/python3', 'python3'].find(
  (path) => spawnSync(path, ['-c', HAS_READERS]).status === 0,
);

/** Reads each file with the reader of that name in read-networks.py, all in one process. */
export function readElsewhere(files: [reader: string, bytes: Buffer][]) {
  const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  try {
    const jobs = files.map(([reader, bytes], at) => {
      writeFileSync(join(folder, String(at)), bytes);
      return [reader, join(folder, String(at))];
    });
    const script = join(ROOT, 'tests', 'support', 'read-networks.py');
    const run = spawnSync(python!, [script], { input: JSON.stringify(jobs), maxBuffer: 2 ** 26 });
    if (run.status !== 0) throw new Error(String(run.stderr));
    return JSON.parse(String(run.stdout));
  } finally {
    rmSync(folder, { recursive: true });
  }
}
