import type { Change } from '$lib/model/changes/change';
import type { Id } from '$lib/model/records';
import type { Database, HistoryRow } from './database';
import { rowsOf } from './ranges';

export const HISTORY_LENGTH = 500;
/** A change of more records than this is large. Only the latest large one keeps its content stored. */
const BULK_SIZE = 1000;
/** The content of a larger change is not stored: copying it would freeze the page. Other tabs then reload the project. */
const LARGEST_STORED = 5000;

/** The newest first. */
export function listHistory(db: Database, project: Id): Promise<HistoryRow[]> {
  return rowsOf(db.history, project).reverse().toArray();
}

/** Undefined for a very large change, and once the entry has been dropped to save space. */
export async function storedChange(
  db: Database,
  { project, revision }: HistoryRow,
): Promise<Change | undefined> {
  return (await db.changes.get([project, revision]))?.change;
}

/** Runs inside the transaction that stores the change. */
export async function appendHistory(db: Database, row: HistoryRow, change: Change): Promise<void> {
  const { project, revision, dot } = row;
  if (row.size > BULK_SIZE) {
    const bulky = (await listHistory(db, project)).filter(({ size }) => size > BULK_SIZE);
    await db.changes.bulkDelete(bulky.map((each) => [project, each.revision]));
  }
  const oldest: [Id, number] = [project, revision - HISTORY_LENGTH];
  await Promise.all([
    db.history.add(row),
    row.size <= LARGEST_STORED && db.changes.add({ project, revision, dot, change }),
    ...(revision > HISTORY_LENGTH ? [db.history.delete(oldest), db.changes.delete(oldest)] : []),
  ]);
}
