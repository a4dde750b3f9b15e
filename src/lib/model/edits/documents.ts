import type { Draft } from '../changes/draft';
import { doneMarkId } from '../queries';
import type { DocumentRecord, Fields, Id } from '../records';
import { deleteStatements } from './statements';

export type NewDocument = Pick<DocumentRecord, 'title' | 'date'> &
  Partial<Fields<'documents'>> & { readonly text: string };

export function addDocument(draft: Draft, wanted: NewDocument): DocumentRecord {
  const {
    title,
    date,
    text,
    coder = draft.coder,
    author = '',
    source = '',
    section = '',
    type = '',
    notes = '',
    turns,
    recognised,
  } = wanted;
  const added = draft.add('documents', {
    title,
    date,
    coder,
    author,
    source,
    section,
    type,
    notes,
    ...(turns && { turns }),
    ...(recognised && { recognised }),
  });
  draft.add('texts', { text }, added.id);
  return added;
}

export function deleteDocuments(draft: Draft, ids: Iterable<Id>): void {
  const gone = new Set(ids);
  for (const id of gone) {
    deleteStatements(draft, draft.statementsIn(id));
    draft.remove('texts', { id });
    draft.remove('documents', { id });
  }
  draft.removeWhere('doneMarks', (mark) => gone.has(mark.document), { follows: true });
}

export function setDone(draft: Draft, documentId: Id, done: boolean): void {
  const mark = {
    id: doneMarkId(documentId, draft.coder),
    document: documentId,
    coder: draft.coder,
  };
  draft.put('doneMarks', done ? mark : { ...mark, deleted: true });
}
