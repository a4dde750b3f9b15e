import { basename } from 'node:path';
import { bringIn } from '$lib/merge/bring-in';
import { conflictsOf } from '$lib/merge/conflicts';
import { describeConflict } from '$lib/merge/describe';
import { areCopies } from '$lib/merge/detect-copies';
import { namesakeOf, neededBy, NEW, proposeMapping } from '$lib/merge/mapping';
import { mergeCopies, type Copy } from '$lib/merge/merge';
import { applyEdit } from '$lib/model/changes/apply-edit';
import { UserError } from '$lib/model/errors';
import type { Project } from '$lib/model/project';
import { statementCount } from '$lib/model/queries';
import { counted, excerpt } from '$lib/model/text/words';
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
${PROJECT_HELP}`;

const VALUE_LENGTH = 80;

export async function run(args: string[]): Promise<void> {
  const { values, positionals } = parseFlags(args, {
    out: { type: 'string' },
    coders: { type: 'string' },
    ...PROJECT_FLAGS,
  });
  if (positionals.length < 2)
    throw new UserError('Name at least two project files. Add --help to see how.');
  if (values.coders !== undefined && !['same', 'separate'].includes(values.coders))
    throw new UserError(`--coders takes “same” or “separate”, not “${values.coders}”.`);
  if (values.out === undefined && process.stdout.isTTY)
    throw new UserError('Say where to write the result, with --out OUT.dna.');

  const names = positionals.map((path) => basename(path));
  const copies: Copy[] = [];
  for (const [index, path] of positionals.entries()) {
    const isTelling = names.indexOf(names[index]) === names.lastIndexOf(names[index]);
    const project = await openProject(path, values, { allowOmittedTexts: true });
    copies.push({ project, name: isTelling ? names[index] : path });
  }

  const [own, ...unrelated] = familiesOf(copies);
  let project = mergeCopies(own);
  for (const family of unrelated) {
    project = withUnrelated(project, family, values.coders);
    tell(`${family[0].name} is no copy of ${own[0].name}, so its content was added.`);
  }
  await saveProject(project, values.out);
  notesOnName(values.out).forEach(tell);
  report(project);
}

function familiesOf(copies: readonly Copy[]): Copy[][] {
  const families: Copy[][] = [];
  const rest = new Set(copies);
  for (const first of rest) {
    const family = [first];
    rest.delete(first);
    for (const member of family)
      for (const copy of rest)
        if (areCopies(member.project, copy.project) && rest.delete(copy)) family.push(copy);
    families.push(family);
  }
  return families;
}

function withUnrelated(own: Project, family: readonly Copy[], answer: string | undefined): Project {
  const other = mergeCopies(family);
  const documents = [...other.documents.keys()];
  const selection = { documents, withStatements: true, wholeCodebook: true };
  const mapping = proposeMapping(own, other);
  const coders = { ...mapping.coders };
  for (const coder of neededBy(other, selection).coders) {
    const namesake = namesakeOf(own, coder);
    if (namesake && answer === undefined) {
      throw new UserError(
        `${family[0].name} is an unrelated project that also has a coder “${coder.name}”. Are they one person? Answer with --coders same or --coders separate.`,
      );
    }
    coders[coder.id] = namesake && answer === 'same' ? namesake.id : NEW;
  }
  return applyEdit(own, (draft) => bringIn(draft, other, selection, { ...mapping, coders }));
}

function report(project: Project): void {
  const conflicts = conflictsOf(project);
  for (const conflict of conflicts) {
    const { subject, question, options } = describeConflict(project, conflict);
    const [winner, ...others] = options.map(
      ({ label, from }) => `${excerpt(label, VALUE_LENGTH)}${from && ` (${from})`}`,
    );
    tell(`Conflict: ${subject}: ${question} For now: ${winner}. Or: ${others.join('; ')}.`);
  }
  const counts = [
    counted(project.documents.size, 'document'),
    counted(statementCount(project), 'statement'),
    counted(conflicts.length, 'open conflict'),
  ];
  tell(`Merged: ${counts.join(', ')}.`);
}
