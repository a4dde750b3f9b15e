import { statementsIn, type Project } from '../project';
import { inNumberOrder, textOf } from '../queries';
import { shuffled, type Random } from '../random';
import type { Assignment, Id } from '../records';
import { documentsOf } from './assignments';

export type Share = Pick<Assignment, 'coder' | 'documents' | 'common'>;

/**
 * Splits documents among coders, evenly by length, after drawing the part `commonShare` (0 to 1)
 * that all of them code. For a single coder, that part is drawn from the documents not chosen.
 */
export function splitDocuments(
  project: Project,
  chosen: ReadonlySet<Id>,
  coders: readonly Id[],
  commonShare: number,
  random: Random,
): Share[] {
  if (coders.length === 0) return [];
  const all = inNumberOrder(project.documents.values()).map(({ id }) => id);
  const pool = all.filter((id) => chosen.has(id) === coders.length > 1);
  const drawn = new Set(randomShare(pool, commonShare, random));

  // Longest first, each to whoever has least: within 4/3 of the best split (Graham, 1969).
  const loads = coders.map((coder) => ({ coder, length: 0, documents: new Set<Id>() }));
  const lengthOf = (id: Id): number => textOf(project, id).length;
  const rest = all.filter((id) => chosen.has(id) && !drawn.has(id));
  for (const id of rest.sort((a, b) => lengthOf(b) - lengthOf(a))) {
    const least = loads.reduce((a, b) => (b.length < a.length ? b : a));
    least.length += lengthOf(id);
    least.documents.add(id);
  }
  const taken = codersByDocument(project);
  return loads.map(({ coder, documents: own }) => {
    const documents = all.filter((id) => own.has(id) || drawn.has(id));
    const isCommon = (id: Id): boolean =>
      drawn.has(id) || [...(taken.get(id) ?? [])].some((other) => other !== coder);
    return { coder, documents, common: documents.filter(isCommon) };
  });
}

/** A random sample of the documents, rounded up to a whole number. `share` runs from 0 to 1. */
export function randomShare(documents: readonly Id[], share: number, random: Random): Id[] {
  return shuffled(documents, random).slice(
    0,
    Math.max(0, Math.ceil(documents.length * share - 1e-9)),
  );
}

/** For each document, the coders who have it in an assignment. */
export function assigneesByDocument(project: Project): Map<Id, Set<Id>> {
  const coders = new Map<Id, Set<Id>>();
  for (const assignment of project.assignments.values())
    for (const id of documentsOf(project, assignment))
      coders.set(id, (coders.get(id) ?? new Set<Id>()).add(assignment.coder));
  return coders;
}

/** For each document, the coders who have it in an assignment or have coded in it. */
export function codersByDocument(project: Project): Map<Id, Set<Id>> {
  const coders = assigneesByDocument(project);
  for (const id of project.statements.keys())
    for (const { coder } of statementsIn(project, id))
      coders.set(id, (coders.get(id) ?? new Set<Id>()).add(coder));
  return coders;
}
