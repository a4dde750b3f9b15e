import { isLive, subjectOf, type Write } from '$lib/model/changes/change';
import { liveRecords, statementsIn, type Project } from '$lib/model/project';
import { nameOf, statementCount } from '$lib/model/queries';
import { KINDS } from '$lib/model/kinds';
import { itemOf, type Id, type Kind } from '$lib/model/records';
import { compareText } from '$lib/model/text/words';
import type { Database, ProjectRow, RecordRow, StatementsRow, TextRow } from './database';
import { putRows } from './ranges';

export function summaryOf(project: Project): Pick<ProjectRow, 'name' | 'documents' | 'statements'> {
  return {
    name: nameOf(project),
    documents: project.documents.size,
    statements: statementCount(project),
  };
}

/** Stores every row of a project that has none yet, inside the caller's transaction. */
export async function addRows(db: Database, project: Id, content: Project): Promise<void> {
  const { texts, statements, tombstones } = content;
  const items = KINDS.filter((kind) => !hasOwnTable(kind))
    .flatMap((kind) => liveRecords(content, kind).map((record) => itemOf(kind, record)))
    .concat([...tombstones.values()]);
  const recordRows = items.map(({ kind, record }) => ({ project, kind, id: record.id, record }));
  await putRows(db.records, recordRows.sort(byKey));
  await putRows(
    db.statements,
    Array.from(statements, ([id, records]) => ({ project, id, records })).sort(byKey),
  );
  await putRows(
    db.texts,
    Array.from(texts, ([id, record]) => ({ project, id, record })).sort(byKey),
  );
}

/** Stores the rows that some writes touch, inside the caller's transaction. `result` is the project after them. */
export async function writeRows(
  db: Database,
  project: Id,
  writes: Iterable<Write>,
  result: Project,
): Promise<void> {
  const records: RecordRow[] = [];
  const texts: TextRow[] = [];
  const statements: StatementsRow[] = [];
  const oldRecords: [Id, Kind, Id][] = [];
  const oldTexts: [Id, Id][] = [];
  const oldStatements: [Id, Id][] = [];
  const documents = new Set<Id>();

  for (const write of writes) {
    const { kind, before, after } = write;
    const { id } = subjectOf(write);
    if (after && (after.deleted || !hasOwnTable(kind)))
      records.push({ project, kind, id, record: after });
    else if (before && (before.deleted || !hasOwnTable(kind))) oldRecords.push([project, kind, id]);

    if (write.kind === 'statements') documents.add(subjectOf(write).document);
    if (write.kind === 'texts') {
      if (isLive(write.after)) texts.push({ project, id, record: write.after });
      else oldTexts.push([project, id]);
    }
  }
  for (const id of documents) {
    const live = statementsIn(result, id);
    if (live.length > 0) statements.push({ project, id, records: live });
    else oldStatements.push([project, id]);
  }
  await Promise.all([
    oldRecords.length > 0 && db.records.bulkDelete(oldRecords),
    oldTexts.length > 0 && db.texts.bulkDelete(oldTexts),
    oldStatements.length > 0 && db.statements.bulkDelete(oldStatements),
    putRows(db.records, records),
    putRows(db.texts, texts),
    putRows(db.statements, statements),
  ]);
}

function hasOwnTable(kind: Kind): boolean {
  return kind === 'texts' || kind === 'statements';
}

/** Rows that arrive in the order of their keys spare the browser's database much reshuffling. */
function byKey(a: { kind?: Kind; id: Id }, b: { kind?: Kind; id: Id }): number {
  return compareText(a.kind ?? '', b.kind ?? '') || compareText(a.id, b.id);
}
