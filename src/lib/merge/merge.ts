import type { Change, Write } from '$lib/model/changes/change';
import { UserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import { allStatements, projectOf, type Project } from '$lib/model/project';
import { statementCount } from '$lib/model/queries';
import { compareText, counted, excerpt } from '$lib/model/text/words';
import { aligned } from './align';
import { joinInto } from './join';
import { settleNumbers } from './numbers';
import { itemsIn, poolOf, type Pool } from './pool';
import { reconcile } from './reconcile';

/** A project, and what people call it: its own name, or that of its file. */
export interface Copy {
  readonly project: Project;
  readonly name: string;
}

/** The one change that makes `own` hold the work of both copies. */
export function mergeChange(own: Copy, other: Copy): Change {
  const before = poolOf(own.project);
  const writes = writesBetween(before, mergedPool([own, other]));
  return { label: `Merge “${excerpt(other.name, 60)}”`, writes, verbatim: true };
}

/** The same project for the same copies, in whatever order they are given. */
export function mergeCopies(copies: readonly Copy[]): Project {
  return projectOf(itemsIn(mergedPool(byNumberPriority(copies))));
}

export function writesBetween(before: Pool, after: Pool): Write[] {
  const writes: Write[] = [];
  for (const { kind, record } of itemsIn(after)) {
    const old = before[kind].get(record.id);
    if (!sameValue(old, record)) writes.push({ kind, before: old, after: record } as Write);
  }
  return writes;
}

/** Records keep the ids that they have in the first copy. */
function mergedPool(copies: readonly Copy[]): Pool {
  const [first, ...others] = copies;
  const pools = new Map([[first, poolOf(first.project)]]);
  const pool = poolOf(first.project);
  for (const other of others) {
    const theirs = aligned(poolOf(other.project), pool);
    pools.set(other, theirs);
    joinInto({ pool, name: first.name }, { pool: theirs, name: other.name });
  }
  reconcile(pool);
  checkTexts(pool);
  settleNumbers(
    pool,
    byNumberPriority(copies).flatMap((copy) => pools.get(copy) ?? []),
  );
  return pool;
}

/** The copy that collects a team's work comes first, so that its row numbers stay. */
function byNumberPriority(copies: readonly Copy[]): Copy[] {
  const claims = copies.map((copy) => {
    const { project } = copy;
    const coders = new Set(allStatements(project).map(({ coder }) => coder)).size;
    return { copy, documents: project.documents.size, coders, count: statementCount(project) };
  });
  const identity = ({ project }: Copy): string =>
    allStatements(project)
      .map(({ id, number }) => `${id}${number}`)
      .sort()
      .join('');
  claims.sort(
    (a, b) =>
      b.documents - a.documents ||
      b.coders - a.coders ||
      b.count - a.count ||
      compareText(identity(a.copy), identity(b.copy)) ||
      compareText(a.copy.name, b.copy.name),
  );
  return claims.map(({ copy }) => copy);
}

function checkTexts(pool: Pool): void {
  const lacking = [...pool.documents.values()].filter(
    ({ id, deleted }) => !deleted && pool.texts.get(id)?.omitted,
  );
  if (lacking.length === 0) return;
  const [count, example] = [counted(lacking.length, 'document'), excerpt(lacking[0].title, 60)];
  throw new UserError(
    `The file leaves out the text of ${count} that this project does not have, such as “${example}”. Nothing was changed. Ask for the file with its texts.`,
  );
}
