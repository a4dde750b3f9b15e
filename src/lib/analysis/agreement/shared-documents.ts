import { groupBy } from '$lib/model/collections';
import { statementsIn, type Project } from '$lib/model/project';
import { inNumberOrder, isDone } from '$lib/model/queries';
import type { Id, Statement } from '$lib/model/records';
import { droppedStatements } from './decisions';

/** A document as the coders left it, before any disagreement was settled. */
export interface CodedDocument {
  readonly id: Id;
  readonly length: number;
  readonly statements: readonly Statement[];
}

/** A document that counts, with the statements of the coders for whom it counts. */
export interface SharedDocument extends CodedDocument {
  readonly coders: readonly Id[];
}

export function codedDocuments(
  project: Project,
  statementType: Id,
  textLengths: ReadonlyMap<Id, number>,
): CodedDocument[] {
  const dropped = groupBy(droppedStatements(project), (statement) => statement.document);
  return inNumberOrder(project.documents.values()).map(({ id }) => {
    const statements = [...statementsIn(project, id), ...(dropped.get(id) ?? [])].filter(
      (statement) => statement.statementType === statementType,
    );
    // A text may have been shortened since a statement was dropped from it.
    const length = statements.reduce(
      (most, { stop }) => Math.max(most, stop),
      textLengths.get(id) ?? 0,
    );
    return { id, length, statements };
  });
}

/** A document counts for coders who have all marked it as done, or else have all coded in it. */
export function sharedDocuments(
  project: Project,
  documents: readonly CodedDocument[],
  among: readonly Id[],
  onlyDone: boolean,
): SharedDocument[] {
  const marked = new Set([...project.doneMarks.values()].map((mark) => mark.document));
  return documents.flatMap(({ id, length, statements }) => {
    const done = marked.has(id) ? among.filter((coder) => isDone(project, id, coder)) : [];
    const coded = among.filter((coder) => statements.some((each) => each.coder === coder));
    const counting = (onlyDone ? [done] : [done, coded]).filter((list) => list.length > 1).flat();
    if (counting.length === 0) return [];
    const coders = among.filter((coder) => counting.includes(coder));
    const theirs = statements.filter(({ coder }) => coders.includes(coder));
    return [{ id, length, coders, statements: theirs }];
  });
}
