import { findRecord, type Project } from '../project';
import type { Assignment, Id } from '../records';

/** The copy that hands out work has this setting, and assignment files leave it out. */
export const COMPLETE_SETTING = 'complete';

/** Whether the copy grew from an assignment, and so lacks documents and statements of the project. */
export function isPartialCopy(project: Project): boolean {
  if (findRecord(project, 'settings', { id: COMPLETE_SETTING })) return false;
  return (
    project.assignments.size > 0 ||
    [...project.tombstones.values()].some(({ kind }) => kind === 'assignments')
  );
}

/** Oldest first. */
export function assignmentsOf(project: Pick<Project, 'assignments'>, coder: Id): Assignment[] {
  return [...project.assignments.values()]
    .filter((each) => each.coder === coder)
    .sort((a, b) => a.created - b.created);
}

export function assignedCoders(project: Pick<Project, 'assignments'>): Set<Id> {
  return new Set([...project.assignments.values()].map(({ coder }) => coder));
}

/** The coders for whom a partial copy was made: one, or several on a shared device. */
export function recipientsOf(project: Project): Set<Id> {
  return isPartialCopy(project) ? assignedCoders(project) : new Set();
}

/** The documents that were handed to all coders of a round, to measure agreement on. */
export function commonDocuments(project: Project): Set<Id> {
  const ids = [...project.assignments.values()].flatMap(({ common }) => common);
  return new Set(liveDocuments(project, ids));
}

/** An assignment's documents that this copy has. */
export function documentsOf(project: Project, { documents }: Pick<Assignment, 'documents'>): Id[] {
  return liveDocuments(project, documents);
}

export function isAssistanceOff(project: Project, coder: Id, document: Id): boolean {
  return assignmentsOf(project, coder).some(({ assistance, documents, common }) => {
    const unassisted = { all: [], own: common, none: documents }[assistance];
    return liveDocuments(project, unassisted).includes(document);
  });
}

/** A merge may have joined a document with an equal one, which then stands for it. */
function liveDocuments(project: Project, ids: readonly Id[]): Id[] {
  let byAlias: Map<Id, Id> | undefined;
  const live = ids.flatMap((id) => {
    if (project.documents.has(id)) return id;
    byAlias ??= new Map(
      [...project.documents.values()].flatMap((each) =>
        (each.stamp?.aliases ?? []).map((alias) => [alias, each.id] as const),
      ),
    );
    const other = byAlias.get(id) ?? findRecord(project, 'documents', { id })?.redirect;
    return other && project.documents.has(other) ? other : [];
  });
  return [...new Set(live)];
}
