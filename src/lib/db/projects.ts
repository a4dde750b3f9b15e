import { newId } from '$lib/model/ids';
import type { Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import type { Database, ProjectRow } from './database';
import { FORMAT } from './migrations';
import { rowsOf } from './ranges';
import { addRows, summaryOf } from './rows';

/** The most recently changed first, without those in the trash. */
export async function listProjects(db: Database): Promise<ProjectRow[]> {
  const rows = await db.projects.toArray();
  return rows
    .filter((row) => row.trashedAt === undefined)
    .sort((a, b) => b.changedAt - a.changedAt);
}

/** Stores a whole project, or nothing. */
export async function addProject(db: Database, project: Project): Promise<Id> {
  const id = newId();
  await db.transaction('rw', [db.projects, ...db.contentTables], async () => {
    const now = Date.now();
    await db.projects.add({
      id,
      format: FORMAT,
      ...summaryOf(project),
      revision: 0,
      createdAt: now,
      changedAt: now,
    });
    await addRows(db, id, project);
  });
  return id;
}

/** For good, with its snapshots. What the user deletes goes to `trashProject`. */
export async function eraseProject(db: Database, id: Id): Promise<void> {
  await db.transaction('rw', db.tables, async () => {
    await db.projects.delete(id);
    for (const table of db.contentTables) await rowsOf(table, id).delete();
    const snapshots = await db.snapshots.where({ project: id }).primaryKeys();
    await db.snapshots.bulkDelete(snapshots);
    await db.snapshotData.bulkDelete(snapshots);
    await db.linkedFiles.delete(id);
  });
}

/** Call it with the revision that the file holds, which later edits may have left behind. */
export async function noteBackup(db: Database, id: Id, revision: number): Promise<void> {
  await db.projects.update(id, { backup: { at: Date.now(), revision } });
}
