import { existsSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { writeDna } from '$lib/formats/dna/write/write';
import { writeOutput } from '../src/cli/files';
import { ROOT } from '../tests/support/paths';
import { presetProject, type Preset } from './presets';

/** The path of a preset as a `.dna` file. It is written once: delete `.cache` to have it anew. */
export async function presetFile(preset: Preset): Promise<string> {
  const path = join(ROOT, '.cache', 'presets', `${preset}.dna`);
  if (!existsSync(path)) {
    await mkdir(dirname(path), { recursive: true });
    await writeOutput(await writeDna(presetProject(preset)), path);
  }
  return path;
}
