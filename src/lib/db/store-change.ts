import type { Transaction } from 'dexie';
import type { Prepared } from '$lib/model/changes/prepare';
import type { Id } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps/stamps';
import type { Database } from './database';
import { appendHistory } from './history';
import { projectRow } from './project-row';
import { summaryOf, writeRows } from './rows';

/** A change that is on screen and not stored yet. */
export interface Pending extends Prepared {
  readonly coder: Id;
  readonly dot: Dot;
}

/** Stores a change as this revision, in one transaction. If another tab was first, it stores nothing and says so. */
export function storeChange(
  db: Database,
  id: Id,
  { change, project, coder, dot }: Pending,
  revision: number,
  onbegin: (transaction: Transaction) => void,
): Promise<'stored' | 'overtaken'> {
  const at = Date.now();
  const { label, writes } = change;
  const entry = { project: id, revision, dot, label, coder, at, size: writes.length };
  return db.transaction('rw', [db.projects, ...db.contentTables], async (transaction) => {
    onbegin(transaction);
    // New work takes a project out of the trash, which would otherwise be emptied with it inside.
    const { trashedAt, ...row } = await projectRow(db, id);
    if (row.revision !== revision - 1) return 'overtaken';
    await Promise.all([
      db.projects.put({ ...row, ...summaryOf(project), revision, changedAt: at }),
      writeRows(db, id, writes, project),
      appendHistory(db, entry, change),
    ]);
    return 'stored';
  });
}
