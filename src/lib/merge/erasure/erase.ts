import { applyEdit } from '$lib/model/changes/apply-edit';
import type { Write } from '$lib/model/changes/change';
import { applyWrites, recordKey, type Project } from '$lib/model/project';
import type { Id, Kind, Memo } from '$lib/model/records';
import { isBlank } from '$lib/model/stamps/stamps';
import { conflictsWithOtherVersions, formerContentWrites, markedErased } from './former-content';
import { writesBetween } from '../merge';
import { poolOf } from '../pool';

/** What erasing would take from a project, and what it would leave. */
export interface Erasable {
  /** Deleted or merged records that still have their content. */
  readonly deleted: Readonly<Partial<Record<Kind, number>>>;
  /** Memos on deleted documents and statements. */
  readonly memos: number;
  /** Open conflicts keep their other versions until they are settled. */
  readonly conflicts: number;
}

export function erasableIn(project: Project): Erasable {
  const deleted: Partial<Record<Kind, number>> = {};
  for (const write of formerContentWrites(project))
    if (isBlank(write.after) && !isBlank(write.before))
      deleted[write.kind] = (deleted[write.kind] ?? 0) + 1;
  return {
    deleted,
    memos: memosOnDeleted(project).length,
    conflicts: conflictsWithOtherVersions(project).length,
  };
}

/** The writes that leave a project with no more than a file of it would hold. */
export function erasureOf(project: Project): Write[] {
  const tidied = applyEdit(project, (draft) => {
    for (const memo of memosOnDeleted(project)) draft.remove('memos', memo);
  });
  const writes = formerContentWrites(tidied).map((write) =>
    write.before && write.after ? ({ ...write, after: markedErased(write.after) } as Write) : write,
  );
  return writesBetween(poolOf(project), poolOf(applyWrites(tidied, writes)));
}

function memosOnDeleted({ memos, tombstones }: Project): Memo[] {
  const isDeleted = (kind: Kind, id: Id | undefined): boolean =>
    tombstones.has(recordKey(kind, id ?? ''));
  return [...memos.values()].filter(
    (memo) => isDeleted('documents', memo.document) || isDeleted('statements', memo.statement),
  );
}
