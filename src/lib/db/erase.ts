import { erasureOf } from '$lib/merge/erasure/erase';
import { applyWrites } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import { Replica } from '$lib/model/stamps/stamps';
import type { Database } from './database';
import { loadProject } from './load';
import { projectRow } from './project-row';
import { rowsOf } from './ranges';
import { writeRows } from './rows';
import { deleteSnapshots } from './snapshots';

/**
 * Erases a project's deleted and former content, with its history, undo entries and snapshots, all
 * or nothing. The revision rises with no undo entry, so every tab and worker reads the project anew.
 */
export async function eraseFormerContent(db: Database, id: Id, coder: Id): Promise<void> {
  const { project, revision: read } = await loadProject(db, id);
  const writes = erasureOf(project);
  const revision = read + 1;
  const isStored = await db.transaction('rw', db.tables, async () => {
    if ((await projectRow(db, id)).revision !== read) return false;
    const at = Date.now();
    await writeRows(db, id, writes, applyWrites(project, writes));
    await rowsOf(db.history, id).delete();
    await rowsOf(db.changes, id).delete();
    await deleteSnapshots(db, await db.snapshots.where({ project: id }).primaryKeys());
    const dot = new Replica().nextDot();
    await db.history.add({
      project: id,
      revision,
      dot,
      label: 'Erase for good',
      coder,
      at,
      size: writes.length,
    });
    await db.projects.update(id, { revision, erasedRevision: revision, changedAt: at });
    return true;
  });
  // Another tab stored a change meanwhile.
  if (!isStored) await eraseFormerContent(db, id, coder);
}
