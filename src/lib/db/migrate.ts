import type { Id } from '$lib/model/records';
import type { Database } from './database';
import { migrateRow, MIGRATIONS, RECORD_TABLES, type Migration } from './migrations';
import { anyProjectRow } from './project-row';
import { putRows, readRows, rowsOf } from './ranges';
import { takeSnapshot } from './snapshots';

/** Brings one project to the latest format, all or nothing, after a snapshot of the old one. */
export async function migrateProject(
  db: Database,
  id: Id,
  migrations: readonly Migration[] = MIGRATIONS,
): Promise<void> {
  const latest = migrations.length + 1;
  const rewritesRows = migrations.slice((await anyProjectRow(db, id)).format - 1).some(Boolean);
  if (rewritesRows) await takeSnapshot(db, id, 'migration');
  await db.transaction('rw', [db.projects, ...db.contentTables], async () => {
    const { format } = await anyProjectRow(db, id);
    if (format >= latest) return;
    for (const name of rewritesRows ? RECORD_TABLES : []) {
      const table = db.table<object>(name);
      const rows = await readRows(table, id);
      await putRows(
        table,
        rows.map((row) => migrateRow(name, row, format, migrations)),
      );
    }
    // Undo entries hold records in the old format.
    if (rewritesRows) await rowsOf(db.changes, id).delete();
    await db.projects.update(id, { format: latest });
  });
}
