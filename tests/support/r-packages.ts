import { spawnSync } from 'node:child_process';

export function hasRPackage(name: string) {
  return (
    spawnSync('Rscript', ['-e', `quit(status = system.file(package = "${name}") == "")`]).status ===
    0
  );
}

/** The script reads `input` from standard input. Gives the lines that it prints. */
export function runR(script: string, input: string) {
  const run = spawnSync('Rscript', ['-e', script.trim().replaceAll('\n', ';')], { input });
  if (run.status !== 0) throw new Error(String(run.stderr));
  return String(run.stdout).trim().split('\n');
}
