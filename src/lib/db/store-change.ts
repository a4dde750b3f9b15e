import type { Transaction } from 'dexie';
import { sameValue } from '$lib/model/stamps/fields';
import type { Prepared } from '$lib/model/changes/prepare';
import type { Id } from '$lib/model/records';
import type { Dot } from '$lib/model/stamps/stamps';
import type { Database, ProjectRow } from './database';
import { appendHistory } from './history';
import { projectRow } from './project-row';
import { summaryOf, writeRows } from './rows';

/** A change that is on screen and not stored yet. */
export interface Pending extends Prepared {
  readonly coder: Id;
  readonly dot: Dot;
}

interface Attempt {
  readonly revision: number;
  /** The project's row as this tab last stored it. Mostly it still is so. */
  readonly lastRow: ProjectRow | undefined;
  onbegin(transaction: Transaction): void;
}

class Overtaken extends Error {}

/**
 * Stores a change as this revision, in one transaction, and gives the project's new row. If another
 * tab was first, nothing is stored and the answer is undefined.
 */
export async function storeChange(
  db: Database,
  id: Id,
  { change, project, coder, dot }: Pending,
  { revision, lastRow, onbegin }: Attempt,
): Promise<ProjectRow | undefined> {
  const at = Date.now();
  const { label, writes } = change;
  const entry = { project: id, revision, dot, label, coder, at, size: writes.length };
  // New work takes a project out of the trash, which would otherwise be emptied with it inside.
  const advanced = ({ trashedAt, ...row }: ProjectRow): ProjectRow => ({
    ...row,
    ...summaryOf(project),
    revision,
    changedAt: at,
  });
  const rowBefore = async (): Promise<ProjectRow> => {
    const row = await projectRow(db, id);
    if (row.revision !== revision - 1) throw new Overtaken();
    return row;
  };
  const claimRevision = async (): Promise<ProjectRow> => {
    const guess = lastRow && advanced(lastRow);
    const [found] = await Promise.all([rowBefore(), guess && db.projects.put(guess)]);
    if (guess && sameValue(found, lastRow)) return guess;
    const row = advanced(found);
    await db.projects.put(row);
    return row;
  };
  try {
    return await db.transaction('rw', [db.projects, ...db.contentTables], async (transaction) => {
      onbegin(transaction);
      // All goes out before the claim is answered, which would queue behind the page's drawing.
      // Requests are answered in order, so a refused claim is what takes it all back.
      const [row] = await Promise.all([
        claimRevision(),
        writeRows(db, id, writes, project),
        appendHistory(db, entry, change),
      ]);
      return row;
    });
  } catch (error) {
    if (error instanceof Overtaken) return undefined;
    throw error;
  }
}
