import { itemsOf, statementsIn, type Project } from '../project';
import { inNumberOrder, isDone } from '../queries';
import type { Assignment, Id, WallTime } from '../records';
import { SECONDS_PER_DAY } from '../time';
import { documentsOf } from './assignments';
import { assigneesByDocument } from './split';

export interface DocumentProgress {
  readonly id: Id;
  readonly statements: number;
  readonly done: boolean;
}

export interface AssignmentProgress {
  readonly documents: readonly DocumentProgress[];
  /** Documents that the coder has marked as done. */
  readonly done: number;
  /** Documents with statements by the coder, and no such mark. */
  readonly begun: number;
  readonly statements: number;
}

export function progressOf(project: Project, assignment: Assignment): AssignmentProgress {
  const { coder } = assignment;
  const documents = documentsOf(project, assignment).map((id) => ({
    id,
    statements: statementsIn(project, id).filter((each) => each.coder === coder).length,
    done: isDone(project, id, coder),
  }));
  return {
    documents,
    done: documents.filter(({ done }) => done).length,
    begun: documents.filter(({ done, statements }) => !done && statements > 0).length,
    statements: documents.reduce((sum, { statements }) => sum + statements, 0),
  };
}

/** The due day itself is still in time. */
export function isOverdue(
  { due }: Assignment,
  progress: AssignmentProgress,
  now: WallTime,
): boolean {
  return due !== null && now >= due + SECONDS_PER_DAY && progress.done < progress.documents.length;
}

export interface Coverage {
  /** In no assignment, and without statements. */
  readonly unassigned: readonly Id[];
  /** In no assignment, but coded already. */
  readonly codedUnassigned: readonly Id[];
  readonly assignedTwice: readonly Id[];
  /** With statements by more than one coder. */
  readonly codedTwice: readonly Id[];
}

export function coverageOf(project: Project): Coverage {
  const assignees = assigneesByDocument(project);
  const all = inNumberOrder(project.documents.values()).map(({ id }) => id);
  return {
    unassigned: all.filter((id) => !assignees.has(id) && !project.statements.has(id)),
    codedUnassigned: all.filter((id) => !assignees.has(id) && project.statements.has(id)),
    assignedTwice: all.filter((id) => (assignees.get(id)?.size ?? 0) > 1),
    codedTwice: all.filter((id) =>
      statementsIn(project, id).some(({ coder }, _, [first]) => coder !== first.coder),
    ),
  };
}

/** For each replica that a coder has worked in, the counter of its latest change. */
export type VersionVector = Assignment['received'];

export function changesBy(project: Project, coder: Id): VersionVector {
  const vector: Record<Id, number> = {};
  for (const { record } of itemsOf(project))
    for (const [replica, counter] of Object.entries(record.stamp?.seen ?? {}))
      if (replica.startsWith(`${coder}/`))
        vector[replica] = Math.max(vector[replica] ?? 0, counter);
  return vector;
}

export interface NewWork {
  readonly statements: number;
  /** Done marks, memos, documents, entries in the codebook and so on. */
  readonly other: number;
}

/** The records that a coder has added, changed or deleted in changes that none of `known` holds. */
export function workSince(project: Project, coder: Id, known: readonly VersionVector[]): NewWork {
  const prefix = `${coder}/`;
  const work = { statements: 0, other: 0 };
  for (const { kind, record } of itemsOf(project)) {
    const seen = record.stamp?.seen ?? {};
    let isNew = false;
    for (const replica in seen)
      isNew ||=
        replica.startsWith(prefix) && known.every((each) => (each[replica] ?? 0) < seen[replica]);
    if (isNew && kind !== 'assignments') work[kind === 'statements' ? 'statements' : 'other']++;
  }
  return work;
}
