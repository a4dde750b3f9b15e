import { basename } from 'node:path';
import type { Copy } from '$lib/merge/merge';
import { mergeFiles, parseMergeChoices } from '$lib/merge/merge-files';
import { UserError } from '$lib/model/errors';
import { parseFlags, tell } from '../command';
import { notesOnName } from '../output-names';
import { openProject, PROJECT_FLAGS, PROJECT_HELP, saveProject } from '../projects';

export const help = `Usage: dna-field merge FILE FILE... --out OUT.dna

Merges copies of a project, in any order, and keeps the work in all of them. Conflicts are listed
on standard error and kept in the result, to be settled in the app under Team.

From a file that is no copy of the first, all documents, statements and the codebook are added.
Statement types and variables are paired by name.

  --out OUT.dna           Where to write the result. Default: standard output
  --coders same|separate  Whether coders of one name in unrelated projects are one person
  --deletions apply|decline
                          What to do with records that one copy holds and another has deleted.
                          Default: apply. They are reported either way
${PROJECT_HELP}`;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    out: { type: 'string' },
    coders: { type: 'string' },
    deletions: { type: 'string' },
    ...PROJECT_FLAGS,
  });
  if (positionals.length < 2)
    throw new UserError('Name at least two project files. Add --help to see how.');
  const choices = parseMergeChoices(values);
  if (values.out === undefined && process.stdout.isTTY)
    throw new UserError('Say where to write the result, with --out OUT.dna.');

  const names = positionals.map((path) => basename(path));
  const copies: Copy[] = [];
  for (const [index, path] of positionals.entries()) {
    const isTelling = names.indexOf(names[index]) === names.lastIndexOf(names[index]);
    const project = await openProject(path, values, { allowOmittedTexts: true });
    copies.push({ project, name: isTelling ? names[index] : path });
  }

  const { project, notes } = mergeFiles(copies, choices);
  await saveProject(project, values.out);
  [...notesOnName(values.out), ...notes].forEach((note) => tell(note));
}
