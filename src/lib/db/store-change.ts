import type { Transaction } from 'dexie';
import type { Prepared } from '$lib/model/prepare';
import type { Id } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps';
import type { Database } from './database';
import { appendHistory } from './history';
import { projectRow } from './project-row';
import { summaryOf, writeRows } from './rows';

/** A change that is on screen and not stored yet. */
export interface Pending extends Prepared {
  readonly coder: Id;
  readonly dot: Dot;
}

class Overtaken extends Error {}

/** Stores a change as this revision, in one transaction. If another tab was first, nothing is stored and the answer is false. */
export async function storeChange(
  db: Database,
  id: Id,
  revision: number,
  { change, project, coder, dot }: Pending,
  onbegin: (transaction: Transaction) => void,
): Promise<boolean> {
  const at = Date.now();
  const { label, writes } = change;
  const entry = { project: id, revision, dot, label, coder, at, size: writes.length };
  const claimRevision = async (): Promise<void> => {
    // New work takes a project out of the trash, which would otherwise be emptied with it inside.
    const { trashedAt, ...row } = await projectRow(db, id);
    if (row.revision !== revision - 1) throw new Overtaken();
    await db.projects.put({ ...row, ...summaryOf(project), revision, changedAt: at });
  };
  try {
    await db.transaction('rw', [db.projects, ...db.contentTables], async (transaction) => {
      onbegin(transaction);
      // The rows go out before the claim is answered, which would queue behind the page's drawing.
      // Requests are answered in order, so a refused claim is what takes them all back.
      await Promise.all([
        claimRevision(),
        writeRows(db, id, writes, project),
        appendHistory(db, entry, change),
      ]);
    });
    return true;
  } catch (error) {
    if (error instanceof Overtaken) return false;
    throw error;
  }
}
