import { lacksTexts } from '$lib/formats/project-file';
import { spaceTwins } from '$lib/formats/space-twins';
import { nameOf, statementCount } from '$lib/model/queries';
import { formatCount } from '$lib/model/text/words';
import { parseFlags } from '../command';
import { writeOutput } from '../files';
import { onlyFile, PROJECT_FLAGS, PROJECT_HELP, readProject } from '../projects';

export const help = `Usage: dna-field info FILE [--json]

Counts what a project file holds, and lists the repairs that opening it needs.

  --json                  Print {documents, statements, coders, entities, warnings}
${PROJECT_HELP}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, { json: { type: 'boolean' }, ...PROJECT_FLAGS });
  const file = await readProject(onlyFile(positionals), values, { allowOmittedTexts: true });
  const { project } = file;
  const warnings = [...file.repairs, ...spaceTwins(project)];
  if (lacksTexts(project)) warnings.push('The file leaves out texts, so it can only be merged.');
  const counts = {
    documents: project.documents.size,
    statements: statementCount(project),
    coders: project.coders.size,
    entities: project.entities.size,
  };
  const lines = values.json
    ? [JSON.stringify({ ...counts, warnings }, null, 2)]
    : [
        nameOf(project),
        ...Object.entries(counts).map(([what, count]) => `${what.padEnd(12)}${formatCount(count)}`),
        ...warnings.map((warning) => `Warning: ${warning}`),
      ];
  await writeOutput(`${lines.join('\n')}\n`);
}
