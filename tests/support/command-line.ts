import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ROOT } from './paths';

/** An empty folder in which programs run with the built `dna-field` on their `PATH`. */
export function folderWithCommandLine() {
  const folder = mkdtempSync(join(tmpdir(), 'dna-field-'));
  const script = `#!/bin/sh\nexec "${process.execPath}" "${join(ROOT, 'dist/cli/main.js')}" "$@"\n`;
  writeFileSync(join(folder, 'dna-field'), script, { mode: 0o755 });
  const env = { ...process.env, LANG: 'C.UTF-8', PATH: `${folder}${delimiter}${process.env.PATH}` };
  return {
    folder,
    run: (program: string, ...args: string[]) =>
      execFileSync(program, args, { cwd: folder, env, encoding: 'utf8', stdio: 'pipe' }),
    remove: () => rmSync(folder, { recursive: true }),
  };
}
