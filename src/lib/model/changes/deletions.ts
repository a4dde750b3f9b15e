import { groupBy } from '../collections';
import { findRecord, type Project } from '../project';
import { inNumberOrder } from '../queries';
import type { DocumentRecord, Id, Statement } from '../records';
import { deletionOf, isBlank, type Dot } from '../stamps/stamps';

/** The documents and statements that one step deleted, and that are still gone. */
export interface Deletion {
  /** Undefined for what was deleted without a stamp. */
  readonly dot: Dot | undefined;
  readonly documents: readonly DocumentRecord[];
  readonly statements: readonly Statement[];
}

/** What can be restored: not what was merged into another record, nor what was erased or came in a file. */
export function listDeletions(project: Project): Deletion[] {
  const hasText = (id: Id): boolean => {
    const text = findRecord(project, 'texts', { id });
    return text !== undefined && !text.omitted;
  };
  const documents: DocumentRecord[] = [];
  const statements: Statement[] = [];
  for (const { kind, record } of project.tombstones.values()) {
    if (record.redirect || isBlank(record)) continue;
    if (kind === 'documents' && hasText(record.id)) documents.push(record);
    if (kind === 'statements' && hasText(record.document)) statements.push(record);
  }
  const documentsByDot = groupBy(inNumberOrder(documents), deletionOf);
  const statementsByDot = groupBy(inNumberOrder(statements), deletionOf);
  return [...new Set([...documentsByDot.keys(), ...statementsByDot.keys()])].map((dot) => ({
    dot,
    documents: documentsByDot.get(dot) ?? [],
    statements: statementsByDot.get(dot) ?? [],
  }));
}

/** The passage of a deleted statement, also where its document is deleted too. */
export function deletedQuoteOf(project: Project, statement: Statement): string {
  const text = findRecord(project, 'texts', { id: statement.document })?.text ?? '';
  return text.slice(statement.start, statement.stop);
}
