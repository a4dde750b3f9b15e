import type { Write } from '$lib/model/change';
import { newId } from '$lib/model/ids';
import { itemsOf, type Project } from '$lib/model/project';
import type { Id } from '$lib/model/records';
import type { Database, ProjectRow } from './database';
import { rowsOf } from './ranges';
import { summaryOf, writeRows } from './rows';

/** The most recently changed first. */
export async function listProjects(db: Database): Promise<ProjectRow[]> {
  return (await db.projects.toArray()).sort((a, b) => b.changedAt - a.changedAt);
}

/** Stores a whole project, or nothing. */
export async function addProject(db: Database, project: Project): Promise<Id> {
  const id = newId();
  const writes = Array.from(
    itemsOf(project),
    ({ kind, record }) => ({ kind, after: record }) as Write,
  );
  await db.transaction('rw', [db.projects, ...db.contentTables], async () => {
    await db.projects.add({ id, ...summaryOf(project), revision: 0, changedAt: Date.now() });
    await writeRows(db, id, writes, project);
  });
  return id;
}

export async function eraseProject(db: Database, id: Id): Promise<void> {
  await db.transaction('rw', [db.projects, ...db.contentTables], async () => {
    await db.projects.delete(id);
    for (const table of db.contentTables) await rowsOf(table, id).delete();
  });
}

export async function noteBackup(db: Database, id: Id, revision: number): Promise<void> {
  await db.projects.update(id, { backup: { at: Date.now(), revision } });
}
