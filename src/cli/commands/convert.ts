import { UserError } from '$lib/model/errors';
import { parseFlags } from '../command';
import { writeOutput } from '../files';
import { promisesOtherFormat, promisesQdpx } from '../output-names';
import { onlyFile, openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field convert FILE --out OUT

Reads any project file and writes it as a version 3 .dna file, or as REFI-QDA if OUT ends in .qdpx.

  --out OUT               The file to write
${PROJECT_HELP}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { out: { type: 'string' }, ...PROJECT_FLAGS });
  const path = onlyFile(positionals);
  if (!values.out) throw new UserError('Name the file to write with --out.');
  if (promisesOtherFormat(values.out))
    throw new UserError('convert writes .dna or .qdpx. For tables and networks, use “network”.');
  const project = await openProject(path, values);
  if (!promisesQdpx(values.out)) return saveProject(project, values.out);
  const { writeQdpx } = await import('$lib/formats/refi/write');
  await writeOutput(await writeQdpx(project), values.out);
}
