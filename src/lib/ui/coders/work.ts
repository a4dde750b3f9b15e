import { countBy } from '$lib/model/collections';
import { allStatements, type Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';

export interface Work {
  readonly statements: number;
  readonly documents: number;
  /** Documents marked as done. */
  readonly done: number;
}

export function workByCoder(project: Project): (coder: Id) => Work {
  const [statements, documents, done] = [
    allStatements(project),
    project.documents.values(),
    project.doneMarks.values(),
  ].map((records) => countBy<{ readonly coder: Id }, Id>(records, ({ coder }) => coder));
  return (coder) => ({
    statements: statements.get(coder) ?? 0,
    documents: documents.get(coder) ?? 0,
    done: done.get(coder) ?? 0,
  });
}
