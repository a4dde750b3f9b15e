import { deleteDocuments } from '$lib/model/edits/documents';
import { statementsIn } from '$lib/model/project';
import type { DocumentRecord, DocumentTextField } from '$lib/model/records';
import { counted, excerpt } from '$lib/model/text/words';
import { questions } from '../../kit/questions.svelte';
import type { Session } from '../../session/session.svelte';

export const FIELD_LABELS: Readonly<Record<DocumentTextField | 'date', string>> = {
  title: 'Title',
  date: 'Date',
  author: 'Author',
  source: 'Source',
  section: 'Section',
  type: 'Type',
  notes: 'Notes',
};

export function mayChangeDocument(
  session: Session,
  record: DocumentRecord,
  action: 'edit' | 'delete',
): boolean {
  return session.may(`${action}Documents`) && session.mayWithWorkOf('editDocuments', record.coder);
}

export async function confirmDeletion(
  session: Session,
  records: readonly DocumentRecord[],
): Promise<void> {
  const what =
    records.length === 1
      ? `“${excerpt(records[0].title, 60)}”`
      : counted(records.length, 'document');
  const statements = records.reduce(
    (sum, { id }) => sum + statementsIn(session.project, id).length,
    0,
  );
  const confirmed = await questions.confirm({
    title: `Delete ${what}?`,
    text: `${counted(statements, 'statement')} will go too. You can undo this, or restore it later under Settings, History.`,
    action: 'Delete',
    danger: true,
  });
  if (confirmed)
    await session.edit(
      `Delete ${what}`,
      (draft) =>
        deleteDocuments(
          draft,
          records.map(({ id }) => id),
        ),
      { announce: `Deleted ${what}.` },
    );
}
