import type { Draft } from '../changes/draft';
import { groupBy } from '../collections';
import { setSetting } from '../edits/settings';
import type { Project } from '../project';
import { inNumberOrder } from '../queries';
import type { Id, Statement } from '../records';
import { assignedCoders } from '../team/assignments';

/** The ids of the chosen raters, separated by commas; empty for the default. */
export const RATERS_SETTING = 'agreement:raters';

export interface Raters {
  /** In the order of the coders' numbers. */
  readonly ids: readonly Id[];
  readonly because: 'chosen' | 'assigned' | 'everyone';
}

/** The coders who are compared: those chosen, else those with assignments, else everyone. */
export function ratersOf(project: Project): Raters {
  const all = inNumberOrder(project.coders.values()).map(({ id }) => id);
  const wanted = project.settings.get(RATERS_SETTING)?.value.split(',') ?? [];
  const chosen = all.filter((id) => wanted.includes(id));
  if (chosen.length > 1) return { ids: chosen, because: 'chosen' };
  const withAssignments = assignedCoders(project);
  const assigned = all.filter((id) => withAssignments.has(id));
  return assigned.length > 1
    ? { ids: assigned, because: 'assigned' }
    : { ids: all, because: 'everyone' };
}

/** An empty list returns to the default. */
export function chooseRaters(draft: Draft, raters: readonly Id[]): void {
  setSetting(draft, RATERS_SETTING, raters.join());
}

/** The coders who have marked each document as done. */
export function doneByDocument({ doneMarks }: Project): Map<Id, Id[]> {
  const marks = groupBy(doneMarks.values(), ({ document }) => document);
  return new Map([...marks].map(([document, own]) => [document, own.map(({ coder }) => coder)]));
}

/**
 * The raters for whom a document counts: two or more who have marked it as done, or else have coded
 * in it. The mark matters when one of them found nothing to code.
 */
export function ratersSharing(
  raters: readonly Id[],
  done: readonly Id[],
  statements: readonly Statement[],
): Id[] {
  const counting = [
    raters.filter((id) => done.includes(id)),
    raters.filter((id) => statements.some(({ coder }) => coder === id)),
  ].filter((list) => list.length > 1);
  return raters.filter((id) => counting.some((list) => list.includes(id)));
}
