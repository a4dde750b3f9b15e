import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from '../tests/support/paths';
import type { Preset } from './presets';

/** The path of a preset as a `.dna` file. */
export async function presetFile(preset: Preset): Promise<string> {
  const path = join(ROOT, '.cache', 'presets', `${preset}.dna`);
  if (!existsSync(path)) throw new Error(`${path} is missing.`);
  return path;
}
