import { applyEdit } from '$lib/model/changes/apply-edit';
import { countBy } from '$lib/model/collections';
import { UserError } from '$lib/model/errors';
import { countedRecords } from '$lib/model/kinds';
import type { Project } from '$lib/model/project';
import { statementCount } from '$lib/model/queries';
import type { Statement } from '$lib/model/records';
import { counted, excerpt, formatCount } from '$lib/model/text/words';
import { bringIn } from './unrelated/bring-in';
import { conflictsOf, type Conflict } from './review/conflicts';
import { INCIDENTAL_KINDS, itemsTakenBy, type Deletion } from './decline-deletions';
import { describeConflict } from './review/describe';
import { areCopies } from './identity/detect-copies';
import { namesakeOf, neededBy, NEW, proposeMapping } from './unrelated/mapping';
import { mergeAll, type Copy } from './merge';

/** The answers to what the app would ask. */
export interface MergeChoices {
  /** Whether coders of one name in unrelated projects are one person. */
  readonly coders?: 'same' | 'separate';
  /** For records that one copy holds and another has deleted. Default: `apply`. */
  readonly deletions?: 'apply' | 'decline';
}

export interface MergedFiles {
  readonly project: Project;
  /** What was deleted, added from unrelated projects and left in conflict, each in a sentence. */
  readonly notes: string[];
  /** How many conflicts are open. */
  readonly conflicts: number;
}

const VALUE_LENGTH = 80;

export function parseMergeChoices(given: {
  readonly [K in keyof MergeChoices]?: string;
}): MergeChoices {
  const oneOf = <T extends string>(name: keyof MergeChoices, a: T, b: T): T | undefined => {
    const value = given[name];
    if (value === undefined || value === a || value === b) return value as T | undefined;
    throw new UserError(`--${name} takes “${a}” or “${b}”, not “${value}”.`);
  };
  return {
    coders: oneOf('coders', 'same', 'separate'),
    deletions: oneOf('deletions', 'apply', 'decline'),
  };
}

/** Merges the copies of the first project, in any order, and adds the content of all other projects. */
export function mergeFiles(copies: readonly Copy[], choices: MergeChoices = {}): MergedFiles {
  if (copies.length === 0) throw new UserError('There is no project to merge.');
  const { coders, deletions: answer } = parseMergeChoices(choices);
  const notes: string[] = [];
  const [own, ...unrelated] = familiesOf(copies).map((family): Copy => {
    const { result, deletions } = mergeAll(family, { declined: answer === 'decline' ? 'all' : [] });
    if (deletions.length > 0) {
      const what = deletedInWords(deletions, family);
      notes.push(
        answer === 'decline'
          ? `Deletions declined: ${what}. They stay, also in the copy that deleted them once it merges this one.`
          : `Deletions applied: ${what}. To keep them, add --deletions decline.`,
      );
    }
    return { project: result, name: family[0].name };
  });
  let { project } = own;
  for (const other of unrelated) {
    project = withUnrelated(project, other, coders);
    notes.push(`${other.name} is no copy of ${own.name}, so its content was added.`);
  }
  const conflicts = conflictsOf(project);
  const counts = [
    counted(project.documents.size, 'document'),
    counted(statementCount(project), 'statement'),
    counted(conflicts.length, 'open conflict'),
  ];
  return {
    project,
    notes: [
      ...notes,
      ...conflicts.map((each) => conflictInWords(project, each)),
      `Merged: ${counts.join(', ')}.`,
    ],
    conflicts: conflicts.length,
  };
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

function withUnrelated(
  own: Project,
  { project: other, name }: Copy,
  answer: string | undefined,
): Project {
  const documents = [...other.documents.keys()];
  const scope = { documents, withStatements: true, wholeCodebook: true };
  const mapping = proposeMapping(own, other);
  const coders = { ...mapping.coders };
  for (const coder of neededBy(other, scope).coders) {
    const namesake = namesakeOf(own, coder);
    if (namesake && answer === undefined) {
      throw new UserError(
        `${name} is an unrelated project that also has a coder “${coder.name}”. Are they one person? Answer with --coders same or --coders separate.`,
      );
    }
    coders[coder.id] = namesake && answer === 'same' ? namesake.id : NEW;
  }
  return applyEdit(own, (draft) => bringIn(draft, other, scope, { ...mapping, coders }));
}

/** "15 statements (12 by Coder A, 3 by Coder B), 1 document". */
function deletedInWords(deletions: readonly Deletion[], family: readonly Copy[]): string {
  const taken = deletions.flatMap(itemsTakenBy);
  const statements = taken.flatMap(({ kind, record }) => (kind === 'statements' ? record : []));
  const coderOf = ({ coder }: Statement): string | undefined =>
    family.map(({ project }) => project.coders.get(coder)?.name).find(Boolean);
  const byCoder = [...countBy(statements, coderOf)]
    .sort()
    .map(([name, count]) => `${formatCount(count)} by ${name}`);
  const others = [...countBy(taken, ({ kind }) => kind)].flatMap(([kind, count]) =>
    kind === 'statements' || INCIDENTAL_KINDS.has(kind) ? [] : countedRecords(count, kind),
  );
  const whose = byCoder.length > 0 ? ` (${byCoder.join(', ')})` : '';
  return [counted(statements.length, 'statement') + whose, ...others].join(', ');
}

function conflictInWords(project: Project, conflict: Conflict): string {
  const { subject, question, options } = describeConflict(project, conflict);
  const [winner, ...others] = options.map(
    ({ label, from }) => `${excerpt(label, VALUE_LENGTH)}${from && ` (${from})`}`,
  );
  return `Conflict: ${subject}: ${question} For now: ${winner}. Or: ${others.join('; ')}.`;
}
