import { subjectOf, type Change, type Write } from '$lib/model/changes/change';
import { UserError } from '$lib/model/errors';
import { sameValue } from '$lib/model/stamps/fields';
import { allStatements, projectOf, type Project } from '$lib/model/project';
import { statementCount } from '$lib/model/queries';
import { itemOf, type Id } from '$lib/model/records';
import { Replica, signed, type Dot } from '$lib/model/stamps/stamps';
import { compareText, counted, excerpt } from '$lib/model/text/words';
import { aligned } from './identity/align';
import { decline, deletionsIn, type Deletion } from './decline-deletions';
import { formerContentWrites, markedErased } from './erasure/former-content';
import { joinInto } from './join';
import { keepUnified } from './identity/keep-unified';
import { settleNumbers } from './identity/numbers';
import { itemsIn, poolFrom, poolOf, recordsOf, type Pool } from './pool';
import { reconcile } from './reconcile';

/** A project, and what people call it: its own name, or that of its file. */
export interface Copy {
  readonly project: Project;
  readonly name: string;
}

export interface MergeOptions {
  /** The keys of the deletions that are not to be applied. */
  readonly declined?: readonly string[] | 'all';
  /** Who merges, and so is the author of what the merge itself writes. */
  readonly coder?: Id;
  readonly replica?: Replica;
}

export interface Merged<T> {
  readonly result: T;
  /** The declined ones too. */
  readonly deletions: readonly Deletion[];
}

/** The one change that makes `own` hold the work of both copies. */
export function mergeChange(own: Copy, other: Copy, options?: MergeOptions): Change {
  return mergeInto(own, other, options).result;
}

export function mergeInto(own: Copy, other: Copy, options: MergeOptions = {}): Merged<Change> {
  const joined = joinPools([own, other]);
  const before = poolOf(own.project);
  const deletions = finish(joined, [before], options);
  repeatErasure(before, joined.pool);
  const writes = writesBetween(before, joined.pool);
  return {
    result: { label: `Merge “${excerpt(other.name, 60)}”`, writes, verbatim: true },
    deletions,
  };
}

/** The same project for the same copies, in whatever order they are given. */
export function mergeCopies(copies: readonly Copy[]): Project {
  return mergeAll(copies).result;
}

/** No copy comes first here, so a deletion is any record that one of them holds and the result does not. */
export function mergeAll(copies: readonly Copy[], options: MergeOptions = {}): Merged<Project> {
  const joined = joinPools(byNumberPriority(copies));
  const deletions = finish(joined, [...joined.sides.values()], options);
  return { result: projectOf(itemsIn(joined.pool)), deletions };
}

/** The CRDT's join alone, which writes nothing of its own: the same in any order and any grouping. */
export function joinCopies(copies: readonly Copy[]): Project {
  const joined = joinPools(copies);
  checkAndNumber(joined);
  return projectOf(itemsIn(joined.pool));
}

export function writesBetween(before: Pool, after: Pool): Write[] {
  const writes: Write[] = [];
  for (const { kind, record } of itemsIn(after)) {
    const old = before[kind].get(record.id);
    if (!sameValue(old, record)) writes.push({ kind, before: old, after: record } as Write);
  }
  return writes;
}

interface Joined {
  readonly pool: Pool;
  /** Each copy with the ids that its records have in `pool`. */
  readonly sides: ReadonlyMap<Copy, Pool>;
}

/** Records keep the ids that they have in the first copy. */
function joinPools([first, ...others]: readonly Copy[]): Joined {
  const sides = new Map([[first, poolOf(first.project)]]);
  const pool = poolOf(first.project);
  for (const other of others) {
    const theirs = aligned(poolOf(other.project), pool);
    sides.set(other, theirs);
    joinInto({ pool, name: first.name }, { pool: theirs, name: other.name });
  }
  reconcile(pool);
  return { pool, sides };
}

/** Adds what the merge itself writes, and gives what it deletes from the `holders`. */
function finish(joined: Joined, holders: readonly Pool[], options: MergeOptions): Deletion[] {
  const { declined = [], coder, replica = new Replica() } = options;
  const nextDot = (): Dot => (coder ? signed(replica.nextDot(), coder) : replica.nextDot());
  keepUnified(joined.pool, [...joined.sides.values()], nextDot);
  const deletions = deletionsIn(joined.pool, holders);
  const keys = new Set(declined === 'all' ? deletions.map(({ key }) => key) : declined);
  decline(
    joined.pool,
    deletions.filter(({ key }) => keys.has(key)),
    deletions,
    nextDot(),
  );
  checkAndNumber(joined);
  return deletions;
}

function checkAndNumber({ pool, sides }: Joined): void {
  checkTexts(pool);
  settleNumbers(
    pool,
    byNumberPriority([...sides.keys()]).flatMap((copy) => sides.get(copy) ?? []),
  );
}

/** An old file still holds what was erased here. Only what the merge brings back to life may return. */
function repeatErasure(before: Pool, merged: Pool): void {
  const erased = [...itemsIn(before)].filter(({ record }) => record.stamp?.erased);
  if (erased.length === 0) return;
  const writes = formerContentWrites(projectOf(itemsIn(merged)));
  const redacted = poolFrom(writes.map((write) => itemOf(write.kind, subjectOf(write))));
  for (const { kind, record: old } of erased) {
    const now = merged[kind].get(old.id);
    if (!now || now.deleted !== old.deleted) continue;
    recordsOf(merged, kind).set(old.id, markedErased(redacted[kind].get(old.id) ?? now));
  }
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
