import { UserError } from '$lib/model/errors';
import { parseFlags } from '../command';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field convert FILE --out OUT

Reads any project file and writes it as a version 3 .dna file, or as REFI-QDA if OUT ends in .qdpx.

  --out OUT               The file to write
${PROJECT_HELP}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { out: { type: 'string' }, ...PROJECT_FLAGS });
  const path = onlyFile(positionals);
  if (!values.out) throw new UserError('Name the file to write with --out.');
  await saveProject(await openProject(path, values), values.out);
}
